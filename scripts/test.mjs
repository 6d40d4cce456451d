// Runs every suite, even after one has failed, and ends with the real counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const SUITES = {
  unit: 'npx vitest run --reporter=default --reporter=json --outputFile=.cache/results/unit.json',
  browser: 'npx web-test-runner',
};

rmSync('.cache/results', { recursive: true, force: true });
mkdirSync('.cache/results', { recursive: true });

let passed = 0;
let failed = 0;
for (const [name, command] of Object.entries(SUITES)) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  const path = `.cache/results/${name}.json`;
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  passed += numPassedTests;
  // A suite that crashed, or ran nothing, counts as a failure.
  failed += numFailedTests || Number(status !== 0 || numPassedTests === 0);
}

writeFileSync('.cache/results/total', `${passed} ${failed}\n`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
