// Runs the suites that are named, or those of `npm test`, even after one has failed. It ends with the real counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { ensureBrowser } from './browser.mjs';
import { LONG_RUNS } from './source.mjs';

const REPORT = '.cache/results/suite.json';
const vitest = (project) => `vitest run --project ${project} --reporter=default --reporter=json --outputFile=${REPORT}`;

const SUITES = {
  unit: vitest('unit'),
  browser: 'web-test-runner',
  long: vitest('long'),
  runs: `web-test-runner ${LONG_RUNS.map((files) => `--files "${files}"`).join(' ')}`,
  checks: vitest('checks'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser'];
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}; not "${unknown}".`);

rmSync('.cache/results', { recursive: true, force: true });
mkdirSync('.cache/results', { recursive: true });
// Once, before several workers ask for it.
ensureBrowser();

let passed = 0;
let failed = 0;
for (const name of names) {
  rmSync(REPORT, { force: true });
  const { status } = spawnSync(`npx ${SUITES[name]}`, { shell: true, stdio: 'inherit' });
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : {};
  passed += numPassedTests;
  // A suite that crashed, or ran nothing, counts as a failure.
  failed += numFailedTests || Number(status !== 0 || numPassedTests === 0);
}

const skipped = Object.keys(SUITES).filter((name) => !names.includes(name));
const why = skipped.includes('checks') ? ' The checks need Radicale, Firefox and WebKit.' : '';
if (skipped.length) console.log(`Skipped: ${skipped.join(', ')}.${why} "npm test -- NAME" runs a suite.`);

writeFileSync('.cache/results/total', `${passed} ${failed}\n`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
