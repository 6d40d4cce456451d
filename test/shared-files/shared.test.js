// Compares the starts that we give for the files in ../shared/ics with those in its expected.json,
// and our tokens with ../shared/kalendus-tokens.txt.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/source.mjs';
import { TOKENS, WITHOUT_COUNTERPART } from '../../scripts/styling.mjs';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { occurrences } from '../../src/recurrence/index.ts';
import { lostIn } from '../unit/support/properties.js';

const FOLDER = join(ROOT, '../shared/ics');
const isThere = existsSync(FOLDER);
const read = (name) => readFileSync(join(FOLDER, name));

const padded = (value) => String(value).padStart(2, '0');
const startOf = ({ date: { start }, time }) =>
  `${start.year}-${padded(start.month)}-${padded(start.day)}` +
  (time ? `T${padded(time.start.hour)}:${padded(time.start.minute)}` : '');

const EXCHANGE = 'UNTIL is the local midnight of the last day, in UTC';

/** Where RFC 5545 (section 3.3.10) says otherwise than expected.json. */
const BY_THE_RFC = {
  'issue_75_range_parameter.ics': { add: '2025-09-21T14:22', why: 'UNTIL includes the day that it names' },
  'non-utc-until-ny.ics': { add: '2024-03-15T18:00', why: 'UNTIL includes the local time that it names' },
  'issue_28_rrule_with_UTC_endinginZ.ics': { add: ['2020-09-17', '2020-09-24'], why: EXCHANGE },
  'exchange_whole_day_moved_recurrence.ics': { add: '2026-08-18', why: EXCHANGE },
  'multiple_rrule.ics': { drop: '2023-03-13T10:00', why: 'DTSTART always counts as the first of COUNT' },
};

describe.runIf(isThere)('the files beside the checkout', () => {
  const expected = isThere ? Object.entries(JSON.parse(read('expected.json'))) : [];

  test('are listed in expected.json', () => expect(expected).not.toEqual([]));

  test.each(expected)('%s gives the right starts, as read and after export', (file, { from, before, starts }) => {
    const { add = [], drop, why } = BY_THE_RFC[file] ?? {};
    const right = starts.filter((start) => start !== drop).concat(add);
    const to = new Date(Date.parse(before) - 1).toISOString().slice(0, 10);
    const parsed = parseIcs(read(file));
    const renamed = parsed.entries.map((entry) => ({ ...entry, heading: 'Renamed' }));
    const fromFields = JSON.parse(
      JSON.stringify(parsed.entries, (key, value) => (key === 'icalendar' ? undefined : value)),
    );
    const exported = [parsed.entries, { ...parsed, entries: renamed }, fromFields].map((one) => parseIcs(toIcs(one)));
    for (const { entries, problems } of [parsed, ...exported]) {
      expect(problems).toEqual([]);
      expect(occurrences(entries, { from, to, timeZone: 'UTC' }).map(startOf).sort(), why).toEqual(right.sort());
    }
  });

  const files = isThere ? readdirSync(FOLDER).filter((name) => name.endsWith('.ics')) : [];

  test.each(files)('%s keeps every property, also through JSON', (file) => {
    const stored = JSON.parse(JSON.stringify(parseIcs(read(file))));
    expect(lostIn(toIcs(stored), read(file))).toEqual([]);
  });

  test('name exactly the tokens of Kalendus that we support or list', () => {
    const theirs = String(read('../kalendus-tokens.txt')).match(/--[\w-]+/g);
    const listed = WITHOUT_COUNTERPART.flatMap(([names]) => names);
    expect(theirs.filter((name) => !(name in TOKENS) && !listed.includes(name))).toEqual([]);
    expect(listed.filter((name) => !theirs.includes(name))).toEqual([]);
  });
});
