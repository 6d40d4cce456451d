// Compares the starts that we give for the files in ../shared/ics with those in its expected.json,
// and our tokens with ../shared/kalendus-tokens.txt.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/bundling.mjs';
import { loadSource } from '../../scripts/load-source.mjs';
import { TOKENS, WITHOUT_COUNTERPART } from '../../scripts/styling.mjs';

const FOLDER = join(ROOT, '../shared/ics');
if (!existsSync(FOLDER)) {
  console.log('Skipped: there is no ../shared/ics.');
  process.exit(0);
}

const { parseIcs, toIcs } = await loadSource('src/ics/index.ts');
const { occurrences } = await loadSource('src/recurrence/index.ts');

const padded = (value) => String(value).padStart(2, '0');
const startOf = ({ date: { start }, time }) =>
  `${start.year}-${padded(start.month)}-${padded(start.day)}` +
  (time ? `T${padded(time.start.hour)}:${padded(time.start.minute)}` : '');

/** Where RFC 5545 (section 3.3.10) says otherwise than expected.json. */
const BY_THE_RFC = {
  'issue_75_range_parameter.ics': { add: '2025-09-21T14:22', why: 'UNTIL includes the day that it names' },
  'non-utc-until-ny.ics': { add: '2024-03-15T18:00', why: 'UNTIL includes the local time that it names' },
  'multiple_rrule.ics': { drop: '2023-03-13T10:00', why: 'DTSTART always counts as the first of COUNT' },
};

function faultsOf(file, { from, before, starts: listed }) {
  const { add = [], drop, why } = BY_THE_RFC[file] ?? {};
  if (why) console.log(`${file} differs from expected.json in ${drop ?? add}: ${why}.`);
  const starts = listed.filter((start) => start !== drop).concat(add);
  const to = new Date(Date.parse(before) - 1).toISOString().slice(0, 10);
  const compare = (label, { entries, problems }) => {
    const missing = [...starts];
    const extra = occurrences(entries, { from, to, timeZone: 'UTC' })
      .map(startOf)
      .filter((start) => !(missing.includes(start) && missing.splice(missing.indexOf(start), 1)));
    return [
      ...problems.map(({ message }) => message),
      ...(missing.length ? [`missing ${missing.join(' ')}`] : []),
      ...(extra.length ? [`extra ${extra.join(' ')}`] : []),
    ].map((fault) => `${label}: ${fault}`);
  };
  try {
    const parsed = parseIcs(readFileSync(join(FOLDER, file)));
    return [...compare('as read', parsed), ...compare('after export', parseIcs(toIcs(parsed.entries)))];
  } catch (error) {
    return [error.message];
  }
}

const expected = Object.entries(JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')));
let right = 0;
for (const [file, expectation] of expected) {
  const faults = faultsOf(file, expectation);
  for (const fault of faults) console.error(`${file}, ${fault}`);
  if (faults.length === 0) right++;
}
console.log(`${right} of ${expected.length} files give the right starts, as read and after export.`);

const theirs = readFileSync(join(FOLDER, '../kalendus-tokens.txt'), 'utf8').match(/--[\w-]+/g);
const listed = WITHOUT_COUNTERPART.flatMap(([names]) => names);
const supported = theirs.filter((name) => name in TOKENS);
const tokenFaults = [
  ...theirs
    .filter((name) => !(name in TOKENS) && !listed.includes(name))
    .map((name) => `${name} is neither supported nor listed`),
  ...listed.filter((name) => !theirs.includes(name)).map((name) => `${name} is listed, but is no token of Kalendus`),
];
for (const fault of tokenFaults) console.error(fault);
console.log(
  `Of Kalendus's ${theirs.length} tokens, ${supported.length} are supported and ${listed.length} are listed.`,
);

process.exitCode = right > 0 && right === expected.length && tokenFaults.length === 0 ? 0 : 1;
