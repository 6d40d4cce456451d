import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EntryIndex, isLong } from '../../src/core/entry-index.js';
import { readSpan } from '../../src/core/entry-span.js';
import { safeLink } from '../../src/core/entry.js';
import { hostZone, namedZone } from '../../src/core/zone.js';
import { date, day, forAll, inHostZone, minute, range } from './support/oracle.js';

const berlin = namedZone('Europe/Berlin');
const itemOf = (entry, zone = berlin) => new EntryIndex([entry], zone).at(0);
const span = (start, end, allDay = false) => ({ start: minute(start), end: minute(end), allDay });
const clock = (text) => ({ hour: Number(text.slice(11, 13)), minute: Number(text.slice(14)) });

const SHAPES = {
  'start and end': (start, end) => ({ start: start.replace(' ', 'T'), end: end.replace(' ', 'T') }),
  'date and time': (start, end) => ({
    date: { start: date(start.slice(0, 10)), end: date(end.slice(0, 10)) },
    ...(start.length > 10 && { time: { start: clock(start), end: clock(end) } }),
  }),
};

describe.each(Object.entries(SHAPES))('an entry with %s', (_, entry) => {
  it.each([
    ['2025-06-10', '2025-06-10', 'all day', '2025-06-10'],
    ['2025-06-10', '2025-06-12', 'all day', '2025-06-12'],
    ['0001-01-01', '9999-12-31', 'all day', '9999-12-31'],
    ['2025-06-10 00:00', '2025-06-10 23:59', 'all day', '2025-06-10'],
    ['1960-06-10 00:00', '1960-06-11 23:59', 'all day', '1960-06-11'],
    ['2025-06-10 00:01', '2025-06-10 23:59', 'in the grid', '2025-06-10'],
    ['2025-06-10 22:00', '2025-06-11 00:00', 'in the grid', '2025-06-10'],
    ['2025-06-10 22:00', '2025-06-10 24:00', 'in the grid', '2025-06-10'],
    ['2025-06-10 21:00', '2025-06-11 03:00', 'in the grid', '2025-06-11'],
    ['2025-06-10 00:00', '2025-06-10 00:00', 'in the grid', '2025-06-10'],
    ['2025-06-10 09:00', '2025-06-11 08:59', 'in the grid', '2025-06-11'],
    ['2025-06-10 09:00', '2025-06-11 09:00', 'long', '2025-06-11'],
  ])('from %s to %s is %s, until %s', (start, end, kind, last) => {
    const index = new EntryIndex([entry(start, end)], berlin);
    const [firstDay, lastDay] = [day(start.slice(0, 10)), day(last)];
    const item = index.at(0);
    expect(item).toMatchObject({ firstDay, lastDay, allDay: kind === 'all day' });
    expect(isLong(item)).toBe(kind !== 'in the grid');
    const found = [firstDay - 1, firstDay, lastDay, lastDay + 1].map(
      (on) => index.between({ from: on, to: on }).length,
    );
    expect(found).toEqual([0, 1, 1, 0]);
  });

  it.each([
    ['2025-06-10', '2025-06-09', /ends before it starts/],
    ['2025-06-10 10:00', '2025-06-10 09:59', /ends before it starts/],
    ['2025-06-10 00:00', '2025-06-09 23:59', /ends before it starts/],
    ['2026-02-30', '2026-03-05', /start is .*30/],
    ['2025-06-10 10:00', '2025-06-10 25:00', /end is .*25/],
    ['2025-06-10 10:60', '2025-06-10 12:00', /start is .*60/],
    ['2025-06-10 10:00', '2025-06-10 24:01', /end is .*24/],
    ['0000-12-31', '0001-01-01', /years 1 to 9999/],
    ['9999-12-31 24:00', '9999-12-31 24:00', /years 1 to 9999/],
  ])('from %s to %s is refused with %s', (start, end, reason) => {
    expect(readSpan(entry(start, end), berlin)).toMatch(reason);
  });

  it('keeps its wall time on a host in Santiago, just after a day with no midnight', () => {
    inHostZone('America/Santiago', () => {
      expect(new Date(2025, 8, 7).getHours()).toBe(1);
      expect(readSpan(entry('2025-09-09 10:00', '2025-09-09 11:00'), hostZone())).toEqual(
        span('2025-09-09 10:00', '2025-09-09 11:00'),
      );
    });
  });

  it('moves from its own zone to the one shown, unless it is all day', () => {
    const inTokyo = (start, end) => readSpan({ ...entry(start, end), timeZone: 'Asia/Tokyo' }, berlin);
    expect(inTokyo('2025-06-10 06:00', '2025-06-10 08:00')).toEqual(span('2025-06-09 23:00', '2025-06-10 01:00'));
    expect(inTokyo('2025-06-10', '2025-06-10')).toEqual(span('2025-06-10', '2025-06-11', true));
  });

  it('is never changed, and comes back with all its fields', () => {
    const given = Object.freeze({
      ...entry('2025-06-10', '2025-06-11'),
      room: 4,
      isContinuation: true,
      continuation: { index: 3 },
    });
    const before = structuredClone(given);
    const [item] = new EntryIndex(Object.freeze([given]), berlin).between(range('2025-06-01', '2025-06-30'));
    expect(item.entry).toBe(given);
    expect(item).toMatchObject(span('2025-06-10', '2025-06-12', true));
    expect(given).toEqual(before);
  });
});

describe('ISO text and Date objects', () => {
  it.each([
    [{ start: '2025-06-10' }, span('2025-06-10', '2025-06-11', true)],
    [{ start: '2025-06-10T09:30:45.5' }, span('2025-06-10 09:30', '2025-06-10 09:30')],
    [{ start: '2025-06-10T09:00', end: '2025-06-11' }, span('2025-06-10 09:00', '2025-06-12')],
    [{ start: '2025-06-10T00:00:00', end: '2025-06-10T23:59:59' }, span('2025-06-10', '2025-06-11', true)],
    [{ start: '2025-06-10T09:00Z', end: '2025-06-10T09:00-03:30' }, span('2025-06-10 11:00', '2025-06-10 14:30')],
    [
      { start: new Date('2025-01-10T09:00Z'), end: new Date('2025-01-10T10:00Z') },
      span('2025-01-10 10:00', '2025-01-10 11:00'),
    ],
    [
      { start: '2025-10-26T00:45Z', end: '2025-10-26T01:15Z' },
      {
        ...span('2025-10-26 02:45', '2025-10-26 03:15'),
        clockChange: { end: minute('2025-10-26 02:15'), offsets: [120, 60] },
      },
    ],
    [{ start: '2025-06-10', date: 'added last week' }, span('2025-06-10', '2025-06-11', true)],
  ])('reads %j in Berlin', (entry, expected) => {
    expect(readSpan(entry, berlin)).toEqual(expected);
  });

  it.each([
    [null, /not an object/],
    ['2025-06-10', /not an object/],
    [{}, /neither date nor start/],
    [{ start: 'tomorrow' }, /start is "tomorrow"/],
    [{ start: new Date(NaN) }, /Invalid Date/],
    [{ start: '2025-06-10', timeZone: 'Mars/Olympus' }, /"Mars\/Olympus" is unknown/],
    [{ start: '2025-06-10T10:00Z', end: '2025-06-10T11:00+02:00' }, /ends before it starts/],
    [{ start: '9999-12-31T23:30Z' }, /years 1 to 9999/],
    [{ start: '0001-01-01T00:30+14:00' }, /years 1 to 9999/],
  ])('refuses %j with %s', (entry, reason) => {
    expect(readSpan(entry, berlin)).toMatch(reason);
  });

  it('reads two wall times alike, with or without a fraction of a second', () => {
    const text = fc
      .tuple(
        fc.constantFrom('0000-01-01', '0001-01-01', '2025-02-28', '2025-02-29', '2025-03-30', '9999-12-31'),
        fc.constantFrom('T', ' '),
        fc.constantFrom('00:00', '00:01', '02:30', '23:59', '24:00', '24:01', '09:60'),
      )
      .map((parts) => parts.join(''));
    const read = (start, end, tail) => readSpan({ start: start + tail, end: end + tail }, berlin);
    const outcome = (result) => (typeof result === 'string' ? result.replace(/".*"/, '') : result);
    forAll(text, text, fc.constantFrom('', ':00'), (start, end, seconds) => {
      expect(outcome(read(start, end, seconds))).toEqual(outcome(read(start, end, ':00.0')));
    });
  });

  it('keeps an entry that starts in a skipped hour', () => {
    const item = itemOf({ start: '2025-03-30T02:30', end: '2025-03-30T03:00', timeZone: 'Europe/Berlin' });
    expect(item).toMatchObject(span('2025-03-30 03:30', '2025-03-30 03:30'));
  });
});

describe('the index', () => {
  it('reports bad entries by position and id, and keeps the others', () => {
    const entries = [{ id: 'a', start: '2025-06-10' }, null, { id: 'b', start: '2025-02-30' }, { start: '2025-06-09' }];
    const index = new EntryIndex(entries, berlin);
    entries.length = 0;
    expect(index.problems).toStrictEqual([
      { index: 1, message: expect.stringContaining('not an object') },
      { index: 2, id: 'b', message: expect.stringContaining('2025-02-30') },
    ]);
    expect(index.between(range('0001-01-01', '9999-12-31')).map(({ id }) => id)).toEqual(['a', '#3']);
    expect(index.at(0)).toMatchObject({ id: 'a', firstDay: day('2025-06-10') });
    expect(index.at(2)).toBeUndefined();
  });

  it('finds exactly the entries with an hour in the range', () => {
    const hours = fc.array(fc.tuple(fc.integer({ min: -100, max: 100 }), fc.nat(60)), { maxLength: 20 });
    const text = (hour) => new Date(hour * 3_600_000).toISOString().slice(0, 16);
    forAll(hours, fc.integer({ min: -4, max: 4 }), fc.nat(3), (rows, from, more) => {
      const entries = rows.map(([start, length]) => ({ start: text(start), end: text(start + length) }));
      const touches = ([start, length]) =>
        Array.from({ length: length || 1 }, (_, at) => Math.floor((start + at) / 24)).some(
          (on) => on >= from && on <= from + more,
        );
      const found = new EntryIndex(entries, berlin).between({ from, to: from + more });
      expect(found.map(({ entry }) => entry)).toEqual(entries.filter((_, at) => touches(rows[at])));
    });
  });

  it('gives a span or a reason for any JSON in any field', () => {
    const field = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom('2025-06-10', '2025-06-11T10:00Z', date('2025-06-10')),
    );
    const ends = fc.oneof(field, fc.record({ start: field, end: field }));
    forAll(
      fc.record({ start: field, end: field, date: ends, time: ends, timeZone: field }, { requiredKeys: [] }),
      (entry) => {
        const index = new EntryIndex([entry], berlin);
        expect(index.problems.length + index.between(range('0001-01-01', '9999-12-31')).length).toBe(1);
      },
    );
  });
});

it('links only to http, https and mailto', () => {
  const safe = ['http://example.org', 'HTTPS://example.org/a', 'mailto:desk@example.org'];
  expect([...safe, 'javascript:void 0', 'data:text/html,x', '//example.org', {}, null].filter(safeLink)).toEqual(safe);
});
