import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { occurrences } from '../../src/recurrence/index.ts';
import exported from './data/exported.json';

const bytes = new Uint8Array(readFileSync(new URL('data/exported.ics', import.meta.url)));
const text = new TextDecoder().decode(bytes);

/** The lines of each event, without the time of the export. */
const eventsIn = (file) =>
  file
    .match(/BEGIN:VEVENT\r\n.*?END:VEVENT/gs)
    .map((event) => event.split('\r\n').filter((line) => !line.startsWith('DTSTAMP:')));

test('edited entries give the same occurrences', () => {
  expect(occurrences(exported.entries, exported.range)).toMatchObject(exported.occurrences);
});

test.each([
  ['bytes', bytes],
  ['text', text],
])('an exported file reads back to the same occurrences, as %s', (_name, file) => {
  const { entries, problems } = parseIcs(file);
  expect(problems).toEqual([]);
  expect(occurrences(entries, exported.range)).toMatchObject(exported.readBack);
});

// Another UID for an entry without an id would double it in every calendar that imported the first file.
test('the same entries export to the same events, with the same UIDs', () => {
  expect(eventsIn(toIcs(exported.entries))).toEqual(eventsIn(text).map((lines) => expect.arrayContaining(lines)));
});
