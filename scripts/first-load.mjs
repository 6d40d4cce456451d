// What a page downloads before it can draw: bundled, minified and gzipped, without code that loads on first use.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './source.mjs';

/**
 * Bundles `source` as a consumer would, and sums the entry, its static imports and its CSS, each gzipped by itself.
 * Without arguments it measures the built `dist/index.js`. Gives bytes.
 */
export async function firstLoad(source = "import './dist/index.js';", resolveDir = ROOT) {
  const { metafile, outputFiles } = await build({
    stdin: { contents: source, resolveDir },
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    outdir: 'first-load',
    write: false,
    metafile: true,
  });
  const { outputs } = metafile;
  const needed = new Set([Object.keys(outputs).find((path) => outputs[path].entryPoint === '<stdin>')]);
  for (const path of needed) {
    const { imports, cssBundle } = outputs[path];
    if (cssBundle) needed.add(cssBundle);
    for (const { path: imported, kind } of imports) if (kind === 'import-statement') needed.add(imported);
  }
  return outputFiles
    .filter((file) => [...needed].some((path) => resolve(ROOT, path) === file.path))
    .reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
}
