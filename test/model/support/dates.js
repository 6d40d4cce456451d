// The oracle's own calendar arithmetic, on 'YYYY-MM-DD' text and the platform's `Date`.

/** A Tuesday. */
export const TODAY = '2025-06-10';
export const FIRST = '0001-01-01';
export const LAST = '9999-12-31';

export const instant = (date) => new Date(`${date}T00:00Z`);
const textOf = (time) => time.toISOString().split('T')[0];

export const isDate = (date) =>
  /^\d{4}-\d\d-\d\d$/.test(date) && date >= FIRST && instant(date).toJSON()?.startsWith(date) === true;

export function fieldsOf(date) {
  const [year, month, day] = date.split('-').map(Number);
  return { year, month, day };
}

export const dateOf = ({ year, month, day }) =>
  [year, month, day].map((field, index) => String(field).padStart(index ? 2 : 4, '0')).join('-');

export function addDays(date, count) {
  const time = instant(date);
  time.setUTCDate(time.getUTCDate() + count);
  return textOf(time);
}

/** Keeps the day of the month where it exists, and otherwise takes the last one. */
export function addMonths(date, count) {
  const time = instant(date);
  const day = time.getUTCDate();
  time.setUTCMonth(time.getUTCMonth() + count + 1, 0);
  time.setUTCDate(Math.min(day, time.getUTCDate()));
  return textOf(time);
}

export function daysFrom(first, last) {
  const days = [first];
  while (days.at(-1) !== last) days.push(addDays(days.at(-1), 1));
  return days;
}

export function weekOf(date, firstDay) {
  let first = date;
  while (instant(first).getUTCDay() !== firstDay) first = addDays(first, -1);
  return daysFrom(first, addDays(first, 6)).filter(isDate);
}

export function monthOf(date) {
  const first = `${date.slice(0, 7)}-01`;
  return daysFrom(first, addDays(addMonths(first, 1), -1));
}
