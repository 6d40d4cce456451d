// Reads the times of an entry, and writes them as properties.
import { DAY_MINUTES } from '../core/date.js';
import { describe } from '../core/describe.js';
import { readMoment, readSpan, type Moment } from '../core/entry-span.js';
import type { CalendarEntry, EntryOverride } from '../core/entry.js';
import { namedZone, type Zone } from '../core/zone.js';
import { isSameTime, midnightOf, stampText, yearAt } from './values.js';
import { clocksOf } from './write-zone.js';

/** `wall` is on the clocks of `zone`; `instant` tells the two passes of a repeated hour apart. */
export type Time = { wall: number; hasTime: boolean; zone: string | undefined; instant: number };
/** `end` is excluded. */
export type Period = { start: Time; end: Time };
type Times = Pick<EntryOverride, 'start' | 'end' | 'timeZone'>;

export interface Output {
  host: Zone;
  /** The zones that lines have named. */
  zones: Set<string>;
}

export const local = (wall: number, zone: string | undefined): Time => ({
  wall,
  hasTime: true,
  zone,
  instant: clocksOf(zone).toInstant(wall),
});
export const exact = (instant: number, zone: string | undefined): Time => ({
  wall: clocksOf(zone).toWall(instant),
  hasTime: true,
  zone,
  instant,
});
export const wholeDay = (wall: number): Time => ({ ...local(midnightOf(wall), undefined), hasTime: false });

export const timeOf = ({ wall, hasTime, offset }: Moment, zone: string | undefined): Time =>
  !hasTime ? wholeDay(wall) : offset === undefined ? local(wall, zone) : exact(wall - offset, zone ?? 'UTC');

export function momentOf(value: unknown, name: string, zone: Zone): Moment {
  const moment = readMoment(value, zone);
  if (Number.isNaN(moment.wall))
    throw new Error(`${name} is ${describe(value)}, which is not a Date or an ISO 8601 date or time`);
  return moment;
}

export function readPeriod(entry: CalendarEntry, host: Zone): Period {
  const { timeZone, start, end, date } = entry as Times & { date?: { start?: unknown } };
  const isFields = !!date?.start || !start;
  const own = (typeof timeZone === 'string' && namedZone(timeZone)) || host;
  const span = readSpan(entry, own);
  if (typeof span === 'string') throw new Error(span);
  if (span.allDay) return { start: wholeDay(span.start), end: wholeDay(span.end) };
  if (isFields) {
    const written = readSpan({ ...entry, timeZone: undefined }, own);
    const times = typeof written === 'string' ? span : written;
    return { start: local(times.start, timeZone), end: local(times.end, timeZone) };
  }
  const first = readMoment(start, own);
  const last = end ? readMoment(end, own) : first;
  const isMixed = !timeZone && (first.offset === undefined) !== (last.offset === undefined);
  const place = ({ wall, offset }: Moment): Time =>
    isMixed && offset === undefined
      ? exact(host.toInstant(wall), 'UTC')
      : timeOf({ wall, offset, hasTime: true }, timeZone);
  return { start: place(first), end: place(last.hasTime ? last : { ...last, wall: last.wall + DAY_MINUTES }) };
}

export function timeLine(name: string, time: Time, { zones }: Output): string {
  const { wall, hasTime, zone, instant } = time;
  if (!hasTime) return `${name};VALUE=DATE:${stampText(wall, false)}`;
  if (!zone) return `${name}:${stampText(wall)}`;
  if (/^utc$/i.test(zone) || !isSameTime(clocksOf(zone).toInstant(wall), instant))
    return `${name}:${stampText(instant)}Z`;
  zones.add(zone);
  return `${name};TZID=${zone.includes(':') ? `"${zone}"` : zone}:${stampText(wall)}`;
}

export function periodLines({ start, end }: Period, output: Output): string[] {
  const first = timeLine('DTSTART', start, output);
  // DTEND must be later than DTSTART, and has no year 10000.
  if (end.instant <= start.instant) return [first];
  if (yearAt(end.wall) <= 9999) return [first, timeLine('DTEND', end, output)];
  const length = end.instant - start.instant;
  return [first, start.hasTime ? `DURATION:PT${Math.round(length * 60)}S` : `DURATION:P${length / DAY_MINUTES}D`];
}
