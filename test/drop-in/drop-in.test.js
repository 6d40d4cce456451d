// Runs one host script against Kalendus and statecal, and fails unless they differ in exactly the known ways.
import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { DIFFERENCES } from './differences.js';
import { observe } from './observe.js';

let theirs, ours, differing;

beforeAll(async () => {
  // Kalendus is installed once, for this and for the benchmark.
  execFileSync(process.execPath, ['../scripts/install.mjs'], { cwd: new URL('../../bench', import.meta.url) });
  const browser = await launchBrowser();
  [theirs, ours] = await Promise.all(['kalendus', 'statecal'].map((name) => observe(browser, name))).finally(() =>
    browser.close(),
  );
  const names = [...new Set([...theirs.keys(), ...ours.keys()])];
  differing = names.filter((name) => theirs.get(name) !== ours.get(name));
  console.log(`Drop-in: ${names.length} facts compared, ${differing.length} differ.`);
});

const valueIn = (facts, name) => (facts.has(name) ? JSON.parse(facts.get(name)) : undefined);
const explains = ({ fact, holds }, name) => fact.test(name) && holds(valueIn(theirs, name), valueIn(ours, name));

test('every difference from Kalendus is listed', () => {
  const unlisted = differing.filter((name) => !DIFFERENCES.some((known) => explains(known, name)));
  expect(unlisted.map((name) => ({ name, kalendus: theirs.get(name), statecal: ours.get(name) }))).toEqual([]);
});

test('every listed difference still occurs', () => {
  const gone = DIFFERENCES.filter((known) => !differing.some((name) => explains(known, name)));
  expect(gone.map(({ why }) => why)).toEqual([]);
});
