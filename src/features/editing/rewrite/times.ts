// Writes times the way the host wrote them. A wall time counts minutes, with seconds as a fraction.
import { DAY_MINUTES, MINUTE_MS, dateText, dayAt, readDay, toDate, toTime } from '../../../core/date.js';
import type { CalendarDateInterval, CalendarEntry, CalendarTimeInterval, Span } from '../../../core/entry.js';
import { readMoment, readSpan, type Moment } from '../../../core/entry-span.js';
import type { Stamp } from '../../../core/stamp.js';
import { fixedZone, namedZone, type Zone } from '../../../core/zone.js';

export type { Stamp };

/** An entry, whichever shape it has. */
export type Shaped = { date?: CalendarDateInterval; time?: CalendarTimeInterval; start?: Stamp; end?: Stamp };

/** A start on the clocks of `zone`, and the minutes that pass from it. Floating and all-day times have no zone. */
export interface Timing {
  wall: number;
  length: number;
  allDay: boolean;
  zone: Zone | undefined;
  /** The most days of `length` that follow the clocks. */
  clockDays?: number;
}

export const SECOND = 1 / 60;
export const midnightOf = (wall: number): number => dayAt(wall) * DAY_MINUTES;
export const timeOfDay = (wall: number): number => wall - midnightOf(wall);
export const instantOf = (wall: number, zone: Zone | undefined): number => (zone ? zone.toInstant(wall) : wall);
export const isoText = (wall: number): string => new Date(Math.round(wall * MINUTE_MS)).toISOString();
export const zoneNamed = (name: string | undefined): Zone | undefined => (name && namedZone(name)) || undefined;

/** As in `readSpan`: a host's own `date` field may stand beside `start`. */
export const hasParts = ({ date, start }: Shaped): boolean => !!date?.start || !start;

export const wallOn = ({ wall, offset }: Moment, zone: Zone): number =>
  offset === undefined ? wall : zone.toWall(wall - offset);

/** The clocks that an entry's times are on, or would be if it had times. */
export function clocksOf(entry: CalendarEntry, display: Zone): Zone | undefined {
  const { start, end } = entry as Shaped;
  const named = zoneNamed(entry.timeZone);
  if (named || hasParts(entry)) return named;
  if (start instanceof Date) return display;
  const { offset } = readMoment(start, display);
  if (offset !== undefined) return fixedZone(offset);
  return readMoment(end, display).offset === undefined ? undefined : display;
}

export function timingOf(entry: CalendarEntry, display: Zone): Timing {
  const span = readSpan(entry, display);
  if (typeof span === 'string') throw new Error(`the entry cannot be edited: ${span}`);
  const { date, time, start } = entry as Shaped;
  const zone = span.allDay ? undefined : clocksOf(entry, display);
  if (span.allDay) return { wall: span.start, length: span.end - span.start, allDay: true, zone };
  const wallAt = (side: 'start' | 'end'): number => {
    const { hour, minute } = time![side] ?? time!.start;
    return readDay(date![side] ?? date!.start) * DAY_MINUTES + hour * 60 + minute;
  };
  const [first, last] = hasParts(entry)
    ? [wallAt('start'), wallAt('end')].map((wall) => ({ wall, hasTime: true, offset: undefined }))
    : [start, (entry as Shaped).end || start].map((value) => readMoment(value, zone ?? display));
  const timing = { wall: wallOn(first!, zone ?? display), length: 0, allDay: false, zone };
  const from = zone && first!.offset !== undefined ? first!.wall - first!.offset : undefined;
  const length = lengthTo(last!, timing, display, from);
  if (!zone || !(entry.clockDays! > 0)) return { ...timing, length };
  const days = Math.min(Math.floor(entry.clockDays!), dayAt(wallOn(last!, zone) - timing.wall));
  const gained = instantOf(timing.wall + days * DAY_MINUTES, zone) - instantOf(timing.wall, zone) - days * DAY_MINUTES;
  return { ...timing, length: length - gained, clockDays: days };
}

/** Minutes from a start to a written end. A date without a time names the last day. */
export function lengthTo(
  end: Moment,
  timing: Timing,
  display: Zone,
  from = instantOf(timing.wall, timing.zone),
): number {
  const { zone, allDay } = timing;
  const wall = end.hasTime ? end.wall : end.wall + DAY_MINUTES;
  if (allDay) return Math.ceil((wall - from) / DAY_MINUTES) * DAY_MINUTES;
  const to = zone && end.offset !== undefined ? wall - end.offset : instantOf(wallOn({ ...end, wall }, display), zone);
  return Math.max(0, to - from);
}

/** A time on some clocks. `instant` tells the two passes of a repeated hour apart. */
export interface Point {
  wall: number;
  instant: number;
}

export type Ends = { start: Point; end: Point; allDay: boolean; zone: Zone | undefined };

export const pointAt = (wall: number, zone: Zone | undefined): Point => ({ wall, instant: instantOf(wall, zone) });
const pointOf = (instant: number, zone: Zone | undefined): Point => ({
  wall: zone?.toWall(instant) ?? instant,
  instant,
});

export function endsOf({ wall, length, allDay, zone, clockDays = 0 }: Timing): Ends {
  const onClocks = Math.min(clockDays, dayAt(length)) * DAY_MINUTES;
  const end = pointOf(instantOf(wall + onClocks, zone) + length - onClocks, zone);
  return { start: pointAt(wall, zone), end, allDay, zone };
}

/** A span of the display's clocks, on those of `clocks`. */
export function endsOn({ start, end, allDay }: Span, clocks: Zone | undefined, display: Zone): Ends {
  const zone = allDay ? undefined : clocks;
  const from = instantOf(start, zone && display);
  const to = instantOf(end, zone && display);
  // A start in a skipped hour can land at or after its end.
  return { start: pointOf(from, zone), end: pointOf(to > from ? to : from + end - start, zone), allDay, zone };
}

const STYLE = /^.{10}([T ])\d\d:\d\d(:\d\d(?:\.\d+)?)?( ?)(.*)$/i;

function offsetText(offset: number, like: string): string {
  const text = (offset < 0 ? '-' : '+') + isoText(Math.abs(offset)).slice(11, 16);
  if (like.length === 3 && offset % 60 === 0) return text.slice(0, 3);
  return like.length === 5 ? text.replace(':', '') : text;
}

/** A time in the style of `like`. */
export function stampLike(like: unknown, { wall, instant }: Point, zone: Zone | undefined, display: Zone): Stamp {
  if (like instanceof Date) return new Date(Math.round((zone ? instant : display.toInstant(wall)) * MINUTE_MS));
  const [, separator = 'T', seconds = '', space = '', suffix = ''] =
    (typeof like === 'string' && STYLE.exec(like.trim())) || [];
  const text = (at: number): string => {
    const iso = isoText(at).slice(0, 23);
    const needed = iso.replace(/(:00)?\.000$/, '').length;
    const length = Math.max(needed, 16 + seconds.length);
    return iso.padEnd(length, '0').slice(0, length).replace('T', separator);
  };
  const ahead = Math.round(wall - instant);
  const written = readMoment(like, display);
  if (written.offset === undefined) {
    // Only an offset can name the second pass of a repeated hour.
    return text(wall) + (Math.abs(instantOf(wall, zone) - instant) < 1 ? '' : offsetText(ahead, ''));
  }
  const at = zone ? instant : display.toInstant(wall);
  const followsZone = zone && !/z/i.test(suffix) && Math.abs(wallOn(written, zone) - written.wall) < 1;
  return followsZone ? text(wall) + space + offsetText(ahead, suffix) : text(at + written.offset) + space + suffix;
}

/** `start` and `end` in the style of `like`'s. All-day times are dates. */
export function stampsLike(
  like: Shaped,
  { start, end, allDay, zone }: Ends,
  display: Zone,
): { start: Stamp; end: Stamp } {
  if (allDay) return { start: dateText(dayAt(start.wall)), end: dateText(dayAt(end.wall - 1)) };
  const endLike = readMoment(like.end, display).hasTime ? like.end : like.start;
  return { start: stampLike(like.start, start, zone, display), end: stampLike(endLike, end, zone, display) };
}

function withParts(entry: Shaped, { start, end, allDay }: Ends, keepsTime: boolean): Shaped {
  const { time, ...rest } = entry;
  // Parts cannot name the second pass of a repeated hour, so an end there may read as before the start.
  const last = allDay ? end.wall - 1 : end.wall > start.wall ? end.wall : start.wall + end.instant - start.instant;
  const date = { ...entry.date, start: toDate(dayAt(start.wall)), end: toDate(dayAt(last)) };
  if (allDay && !keepsTime) return { ...rest, date };
  return { ...entry, date, time: { ...time, start: toTime(Math.floor(start.wall)), end: toTime(Math.floor(last)) } };
}

function withStamps(entry: CalendarEntry & Shaped, ends: Ends, wasAllDay: boolean, display: Zone): Shaped {
  const { start, end, allDay } = ends;
  const { end: oldEnd, ...rest } = entry;
  if (allDay && (entry.start instanceof Date || (wasAllDay && readMoment(entry.start, display).hasTime))) {
    // A `Date` always has a time, so it says "all day" as 00:00 to 23:59.
    const zone = zoneNamed(entry.timeZone) ?? display;
    const onDay = (like: Stamp | undefined, wall: number): Stamp => {
      if (like instanceof Date) return stampLike(like, pointAt(wall, zone), zone, display);
      return dateText(dayAt(wall)) + (like && wasAllDay ? like.trim().slice(10) : '');
    };
    return { ...entry, start: onDay(entry.start, start.wall), end: onDay(oldEnd || entry.start, end.wall - 1) };
  }
  const stamps = stampsLike(entry, ends, display);
  const isImplied = end.instant - start.instant === (allDay ? DAY_MINUTES : 0);
  return !oldEnd && isImplied ? { ...rest, start: stamps.start } : { ...entry, ...stamps };
}

/** The entry at other times, in its own shape. */
export function retimed(entry: CalendarEntry, ends: Ends, wasAllDay: boolean, display: Zone): CalendarEntry {
  const write = (to: Ends): CalendarEntry =>
    (hasParts(entry)
      ? withParts(entry, to, wasAllDay && !!(entry as Shaped).time)
      : withStamps(entry, to, wasAllDay, display)) as CalendarEntry;
  const result = write(ends);
  if (ends.allDay || !(readSpan(result, display) as Span).allDay) return result;
  // It is 00:00 to 23:59 on its own clocks alone. A minute more keeps it timed.
  return write({ ...ends, end: pointOf(ends.end.instant + 1, ends.zone) });
}
