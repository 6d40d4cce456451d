// Runs the suites that are named, or those of `npm test`, even after one has failed. It ends with the real counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { ensureBrowser } from './browser.mjs';

const reportOf = (name) => `.cache/results/${name}.json`;
const commandOf = (name) =>
  name === 'browser'
    ? 'npx web-test-runner'
    : `npx vitest run --project ${name} --reporter=default --reporter=json --outputFile=${reportOf(name)}`;

rmSync('.cache/results', { recursive: true, force: true });
mkdirSync('.cache/results', { recursive: true });
// Once, before several workers ask for it.
ensureBrowser();

let passed = 0;
let failed = 0;
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'browser']) {
  const { status } = spawnSync(commandOf(name), { shell: true, stdio: 'inherit' });
  const path = reportOf(name);
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  passed += numPassedTests;
  // A suite that crashed, or ran nothing, counts as a failure.
  failed += numFailedTests || Number(status !== 0 || numPassedTests === 0);
}

writeFileSync('.cache/results/total', `${passed} ${failed}\n`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
