// Calendar facts worked out by counting, with no code from src.
import fc from 'fast-check';

const isLeap = (year) => year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0);
export const monthLength = (year, month) =>
  [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];

const daysBeforeYear = [0];
for (let year = 0; year <= 10_000; year++) daysBeforeYear.push(daysBeforeYear[year] + (isLeap(year) ? 366 : 365));

export function countDays({ year, month, day }) {
  let days = daysBeforeYear[year] - daysBeforeYear[1970] + day - 1;
  for (let earlier = 1; earlier < month; earlier++) days += monthLength(year, earlier);
  return days;
}

export function date(text) {
  const [year, month, day] = text.split('-').map(Number);
  return { year, month, day };
}

export const day = (text) => countDays(date(text));
export const range = (from, to) => ({ from: day(from), to: day(to) });
export const weekday = (dayNumber) => new Date(dayNumber * 86_400_000).getUTCDay();

/** Minutes since 1970 of `'YYYY-MM-DD HH:MM'`. */
export function minute(text) {
  const [datePart, time = '00:00'] = text.split(' ');
  const [hours, minutes] = time.split(':').map(Number);
  return day(datePart) * 1440 + hours * 60 + minutes;
}

/** Any date of the years 1 to 9999, leaning towards the ends of months, years and centuries. */
export const anyDate = fc
  .record({
    year: fc.oneof(fc.integer({ min: 1, max: 9999 }), fc.constantFrom(1, 4, 99, 100, 400, 1900, 1970, 2000, 9999)),
    month: fc.integer({ min: 1, max: 12 }),
    day: fc.integer({ min: 1, max: 31 }),
  })
  .map(({ year, month, day }) => ({ year, month, day: Math.min(day, monthLength(year, month)) }));

export const anyWeekday = fc.integer({ min: 0, max: 6 });

export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 20250610, numRuns: 500 });

/** Runs `check` as if the machine stood in `zone`. */
export function inHostZone(zone, check) {
  const { TZ } = process.env;
  process.env.TZ = zone;
  try {
    check();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
}
