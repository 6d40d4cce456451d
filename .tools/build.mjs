// Builds `dist`: ES modules and their types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './bundling.mjs';
import { buildPackage } from './package-build.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
await buildPackage(join(ROOT, 'dist'));
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  cwd: ROOT,
  stdio: 'inherit',
});
