// Times of day: the hours that a time grid shows, and those in which a business is open.
import type { Interval } from './column-layout.js';
import { DAY_MINUTES, dayAt, weekdayOf } from './date.js';
import { isObject } from './fields.js';
import { areWeekdays } from './shown-days.js';

/** By default Monday to Friday, from 09:00 to 17:00. */
export interface OpeningTime {
  /** 0 (Sunday) to 6. */
  daysOfWeek?: readonly number[];
  startTime?: string;
  endTime?: string;
}

export type BusinessHours = OpeningTime | readonly OpeningTime[];

export const LATEST_START = DAY_MINUTES - 1;
export const LATEST_END = 2 * DAY_MINUTES;

/** Minutes since midnight; NaN for anything but `'HH:mm'`, which may have `:00` after it. */
export function readTime(value: unknown): number {
  const [, hour, minute] = (typeof value === 'string' && /^(\d\d?):([0-5]\d)(?::00)?$/.exec(value.trim())) || [];
  return Number(hour) * 60 + Number(minute);
}

/** An end that is not after its start is on the next day. */
export function hoursBetween(from: string, to: string): Interval {
  const [start, end] = [readTime(from), readTime(to)];
  return { start, end: end > start ? end : end + DAY_MINUTES };
}

function isOpeningTime(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false;
  const { daysOfWeek = [], startTime = '00:00', endTime = '00:00' } = value;
  // An object with other keys alone is a mistake, and not a wish for the defaults.
  const saysSomething = (value.daysOfWeek ?? value.startTime ?? value.endTime) !== undefined;
  return (
    saysSomething && areWeekdays(daysOfWeek) && readTime(startTime) <= LATEST_START && readTime(endTime) <= LATEST_END
  );
}

export const areBusinessHours = (value: unknown): boolean => [value].flat().every(isOpeningTime);

/** The parts of some wall time, in minutes, in which the business is closed. Without any hours, it never is. */
export function closedIn(hours: BusinessHours | undefined, { start, end }: Interval): Interval[] {
  const times = [hours ?? []].flat();
  if (!times.length) return [];
  const open: Interval[] = [];
  for (const { daysOfWeek = [1, 2, 3, 4, 5], startTime = '09:00', endTime = '17:00' } of times) {
    const own = hoursBetween(startTime, endTime);
    for (let day = dayAt(start) - 1; day * DAY_MINUTES < end; day++) {
      if (daysOfWeek.includes(weekdayOf(day)))
        open.push({ start: day * DAY_MINUTES + own.start, end: day * DAY_MINUTES + own.end });
    }
  }
  const closed: Interval[] = [];
  let at = start;
  for (const next of [...open.sort((a, b) => a.start - b.start), { start: end, end }]) {
    if (at < Math.min(next.start, end)) closed.push({ start: at, end: Math.min(next.start, end) });
    at = Math.max(at, next.end);
  }
  return closed;
}

export const onDay = (day: number, { start, end }: Interval): Interval => ({
  start: day * DAY_MINUTES + start,
  end: day * DAY_MINUTES + end,
});

export const WHOLE_DAY: Interval = { start: 0, end: DAY_MINUTES };

/** Whether any of an item lies in a stretch of time. One of no length lies where it starts. */
export const touches = (item: Interval, { start, end }: Interval): boolean =>
  item.start < end && (item.start >= start || item.end > start);
