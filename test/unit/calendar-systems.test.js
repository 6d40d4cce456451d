import { CalendarDate, createCalendar, endOfMonth, startOfYear, toCalendar } from '@internationalized/date';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addMonths, addYears, monthsIn, systemOf } from '../../src/core/calendar-system.js';
import { dateText, toDate } from '../../src/core/date.js';
import { monthTable, monthTables } from '../../src/core/index.js';
import { parseIcs, toIcs } from '../../src/ics/index.js';
import { occurrences } from '../../src/recurrence/index.js';
import { countDays, day, forAll, range } from './support/oracle.js';

const CENTURIES = range('1950-01-01', '2100-12-31');
const RANGES = {
  persian: CENTURIES,
  hebrew: CENTURIES,
  ethiopic: CENTURIES,
  coptic: CENTURIES,
  indian: CENTURIES,
  buddhist: CENTURIES,
  'islamic-civil': CENTURIES,
  'islamic-tbla': CENTURIES,
  // The years 1420 to 1450. Tables differ outside them.
  'islamic-umalqura': range('1999-04-17', '2029-05-13'),
};

const theirs = (id, number) => toCalendar(new CalendarDate(...Object.values(toDate(number))), createCalendar(id));
const numberOf = (date) => countDays(toCalendar(date, createCalendar('gregory')));

describe.each(Object.entries(RANGES))('the %s system', (calendarSystem, { from, to }) => {
  const system = systemOf({ calendarSystem });

  it('has the months and years of another implementation', () => {
    const months = monthsIn(system, { from, to });
    expect(months.length).toBeGreaterThan((to - from) / 31);
    for (const [at, month] of months.entries()) {
      const first = theirs(calendarSystem, month.from);
      expect([1, month.to, system.yearOf(month.to).from, system.monthsBetween(from, month.to)]).toEqual([
        first.day,
        numberOf(endOfMonth(first)),
        numberOf(startOfYear(first)),
        at,
      ]);
    }
  });

  it('steps by months and years as it does', () =>
    forAll(fc.integer({ min: from + 1200, max: to - 1200 }), fc.integer({ min: -3, max: 3 }), (start, count) => {
      const date = theirs(calendarSystem, start);
      expect(addMonths(system, start, count * 5)).toBe(numberOf(date.add({ months: count * 5 })));
      // Its Hebrew years keep a month's place, where ours keep its name.
      if (calendarSystem !== 'hebrew')
        expect(addYears(system, start, count)).toBe(numberOf(date.add({ years: count })));
    }));
});

it.each([
  ['Adar I to Adar', '2027-02-10', 1, '2028-03-01'],
  ['Adar to Adar II', '2026-02-20', 1, '2027-03-12'],
  ['Nisan across a leap month', '2026-04-02', 1, '2027-04-22'],
])('a Hebrew year leads from %s', (_, from, count, to) =>
  expect(dateText(addYears(systemOf({ calendarSystem: 'hebrew' }), day(from), count))).toBe(to),
);

describe('monthTable', () => {
  it.each([
    ['persian', '2025-02-19', 30],
    ['islamic-umalqura', '2026-02-18', 30],
    ['hebrew', '2027-02-08', 30],
    ['ethiopic', '2026-09-06', 5],
  ])('has a %s month from %s, of %i days', (calendarSystem, first, length) => {
    const days = monthTable({ date: dateText(day(first) + 3), calendarSystem })
      .flat()
      .filter(Boolean);
    expect([days[0].dateText, days.length, days.at(-1).dayOfMonth]).toEqual([first, length, length]);
  });

  it('keeps two months that begin in one Gregorian month apart', () =>
    expect(Object.keys(monthTables({ start: '2026-09-06', end: '2026-09', calendarSystem: 'ethiopic' }))).toEqual([
      '2026-09-06',
      '2026-09-11',
    ]));

  it('names a system that the runtime lacks', () =>
    expect(() => monthTable({ date: '2026-01', calendarSystem: 'martian' })).toThrow(/calendarSystem.*martian/));
});

describe('a rule in another system', () => {
  const datesOf = (entries) =>
    occurrences(entries, { from: '2025-01-01', to: '2030-12-31' }).map(({ date }) => dateText(countDays(date.start)));

  it.each([
    ['RSCALE=PERSIAN;FREQ=MONTHLY;COUNT=3', '2025-02-19', '2025-03-21', '2025-04-21'],
    ['RSCALE=PERSIAN;FREQ=MONTHLY;BYDAY=-1FR;COUNT=3', '2025-03-14', '2025-04-18', '2025-05-16'],
    ['RSCALE=ISLAMIC-UMALQURA;FREQ=YEARLY;COUNT=3', '2025-03-01', '2026-02-18', '2027-02-08'],
    ['RSCALE=ETHIOPIC;FREQ=YEARLY;BYMONTH=13;BYMONTHDAY=-1;COUNT=3', '2026-09-10', '2027-09-11', '2028-09-10'],
    ['RSCALE=ETHIOPIC;FREQ=MONTHLY;INTERVAL=2;COUNT=3', '2026-08-07', '2026-09-11', '2026-11-10'],
    ['RSCALE=HEBREW;FREQ=YEARLY;SKIP=FORWARD;COUNT=2', '2027-02-10', '2028-03-01'],
    ['RSCALE=BUDDHIST;FREQ=MONTHLY;COUNT=2', '2025-01-31', '2025-03-31'],
    ['RSCALE=PERSIAN;FREQ=WEEKLY;BYDAY=MO;COUNT=2', '2025-06-02', '2025-06-09'],
  ])('%s gives its days, also from an exported file', (rrule, ...dates) => {
    const entries = [{ heading: 'Rent', start: dates[0], rrule }];
    expect([datesOf(entries), datesOf(parseIcs(toIcs(entries)).entries)]).toEqual([dates, dates]);
  });

  it('says what cannot be picked in it', () => {
    const messages = [];
    const options = { from: '2025-01-01', to: '2025-12-31', onProblem: ({ message }) => messages.push(message) };
    occurrences([{ start: '2025-01-01', rrule: 'RSCALE=PERSIAN;FREQ=YEARLY;BYYEARDAY=9' }], options);
    expect(messages.join()).toMatch(/only days of a month/);
  });
});
