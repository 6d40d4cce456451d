// Builds the package, and prints the size of its first load.
import { join } from 'node:path';
import { firstLoad } from './first-load.mjs';
import { buildPackage } from './package-build.mjs';
import { ROOT } from './source.mjs';

await buildPackage(join(ROOT, 'dist'));
console.log(`The first load is ${await firstLoad()} bytes gzipped, with Lit and XState.`);
