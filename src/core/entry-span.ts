import { cached } from './cached.js';
import {
  DAY_MINUTES,
  MINUTE_MS,
  checkedDay,
  dayAt,
  isIntegerIn,
  isSupportedDay,
  readDay,
  type CalendarTime,
  type DayNumber,
} from './date.js';
import { describe } from './describe.js';
import type { Span } from './entry.js';
import { namedZone, type Zone } from './zone.js';

/** One end of an entry as it was written. */
export interface Moment {
  /** Minutes since 1970-01-01 00:00, seconds as a fraction; NaN when it could not be read. */
  wall: number;
  hasTime: boolean;
  /** Minutes ahead of UTC, when the value names an instant. */
  offset: number | undefined;
}

type Ends = { start?: unknown; end?: unknown };
type RawEntry = Ends & { date?: Ends | null; time?: Ends | null; timeZone?: unknown };

const ISO =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

export const isIso = (text: string): boolean => ISO.test(text);

const WALL_TIME = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d(?::00)?$/;

/** 24:00 is the end of a day. */
const minuteOfDay = (hour: unknown, minute: unknown): number =>
  isIntegerIn(hour, 0, 24) && isIntegerIn(minute, 0, hour === 24 ? 0 : 59) ? hour * 60 + minute : NaN;

/** Digits are read in place, because this runs for every entry and `Number` is slow on fresh strings. */
const pairAt = (text: string, at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

/** Such as 20260311. Many entries share a day. */
const dayOfDigits = cached((digits: number) =>
  checkedDay(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100),
);

const dayIn = (iso: string): DayNumber =>
  dayOfDigits(pairAt(iso, 0) * 1_000_000 + pairAt(iso, 2) * 10_000 + pairAt(iso, 5) * 100 + pairAt(iso, 8));

/** Reads ISO text, or a `Date` as the clocks of `zone` show it. */
export function readMoment(value: unknown, zone: Zone): Moment {
  if (value instanceof Date) {
    const instant = value.getTime() / MINUTE_MS;
    const wall = isSupportedDay(dayAt(instant)) ? zone.toWall(instant) : NaN;
    return { wall, hasTime: true, offset: Math.round(wall - instant) };
  }
  const text = typeof value === 'string' ? value.trim() : '';
  const match = ISO.exec(text);
  if (!match) return { wall: NaN, hasTime: false, offset: undefined };
  const hasTime = text.length > 10;
  const time = hasTime ? minuteOfDay(pairAt(text, 11), pairAt(text, 14)) + Number(match[1] ?? 0) / 60 : 0;
  const ahead = Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  return {
    wall: dayIn(text) * DAY_MINUTES + time,
    hasTime,
    // The only letter that can come last is Z.
    offset: match[2] === '-' ? -ahead : match[2] || text.at(-1)! > '9' ? ahead : undefined,
  };
}

function readFields(date: unknown, time: unknown, hasTime: boolean): Moment {
  const clock = time as Partial<CalendarTime> | null | undefined;
  const minutes = hasTime ? minuteOfDay(clock?.hour, clock?.minute) : 0;
  return { wall: readDay(date) * DAY_MINUTES + minutes, hasTime, offset: undefined };
}

function explainUnreadable({ date, time, ...ends }: RawEntry, side: 'start' | 'end'): string {
  const complain = (name: string, value: unknown, expected: string): string =>
    `${name}${side} is ${describe(value)}, which is not ${expected}`;
  if (!date) return complain('', ends[side], 'a Date or an ISO 8601 date or time in the years 1 to 9999');
  return Number.isNaN(readDay(date[side]))
    ? complain('date.', date[side], 'a day in the years 1 to 9999')
    : complain('time.', time?.[side], 'a time from 00:00 to 24:00');
}

/** The time between two instants, on the clocks of `display`. */
export function spanBetween(from: number, to: number, display: Zone): Omit<Span, 'allDay'> {
  const [start, shown] = [display.toWall(from), display.toWall(to)];
  // When the clocks go back during an entry, it can end at an earlier wall time than it began.
  const span = { start: Math.floor(start), end: Math.floor(shown <= start ? start + to - from : shown) };
  const back = Math.round(to - from - (shown - start));
  if (back <= 0) return span;
  const offsets: [number, number] = [Math.round(start - from), Math.round(shown - to)];
  const offsetAt = (instant: number): number => Math.round(display.toWall(instant) - instant);
  const isShownTwice = offsetAt(from + back) === offsets[1] || offsetAt(to - back) === offsets[0];
  return isShownTwice ? { ...span, clockChange: { end: Math.floor(shown), offsets } } : span;
}

const wallTimeIn = (text: unknown): number =>
  typeof text === 'string' && WALL_TIME.test(text)
    ? dayIn(text) * DAY_MINUTES + pairAt(text, 11) * 60 + pairAt(text, 14)
    : NaN;

/** Most entries are two wall times in order, which need no zone and no `Moment`. One from midnight may be all-day. */
function usualSpan(entry: RawEntry): Span | undefined {
  if (entry.date || entry.timeZone) return undefined;
  const start = wallTimeIn(entry.start);
  const end = start % DAY_MINUTES ? wallTimeIn(entry.end) : NaN;
  return start < end ? { start, end, allDay: false } : undefined;
}

/** Where an entry lies on the clocks of `display`, or a sentence that says why it cannot be right. */
export function readSpan(value: unknown, display: Zone): Span | string {
  if (typeof value !== 'object' || !value) return `it is ${describe(value)}, not an object`;
  return usualSpan(value) ?? anySpan(value, display);
}

function anySpan(entry: RawEntry, display: Zone): Span | string {
  const { time, timeZone } = entry;
  // A host's own `date` field may stand beside `start`.
  const date = entry.date?.start || !entry.start ? entry.date : undefined;
  if (!date && !entry.start) return 'it has neither date nor start';
  const zone = timeZone ? typeof timeZone === 'string' && namedZone(timeZone) : undefined;
  if (timeZone && !zone) return `its timeZone ${describe(timeZone)} is unknown; it takes an IANA name`;

  const own = zone || display;
  const first = date ? readFields(date.start, time?.start, !!time) : readMoment(entry.start, own);
  const last = date
    ? readFields(date.end ?? date.start, time?.end ?? time?.start, !!time)
    : entry.end
      ? readMoment(entry.end, own)
      : first;
  if (Number.isNaN(first.wall + last.wall)) {
    return explainUnreadable({ ...entry, date }, Number.isNaN(first.wall) ? 'start' : 'end');
  }

  let start = first.wall;
  let end = last.hasTime ? last.wall : last.wall + DAY_MINUTES;
  const allDay = start % DAY_MINUTES === 0 && (!last.hasTime || (Math.floor(end) + 1) % DAY_MINUTES === 0);
  if (allDay) end = Math.floor(end) + Number(last.hasTime);
  let length = end - start;
  let clockChange: Span['clockChange'];

  if (!allDay && (zone || first.offset !== undefined || last.offset !== undefined)) {
    const from = first.offset === undefined ? own.toInstant(start) : start - first.offset;
    const to = last.offset === undefined ? own.toInstant(end) : end - last.offset;
    // A start in a skipped hour can land after an end that was written later.
    length = (first.offset ?? last.offset) === undefined && length >= 0 ? Math.max(0, to - from) : to - from;
    ({ start, end, clockChange } = spanBetween(from, Math.max(from, to), display));
  }
  if (length < 0 || (length === 0 && (allDay || !last.hasTime))) return 'it ends before it starts';
  // An offset or 24:00 can carry a start to a day that no view reaches.
  if (!isSupportedDay(dayAt(start)) && !isSupportedDay(dayAt(Math.max(start, end - 1))))
    return 'it lies outside the years 1 to 9999';
  const span: Span = { start: Math.floor(start), end: Math.floor(end), allDay };
  if (clockChange) span.clockChange = clockChange;
  return span;
}
