// Writes one entry as VEVENTs. Whatever cannot be right throws, with the cause.
import { DAY_MINUTES, LAST_DAY } from '../core/date.js';
import { describe } from '../core/describe.js';
import {
  isSeries,
  keptEventOf,
  textOf,
  type CalendarEntry,
  type EntryFields,
  type EntryOverride,
  type KeptEvent,
} from '../core/entry.js';
import { lastDayUntil } from '../core/rule-parts.js';
import { hostZoneName, namedZone, type Zone } from '../core/zone.js';
import { escapeText } from './write-lines.js';
import { midnightOf, readRule, readStamp, ruleText, stampText } from './values.js';
import {
  exact,
  local,
  momentOf,
  periodLines,
  readPeriod,
  timeLine,
  timeOf,
  wholeDay,
  type Output,
  type Period,
  type Time,
} from './write-time.js';
import { clocksOf, fixedZoneName } from './write-zone.js';

const LAST_SECOND = (LAST_DAY + 1) * DAY_MINUTES - 1 / 60;

/** The lines that an entry's fields give for one VEVENT, without UID and DTSTAMP. */
export interface Part {
  lines: string[];
  /** The event that it was read from, or else the one that it inherits from. */
  kept: KeptEvent | undefined;
  override?: EntryOverride;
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

/** A series being written. `named` is the entry's zone, which an all-day series uses only to read instants. */
type Frame = Period & { named: string | undefined; output: Output };

/** The day of an instant in an all-day series. The first or last second of a UTC day stands for that date. */
function dayOfInstant(wall: number, offset: number, { named }: Frame): number {
  const isEdge = [0, 86_399].includes(Math.round((wall - midnightOf(wall)) * 60));
  return named && !isEdge ? clocksOf(named).toWall(wall - offset) : wall;
}

/** RFC 5545 wants UNTIL as a date for an all-day series, in UTC for one with a zone, and local otherwise. */
function ruleLine(text: unknown, frame: Frame): string {
  if (typeof text !== 'string') throw new Error(`its rule is ${describe(text)}, not text`);
  const { zone, hasTime } = frame.start;
  const rule = readRule(text);
  if (!hasTime) for (const part of ['BYHOUR', 'BYMINUTE', 'BYSECOND']) rule.delete(part);
  if (rule.has('UNTIL')) {
    const until = readStamp(rule.get('UNTIL')!, 'UNTIL');
    const wall = until.hasTime ? until.wall : until.wall + DAY_MINUTES - 1 / 60;
    const instant = Math.min(until.isUtc ? wall : clocksOf(zone).toInstant(wall), LAST_SECOND);
    const plain =
      until.isUtc && !hasTime
        ? lastDayUntil(wall, frame.named ? clocksOf(frame.named) : undefined) * DAY_MINUTES
        : wall;
    rule.set('UNTIL', zone ? `${stampText(instant)}Z` : stampText(plain, hasTime));
  }
  return `RRULE:${ruleText(rule)}`;
}

function listOf<Item>(value: readonly Item[] | undefined, name: string): readonly Item[] {
  if (value && !Array.isArray(value)) throw new Error(`its ${name} is ${describe(value)}, not an array`);
  return value || [];
}

const zoneOr = (name: string | undefined, host: Zone): Zone => (name ? clocksOf(name) : host);

/** The start of an occurrence, in the form of the series' own. */
function occurrenceOf(value: unknown, name: string, frame: Frame): Time {
  const { start, named, output } = frame;
  const moment = momentOf(value, name, zoneOr(start.zone ?? named, output.host));
  const { wall, hasTime, offset } = moment;
  if (!start.hasTime) return wholeDay(offset === undefined ? wall : dayOfInstant(wall, offset, frame));
  if (!hasTime) return local(wall + start.wall - midnightOf(start.wall), start.zone);
  return start.zone || offset === undefined
    ? timeOf(moment, start.zone)
    : local(output.host.toWall(wall - offset), undefined);
}

/** From `start` to a written end, or else for `length` minutes. */
function periodFrom(start: Time, end: unknown, length: number, name: string, host: Zone): Period {
  if (!end)
    return { start, end: start.hasTime ? exact(start.instant + length, start.zone) : wholeDay(start.wall + length) };
  const moment = momentOf(end, `the end of ${name}`, zoneOr(start.zone, host));
  const wall = moment.hasTime ? moment.wall : moment.wall + DAY_MINUTES;
  const last = start.hasTime
    ? timeOf({ ...moment, wall, hasTime: true }, start.zone)
    : wholeDay(Math.ceil(wall / DAY_MINUTES) * DAY_MINUTES);
  if (last.instant < start.instant && last.wall < start.wall) throw new Error(`${name} ends before it starts`);
  return { start, end: last };
}

function rdateLine(date: NonNullable<CalendarEntry['rdates']>[number], frame: Frame): string {
  const isPeriod = typeof date === 'object' && !!date && 'start' in date;
  const start = occurrenceOf(isPeriod ? date.start : date, 'an rdate', frame);
  if (!isPeriod || !date.end) return timeLine('RDATE', start, frame.output);
  const { end } = periodFrom(start, date.end, 0, 'an rdate', frame.output.host);
  const text = ({ wall, instant, zone }: Time): string => (zone ? `${stampText(instant)}Z` : stampText(wall));
  return `RDATE;VALUE=PERIOD:${text(start)}/${text(end.instant < start.instant ? start : end)}`;
}

function recurrenceLines(entry: CalendarEntry, frame: Frame): string[] {
  const rules = [entry.rrule || []].flat().map((rule) => ruleLine(rule, frame));
  const rdates = listOf(entry.rdates, 'rdates').map((date) => rdateLine(date, frame));
  // Other programs ignore a date in a timed series, so it is kept only where one time cannot stand for the day.
  const isOnceADay = rdates.length === 0 && !rules.some((rule) => /HOUR|MINUTE|SECOND/.test(rule));
  const exdates = listOf(entry.exdates, 'exdates').map((date) => {
    const { wall, hasTime } = momentOf(date, 'an exdate', frame.output.host);
    return timeLine(
      'EXDATE',
      hasTime || isOnceADay ? occurrenceOf(date, 'an exdate', frame) : wholeDay(wall),
      frame.output,
    );
  });
  return [...rules, ...rdates, ...exdates];
}

const lengthOf = ({ start, end }: Period): number => Math.max(0, end.instant - start.instant);

function overridePeriod(
  { start, end, timeZone }: EntryOverride,
  kept: Period,
  { start: first, named, output }: Frame,
): Period {
  if (timeZone && !namedZone(timeZone)) throw new Error(`the timeZone ${describe(timeZone)} of an override is unknown`);
  const zone = timeZone || first.zone || named;
  const moved = start
    ? timeOf(momentOf(start, 'the start of an override', zoneOr(zone, output.host)), zone)
    : kept.start;
  const own = timeZone && moved.zone && !start ? exact(moved.instant, timeZone) : moved;
  const length = own.hasTime === kept.start.hasTime ? lengthOf(kept) : Number(!own.hasTime) * DAY_MINUTES;
  return periodFrom(own, end, length, 'an override', output.host);
}

/** An override is outdated by having a lower SEQUENCE than the others. */
const revisionLines = ({ overrides }: CalendarEntry): string[] =>
  Array.isArray(overrides) && overrides.some((override) => override?.outdated) ? ['SEQUENCE:1'] : [];

/** An override replaces its occurrence in a file, so it is written with all that it inherits. */
function overrideEvents(entry: CalendarEntry, frame: Frame): Part[] {
  const revision = revisionLines(entry);
  let phase = { period: frame as Period, shift: 0, fields: { ...entry, cancelled: false } };
  return listOf(entry.overrides, 'overrides')
    .map((override) => {
      if (typeof override !== 'object' || !override)
        throw new Error(`an override is ${describe(override)}, not an object`);
      return { override, original: occurrenceOf(override.recurrenceId, 'the recurrenceId of an override', frame) };
    })
    .sort((one, other) => one.original.instant - other.original.instant)
    .map(({ override, original }) => {
      const { hasTime, zone } = phase.period.start;
      const wall = original.wall + phase.shift;
      const start = phase.period === frame ? original : hasTime ? local(wall, zone) : wholeDay(wall);
      const kept = periodFrom(start, undefined, lengthOf(phase.period), '', frame.output.host);
      const period = overridePeriod(override, kept, frame);
      const fields = {
        ...phase.fields,
        ...Object.fromEntries(Object.entries(override).filter(([, value]) => value !== undefined)),
      };
      if (override.range) {
        phase = {
          period,
          fields,
          shift: period.start.wall - (period.start.hasTime ? original.wall : midnightOf(original.wall)),
        };
      }
      const lines = [
        timeLine(override.range ? 'RECURRENCE-ID;RANGE=THISANDFUTURE' : 'RECURRENCE-ID', original, frame.output),
        ...periodLines(period, frame.output),
        ...textLines(fields),
        ...(fields.cancelled ? ['STATUS:CANCELLED'] : []),
        ...(override.outdated ? [] : revision),
      ];
      return { lines, kept: keptEventOf(fields), override };
    });
}

/** Without a zone, a series repeats at the offset of its start, or on this machine's clocks when that is a `Date`. */
function seriesPeriod(entry: CalendarEntry, period: Period, host: Zone): Period {
  if (entry.timeZone || !period.start.zone || !('start' in entry)) return period;
  const { offset } = momentOf(entry.start, 'start', host);
  const zone = entry.start instanceof Date || offset === undefined ? hostZoneName() : fixedZoneName(offset);
  return { start: exact(period.start.instant, zone), end: exact(period.end.instant, zone) };
}

/** Only a DURATION can say that days follow the clocks. */
function firstLines({ start, end }: Period, { clockDays = 0 }: CalendarEntry, output: Output): string[] {
  const days = Math.min(Math.floor(clockDays), Math.floor((end.wall - start.wall) / DAY_MINUTES));
  if (!(days > 0) || !start.zone) return periodLines({ start, end }, output);
  const seconds = Math.round((end.instant - local(start.wall + days * DAY_MINUTES, start.zone).instant) * 60);
  return [timeLine('DTSTART', start, output), `DURATION:P${days}D${seconds > 0 ? `T${seconds}S` : ''}`];
}

/** The entry's own event, then one for each override. */
export function partsOf(entry: CalendarEntry, output: Output): Part[] {
  if (typeof entry !== 'object' || !entry) throw new Error(`it is ${describe(entry)}, not an object`);
  const period = readPeriod(entry, output.host);
  const kept = keptEventOf(entry);
  if (!isSeries(entry)) return [{ lines: [...periodLines(period, output), ...textLines(entry)], kept }];
  const frame = { ...seriesPeriod(entry, period, output.host), named: entry.timeZone, output };
  // A rule repeats the wall time of its start, which UTC would lose in the second pass of a repeated hour.
  const start = frame.start.hasTime ? local(frame.start.wall, frame.start.zone) : frame.start;
  const first = {
    start,
    end: start.instant === frame.start.instant ? frame.end : exact(start.instant + lengthOf(frame), start.zone),
  };
  const lines = [
    ...firstLines(first, entry, output),
    ...textLines(entry),
    ...recurrenceLines(entry, frame),
    ...revisionLines(entry),
  ];
  return [{ lines, kept }, ...overrideEvents(entry, frame)];
}
