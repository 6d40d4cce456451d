import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readDay } from '../../src/core/date.js';
import { namedZone } from '../../src/core/zone.js';
import { occurrences } from '../../src/recurrence/index.js';
import { SeriesIndex } from '../../src/recurrence/series-index.js';

const two = (number) => String(number).padStart(2, '0');
const clock = ({ hour, minute }) => `${two(hour)}:${two(minute)}`;
const day = (date) => `${two(date.month)}-${two(date.day)}`;
const brief = ({ date, time }) =>
  time ? `${day(date.start)} ${clock(time.start)}-${clock(time.end)}` : `${day(date.start)}/${day(date.end)}`;
const fail = ({ message }) => expect.unreachable(message);
const list = (entry, from = '2025-06-01', to = '2025-06-30', timeZone = 'UTC') =>
  occurrences([{ heading: 'Series', ...entry }], { from, to, timeZone, onProblem: fail });
const shown = (...query) => list(...query).map(brief);
const daily = { start: '2025-06-02T09:00', end: '2025-06-02T10:00', rrule: 'FREQ=DAILY;COUNT=3' };
const BERLIN = 'Europe/Berlin';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each(['UTC', 'America/Santiago', 'Asia/Kolkata', 'Australia/Lord_Howe'])('on a host in %s', (host) => {
  beforeEach(() => void vi.stubEnv('TZ', host));

  it('gives each occurrence the fields of its series and override, and nothing else', () => {
    const overrides = [{ recurrenceId: '2025-06-03T09:00', start: '2025-06-03T15:00', location: 'Roof' }];
    const entry = { ...daily, id: 'a', own: 1, timeZone: BERLIN, overrides };
    const date = { year: 2025, month: 6, day: 3 };
    expect(list(entry, '2025-06-03', '2025-06-03')).toStrictEqual([
      {
        id: 'a',
        own: 1,
        heading: 'Series',
        location: 'Roof',
        recurrenceId: '2025-06-03T09:00:00',
        date: { start: date, end: date },
        time: { start: { hour: 13, minute: 0 }, end: { hour: 14, minute: 0 } },
      },
    ]);
  });

  it.each(['2025-06-03', '2025-06-03T09:00', '2025-06-03T07:00Z', new Date('2025-06-03T07:00Z')])(
    'leaves out %s, which still counts',
    (exdate) => {
      expect(shown({ ...daily, timeZone: BERLIN, exdates: [exdate] })).toEqual([
        '06-02 07:00-08:00',
        '06-04 07:00-08:00',
      ]);
    },
  );

  it('repeats 29 February in leap years only', () => {
    const found = list({ start: '2024-02-29', rrule: 'FREQ=YEARLY;COUNT=3' }, '2024-01-01', '2040-01-01');
    expect(found.map(({ recurrenceId }) => recurrenceId)).toEqual(['2024-02-29', '2028-02-29', '2032-02-29']);
  });

  it('counts a start that is off the rule, and merges rules', () => {
    const entry = { start: '2025-01-10', rrule: ['FREQ=MONTHLY;BYMONTHDAY=20', 'FREQ=WEEKLY;BYDAY=MO;COUNT=3'] };
    expect(shown(entry, '2025-01-01', '2025-01-31')).toEqual(['01-10/01-10', '01-13/01-13', '01-20/01-20']);
  });

  const date = { start: { year: 2025, month: 3, day: 29 }, end: { year: 2025, month: 3, day: 29 } };
  const time = { start: { hour: 9, minute: 0 }, end: { hour: 9, minute: 0 } };
  it.each([
    ['floating', { start: '2025-03-29T09:00' }, '09:00'],
    ['in a zone', { start: '2025-03-29T09:00', timeZone: 'America/New_York' }, '15:00'],
    ['as date and time', { date, time, timeZone: 'Asia/Kolkata' }, '05:30'],
    ['with an offset', { start: '2025-03-29T09:00+01:00' }, '10:00'],
    ['with an offset and a zone', { start: '2025-03-29T08:00Z', timeZone: BERLIN }, '09:00'],
    ['as a Date', { start: new Date('2025-03-29T08:00Z') }, '09:00'],
  ])('crosses a clock change when %s', (_, entry, at) => {
    expect(shown({ ...entry, rrule: 'FREQ=DAILY' }, '2025-03-31', '2025-03-31', BERLIN)).toEqual([`03-31 ${at}-${at}`]);
  });

  it.each([
    [BERLIN, '2025-03-29T02:30', ['03-29 01:30', '03-30 01:30', '03-31 00:30']],
    [BERLIN, '2025-10-25T02:30', ['10-25 00:30', '10-26 00:30', '10-27 01:30']],
    ['America/Santiago', '2025-09-06T00:15', ['09-06 04:15', '09-07 04:15', '09-08 03:15']],
    ['Australia/Lord_Howe', '2025-10-04T02:15', ['10-03 15:45', '10-04 15:45', '10-05 15:15']],
  ])('resolves the skipped or repeated time in %s after %s, and names it', (timeZone, start, expected) => {
    const entry = { start, timeZone, rrule: 'FREQ=DAILY;COUNT=3' };
    const starts = (more) => shown({ ...entry, ...more }, '2025-01-01', '2025-12-31').map((text) => text.slice(0, 11));
    expect(starts()).toEqual(expected);
    const { recurrenceId } = list(entry, '2025-01-01', '2025-12-31')[1];
    expect(starts({ exdates: [recurrenceId] })).toEqual([expected[0], expected[2]]);
    expect(starts({ overrides: [{ recurrenceId, cancelled: true }] })).toEqual([expected[0], expected[2]]);
  });

  it('tells the two passes of a repeated hour apart', () => {
    const entry = { start: '2025-10-26T02:30', timeZone: BERLIN, rdates: ['2025-10-26T01:30Z'] };
    const names = list(entry, '2025-10-26', '2025-10-26').map(({ recurrenceId }) => recurrenceId);
    expect(names).toEqual(['2025-10-26T02:30:00', '2025-10-26T02:30:00+01:00']);
    expect(shown({ ...entry, exdates: [names[1]] }, '2025-10-26', '2025-10-26')).toEqual(['10-26 00:30-00:30']);
  });

  it('never shifts all-day occurrences, and finds one that began before the range', () => {
    const entry = { start: '2020-05-20', end: '2020-06-02', timeZone: 'Pacific/Kiritimati', rrule: 'FREQ=YEARLY' };
    expect(shown(entry, '2025-06-02', '2025-06-09', 'Pacific/Pago_Pago')).toEqual(['05-20/06-02']);
    expect(shown(entry, '2025-06-03', '2025-06-09')).toEqual([]);
  });

  it("uses the host's zone when none is given", () => {
    const [found] = occurrences([{ ...daily, timeZone: 'UTC' }], { from: '2025-06-03', to: '2025-06-03' });
    const at = { UTC: '09:00', 'America/Santiago': '05:00', 'Asia/Kolkata': '14:30', 'Australia/Lord_Howe': '19:30' };
    expect(clock(found.time.start)).toBe(at[host]);
  });
});

it('adds dates and periods, once each', () => {
  const rdates = ['2025-06-01', '2025-06-02T09:00', { start: '2025-06-09T12:00', end: '2025-06-09T17:00' }];
  expect(shown({ ...daily, rrule: undefined, rdates })).toEqual([
    '06-01 09:00-10:00',
    '06-02 09:00-10:00',
    '06-09 12:00-17:00',
  ]);
});

it('moves occurrences into and out of the range, and to all day', () => {
  const overrides = [
    { recurrenceId: '2025-06-02T09:00', start: '2026-01-01T09:00' },
    { recurrenceId: '2025-06-03T09:00', end: '2025-06-03T12:00' },
    { recurrenceId: '2025-06-03T11:11', heading: 'Names no occurrence' },
    { recurrenceId: '2025-06-04T09:00', start: '2025-06-04' },
    { recurrenceId: '2027-01-01T09:00', start: '2025-06-02T20:00', timeZone: BERLIN },
  ];
  expect(shown({ ...daily, rrule: 'FREQ=DAILY', overrides }, '2025-06-02', '2025-06-04')).toEqual([
    '06-02 18:00-19:00',
    '06-03 09:00-12:00',
    '06-04/06-04',
  ]);
});

it('changes, then ends, this and future occurrences', () => {
  const overrides = [
    { recurrenceId: '2025-06-30T09:00', range: 'future', cancelled: true },
    { recurrenceId: '2025-06-16T09:00', heading: 'Once' },
    {
      recurrenceId: '2025-06-09T09:00',
      range: 'future',
      start: '2025-06-19T14:00',
      end: '2025-06-19T14:30',
      heading: 'New',
    },
  ];
  const entry = { ...daily, rrule: 'FREQ=WEEKLY', overrides };
  expect(list(entry, '2025-06-01', '2026-01-01').map((found) => `${brief(found)} ${found.heading}`)).toEqual([
    '06-02 09:00-10:00 Series',
    '06-19 14:00-14:30 New',
    '06-26 14:00-14:30 Once',
    '07-03 14:00-14:30 New',
  ]);
  expect(list(entry, '2025-07-03', '2025-07-03')).toMatchObject([{ recurrenceId: '2025-06-23T09:00:00' }]);
});

it.each([
  [{ exdates: 'Tuesday' }, 'not an array'],
  [{ exdates: ['soon'] }, 'exdates[0] is "soon"'],
  [{ rdates: [{ start: '2025-06-09T12:00', end: '2025-06-09T11:00' }] }, 'rdates[0] ends before it starts'],
  [{ overrides: [null] }, 'overrides[0] is null'],
  [{ overrides: [{}] }, 'overrides[0].recurrenceId is undefined'],
  [{ overrides: [{ recurrenceId: '2025-06-03', timeZone: 'Mars/Base' }] }, 'Mars/Base'],
  [{ timeZone: 'Mars/Base' }, 'Mars/Base'],
])('leaves out only the entry with %j', (fault, cause) => {
  const onProblem = vi.fn();
  const entries = [{ ...daily, id: 'bad', ...fault }, daily, { start: '2025-06-03T08:00+02:00' }];
  const found = occurrences(entries, { from: '2025-06-03', to: '2025-06-03', timeZone: 'UTC', onProblem });
  expect(found.map(brief)).toEqual(['06-03 06:00-06:00', '06-03 09:00-10:00']);
  expect(onProblem.mock.calls).toEqual([[{ index: 0, id: 'bad', message: expect.stringContaining(cause) }]]);
});

it('warns once without onProblem, and throws for bad arguments', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const range = { from: '2025-06-01', to: '2025-06-30' };
  expect(occurrences([null, { ...daily, rrule: 'x' }], range)).toEqual([]);
  expect(warn).toHaveBeenCalledOnce();
  expect(() => occurrences('x', range)).toThrow('not an array');
  expect(() => occurrences([])).toThrow('options');
  expect(() => occurrences([], { ...range, to: 'June' })).toThrow('to is "June"');
  expect(() => occurrences([], { ...range, to: '2025-01-01' })).toThrow('is before from');
  expect(() => occurrences([], { ...range, timeZone: 'Mars/Base' })).toThrow('Mars/Base');
});

describe('SeriesIndex', () => {
  const indexOf = (...entries) => new SeriesIndex(entries, [...entries.keys()], namedZone('UTC'), (row) => `#${row}`);
  const range = (from, to) => ({ from: readDay(from), to: readDay(to) });

  it('answers part of a known range with the same items', () => {
    const index = indexOf(daily);
    const month = index.between(range('2025-06-01', '2025-06-30'));
    const part = index.between(range('2025-06-03', '2025-06-03'));
    expect(part).toHaveLength(1);
    expect(part[0]).toBe(month[1]);
    expect(part[0].series).toBe(daily);
  });

  it('finds the first occurrence that is not left out', () => {
    const index = indexOf(daily, { start: '2020-01-01', rrule: 'FREQ=YEARLY', exdates: ['2020-01-01'] });
    expect(index.first(1)).toMatchObject({ id: '#1', entry: { recurrenceId: '2021-01-01' } });
    expect(index.first(2)).toBeUndefined();
  });

  it('refuses once a series that is too much for a range', () => {
    const index = indexOf({ ...daily, rrule: 'FREQ=DAILY' }, daily);
    expect(index.between(range('0001-01-01', '9999-12-31'))).toHaveLength(3);
    expect(index.between(range('2025-06-01', '2025-06-30'))).toHaveLength(3);
    expect(index.problems).toEqual([{ index: 0, message: expect.stringContaining('110,000') }]);
  });
});
