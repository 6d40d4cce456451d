// Lets a tool run the TypeScript source in Node.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './bundling.mjs';

export async function loadSource(path) {
  const outfile = join(ROOT, '.cache/source', `${path.replaceAll(/\W/g, '-')}-${process.pid}.mjs`);
  await build({ absWorkingDir: ROOT, entryPoints: [path], outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(pathToFileURL(outfile));
}
