import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toItem } from '../../src/core/entry-index.ts';
import { readSpan } from '../../src/core/entry-span.ts';
import { namedZone } from '../../src/core/zone.ts';
import { createdEntry, editedEntry } from '../../src/features/editing/rewrite/edit-entry.ts';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { SeriesIndex } from '../../src/recurrence/series-index.ts';
import { shown } from './support/ics.js';
import { runs } from './support/runs.js';

const UTC = namedZone('UTC');
const timeZone = 'Europe/Berlin';
const edit = (entry, draft) =>
  editedEntry(toItem(entry, 'a', readSpan(entry, UTC)), { action: 'change', ...draft }, UTC);
const times = { start: '2026-10-25T01:15', end: '2026-10-25T03:00' };

it.each([
  [{ start: '2026-01-01 09:00:30.000Z' }, { start: '2026-10-25 01:15:30.000Z', end: '2026-10-25 03:00:30.000Z' }],
  [{ start: '2026-01-01T09:00-0500' }, { start: '2026-10-24T20:15-0500', end: '2026-10-24T22:00-0500' }],
  [
    { start: '2026-01-01T09:00', timeZone },
    { start: '2026-10-25T02:15+01:00', end: '2026-10-25T04:00', timeZone },
  ],
  [{ start: new Date(0) }, { start: new Date('2026-10-25T01:15Z'), end: new Date('2026-10-25T03:00Z') }],
  [
    { start: '2026-01-01', own: 1 },
    { ...times, own: 1 },
  ],
])('keeps the style of %j', (entry, expected) => expect(edit(Object.freeze(entry), times)).toEqual(expected));

it('removes emptied fields, adds no needless end, and returns an unchanged entry itself', () => {
  const entry = { heading: 'A', color: 'red', start: '2026-01-01' };
  expect(edit(entry, { color: '', start: '2026-01-02', end: '2026-01-02' })).toStrictEqual({
    heading: 'A',
    start: '2026-01-02',
  });
  expect(edit(entry, { heading: 'A', content: '', start: '2026-01-01T00:00', end: '2026-01-01T23:59' })).toBe(entry);
  expect(edit(entry, { action: 'delete' })).toBeUndefined();
});

it.each([
  [undefined, 'date'],
  [7, 'date'],
  [{ start: 'x' }, 'date'],
  [{ start: '2026-01-01T09:00Z' }, 'start'],
  [{ start: new Date(0) }, 'start'],
])('creates an entry like %j', (like, field) => {
  const timed = createdEntry({ heading: 'A', start: '2026-07-01T09:00', end: '2026-07-01T10:00' }, like, timeZone);
  const whole = createdEntry({ heading: 'A', start: '2026-07-01', end: '2026-07-02' }, like, timeZone);
  expect(shown([whole, timed])).toMatchObject([
    { start: '2026-07-01', end: '2026-07-02' },
    { start: '2026-07-01T07:00', end: '2026-07-01T08:00' },
  ]);
  expect([field in timed, field in whole, timed.timeZone, whole.timeZone]).toEqual([true, true, timeZone, undefined]);
  expect(timed.id).not.toBe(whole.id);
});

const day = { year: 2026, month: 5, day: 4 };
const starts = fc.constantFrom(
  { start: '2026-05-04T09:00', end: '2026-05-04T10:00' },
  { start: '2026-05-04T09:00', end: '2026-05-04T10:00', timeZone: 'Asia/Tokyo' },
  { start: '2026-05-04T09:00:00-05:00', end: '2026-05-04T10:00:00-05:00' },
  { start: '2026-05-04' },
  {
    date: { start: day, end: day },
    time: { start: { hour: 9, minute: 0 }, end: { hour: 9, minute: 30 } },
    timeZone: 'Asia/Kolkata',
  },
);
const rules = fc.constantFrom(
  'FREQ=DAILY;COUNT=6',
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,SU;UNTIL=20260629',
  'FREQ=WEEKLY;BYDAY=MO,TH;UNTIL=20260601T090000Z',
  'FREQ=MONTHLY;BYMONTHDAY=4,27;COUNT=6',
  'FREQ=MONTHLY;BYDAY=1MO;COUNT=5',
  'FREQ=YEARLY;COUNT=3',
);
const steps = fc.record({
  pick: fc.nat(20),
  scope: fc.constantFrom('this', 'following', 'all'),
  kind: fc.constantFrom('move', 'move', 'resize', 'text', 'delete', 'switch'),
  days: fc.integer({ min: -7, max: 7 }),
  hours: fc.integer({ min: -12, max: 12 }),
});
const itemsOf = (entry) => new SeriesIndex([entry], [0], UTC, () => 'a').between({ from: 20_000, to: 23_000 });
const text = (minutes, allDay) => new Date(minutes * 60_000).toISOString().slice(0, allDay ? 10 : 16);
const written = ({ start, end, allDay }) => ({ start: text(start, allDay), end: text(end - Number(allDay), allDay) });
const lines = (rows) => rows.map(({ start, end, texts }) => `${start} ${end} ${texts[3]}`).sort();

function check(entry, { pick, scope, kind, days, hours }) {
  const items = itemsOf(entry);
  const item = items[pick % items.length];
  const isHit = ({ entry: { recurrenceId: id } }) =>
    scope === 'all' || id === item.entry.recurrenceId || (scope === 'following' && id > item.entry.recurrenceId);
  // What such a series should do depends on its own midnight, which these sums do not know.
  const isMixed = items.some((other) => other.allDay !== item.allDay);
  if (
    scope !== 'this' &&
    (kind === 'switch' ? entry.timeZone || /-05/.test(entry.start) : isMixed && /move|resize/.test(kind))
  )
    return entry;
  const shift = days * 1440 + (item.allDay ? 0 : hours * 60);
  const color = days > 0 ? 'blue' : '';
  const midnight = ({ start }) => Math.floor(start / 1440) * 1440;
  const change = (other) =>
    ({
      move: { ...other, start: other.start + shift, end: other.end + shift },
      resize: { ...other, end: other.start + item.end - item.start + (item.allDay ? 1440 : 45) },
      text: (item.entry.color ?? '') === color ? other : { ...other, entry: { color } },
      switch: {
        ...other,
        allDay: !item.allDay,
        start: midnight(other) + (item.allDay ? 600 : 0),
        end: midnight(other) + (item.allDay ? 660 : 1440),
      },
    })[kind];
  const draft =
    kind === 'delete'
      ? { action: kind }
      : { action: 'change', ...written(change(item)), ...(kind === 'text' && { color }) };
  const before = structuredClone(entry);
  const result = editedEntry(item, { ...draft, scope }, UTC);
  const expected = items.map((other) => (isHit(other) ? change(other) : other)).filter(Boolean);
  const want = lines(expected.map((other) => ({ ...written(other), texts: { 3: other.entry.color ?? '' } })));
  expect(entry).toEqual(before);
  expect(lines(shown(result ? [result] : [])), JSON.stringify(result)).toEqual(want);
  if (result)
    expect(lines(shown(parseIcs(toIcs([result])).entries)), `as a file: ${JSON.stringify(result)}`).toEqual(want);
  return expected.length > 0 ? result : undefined;
}

it('changes exactly the chosen occurrences of a series, in a file too', () => {
  const extras = fc.constantFrom({}, { exdates: ['2026-05-07'] }, { rdates: ['2026-08-12'] });
  fc.assert(
    fc.property(starts, rules, extras, fc.array(steps, { minLength: 1, maxLength: 4 }), (start, rrule, extra, list) => {
      list.reduce((entry, step) => entry && check(entry, step), {
        heading: 'A',
        color: 'red',
        ...start,
        rrule,
        ...extra,
      });
    }),
    { seed: 7, numRuns: runs(400) },
  );
}, 30_000);

it('moves the rule itself where it can, on the clocks of the series', () => {
  const entry = {
    start: '2026-03-23T09:00',
    timeZone,
    rrule: 'FREQ=WEEKLY;BYDAY=MO;BYHOUR=9,15;UNTIL=20260330T130000Z',
    exdates: ['2026-03-23T15:00'],
  };
  const draft = { action: 'change', scope: 'all', start: '2026-03-31T08:00', end: '2026-03-31T08:00' };
  expect(editedEntry(itemsOf(entry)[1], draft, UTC)).toEqual({
    start: '2026-03-24T10:00',
    timeZone,
    rrule: 'FREQ=WEEKLY;BYDAY=TU;BYHOUR=10,16;UNTIL=20260331T140000Z',
    exdates: ['2026-03-24T16:00'],
  });
});
