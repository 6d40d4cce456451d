// Spans on the calendar's own clocks.
import { DAY_MINUTES, MINUTE_MS, clamp, dateText, dayAt, type DayNumber } from '../../core/date.js';
import type { Span } from '../../core/entry.js';
import { closedIn, onDay } from '../../core/hours.js';
import type { Cell } from '../../kit/host.js';
import { businessHoursOf } from '../../kit/resources.js';
import type { Scene } from '../../kit/scene.js';

export type Edge = 'start' | 'end';

/** The length of an entry that had no times before. */
export const HOUR = 60;

export const wholeDays = (from: DayNumber, to: DayNumber): Span => ({
  start: from * DAY_MINUTES,
  end: (to + 1) * DAY_MINUTES,
  allDay: true,
});

export const timed = (start: number, length: number): Span => ({ start, end: start + length, allDay: false });

export const shifted = ({ start, end, allDay }: Span, minutes: number): Span => ({
  start: start + minutes,
  end: end + minutes,
  allDay,
});

export const isSameSpan = (a: Span, b: Span): boolean =>
  a.start === b.start && a.end === b.end && a.allDay === b.allDay;

/** `'YYYY-MM-DDTHH:mm'` */
export const wallText = (minutes: number): string => new Date(minutes * MINUTE_MS).toISOString().slice(0, 16);

/** A span as the chart's events give it. */
export const timesOf = ({ start, end, allDay }: Span): Record<Edge, string> =>
  allDay
    ? { start: dateText(dayAt(start)), end: dateText(dayAt(end - 1)) }
    : { start: wallText(start), end: wallText(end) };

/** For a new entry that is given no time: from `minute`, or from the nearest time that shows and is open. */
export function usualTimes(
  { hours, options }: Scene,
  { day, resourceId }: Cell,
  minute = 9 * HOUR,
  length = HOUR,
): Span {
  const shown = onDay(day, hours);
  const start = clamp(day * DAY_MINUTES + minute, shown.start, shown.end - HOUR);
  const gap = closedIn(businessHoursOf(options, resourceId), shown).find(
    (one) => one.start < start + length && start < one.end,
  );
  if (!gap || (gap.start === shown.start && gap.end === shown.end)) return timed(start, length);
  return timed(gap.end < shown.end ? gap.end : Math.max(shown.start, gap.start - length), length);
}
