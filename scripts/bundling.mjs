// The entry points, and how the demo and the browser tests bundle them.
import { resolve } from 'node:path';
import { minifyTemplates } from './minify-templates.mjs';

export const ROOT = resolve(import.meta.dirname, '..');

/** The source of each entry point, by its name in `dist`. */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  machine: 'machines/index.ts',
  core: 'src/core/index.ts',
  recurrence: 'src/recurrence/index.ts',
  ics: 'src/ics/index.ts',
  devtools: 'src/devtools/index.ts',
};

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  chunkNames: 'chunks/[name]-[hash]',
  plugins: [minifyTemplates],
};

/** Lets the demo and the tests import `statecal` as a host would, without a build first. */
export const FROM_SOURCE = {
  ...COMMON,
  alias: Object.fromEntries(
    Object.entries(ENTRY_POINTS).map(([name, path]) => [
      name === 'index' ? 'statecal' : `statecal/${name}`,
      `./${path}`,
    ]),
  ),
};
