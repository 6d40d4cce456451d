// What a page downloads before it can draw: bundled, minified and gzipped, without code that loads on first use.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const ROOT = resolve(import.meta.dirname, '..');

/** In bytes. */
export const BUDGET = 47_000;

/**
 * Bundles `source` as a consumer would, and sums the entry, its static imports and its CSS, each gzipped by itself.
 * Without arguments it measures the built `dist/index.js`; `lazyChunks` names files in `dist/chunks` to count too.
 * Returns `{ bytes, files: [{ path, bytes }] }`.
 */
export async function firstLoad(source = "import './dist/index.js';", resolveDir = ROOT, lazyChunks = []) {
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
  const entries = ['<stdin>', ...lazyChunks.map((name) => `dist/chunks/${name}.js`)];
  const needed = new Set(Object.keys(outputs).filter((path) => entries.includes(outputs[path].entryPoint)));
  if (needed.size !== entries.length) throw new Error(`The bundle lacks one of ${entries.join(', ')}.`);
  for (const path of needed) {
    const { imports, cssBundle } = outputs[path];
    if (cssBundle) needed.add(cssBundle);
    for (const { path: imported, kind } of imports) if (kind === 'import-statement') needed.add(imported);
  }
  const files = [...needed].map((path) => {
    const { contents } = outputFiles.find((file) => file.path === resolve(ROOT, path));
    return { path, bytes: gzipSync(contents, { level: 9 }).length };
  });
  return { bytes: files.reduce((sum, file) => sum + file.bytes, 0), files };
}
