import { cached } from '../core/cached.js';
import { DAY_MINUTES, DAY_MS, dateText, dayAt, readDay, toDate, toTime, LAST_DAY } from '../core/date.js';
import { describe } from '../core/describe.js';
import type { CalendarEntry, Span } from '../core/entry.js';
import { roleOf } from '../core/entry-keys.js';
import { readMoment, spanBetween, type Moment } from '../core/entry-span.js';
import { fixedZone, type Zone } from '../core/zone.js';

// Rules count in seconds, so times in this folder are whole seconds since 1970-01-01 00:00.
export const DAY = DAY_MS / 1000;

export const secondsOf = (minutes: number): number => Math.floor(minutes * 60 + 0.0005);
export const midnightOf = (wall: number): number => Math.floor(wall / DAY) * DAY;

/** A start on the clocks that it repeats on. Without a zone, `instant` is `wall`. */
export interface Start {
  wall: number;
  instant: number;
}

/** How occurrences are laid out from their starts. */
export interface Form {
  /** None for floating and all-day times. */
  zone: Zone | undefined;
  allDay: boolean;
  length: number;
  /** The seconds of `length` that follow the clocks. */
  onClocks?: number;
}

export type Timing = Start & Form;

export const startAt = (wall: number, zone: Zone | undefined): Start => ({
  wall,
  instant: zone ? secondsOf(zone.toInstant(wall / 60)) : wall,
});

export function checkedMoment(value: unknown, name: string, zone: Zone): Moment {
  const moment = readMoment(value, zone);
  if (!Number.isNaN(moment.wall)) return moment;
  throw new Error(`${name} is ${describe(value)}, which is not a Date or an ISO 8601 date or time`);
}

/** Floating times meet instants on the clocks of `display`. */
export function startOf({ wall, offset }: Moment, zone: Zone | undefined, display: Zone): Start {
  if (offset === undefined) return startAt(secondsOf(wall), zone);
  const local = secondsOf((zone ?? display).toWall(wall - offset));
  return { wall: local, instant: zone ? secondsOf(wall - offset) : local };
}

/** Seconds from a start to a written end. A date without a time names the last day. */
export function lengthTo(end: Moment, { wall, instant, zone, allDay }: Omit<Timing, 'length'>, display: Zone): number {
  const last = end.hasTime ? end : { ...end, wall: end.wall + DAY_MINUTES };
  if (allDay) return Math.ceil((secondsOf(last.wall) - wall) / DAY) * DAY;
  const to = startOf(last, zone, display);
  // A start in a skipped hour can land after an end that was written later.
  return last.offset === undefined && to.wall >= wall ? Math.max(0, to.instant - instant) : to.instant - instant;
}

/** The first occurrence of an entry that `readSpan` placed at `span`. */
export function entryTiming(entry: CalendarEntry, span: Span, named: Zone | undefined, display: Zone): Timing {
  if (span.allDay) {
    return {
      ...startAt(span.start * 60, undefined),
      zone: undefined,
      allDay: true,
      length: (span.end - span.start) * 60,
    };
  }
  const [first, last] = endsOf(entry, named ?? display);
  const isDate = 'start' in entry && entry.start instanceof Date;
  const implied = first.offset === undefined || isDate ? display : fixedZone(first.offset);
  const zone = named ?? ((first.offset ?? last.offset) === undefined ? undefined : implied);
  const timing = { ...startOf(first, zone, display), zone, allDay: false };
  // As in `readSpan`, an end without an offset is on the clocks of the entry's zone, or else the display's.
  const end = !named && zone && last.offset === undefined ? withOffset(last, display) : last;
  const length = Math.max(0, lengthTo(end, timing, display));
  if (!zone || !(entry.clockDays! > 0)) return { ...timing, length };
  const onClocks = Math.min(
    Math.floor(entry.clockDays!) * DAY,
    midnightOf(startOf(end, zone, display).wall - timing.wall),
  );
  return {
    ...timing,
    onClocks,
    length: onClocks + timing.instant + length - startAt(timing.wall + onClocks, zone).instant,
  };
}

function withOffset({ wall, hasTime }: Moment, zone: Zone): Moment {
  const end = hasTime ? wall : wall + DAY_MINUTES;
  return { wall: end, hasTime: true, offset: end - zone.toInstant(end) };
}

function endsOf(entry: CalendarEntry, zone: Zone): [Moment, Moment] {
  if ('date' in entry && entry.date?.start) {
    const { date, time } = entry;
    const at = (side: 'start' | 'end'): Moment => {
      const { hour = 0, minute = 0 } = time?.[side] ?? time?.start ?? {};
      return {
        wall: readDay(date[side] ?? date.start) * DAY_MINUTES + hour * 60 + minute,
        hasTime: true,
        offset: undefined,
      };
    };
    return [at('start'), at('end')];
  }
  const { start, end } = entry as { start?: unknown; end?: unknown };
  return [readMoment(start, zone), readMoment(end || start, zone)];
}

/** Where an occurrence lies on the clocks of `display`. */
export function spanOf({ wall, instant }: Start, { zone, allDay, length, onClocks }: Form, display: Zone): Span {
  const end = onClocks ? startAt(wall + onClocks, zone).instant + length - onClocks : instant + length;
  const [from, to] = [instant / 60, end / 60];
  return zone
    ? { ...spanBetween(from, to, display), allDay }
    : { start: Math.floor(from), end: Math.floor(to), allDay };
}

const clockText = cached((seconds: number) => new Date(seconds * 1000).toISOString().slice(11, 19));

/** The text that names a start. It has an offset only in the second pass of a repeated hour. */
export function nameOf({ wall, instant }: Start, { zone, allDay }: Form): string {
  if (allDay) return dateText(wall / DAY);
  const text = `${dateText(Math.floor(wall / DAY))}T${clockText(wall - midnightOf(wall))}`;
  if (startAt(wall, zone).instant === instant) return text;
  return text + (wall < instant ? '-' : '+') + new Date(Math.abs(wall - instant) * 1000).toISOString().slice(11, 16);
}

const TIME_FIELDS = new Set('date time start end timeZone rrule rdates exdates overrides'.split(' '));

function isTimeField(key: string): boolean {
  if (key === 'clockDays') return true;
  const role = roleOf(key);
  return (role?.kind === 'exact' || role?.kind === 'respelled') && TIME_FIELDS.has(role.field);
}

/** Everything about an entry but when it happens. */
export const fieldsOf = (entry: object): object =>
  Object.fromEntries(Object.entries(entry).filter(([name]) => !isTimeField(name)));

/** An entry in the date/time shape. */
export function entryAt(fields: object, { start, end, allDay }: Span): CalendarEntry {
  const lastDay = dayAt(allDay ? end - 1 : end);
  const date = { start: toDate(dayAt(start)), end: toDate(Math.min(lastDay, LAST_DAY)) };
  if (allDay) return { ...fields, date } as CalendarEntry;
  const time = { start: toTime(start), end: lastDay > LAST_DAY ? { hour: 24, minute: 0 } : toTime(end) };
  return { ...fields, date, time } as CalendarEntry;
}
