import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weekNumber } from '../../src/core/index.ts';

const DAY = 86_400_000;

/** Walks the days: week 1 is the first that has enough of them in the year. */
function countedWeek(date, { firstDay, minimalDays }) {
  for (let year = date.getUTCFullYear() + 1; ; year--) {
    const newYear = new Date(0).setUTCFullYear(year, 0, 1);
    let start = newYear;
    while (new Date(start).getUTCDay() !== firstDay) start -= DAY;
    if (7 - (newYear - start) / DAY < minimalDays) start += 7 * DAY;
    if (start <= date) return Math.floor((date - start) / (7 * DAY)) + 1;
  }
}

const rules = fc.record({ firstDay: fc.integer({ min: 0, max: 6 }), minimalDays: fc.integer({ min: 1, max: 7 }) });
const years = fc.integer({ min: 1, max: 9999 });
const daysOfYear = fc.oneof(
  fc.integer({ min: 1, max: 8 }),
  fc.integer({ min: 358, max: 365 }),
  fc.integer({ min: 1, max: 365 }),
);

test('agrees with counting, under every rule and in both forms of a date', () => {
  fc.assert(
    fc.property(years, daysOfYear, rules, (year, dayOfYear, rule) => {
      const date = new Date(new Date(0).setUTCFullYear(year, 0, dayOfYear));
      const expected = countedWeek(date, rule);
      expect(weekNumber(date.toISOString().slice(0, 10), rule)).toBe(expected);
      expect(weekNumber({ year, month: date.getUTCMonth() + 1, day: date.getUTCDate() }, rule)).toBe(expected);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('by default, 4 January is in week 1 of every year', () => {
  fc.assert(
    fc.property(years, (year) => weekNumber({ year, month: 1, day: 4 }) === 1),
    { seed: 1 },
  );
});

test.each([
  ['2026-12-31', undefined, 53],
  ['2027-01-03', undefined, 53],
  ['2027-01-04', {}, 1],
  ['2024-12-30', undefined, 1],
  ['2026-12-31', { firstDay: 0, minimalDays: 1 }, 1],
  ['0001-01-01', undefined, 1],
  ['9999-12-31', undefined, 52],
])('%s under %j is in week %i', (date, rule, week) => {
  expect(weekNumber(date, rule)).toBe(week);
});

test.each([
  ['2026-02-30', undefined, /date takes .* not "2026-02-30"/],
  [undefined, undefined, /date takes .* not undefined/],
  [new Date(0), undefined, /date takes \{ year, month, day \}/],
  ['2026-01-01', 0, /the rule takes .* not 0/],
  ['2026-01-01', null, /the rule takes .* not null/],
  ['2026-01-01', { firstDay: 7 }, /firstDay takes 0 \(Sunday\) to 6, not 7/],
  ['2026-01-01', { minimalDays: '4' }, /minimalDays takes 1 to 7, not "4"/],
])('refuses %j under %j', (date, rule, message) => {
  expect(() => weekNumber(date, rule)).toThrow(message);
});
