import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { textIn } from '../../src/core/entry.ts';
import { unwrapped } from '../../src/core/unwrap.ts';
import { movedEntry, newEntry } from '../../src/features/editing/edits.ts';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { occurrences } from '../../src/recurrence/index.ts';
import { edited, listed, timesOf } from './support/entries.js';

const [NINE, LATER] = [Date.UTC(2026, 2, 11, 9), Date.UTC(2026, 6, 22, 15, 30)];
const berlin = { timeZone: 'Europe/Berlin' };
const exclusive = { allDayEnd: 'exclusive' };

describe('keys and values', () => {
  const [start, end] = ['2026-03-11T09:00', '2026-03-11T10:00'];
  const HOUR = '03-11T09:00 03-11T10:00';

  it.each([
    [{ ID: 7, Title: 'Kiln', Start: start, End: end }, HOUR],
    [{ title: 'Kiln', starts_at: start, ends_at: end }, HOUR],
    [{ heading: 'Kiln', start: '2026-03-11T18:00', timezone: 'Asia/Tokyo' }, '03-11T09:00 03-11T09:00'],
    [{ heading: 'Kiln', start, end, timeZone: 'UTC', time_zone: 'Asia/Tokyo' }, HOUR],
    [{ heading: 'Kiln', start, end, rrule: null, exdates: [], overrides: [], editable: null, all_day: '0' }, HOUR],
    [{ heading: 'Kiln', start, end, rrule: '', exdates: '[]', overrides: {}, timezone: '' }, HOUR],
    [{ heading: 'Kiln', start, end: '0000-00-00 00:00:00' }, '03-11T09:00 03-11T09:00'],
    [{ Heading: 'Kiln', Start: start, End: '0001-01-01T00:00:00' }, '03-11T09:00 03-11T09:00'],
    [{ title: 'Kiln', date: '2026-03-11' }, '03-11 03-11'],
    [{ heading: 'Kiln', date: { start: { year: '2026', month: '3', day: '11' } }, time: [] }, '03-11 03-11'],
    [
      { Heading: 'Kiln', Date: { Start: { Year: 2026, Month: 3, Day: 11 } }, Time: { Start: '09:00', End: '10:00' } },
      HOUR,
    ],
  ])('%j is read as one entry', (entry, times) => {
    expect([textIn(entry, 'heading'), timesOf(entry), listed([entry]).index.seriesRows]).toEqual(['Kiln', times, []]);
  });

  it("takes title, description and backgroundColor for the host's own beside a heading", () => {
    const fields = { title: 'Dr', description: 'Glaze', backgroundColor: 'red' };
    const read = (entry) => ['heading', 'content', 'color'].map((field) => textIn(entry, field));
    expect([read(fields), read({ ...fields, Heading: 'Kiln' })]).toEqual([
      ['Dr', 'Glaze', 'red'],
      ['Kiln', '', ''],
    ]);
  });

  it('reads the getters of a class', () => {
    class Row {
      get heading() {
        return 'Kiln';
      }
      get start() {
        return '2026-03-11T18:00';
      }
      get timezone() {
        return 'Asia/Tokyo';
      }
    }
    expect(timesOf(new Row())).toBe('03-11T09:00 03-11T09:00');
  });

  it.each([
    [{ title: 'Kiln', start_date: '2026-03-11', start_time: '09:00' }, 'spread over start_date, start_time'],
    [{ title: 'Kiln', date: '2026-03-11', time: '09:00' }, 'spread over date, time'],
    [{ title: 'Kiln', start, allDay: 'maybe' }, 'neither true nor false'],
    [{ title: 'Kiln', start, timezone: 'Tokyo Standard Time' }, 'IANA name'],
    [{ title: 'Kiln', daysOfWeek: [1], startTime: '09:00' }, "an rrule such as 'FREQ=WEEKLY"],
    [{ title: 'Kiln', rrule: { freq: 'weekly', dtstart: start } }, 'the rule alone'],
    [{ title: 'Kiln', start, rrule: 'FREQ=DAILY', duration: '02:00' }, 'give it an end'],
  ])('%j is refused, with the cure', (entry, cure) => expect(timesOf(entry)).toContain(cure));

  it('reads the lists of a series as columns hold them, and writes them so', () => {
    const series = { title: 'Kiln', start, r_rule: 'FREQ=DAILY;COUNT=4' };
    const remove = { action: 'delete', scope: 'this' };
    for (const [exdates, after] of [
      ['["2026-03-12T09:00:00"]', '["2026-03-12T09:00:00","2026-03-11T09:00:00"]'],
      ['20260312T090000', '20260312T090000,20260311T090000'],
      [{ 3: '2026-03-12T09:00:00' }, ['2026-03-12T09:00:00', '2026-03-11T09:00:00']],
    ]) {
      const entry = edited({ ...series, ex_dates: exdates }, remove);
      expect(entry).toEqual({ ...series, ex_dates: after });
      expect(timesOf(entry)).toBe('03-13T09:00 03-13T09:00, 03-14T09:00 03-14T09:00');
    }
  });

  it('lets an override inherit what it has as null, and writes one with the keys of its series', () => {
    const old = { RecurrenceId: '2026-03-12T09:00', Title: null, Location: 'Shed', Cancelled: 'false' };
    const series = { Title: 'Kiln', Start: start, RRule: 'FREQ=DAILY;COUNT=2', Overrides: [old] };
    const after = edited(series, { scope: 'this', heading: 'Glaze' });
    expect(after).toEqual({ ...series, Overrides: [old, { RecurrenceId: '2026-03-11T09:00:00', Title: 'Glaze' }] });
    const found = occurrences([after], { from: '2026-03-01', to: '2026-03-31' });
    expect(found.map(({ heading, location }) => [heading, location])).toEqual([
      ['Glaze', undefined],
      ['Kiln', 'Shed'],
    ]);
    expect(timesOf(found[0])).toBe('03-11T09:00 03-11T09:00');
  });

  it('puts new text under keys like the others', () => {
    const texts = { heading: 'Glaze', content: 'Blue', location: 'Shed' };
    expect(edited({ title: 'Kiln', start }, texts)).toEqual({
      title: 'Glaze',
      start,
      description: 'Blue',
      location: 'Shed',
    });
    expect(edited({ Title: 'Kiln', Start: start }, texts)).toEqual({
      Title: 'Glaze',
      Start: start,
      Description: 'Blue',
      Location: 'Shed',
    });
    expect(edited({ title: 'Kiln', start, description: 'Blue' }, { content: '' })).toEqual({ title: 'Kiln', start });
  });

  it('writes a new entry, and one from another calendar, as the calendar does', () => {
    const like = { Id: 1, Title: 'Kiln', Start: NINE, End: NINE, AllDay: false };
    const calendar = (id) => ({ id, list: listed([like]) });
    const draft = { heading: 'Glaze', start: '2026-07-22T15:30', end: '2026-07-22T16:30' };
    const fields = { Id: expect.any(String), Title: 'Glaze', AllDay: false };
    const utc = { timeZone: 'UTC' };
    expect(newEntry(draft, calendar('#entries'), utc)).toEqual({
      ...fields,
      TimeZone: 'UTC',
      Start: LATER,
      End: LATER + 3_600_000,
    });
    expect(newEntry(draft, calendar('work'), utc)).toEqual({
      ...fields,
      TimeZone: 'UTC',
      Start: draft.start,
      End: draft.end,
    });
    expect(movedEntry({ _id: 4, heading: 'Glaze', starts_at: start, mine: 1 }, calendar('work'), utc)).toEqual({
      ...fields,
      Start: start,
      mine: 1,
    });
  });
});

describe('all day', () => {
  const midnight = (date) => `2026-03-${date}T00:00:00`;

  it.each([
    [{ start: midnight(11), allDay: true }, {}, '03-11 03-11'],
    [{ start: midnight(11), end: midnight(11), allDay: 1 }, {}, '03-11 03-11'],
    [{ start: midnight(11), end: midnight(13), all_day: 'true' }, {}, '03-11 03-12'],
    [{ start: midnight(11), end: '2026-03-13T23:59:59', IsAllDay: true }, {}, '03-11 03-13'],
    [{ start: `${midnight(11)}Z`, allDay: true }, { timeZone: 'America/Denver' }, '03-11 03-11'],
    [{ start: '2026-03-10T23:00:00Z', end: '2026-03-11T23:00:00Z', allDay: true }, berlin, '03-11 03-11'],
    [{ start: '2026-03-11', end: '2026-03-13' }, {}, '03-11 03-13'],
    [{ start: '2026-03-11', end: '2026-03-13' }, exclusive, '03-11 03-12'],
    [{ start: '2026-03-11', end: '2026-03-11' }, exclusive, '03-11 03-11'],
    [{ start: '2026-03-11', end: '2026-03-13', allDayEnd: 'inclusive' }, exclusive, '03-11 03-13'],
    [{ start: '2026-03-11T22:00', end: '2026-03-12' }, exclusive, '03-11T22:00 03-12T00:00'],
  ])('%j with %j', (fields, ways, times) => expect(timesOf({ title: 'Kiln', ...fields }, ways)).toBe(times));

  it.each([
    [{ start: midnight(11), allDay: true }, {}, ['2026-03-18', '2026-03-18'], { start: midnight(18), allDay: true }],
    [
      { start: midnight(11), allDay: true },
      {},
      ['2026-03-11', '2026-03-12'],
      { start: midnight(11), end: midnight(13), allDay: true },
    ],
    [
      { start: midnight(11), allDay: 'Y' },
      {},
      ['2026-03-11T09:00', '2026-03-11T10:00'],
      { start: '2026-03-11T09:00:00', end: '2026-03-11T10:00:00', allDay: 'N' },
    ],
    [
      { start: '2026-03-11 09:00', end: '2026-03-11 10:00', all_day: 0 },
      {},
      ['2026-03-12', '2026-03-12'],
      { start: '2026-03-12 00:00', end: '2026-03-13 00:00', all_day: 1 },
    ],
    [
      { start: '2026-03-10T23:00:00Z', allDay: true },
      berlin,
      ['2026-07-22', '2026-07-22'],
      { start: '2026-07-21T22:00:00Z', allDay: true },
    ],
    [
      { start: '2026-03-11', end: '2026-03-13' },
      exclusive,
      ['2026-03-12', '2026-03-13'],
      { start: '2026-03-12', end: '2026-03-14' },
    ],
  ])('%j with %j is moved to %j', (fields, ways, [start, end], after) => {
    expect(edited({ title: 'Kiln', ...fields }, { start, end }, ways)).toEqual({ title: 'Kiln', ...after });
  });

  it('is in doubt only for a title with a date as its end, until allDayEnd says', () => {
    const days = { start: '2026-03-11', end: '2026-03-13' };
    const isInDoubt = (entry, ways) => listed([entry], ways).index.hasDoubtfulEnd;
    expect(isInDoubt({ title: 'Kiln', ...days })).toBe(true);
    expect(isInDoubt({ title: 'Kiln', ...days }, { allDayEnd: 'inclusive' })).toBe(false);
    expect(isInDoubt({ heading: 'Kiln', ...days })).toBe(false);
    expect(isInDoubt({ title: 'Kiln', start: midnight(11), end: midnight(13), allDay: true })).toBe(false);
  });

  it('is exported and listed as it is shown', () => {
    const entry = { Id: 7, title: 'Kiln', start: '2026-03-11', end: '2026-03-13' };
    expect(parseIcs(toIcs([entry], exclusive)).entries).toMatchObject([
      { id: '7', heading: 'Kiln', end: '2026-03-12' },
    ]);
    expect(occurrences([entry], { from: '2026-03-13', to: '2026-03-13', ...exclusive })).toEqual([]);
    expect(() => toIcs([], { allDayEnd: 'open' })).toThrow('allDayEnd is "open"');
  });
});

describe('an answer', () => {
  const rows = [{ title: 'Kiln', start: '2026-03-11' }];

  it.each([
    { events: rows },
    { success: true, errors: [], data: { items: rows }, links: [{ url: 'next' }] },
    { resources: [{ id: 1 }], bookings: rows },
    { start: '2026-03-01', title: 'March', events: rows },
    { d: JSON.stringify(rows) },
    { 4: rows[0] },
    rows[0],
    runInNewContext(`(${JSON.stringify({ $values: rows })})`),
  ])('%j holds its entries', (answer) => expect(unwrapped(answer)).toEqual(rows));

  it.each([{ events: [] }, { events: null }, { events: [], resources: [{ id: 1 }] }])('%j holds none', (answer) =>
    expect(unwrapped(answer)).toEqual([]),
  );

  it.each([
    [{ work: rows, home: rows }, 'several lists ("work", "home")'],
    [{ error: 'Sign in', events: [] }, 'Sign in'],
    [{}, 'not an array'],
  ])('%j is refused', (answer, cause) => expect(unwrapped(answer)).toContain(cause));
});
