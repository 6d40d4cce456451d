import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ALIASES, ROOT } from './scripts/source.mjs';

const searches = readdirSync(join(ROOT, 'test/unit'))
  .map((file) => `test/unit/${file}`)
  .filter((path) => path.includes('.test.') && readFileSync(join(ROOT, path), 'utf8').includes('support/runs.js'));

// Generous, because a slow machine must not fail a test: speed is for the benchmarks.
const project = (name, include, { timeout = 600_000, env } = {}) => ({
  resolve: { alias: ALIASES },
  test: { name, include, env, testTimeout: timeout, hookTimeout: timeout },
});

export default {
  test: {
    // Vitest would leave one of two cores idle.
    maxWorkers: '100%',
    // `npm test` runs the first, and `.ci/run` all three.
    projects: [
      project('unit', ['test/unit/**/*.test.{js,ts}', 'test/released/*.node.test.js'], { timeout: 120_000 }),
      project('long', searches, { env: { LONG_SEARCH: '1' } }),
      project('checks', ['test/{package,cross-browser,drop-in,limits,served,shared-files}/*.test.js']),
    ],
  },
};
