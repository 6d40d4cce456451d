import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { dayOf } from '../../src/core/date.js';
import { EntryIndex } from '../../src/core/entry-index.js';
import { countByDay, tallyByDay } from '../../src/core/lane-layout.js';
import { atOnce, inSlices } from '../../src/core/steps.js';
import { namedZone } from '../../src/core/zone.js';
import { parseIcs, parsingIcs } from '../../src/ics/parse.js';
import { expand } from '../../src/recurrence/series-index.js';

const zone = namedZone('Europe/Berlin');
const YEAR = { from: dayOf(2025, 1, 1), to: dayOf(2025, 12, 31) };
const live = new AbortController().signal;

afterEach(() => vi.restoreAllMocks());

/** Each reading of the clock is 15 ms later, so a slice has two steps. */
function slowClock() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 15));
}

function* counting(log, steps) {
  for (let step = 0; step < steps; step++) {
    log.push(step);
    yield;
  }
  return 'done';
}

it('pauses when a slice is spent, and gives the result at the end', async () => {
  slowClock();
  const log = [];
  const result = inSlices(counting(log, 5), live);
  expect(log).toEqual([0, 1]);
  expect(await result).toBe('done');
  expect(log).toEqual([0, 1, 2, 3, 4]);
});

it('drops the work at the first pause after it was called off', async () => {
  slowClock();
  const [log, life] = [[], new AbortController()];
  const result = inSlices(counting(log, 5), life.signal);
  life.abort(new Error('not wanted'));
  await expect(result).rejects.toThrow('not wanted');
  expect(log).toEqual([0, 1]);
});

it('reads a file in slices as it does at once', async () => {
  const events = Array.from({ length: 400 }, (_, id) => [
    'BEGIN:VEVENT',
    `UID:${id}`,
    'DTSTART;TZID=Europe/Berlin:20250310T100000',
    'SUMMARY:A heading that',
    '  is folded',
    'END:VEVENT',
  ]);
  const text = ['BEGIN:VCALENDAR', ...events.flat(), 'END:VCALENDAR'].join('\r\n');
  expect([...parsingIcs(text)].length).toBeGreaterThan(events.length);
  slowClock();
  expect(await inSlices(parsingIcs(text), live)).toEqual(parseIcs(text));
});

it.each([0, 1, 499, 500, 501, 1700])('indexes %i entries in steps as it does at once', (length) => {
  const kinds = [
    { start: '2025-03-30T01:30', end: '2025-03-30T04:00' },
    { start: 'soon' },
    { start: '2025-05-05', rrule: 'FREQ=DAILY' },
  ];
  const entries = Array.from({ length }, (_, row) => ({ heading: `${row}`, ...kinds[row % 3] }));
  const read = (index) => [index.between(YEAR), index.problems, index.seriesRows];
  expect(read(atOnce(EntryIndex.inSteps(entries, zone, {})))).toEqual(read(new EntryIndex(entries, zone)));
});

it('counts as many occurrences on each day as it lists', () => {
  const series = fc.record({
    heading: fc.constant('Class'),
    start: fc.constantFrom('2024-12-30', '2025-03-29T23:00', '2025-03-30T02:30'),
    end: fc.constantFrom('2025-03-31T00:00', '2025-04-02'),
    timeZone: fc.constantFrom(undefined, 'Asia/Tokyo'),
    rrule: fc.constantFrom('FREQ=WEEKLY', 'FREQ=DAILY;COUNT=9', 'FREQ=MONTHLY;BYDAY=-1SU', 'FREQ=NEVER'),
    exdates: fc.subarray(['2025-04-05', '2025-04-06']),
  });
  const check = (entries) => {
    const occurrences = () => expand(new EntryIndex(entries, zone), zone, {});
    const listed = occurrences()
      .between(YEAR)
      .filter(({ row }) => row !== 1);
    expect(tallyByDay(YEAR, (add) => occurrences().count(YEAR, add, new Set([1])))).toEqual(countByDay(listed, YEAR));
  };
  fc.assert(fc.property(fc.array(series, { minLength: 1, maxLength: 4 }), check), { seed: 21, numRuns: 40 });
});
