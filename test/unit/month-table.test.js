import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { monthTable, monthTables } from '../../src/core/index.ts';
import { runs } from './support/runs.js';

const pad = (number, length = 2) => String(number).padStart(length, '0');
const daysIn = (table) => table.flat().filter(Boolean);
const lengthOf = (year, month) =>
  [31, year % 4 || (year % 100 === 0 && year % 400) ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];

/** Zeller's congruence; 0 is Sunday. */
function zeller(year, month, day) {
  const [y, m] = month < 3 ? [year - 1, month + 12] : [year, month];
  const leaps = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
  return (day + Math.floor((13 * (m + 1)) / 5) + y + leaps + 6) % 7;
}

function expectedGrid(year, month, weekStart) {
  const cells = Array((zeller(year, month, 1) - weekStart + 7) % 7).fill(null);
  for (let day = 1; day <= lengthOf(year, month); day++) cells.push(day);
  while (cells.length % 7) cells.push(null);
  return Array.from({ length: cells.length / 7 }, (_, row) => cells.slice(row * 7, row * 7 + 7));
}
const gridOf = (table) => table.map((row) => row.map((cell) => cell && cell.day));

test.each([0, 1, 2, 3, 4, 5, 6])('every day of 400 years, with weeks from day %i', (weekStart) => {
  const tables = Object.entries(monthTables({ start: '1801-01', end: '2200-12', weekStart, today: '2000-02-29' }));
  expect(tables).toHaveLength(4800);
  const wrong = [];
  // 1801 opens on a Thursday, so in week 1 by either rule.
  let weekNumber = weekStart === 4 ? 0 : 1;
  tables.forEach(([key, table], index) => {
    const [year, month] = [1801 + Math.floor(index / 12), (index % 12) + 1];
    if (key !== `${year}-${pad(month)}`) wrong.push(key);
    if (JSON.stringify(gridOf(table)) !== JSON.stringify(expectedGrid(year, month, weekStart))) wrong.push(key);
    for (const cell of daysIn(table)) {
      const { day } = cell;
      const weekday = zeller(year, month, day);
      const dateText = `${key}-${pad(day)}`;
      if (weekday === weekStart) {
        // Week 1 holds 4 January when weeks start on Monday, and otherwise 1 January.
        const daysToMark = (weekStart === 1 ? 4 : 1) - day + { 1: 0, 12: 31 }[month];
        weekNumber = daysToMark >= 0 && daysToMark < 7 ? 1 : weekNumber + 1;
      }
      const [weekend, today, past] = [weekday % 6 === 0, dateText === '2000-02-29', dateText < '2000-02-29'];
      const timestamp = Date.UTC(year, month - 1, day);
      const expected = { year, month, weekday, dateText, timestamp, weekNumber, weekend, today, past };
      for (const field in expected) if (cell[field] !== expected[field]) wrong.push(`${dateText} ${field}`);
    }
  });
  expect(wrong.slice(0, 5)).toEqual([]);
});

test('any month of the years 1 to 9999, in any form', () => {
  const years = fc.oneof(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 1, max: 104 }));
  const property = fc.property(years, fc.integer({ min: 1, max: 12 }), fc.nat(6), (year, month, weekStart) => {
    const text = `${pad(year, 4)}-${pad(month)}`;
    for (const date of [text, `${text}-28`, { year, month }, { year, month, day: 9 }, new Date(`${text}-01T00:00`)])
      expect(gridOf(monthTable({ date, weekStart }))).toEqual(expectedGrid(year, month, weekStart));
  });
  const examples = [
    [1, 1, 0],
    [4, 2, 3],
    [9999, 12, 1],
  ];
  fc.assert(property, { seed: 6, numRuns: runs(200), examples });
});

test('March 2026 from Monday has six empty places, then the 1st', () => {
  expect(gridOf(monthTable({ date: '2026-03', weekStart: 1 }))[0]).toEqual([...Array(6).fill(null), 1]);
  expect(monthTable({ date: '2026-03' })[0][0].day).toBe(1);
});

test.each([
  ['2026-11-30', '2027-01-01', ['2026-11', '2026-12', '2027-01']],
  ['2026-01-31', '2026-03-01', ['2026-01', '2026-02', '2026-03']],
  ['2026-03-20', '2026-03', ['2026-03']],
  ['9999-12', '9999-12', ['9999-12']],
])('from %s to %s', (start, end, months) => {
  expect(Object.keys(monthTables({ start, end }))).toEqual(months);
});

test("a Date and today are read in the host's zone, which changes nothing else", () => {
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  vi.setSystemTime('2018-03-01T01:00Z');
  onTestFinished(() => void (vi.unstubAllEnvs(), vi.useRealTimers()));
  const days = daysIn(monthTable({ date: new Date() }));
  expect(days.map(({ timestamp }) => timestamp)).toEqual(
    Array.from({ length: 28 }, (_, at) => Date.UTC(2018, 1, at + 1)),
  );
  expect(days.filter(({ today }) => today)).toMatchObject([{ dateText: '2018-02-28', past: false }]);
});

test('data is the defaults with overrides, and frozen arguments stay as they are', () => {
  const { freeze } = Object;
  const start = new Date(2026, 2, 31);
  const dayDefaults = freeze({ price: 90, remaining: 4 });
  const dayData = freeze({ '2026-03-02': freeze({ price: 120, note: 'x' }) });
  const options = freeze({ start, end: freeze({ year: 2026, month: 4 }), dayDefaults, dayData });
  const [first, second, third] = daysIn(monthTables(options)['2026-03']);
  expect(second.data).toEqual({ price: 120, remaining: 4, note: 'x' });
  first.data.price = 1;
  expect([third.data, start]).toEqual([{ price: 90, remaining: 4 }, new Date(2026, 2, 31)]);
  expect(monthTable({ date: '2026-03', dayData: (date) => date })[0][1].data).toEqual({ year: 2026, month: 3, day: 2 });
});

test('the locale gives the weekend and the rule for week 1', () => {
  const weekend = monthTable({ date: '2026-03', locale: 'he' })[0].filter((day) => day.weekend);
  expect(weekend.map(({ weekday }) => weekday)).toEqual([5, 6]);
  const weekOfNewYear = (locale) => daysIn(monthTable({ date: '2027-01', locale }))[0].weekNumber;
  expect(['en-US', 'de_AT'].map(weekOfNewYear)).toEqual([1, 52]);
});

test.each([
  [{ end: '2026-02' }, /end \(2026-02-28\) is before start \(2026-03-10\)/],
  [{ end: '2026-03-09' }, /before start/],
  [{ end: '9999-12' }, /95686 months, and the limit is 12000/],
  [{ end: undefined }, /end takes .* not undefined/],
  [{ start: '2026-02-30' }, /start takes .* not "2026-02-30"/],
  [{ start: '2026-13' }, /start takes/],
  [{ start: new Date(NaN) }, /not Invalid Date/],
  [{ weekStart: 7 }, /weekStart takes/],
  [{ today: '2026-03' }, /today takes/],
  [{ locale: 'not a locale' }, /locale takes/],
  [{ dayData: new Map() }, /dayData takes/],
  [{ dayData: { '2026-03-02': 'full' } }, /dayData for 2026-03-02 takes an object/],
  [{ dayDefaults: [] }, /dayDefaults takes/],
])('refuses %j', (options, message) => {
  expect(() => monthTables({ start: '2026-03-10', end: '2026-04', ...options })).toThrow(message);
});

test('refuses a date in place of the options', () => {
  expect(() => monthTable('2026-03')).toThrow('monthTable: the argument takes an object of options, not "2026-03"');
});
