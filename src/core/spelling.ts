// From an entry as the host wrote it to the standard form that the rest of the code reads.
import { DAY_MINUTES, dateText, dayAt, isIntegerIn, isSupportedDay, numberOf } from './date.js';
import { offsetText } from './date-spellings.js';
import { describe } from './describe.js';
import { LISTS, isSeries, type AllDayEnd, type CalendarEntry } from './entry.js';
import { flagOf, isInterval, keysOf, type Field } from './entry-keys.js';
import { readMoment } from './entry-span.js';
import { isGiven, isObject, plainCopy, valueNamed, type Fields } from './fields.js';
import { repairedRule } from './rule-slips.js';
import { readStamp, type DateFormat, type ReadStamp, type Stamp } from './stamp.js';
import { fixedZone, hostZone, namedZone, type Zone } from './zone.js';

/** What it takes, beside an entry itself, to know what the entry says. */
export interface Spelling {
  timeZone?: string | undefined;
  dateFormat?: DateFormat | undefined;
  allDayEnd?: AllDayEnd | undefined;
}

/** How MySQL, .NET and text exports say that there is none. */
const NOTHING = /^\s*(|null|0000-00-00.*|0001-01-01[T ]00:00:00[.0]*(Z|\+00:00)?)\s*$/i;

const isNothing = (value: unknown): boolean => !isGiven(value) || (typeof value === 'string' && NOTHING.test(value));

export const zoneOf = ({ timeZone }: Spelling): Zone => (timeZone && namedZone(timeZone)) || hostZone();

/** The zone on whose clocks a standard entry's local times are. */
export const ownZoneOf = ({ timeZone }: Fields, spelling: Spelling): Zone =>
  (typeof timeZone === 'string' && namedZone(timeZone)) || zoneOf(spelling);

export function checkedAllDayEnd(value: unknown, caller: string): AllDayEnd | undefined {
  if (value === undefined || value === 'inclusive' || value === 'exclusive') return value;
  throw new RangeError(`${caller}: allDayEnd is ${describe(value)}; it must be 'inclusive' or 'exclusive'`);
}

export const isExclusive = (entry: Fields, { allDayEnd }: Spelling): boolean =>
  (entry.allDayEnd ?? allDayEnd) === 'exclusive';

/** A list as a database column or PHP gives it. What is none stays, for the reader to refuse. */
export function listOf(value: unknown, format?: DateFormat): unknown {
  if (isObject(value) && !Array.isArray(value)) {
    const isNumbered = Object.keys(value).every((key) => /^\d+$/.test(key));
    return readStamp(value)
      ? [value]
      : isNumbered && value.constructor?.name === 'Object'
        ? Object.values(value)
        : value;
  }
  if (typeof value !== 'string') return value;
  try {
    if (/^\s*[[{]/.test(value)) return listOf(JSON.parse(value), format);
  } catch {
    return value;
  }
  const items = readStamp(value, format) ? [value] : value.split(/[,;]/).filter((item) => item.trim());
  return items.every((item) => readStamp(item, format)) ? items : value;
}

/** A local time in a zone other than its entry's gets an offset. */
function placed({ stamp, zone }: ReadStamp, entry: Fields): Stamp {
  if (!zone || zone === entry.timeZone) return stamp;
  const { wall, hasTime, offset } = readMoment(stamp, fixedZone(0));
  if (!hasTime || offset !== undefined || Number.isNaN(wall)) return stamp;
  return stamp + offsetText(Math.round(wall - namedZone(zone)!.toInstant(wall)));
}

function standardStamp(value: unknown, entry: Fields, format: DateFormat | undefined): unknown {
  const read = readStamp(value, format);
  return read ? placed(read, entry) : value;
}

/** `date` or `time` of the shape in parts. */
function standardInterval(interval: Fields, names: string[]): Fields {
  const read = (side: string): unknown => {
    const value = valueNamed(interval, side);
    const clock = typeof value === 'string' && /^(\d\d?):(\d\d)(?::\d\d)?$/.exec(value.trim());
    if (clock) return { hour: Number(clock[1]), minute: Number(clock[2]) };
    if (!isObject(value) || typeof value.toDate === 'function') return value ?? undefined;
    return Object.fromEntries(names.map((name) => [name, numberOf(valueNamed(value, name))]));
  };
  const [start, end] = [read('start'), read('end')];
  return { ...interval, start, ...(isGiven(end) && { end }) };
}

/**
 * The wall time by which a stamp names a whole day. It is as written, except that a time in UTC which is not at the
 * edge of a day is taken for a local midnight that was converted.
 */
export function wallOfDay(stamp: Stamp, zone: () => Zone): number {
  const { wall, offset } = readMoment(stamp, fixedZone(0));
  const isEdge = wall % DAY_MINUTES === 0 || (Math.floor(wall) + 1) % DAY_MINUTES === 0;
  return offset !== 0 || isEdge || Number.isNaN(wall) ? wall : zone().toWall(wall);
}

const isStamp = (value: unknown): value is Stamp => !Number.isNaN(readMoment(value, fixedZone(0)).wall);
const isDay = (value: unknown): boolean => typeof value === 'string' && value.length === 10;

/** Gives an all-day entry dates, and makes an `end` without a time name the last day. */
function settleDays(part: Fields, isAllDay: boolean, series: Fields, spelling: Spelling): void {
  const { start, end } = part;
  if (!isAllDay && !(isDay(end) && isExclusive(series, spelling))) return;
  const zone = () => ownZoneOf(series, spelling);
  const first = isStamp(start) ? dayAt(wallOfDay(start, zone)) : NaN;
  if (isAllDay && isSupportedDay(first)) part.start = dateText(first);
  if (!isStamp(end)) return;
  const wall = wallOfDay(end, zone);
  const isPast = isDay(end) ? isExclusive(series, spelling) : wall % DAY_MINUTES === 0;
  // Many programs end a one-day entry on the day it starts.
  const last = dayAt(wall) - Number(isPast && dayAt(wall) !== first);
  if (isSupportedDay(last)) part.end = dateText(last);
}

const MAY_BE_NOTHING = new Set<string>(['end', 'rrule', 'timeZone', ...LISTS]);

/** Puts the standard fields of an entry into `part`; with `series`, those of one of its overrides or periods. */
function standardPart(
  given: Fields,
  part: Fields,
  spelling: Spelling,
  series?: { given: Fields; standard: Fields },
): Fields {
  const { dateFormat } = spelling;
  const keys = keysOf(given, series?.given);
  const owner = series?.standard ?? part;
  for (const field in keys) {
    // On a row of a table, `recurrence_id` is the host's link to another table.
    if (!series && field === 'recurrenceId') continue;
    const value = given[keys[field as Field]!];
    if (MAY_BE_NOTHING.has(field) ? !isNothing(value) : isGiven(value)) part[field] = value;
    else if (field in part) delete part[field];
  }
  for (const field of ['editable', 'cancelled']) if (field in part) part[field] = flagOf(part[field]) ?? part[field];

  const isAllDay = flagOf(part.allDay);
  if (isInterval(part.date)) {
    part.date = standardInterval(part.date, ['year', 'month', 'day']);
    if (isAllDay || (isObject(part.time) && !Object.values(part.time).some(isGiven))) delete part.time;
    else if (isInterval(part.time)) part.time = standardInterval(part.time, ['hour', 'minute']);
  }

  // A series keeps its time of day on the clocks that its start names.
  const start = readStamp(part.start, dateFormat);
  if (start?.zone && !series && !part.timeZone) part.timeZone = start.zone;
  const clocks = part.timeZone ? part : owner;
  if (start) part.start = placed(start, clocks);
  if (part.end) part.end = standardStamp(part.end, clocks, dateFormat);
  if (part.recurrenceId) part.recurrenceId = standardStamp(part.recurrenceId, clocks, dateFormat);
  const isMidnight = () =>
    isStamp(part.start) && wallOfDay(part.start, () => ownZoneOf(owner, spelling)) % DAY_MINUTES === 0;
  settleDays(part, isAllDay ?? (!!series && !!flagOf(owner.allDay) && isMidnight()), owner, spelling);
  if (series || !isSeries(part as CalendarEntry)) return part;

  if ('clockDays' in part && !isIntegerIn(part.clockDays, 0, Infinity)) delete part.clockDays;
  const repaired = (rule: unknown): unknown => (typeof rule === 'string' ? repairedRule(rule) : rule);
  if (part.rrule) part.rrule = Array.isArray(part.rrule) ? part.rrule.map(repaired) : repaired(part.rrule);
  for (const field of LISTS.filter((name) => name in part)) {
    const list = listOf(part[field], dateFormat);
    const read = (one: unknown): unknown =>
      isObject(one) && (field === 'overrides' || isInterval(one))
        ? standardPart(one, plainCopy(one), spelling, { given, standard: part })
        : standardStamp(one, part, dateFormat);
    part[field] = Array.isArray(list) ? list.map(read) : list;
  }
  return part;
}

/** The standard fields alone, which is quicker than a copy. */
export const standardFields = (entry: Fields, spelling: Spelling): Fields =>
  standardPart(entry, { allDayEnd: entry.allDayEnd }, spelling);

/**
 * A plain copy that also has the standard keys, with times as `Date`s or ISO text and ends that are inclusive.
 * What cannot be read stays as it is.
 */
export function standardized(entry: CalendarEntry, spelling: Spelling = {}): CalendarEntry {
  if (!isObject(entry)) return entry;
  const standard = standardPart(entry, plainCopy(entry), spelling);
  if (standard.allDayEnd === 'exclusive') delete standard.allDayEnd;
  return standard as CalendarEntry;
}
