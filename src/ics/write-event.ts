// Writes one entry as VEVENTs. Whatever cannot be right throws, with the cause.
import { DAY_MINUTES } from '../core/date.js';
import { describe } from '../core/describe.js';
import { readMoment, readSpan, type Moment } from '../core/entry-span.js';
import { isSeries, textOf, type CalendarEntry, type EntryFields, type EntryOverride } from '../core/entry.js';
import { namedZone, type Zone } from '../core/zone.js';
import { isSameTime, midnightOf, readRule, readStamp, ruleText, stampText, yearAt } from './values.js';

/** `wall` is on the clocks of `zone`; `instant` tells the two passes of a repeated hour apart. */
type Time = { wall: number; hasTime: boolean; zone: string | undefined; instant: number };
/** `end` is excluded. */
type Period = { start: Time; end: Time };
type Times = Pick<EntryOverride, 'start' | 'end' | 'timeZone'>;

export interface Output {
  host: Zone;
  /** The first year in which each zone is used. */
  zones: Map<string, number>;
}

const FLOATING: Zone = { toWall: (instant) => instant, toInstant: (wall) => wall };
const clocksOf = (zone: string | undefined): Zone => (zone && namedZone(zone)) || FLOATING;

const local = (wall: number, zone: string | undefined): Time => ({
  wall,
  hasTime: true,
  zone,
  instant: clocksOf(zone).toInstant(wall),
});
const exact = (instant: number, zone: string | undefined): Time => ({
  wall: clocksOf(zone).toWall(instant),
  hasTime: true,
  zone,
  instant,
});
const wholeDay = (wall: number): Time => ({ ...local(midnightOf(wall), undefined), hasTime: false });

const timeOf = ({ wall, hasTime, offset }: Moment, zone: string | undefined): Time =>
  !hasTime ? wholeDay(wall) : offset === undefined ? local(wall, zone) : exact(wall - offset, zone ?? 'UTC');

function momentOf(value: unknown, name: string, zone: Zone): Moment {
  const moment = readMoment(value, zone);
  if (Number.isNaN(moment.wall))
    throw new Error(`${name} is ${describe(value)}, which is not a Date or an ISO 8601 date or time`);
  return moment;
}

export const escapeText = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    // RFC 5545 has no way to write the other ASCII control characters.
    .replace(/[^\t -~\x80-\uffff]/g, '');

function readPeriod(entry: CalendarEntry | Times, host: Zone): Period {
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

function timeLine(name: string, time: Time, { zones }: Output): string {
  const { wall, hasTime, zone, instant } = time;
  if (!hasTime) return `${name};VALUE=DATE:${stampText(wall, false)}`;
  if (!zone) return `${name}:${stampText(wall)}`;
  if (/^utc$/i.test(zone) || !isSameTime(clocksOf(zone).toInstant(wall), instant))
    return `${name}:${stampText(instant)}Z`;
  zones.set(zone, Math.min(zones.get(zone) ?? Infinity, yearAt(wall)));
  return `${name};TZID=${zone.includes(':') ? `"${zone}"` : zone}:${stampText(wall)}`;
}

function periodLines({ start, end }: Period, output: Output): string[] {
  const first = timeLine('DTSTART', start, output);
  // DTEND must be later than DTSTART, and has no year 10000.
  if (end.instant <= start.instant) return [first];
  if (yearAt(end.wall) <= 9999) return [first, timeLine('DTEND', end, output)];
  const length = end.instant - start.instant;
  return [first, start.hasTime ? `DURATION:PT${Math.round(length * 60)}S` : `DURATION:P${length / DAY_MINUTES}D`];
}

function textLines({ heading, content, location, url, color }: Partial<EntryFields>): string[] {
  const line = (name: string, value: unknown): string[] =>
    textOf(value) ? [`${name}:${escapeText(textOf(value))}`] : [];
  const address = textOf(url)
    .trim()
    .replace(/[\p{Cc}\\]/gu, encodeURIComponent);
  return [
    `SUMMARY:${escapeText(textOf(heading))}`,
    ...line('DESCRIPTION', content),
    ...line('LOCATION', location),
    ...(address ? [`URL:${address}`] : []),
    // RFC 7986 allows only the names of colours.
    ...line(/^[a-z]+$/i.test(textOf(color)) ? 'COLOR' : 'X-STATECAL-COLOR', color),
  ];
}

/** RFC 5545 wants UNTIL as a date for an all-day series, in UTC for one with a zone, and local otherwise. */
function ruleLine(text: unknown, start: Time, host: Zone): string {
  if (typeof text !== 'string') throw new Error(`its rule is ${describe(text)}, not text`);
  const rule = readRule(text);
  if (rule.has('UNTIL')) {
    const until = readStamp(rule.get('UNTIL')!, 'UNTIL');
    const wall = until.hasTime ? until.wall : until.wall + DAY_MINUTES - 1 / 60;
    const utc = Math.min(
      until.isUtc ? wall : clocksOf(start.zone).toInstant(wall),
      readStamp('99991231T235959', '').wall,
    );
    const isInstant = until.isUtc && start.hasTime;
    rule.set(
      'UNTIL',
      start.zone ? `${stampText(utc)}Z` : stampText(isInstant ? host.toWall(wall) : wall, start.hasTime),
    );
  }
  return `RRULE:${ruleText(rule)}`;
}

function listOf<Item>(value: readonly Item[] | undefined, name: string): readonly Item[] {
  if (value && !Array.isArray(value)) throw new Error(`its ${name} is ${describe(value)}, not an array`);
  return value ?? [];
}

/** The start of an occurrence, in the form of the series' own. */
function occurrenceOf(value: unknown, name: string, start: Time, host: Zone): Time {
  const clocks = start.zone ? clocksOf(start.zone) : host;
  const moment = momentOf(value, name, clocks);
  if (!start.hasTime) return wholeDay(moment.wall);
  if (!moment.hasTime) return local(moment.wall + start.wall - midnightOf(start.wall), start.zone);
  if (start.zone || moment.offset === undefined) return timeOf(moment, start.zone);
  return local(host.toWall(moment.wall - moment.offset), undefined);
}

function recurrenceLines(entry: CalendarEntry, start: Time, output: Output): string[] {
  const rules = [entry.rrule || []].flat().map((rule) => ruleLine(rule, start, output.host));
  const rdates = listOf(entry.rdates, 'rdates').map((date) => {
    if (typeof date !== 'object' || !date || date instanceof Date) {
      return timeLine('RDATE', occurrenceOf(date, 'an rdate', start, output.host), output);
    }
    const period = readPeriod({ ...date, timeZone: start.zone }, output.host);
    const [first, last] = [period.start, period.end].map(({ wall, instant, zone }) =>
      zone ? `${stampText(instant)}Z` : stampText(wall),
    );
    return `RDATE;VALUE=PERIOD:${first}/${last}`;
  });
  // Other programs ignore a date in a timed series, so it is kept only where one time cannot stand for the day.
  const isOnceADay =
    !rules.some((rule) => /LY;?.*BY(HOUR|MINUTE|SECOND)|HOURLY|MINUTELY|SECONDLY/.test(rule)) && rdates.length === 0;
  const exdates = listOf(entry.exdates, 'exdates').map((date) => {
    const { wall, hasTime } = momentOf(date, 'an exdate', output.host);
    return timeLine(
      'EXDATE',
      hasTime || isOnceADay ? occurrenceOf(date, 'an exdate', start, output.host) : wholeDay(wall),
      output,
    );
  });
  return [...rules, ...rdates, ...exdates];
}

function overridePeriod(override: EntryOverride, original: Time, series: Period, host: Zone): Period {
  const timeZone = override.timeZone ?? series.start.zone;
  const length = series.end.instant - series.start.instant;
  const lasting = (start: Time): Period => ({
    start,
    end: start.hasTime
      ? exact(start.instant + length, start.zone)
      : wholeDay(start.wall + Math.max(length, DAY_MINUTES)),
  });
  if (override.start) {
    const period = readPeriod({ start: override.start, end: override.end, timeZone }, host);
    return override.end ? period : lasting(period.start);
  }
  if (!override.end) return lasting(original);
  const last = momentOf(override.end, "an override's end", timeZone ? clocksOf(timeZone) : host);
  const end = last.hasTime
    ? timeOf(last, timeZone)
    : { ...local(last.wall + DAY_MINUTES, original.zone), hasTime: original.hasTime };
  if (end.instant < original.instant) throw new Error('an override ends before it starts');
  return { start: original, end };
}

function overrideLines(override: EntryOverride, entry: CalendarEntry, series: Period, output: Output): string[] {
  if (typeof override !== 'object' || !override) throw new Error(`an override is ${describe(override)}, not an object`);
  const original = occurrenceOf(override.recurrenceId, "an override's recurrenceId", series.start, output.host);
  const changed = Object.entries(override).filter(([, value]) => value !== undefined);
  return [
    timeLine(override.range === 'future' ? 'RECURRENCE-ID;RANGE=THISANDFUTURE' : 'RECURRENCE-ID', original, output),
    ...periodLines(overridePeriod(override, original, series, output.host), output),
    ...textLines({ ...entry, ...Object.fromEntries(changed) }),
    ...(override.cancelled ? ['STATUS:CANCELLED'] : []),
  ];
}

/** The lines of the entry's event, then those of each override, all without UID and DTSTAMP. */
export function eventsOf(entry: CalendarEntry, output: Output): string[][] {
  if (typeof entry !== 'object' || !entry) throw new Error(`it is ${describe(entry)}, not an object`);
  const period = readPeriod(entry, output.host);
  const own = [...periodLines(period, output), ...textLines(entry)];
  if (!isSeries(entry)) return [own];
  return [
    own.concat(recurrenceLines(entry, period.start, output)),
    ...listOf(entry.overrides, 'overrides').map((override) => overrideLines(override, entry, period, output)),
  ];
}
