// Runs one host script against Kalendus and statecal, and fails unless they differ in exactly the known ways.
import { execFileSync } from 'node:child_process';
import { launchBrowser } from '../../scripts/browser.mjs';
import { DIFFERENCES } from './differences.js';
import { observe } from './observe.js';

execFileSync(process.execPath, ['../scripts/install.mjs'], {
  cwd: new URL('../../bench', import.meta.url),
  stdio: 'inherit',
});

const browser = await launchBrowser();
const [theirs, ours] = await Promise.all(['kalendus', 'statecal'].map((name) => observe(browser, name))).finally(() =>
  browser.close(),
);

const valueIn = (facts, name) => (facts.has(name) ? JSON.parse(facts.get(name)) : undefined);
const names = [...new Set([...theirs.keys(), ...ours.keys()])];
const differing = names.filter((name) => theirs.get(name) !== ours.get(name));
const explains = ({ fact, holds }, name) => fact.test(name) && holds(valueIn(theirs, name), valueIn(ours, name));

const failures = [
  ...differing
    .filter((name) => !DIFFERENCES.some((known) => explains(known, name)))
    .map((name) => `Not listed: ${name}\n  Kalendus: ${theirs.get(name)}\n  statecal: ${ours.get(name)}`),
  ...DIFFERENCES.filter((known) => !differing.some((name) => explains(known, name))).map(
    ({ why }) => `No longer occurs: ${why}`,
  ),
];

for (const failure of failures) console.error(failure);
console.log(
  `Drop-in: ${names.length} facts compared, ${differing.length} differ, ${DIFFERENCES.length} known differences, ${failures.length} failures.`,
);
process.exitCode = failures.length ? 1 : 0;
