// Builds the package, prints the size of its first load, and fails above the budget.
import { join } from 'node:path';
import { ROOT } from './bundling.mjs';
import { BUDGET, firstLoad } from './first-load.mjs';
import { buildPackage } from './package-build.mjs';

await buildPackage(join(ROOT, 'dist'));
const { bytes } = await firstLoad();
console.log(`The first load is ${bytes} bytes gzipped; the budget is ${BUDGET}.`);
process.exitCode = Number(bytes > BUDGET);
