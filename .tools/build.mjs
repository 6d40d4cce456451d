// Builds `dist`: ES modules and their types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { COMMON, ENTRY_POINTS, ROOT } from './bundling.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
await build({ ...COMMON, entryPoints: ENTRY_POINTS, outdir: 'dist', packages: 'external' });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  cwd: ROOT,
  stdio: 'inherit',
});
