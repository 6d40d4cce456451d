import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as dates from '../../src/core/date.js';
import { GREGORIAN } from '../../src/core/calendar-system.js';
import { peekRange, periodRange, weekStarts, wholeWeeks } from '../../src/core/period.js';
import { weekOf } from '../../src/core/week.js';
import {
  anyDate,
  anyWeekday,
  countDays,
  day,
  forAll,
  inHostZone,
  minute,
  monthLength,
  range,
  weekday,
} from './support/oracle.js';

const FIRST = day('0001-01-01');
const LAST = day('9999-12-31');

describe('dates', () => {
  it('knows the start and length of every month from year 1 to 9999', () => {
    const wrong = [];
    let expected = FIRST;
    for (let year = 1; year <= 9999; year++) {
      for (let month = 1; month <= 12; expected += monthLength(year, month++)) {
        if (dates.dayOf(year, month, 1) !== expected || dates.daysInMonth(year, month) !== monthLength(year, month))
          wrong.push([year, month]);
      }
    }
    expect(wrong).toEqual([]);
    expect([dates.FIRST_DAY, dates.LAST_DAY]).toEqual([FIRST, LAST]);
  });

  it('converts between dates, text and day numbers', () => {
    forAll(anyDate, (date) => {
      const number = countDays(date);
      const text = [date.year, date.month, date.day]
        .map((part, at) => String(part).padStart(at ? 2 : 4, '0'))
        .join('-');
      expect([dates.toDay(date), dates.readDay(date), dates.readDay(text)]).toEqual([number, number, number]);
      expect(dates.toDate(number)).toEqual(date);
      expect(dates.dateText(number)).toBe(text);
      expect(dates.weekdayOf(number)).toBe(weekday(number));
    });
  });

  it('adds days and weeks', () => {
    forAll(anyDate, fc.integer({ min: -500, max: 500 }), (date, count) => {
      const from = countDays(date);
      expect(dates.addUnits(from, count, 'day')).toBe(from + count);
      expect(dates.addUnits(from, count, 'week')).toBe(from + 7 * count);
    });
  });

  it.each([
    ['month', 1],
    ['year', 12],
  ])('adds %ss, keeping the day where it exists', (unit, months) => {
    forAll(anyDate, fc.integer({ min: -120, max: 120 }), (date, count) => {
      const total = date.year * 12 + date.month - 1 + count * months;
      const [year, month] = [Math.floor(total / 12), (total % 12) + 1];
      fc.pre(year >= 1 && year <= 9999);
      const expected = countDays({ year, month, day: Math.min(date.day, monthLength(year, month)) });
      expect(dates.addUnits(countDays(date), count, unit)).toBe(expected);
    });
  });

  it.each([
    '2026-02-30',
    '1900-02-29',
    '2025-13-01',
    '0000-12-31',
    '10000-01-01',
    '2025-6-1',
    '2025-06-10T10:00',
    '',
    null,
    undefined,
    20250610,
    { year: 2025, month: 0, day: 1 },
    { year: 2025, month: 6, day: 1.5 },
    { year: '2025', month: 'June', day: 1 },
  ])('takes %j for no date', (value) => {
    expect(dates.readDay(value)).toBeNaN();
    expect(dates.isDate(value)).toBe(false);
  });

  it('splits minutes into day and time, also before 1970', () => {
    expect(dates.dayAt(minute('1969-12-31 23:59'))).toBe(-1);
    expect(dates.toTime(minute('1969-12-31 23:59'))).toEqual({ hour: 23, minute: 59 });
    expect(dates.toTime(minute('2025-06-10 09:05'))).toEqual({ hour: 9, minute: 5 });
  });
});

describe('week numbers', () => {
  it.each([
    ['2026-12-31', 53],
    ['2027-01-03', 53],
    ['2027-01-04', 1],
    ['2024-12-30', 1],
  ])('puts %s in ISO week %i', (text, week) => {
    expect(weekOf(day(text), { firstDay: 1, minimalDays: 4 })).toBe(week);
  });

  it('counts from the first week with enough days in the year, under every rule', () => {
    forAll(anyDate, anyWeekday, fc.integer({ min: 1, max: 7 }), (date, firstDay, minimalDays) => {
      const weekOne = (year) => {
        const newYear = countDays({ year, month: 1, day: 1 });
        let start = newYear;
        while (weekday(start) !== firstDay) start--;
        return start + 7 - newYear >= minimalDays ? start : start + 7;
      };
      for (const number of [date, { ...date, month: 1, day: 1 }, { ...date, month: 12, day: 31 }].map(countDays)) {
        const start = [1, 0, -1].map((shift) => weekOne(date.year + shift)).find((first) => first <= number);
        expect(weekOf(number, { firstDay, minimalDays })).toBe(Math.floor((number - start) / 7) + 1);
      }
    });
  });
});

describe('periods', () => {
  const layout = { firstDay: 1, weekDays: 7 };

  it.each([
    ['day', '2024-02-14', '2024-02-14'],
    ['week', '2024-02-12', '2024-02-18'],
    ['month', '2024-02-01', '2024-02-29'],
    ['year', '2024-01-01', '2024-12-31'],
  ])('names the %s around 2024-02-14', (view, from, to) => {
    expect(periodRange(view, day('2024-02-14'), layout)).toEqual(range(from, to));
  });

  it('fills a month out to whole weeks, within the years 1 to 9999', () => {
    forAll(anyDate, anyWeekday, (date, firstDay) => {
      let from = countDays({ ...date, day: 1 });
      let to = from + monthLength(date.year, date.month) - 1;
      const month = GREGORIAN.monthOf(countDays(date));
      expect(month).toEqual({ from, to, number: date.month, isLeap: false });
      while (weekday(from) !== firstDay) from--;
      while (weekday(to + 1) !== firstDay) to++;
      expect(wholeWeeks(periodRange('month', countDays(date), { firstDay, weekDays: 7 }), firstDay)).toEqual({
        from: Math.max(from, FIRST),
        to: Math.min(to, LAST),
      });
      expect(weekStarts(month, firstDay)).toEqual(
        Array.from({ length: (to - from + 1) / 7 }, (_, row) => from + 7 * row),
      );
    });
  });

  it('peeks at the days of the week that are nearest to the active one', () => {
    const anyDay = fc.oneof(anyDate.map(countDays), fc.constantFrom(FIRST, FIRST + 1, LAST - 1, LAST));
    forAll(anyDay, anyWeekday, fc.integer({ min: 1, max: 7 }), (active, firstDay, weekDays) => {
      let start = active;
      while (weekday(start) !== firstDay) start--;
      const nearest = Array.from({ length: 7 }, (_, at) => start + at)
        .filter((number) => number >= FIRST && number <= LAST)
        .sort((a, b) => Math.abs(a - active) - Math.abs(b - active) || b - a)
        .slice(0, weekDays);
      expect(peekRange(active, { firstDay, weekDays })).toEqual({
        from: Math.min(...nearest),
        to: Math.max(...nearest),
      });
    });
  });

  it('gives February 2018 its 28 days on a host in São Paulo', () => {
    inHostZone('America/Sao_Paulo', () => {
      expect(new Date('2018-02-01T12:00Z').getTimezoneOffset()).toBe(120);
      const shown = dates.daysOf(GREGORIAN.monthOf(day('2018-02-17'))).map(dates.toDate);
      expect(shown).toEqual(Array.from({ length: 28 }, (_, at) => ({ year: 2018, month: 2, day: at + 1 })));
      expect(dates.addUnits(day('2018-02-17'), 1, 'day')).toBe(day('2018-02-18'));
    });
  });
});
