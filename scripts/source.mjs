// Where the source is, and how the demo, the tests and the scripts reach it without a build.
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

/** The source of each entry point, by its name in `dist`. */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  machine: 'machines/index.ts',
  core: 'src/core/index.ts',
  recurrence: 'src/recurrence/index.ts',
  ics: 'src/ics/index.ts',
  caldav: 'src/caldav/index.ts',
  replay: 'src/replay/index.ts',
  devtools: 'src/devtools/index.ts',
};

const { index, ...subpaths } = ENTRY_POINTS;

/** The names that a host imports. Vite takes the first that matches, so the bare one comes last. */
export const ALIASES = {
  ...Object.fromEntries(Object.entries(subpaths).map(([name, path]) => [`statecal/${name}`, join(ROOT, path)])),
  'statecal/themes': join(ROOT, 'src/themes'),
  statecal: join(ROOT, index),
};

/** The browser tests that `npm test` leaves to `.ci/run`. */
export const LONG_RUNS = ['test/model/send.test.js', 'test/browser/{replay,saving-histories,time-travel}.test.js'];

/** Runs a module of the TypeScript source in Node. */
export async function loadSource(path) {
  const { runnerImport } = await import('vite');
  return (await runnerImport(join(ROOT, path), { root: ROOT })).module;
}
