// Lets `npm start` and `npm test` work in a fresh clone, and after the lock file has changed.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// `prepare` also runs at the end of an install, whose result must not be thrown away.
const isNeeded = process.argv.includes('--if-missing')
  ? !existsSync('node_modules/rolldown')
  : changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');

if (isNeeded) {
  // `npm pack --dry-run` would hand its flag down.
  execSync('npm ci --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund', { stdio: 'inherit' });
}
