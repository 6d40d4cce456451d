import { runInNewContext } from 'node:vm';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { readDay } from '../../src/core/date.ts';
import { dateFormatOf } from '../../src/features/date-format/formats.ts';
import { edited, timesOf } from './support/entries.js';
import { day } from './support/oracle.js';

const [NINE, LATER] = [Date.UTC(2026, 2, 11, 9), Date.UTC(2026, 6, 22, 15, 30)];
const MOVE = { start: '2026-07-22T15:30', end: '2026-07-22T15:30' };
const php = (date, timezone) => ({ date, timezone_type: 3, timezone });
const berlin = { timeZone: 'Europe/Berlin' };
const exclusive = { allDayEnd: 'exclusive' };

/** 11 March 2026 at 09:00 UTC, and 22 July at 15:30 in the same spelling. */
const SPELLINGS = [
  ['2026-03-11 09:00:00.0000000', '2026-07-22 15:30:00.0000000'],
  ['2026-03-11T09:00:00,5Z', '2026-07-22T15:30:00,5Z'],
  ['2026/3/11 9:00', '2026/7/22 15:30'],
  ['2026.03.11 09:00', '2026.07.22 15:30'],
  ['2026年3月11日 9:00', '2026年7月22日 15:30'],
  ['2026-03-11 9:00 AM', '2026-07-22 3:30 PM'],
  ['2026-03-11 09:00:00 UTC', '2026-07-22 15:30:00 UTC'],
  ['2026-03-11 09:00:00 +0000 UTC', '2026-07-22 15:30:00 +0000 UTC'],
  ['2026-03-11T10:00+01:00[Europe/Berlin]', '2026-07-22T17:30+02:00[Europe/Berlin]'],
  ['2026-03-11 10:00:00 Europe/Berlin', '2026-07-22 17:30:00 Europe/Berlin'],
  ['20260311T090000Z', '20260722T153000Z'],
  ['20260311T143000+0530', '20260722T210000+0530'],
  ['20260311090000', '20260722153000'],
  [20260311090000, 20260722153000],
  ['Wed, 11 Mar 2026 09:00:00 GMT', 'Wed, 22 Jul 2026 15:30:00 GMT'],
  [
    'Wed Mar 11 2026 18:00:00 GMT+0900 (Japan Standard Time)',
    'Thu Jul 23 2026 00:30:00 GMT+0900 (Japan Standard Time)',
  ],
  ['Wed Mar 11 10:00:00 CET 2026', 'Wed Jul 22 16:30:00 CET 2026'],
  ['Mar 11, 2026, 9:00:00\u202fAM', 'Jul 22, 2026, 3:30:00\u202fPM'],
  ['Wednesday, March 11th, 2026 at 9:00am', 'Wednesday, July 22nd, 2026 at 3:30pm'],
  ['11-MAR-2026 09:00', '22-JUL-2026 15:30'],
  [NINE, LATER],
  [String(NINE), String(LATER)],
  [`/Date(${NINE}+0100)/`, `/Date(${LATER}+0100)/`],
  [
    [2026, 3, 11, 9, 0],
    [2026, 7, 22, 15, 30],
  ],
  [
    { Year: '2026', Month: '03', Day: '11', Hour: '09', Minute: '00' },
    { Year: '2026', Month: '07', Day: '22', Hour: '15', Minute: '30' },
  ],
  [
    { date: { year: 2026, month: 3, day: 11 }, time: { hour: 9, minute: 0, second: 0, nano: 0 } },
    { date: { year: 2026, month: 7, day: 22 }, time: { hour: 15, minute: 30, second: 0, nano: 0 } },
  ],
  [php('2026-03-11 10:00:00.000000', 'Europe/Berlin'), php('2026-07-22 17:30:00.000000', 'Europe/Berlin')],
  [php('2026-03-11 11:00:00.000000', '+02:00'), php('2026-07-22 17:30:00.000000', '+02:00')],
  [php('2026-03-11 09:00:00.000000', 'UTC'), php('2026-07-22 15:30:00.000000', 'UTC')],
  [{ $date: '2026-03-11T09:00:00Z' }, { $date: '2026-07-22T15:30:00Z' }],
  [runInNewContext(`new Date(${NINE})`), new Date(LATER)],
];

const OBJECTS = [
  ['Dayjs', (ms) => dayjs(ms)],
  ['Luxon', (ms) => DateTime.fromMillis(ms, { zone: 'Europe/Berlin' })],
  ['an Instant', (ms) => Temporal.Instant.fromEpochMilliseconds(ms)],
  ['a ZonedDateTime', (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO('Europe/Berlin')],
  ['a PlainDateTime', (ms) => Temporal.PlainDateTime.from(new Date(ms).toISOString().slice(0, 19))],
];

describe('a date', () => {
  it.each(SPELLINGS)('%j is read, and an edit is written so', (start, moved) => {
    const entry = { heading: 'Kiln', start };
    expect(timesOf(entry)).toBe('03-11T09:00 03-11T09:00');
    expect(edited(entry, MOVE)).toEqual({ heading: 'Kiln', start: moved });
    expect(edited(entry, { heading: 'Glaze' }).start).toBe(start);
  });

  it.each(OBJECTS)('as %s is read, and an edit gives one back', (_, make) => {
    const entry = { heading: 'Kiln', start: make(NINE) };
    expect(timesOf(entry)).toBe('03-11T09:00 03-11T09:00');
    const { start, ...rest } = edited(entry, MOVE);
    expect([start.constructor, String(start), rest]).toEqual([
      entry.start.constructor,
      String(make(LATER)),
      { heading: 'Kiln' },
    ]);
    expect(String(entry.start)).toBe(String(make(NINE)));
  });

  it.each(
    [
      '25/03/2026',
      '3/25/2026',
      '25.3.2026',
      '20260325',
      '25 March 2026',
      '2026-03-25+01:00',
      [[2026, 3, 25]],
      Temporal.PlainDate.from('2026-03-25'),
    ].map((one) => [one].flat()),
  )('%j is a whole day', (start) => expect(timesOf({ heading: 'Fair', start })).toBe('03-25 03-25'));

  it.each([
    ['03/04/2026', 'may come first, so set a dateFormat'],
    ['11.03.2026 09:00', 'may come first, so set a dateFormat'],
    ['25/03/26', 'set a dateFormat'],
    [1773219600, "set dateFormat to 'X'"],
    ['202603110900', 'dateFormat'],
    ['Mon, 11 Mar 2026', 'which is not a Date'],
    ['2026-03-11 09:00 IST', 'which is not a Date'],
    ['2026-03-11 13:00 AM', 'which is not a Date'],
    ['30 Feb 2026', 'which is not a Date'],
    [DateTime.invalid('none'), 'which is not a Date'],
  ])('%j is refused', (start, cause) => expect(timesOf({ heading: 'Kiln', start })).toContain(cause));

  it('counts seconds where dateFormat says so', () => {
    const ways = { dateFormat: dateFormatOf(['X']) };
    const entry = { heading: 'Kiln', start: NINE / 1000 };
    expect([timesOf(entry, ways), edited(entry, MOVE, ways).start]).toEqual(['03-11T09:00 03-11T09:00', LATER / 1000]);
  });

  it('is not guessed against the order that dateFormat gives', () => {
    expect(timesOf({ start: '25/03/2026' }, { dateFormat: dateFormatOf(['MM/DD/YYYY']) })).toContain('dateFormat');
  });

  it('goes back as ISO 8601 where its own spelling would have two meanings', () => {
    const movedTo = (date) => edited({ start: '25/03/2026' }, { start: date, end: date }).start;
    expect([movedTo('2026-04-14'), movedTo('2026-04-03')]).toEqual(['14/04/2026', '2026-04-03']);
  });

  it('keeps a series on the clocks that it names', () => {
    const entry = { start: php('2026-03-25 10:00:00.000000', 'Europe/Berlin'), rrule: 'FREQ=WEEKLY;COUNT=2' };
    expect(timesOf(entry)).toBe('03-25T09:00 03-25T09:00, 04-01T08:00 04-01T08:00');
  });

  it('in parts may be text', () => expect(readDay({ year: '2026', month: '3', day: '11' })).toBe(day('2026-03-11')));
});

it('shows any edit of any spelling where it was put', () => {
  const stamps = [
    ...SPELLINGS.map(([start]) => start),
    ...OBJECTS.map(([, make]) => make(NINE)),
    '11 March 2026',
    Date.UTC(2026, 2, 11),
  ];
  const shapes = fc.record({
    start: fc.constantFrom(...stamps),
    hasEnd: fc.boolean(),
    flag: fc.constantFrom({}, { allDay: false }, { all_day: '1' }),
    ways: fc.constantFrom({}, berlin, { timeZone: 'America/Denver', ...exclusive }),
  });
  const text = (quarters, length) => new Date(Date.UTC(2026, 3, 1) + quarters * 900_000).toISOString().slice(0, length);
  const property = fc.property(
    shapes,
    fc.nat(15_000),
    fc.integer({ min: 1, max: 300 }),
    fc.constantFrom(10, 16),
    (shape, at, length, size) => {
      const { start, hasEnd, flag, ways } = shape;
      const times = { start: text(at, size), end: text(at + length, size) };
      const after = edited({ title: 'Kiln', start, ...(hasEnd && { end: start }), ...flag }, times, ways);
      expect(timesOf(after, ways)).toBe(`${times.start.slice(5)} ${times.end.slice(5)}`);
      expect(
        Object.keys(after).filter(
          (key) => !['title', 'start', 'end', 'timeZone', 'time_zone', ...Object.keys(flag)].includes(key),
        ),
      ).toEqual([]);
    },
  );
  fc.assert(property, { seed: 15, numRuns: 1500 });
});
