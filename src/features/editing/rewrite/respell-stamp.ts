// Writes a `Date` or ISO text as the kind of value that the host uses.
import { MINUTE_MS, dayAt, toDate, weekdayOf } from '../../../core/date.js';
import { MONTHS, WEEKDAYS, offsetText, padded, readSpelling } from '../../../core/date-spellings.js';
import { isIso, readMoment } from '../../../core/entry-span.js';
import { isObject, keyNamed, tagOf, valueNamed, type Fields } from '../../../core/fields.js';
import { COUNT, DOT_NET_DATE, PARTS, innerKeyOf, readStamp, type DateFormat, type Stamp } from '../../../core/stamp.js';
import { fixedZone, namedZone } from '../../../core/zone.js';
import { isoText, pointAt, stampLike } from './times.js';

const UTC = fixedZone(0);

/** A number as `like` is written: as a number, or as text with as many leading zeros. */
export const numberLike = (value: number, like: unknown): unknown =>
  typeof like === 'string' ? padded(value, like.trim().startsWith('0') ? like.trim().length : 1) : value;

/** The fields of `parts` under the keys of `like`. */
export function partsLike(parts: Fields, like: Fields): Fields {
  const entries = Object.entries(parts).map(([name, value]) => {
    const key = keyNamed(like, name) ?? name;
    return [key, typeof value === 'number' ? numberLike(value, like[key]) : value];
  });
  return { ...like, ...(Object.fromEntries(entries) as Fields) };
}

/** The year, month, day, hour, minute and second of a wall time. */
const numbersOf = (wall: number): number[] => isoText(wall).slice(0, 19).split(/\D/).map(Number);

function nameLike(names: string[], at: number, like: string): string {
  // "May" is as likely to be short.
  const name = like.length > 4 || (like.length === 4 && !/sept/i.test(like)) ? names[at]! : names[at]!.slice(0, 3);
  return like === like.toUpperCase() ? name.toUpperCase() : like === like.toLowerCase() ? name.toLowerCase() : name;
}

const ordinalOf = (day: number): string =>
  (day % 10 < 4 && (day < 10 || day > 19) && ['', 'st', 'nd', 'rd'][day % 10]) || 'th';

/** `like` with each of its parts replaced where it stands. */
function textLike(wall: number, offset: number, like: string, pattern: RegExp): string {
  const { groups = {}, indices } = new RegExp(pattern, 'id').exec(like)!;
  const [year, month, day, hour, minute, second] = numbersOf(wall) as [number, number, number, number, number, number];
  const hasZeros = (...names: string[]): boolean => !names.some((name) => /^\d$/.test(groups[name] ?? ''));
  const { half = '', ordinal } = groups;
  const letter = hour < 12 ? 'a' : 'p';
  const texts: Record<string, (old: string) => string> = {
    weekday: (old) => nameLike(WEEKDAYS, weekdayOf(dayAt(wall)), old),
    year: () => padded(year, 4),
    month: (old) => (Number(old) ? padded(month, hasZeros('month', 'day') ? 2 : 1) : nameLike(MONTHS, month - 1, old)),
    day: () => padded(day, hasZeros('month', 'day') && !ordinal ? 2 : 1),
    ordinal: () => ordinalOf(day),
    hour: (old) => (half ? padded(hour % 12 || 12, old.startsWith('0') ? 2 : 1) : padded(hour, old.length)),
    minute: () => padded(minute),
    second: () => padded(second),
    half: () => (half === half.toUpperCase() ? letter.toUpperCase() : letter),
    offset: (old) => (old.includes(':') || old.length < 4 ? offsetText(offset) : offsetText(offset).replace(':', '')),
  };
  return Object.entries(indices!.groups!)
    .filter(([name, place]) => place && texts[name])
    .sort(([, a], [, b]) => b[0] - a[0])
    .reduce((text, [name, [from, to]]) => text.slice(0, from) + texts[name]!(groups[name]!) + text.slice(to), like);
}

/** A stamp on the clocks of a value that has been read. */
function clocksFor(stamp: Stamp, like: Stamp, zone: string | undefined): { wall: number; offset: number } {
  const { wall, offset } = readMoment(stamp, UTC);
  const clocks = zone ? namedZone(zone)! : fixedZone(readMoment(like, UTC).offset ?? 0);
  if (offset === undefined) return { wall, offset: Math.round(wall - clocks.toInstant(wall)) };
  const shown = clocks.toWall(wall - offset);
  return { wall: shown, offset: Math.round(shown - wall + offset) };
}

type Method = (...values: unknown[]) => unknown;

function objectLike(stamp: Stamp, like: Fields, old: Stamp, zone: string | undefined, format?: DateFormat): unknown {
  const { plus, add, clone, constructor } = like as Partial<Record<string, Method>>;
  if (tagOf(like).startsWith('Temporal.'))
    return (constructor as unknown as { from: Method }).from(stampLikeGiven(stamp, String(like), undefined));
  if (tagOf(like) === 'Date') return stamp;
  if (like.toJSDate ?? like.toDate) {
    if (!(stamp instanceof Date)) return stamp;
    const later = Number(stamp) - Number(old);
    // A Moment value changes itself.
    return plus ? plus.call(like, later) : add ? add.call(clone?.call(like) ?? like, later, 'millisecond') : stamp;
  }
  const { wall } = clocksFor(stamp, old, zone);
  const key = Array.isArray(like) ? undefined : innerKeyOf(like);
  if (key) {
    const inner = readStamp(like[key], format)!.stamp;
    const { hasTime, offset } = readMoment(stamp, UTC);
    const isLocal = readMoment(inner, UTC).offset === undefined && hasTime && offset !== undefined;
    const local = () => stampLike(inner, pointAt(wall, undefined), undefined, UTC);
    return { ...like, [key]: stampLikeGiven(isLocal ? local() : stamp, like[key], format) };
  }
  const numbers = numbersOf(wall).slice(0, !readMoment(stamp, UTC).hasTime ? 3 : wall % 1 ? 6 : 5);
  if (Array.isArray(like)) return numbers.concat(numbers.length > 3 ? like.slice(numbers.length).map(() => 0) : []);
  const parts = Object.fromEntries(numbers.map((number, at) => [PARTS[at]!, number]));
  if (!isObject(like.date)) return partsLike(parts, like);
  const { year: _year, month: _month, day: _day, ...clock } = parts;
  return {
    ...like,
    date: partsLike(toDate(dayAt(wall)), like.date),
    time: partsLike(clock, { ...(like.time as Fields) }),
  };
}

function attemptLike(stamp: Stamp, like: unknown, format: DateFormat | undefined): unknown {
  const { stamp: old, zone } = readStamp(like, format) ?? {};
  if (!old) return stamp;
  if (isObject(like)) return objectLike(stamp, like, old, zone, format);
  const text = String(like).trim();
  if (isIso(text)) return stamp;
  if (format?.read(text)) return typeof stamp === 'string' ? format.write(stamp, text) : stamp;
  const { wall, offset } = readMoment(stamp, UTC);
  if (old instanceof Date) {
    const milliseconds = Math.round((wall - (offset ?? 0)) * MINUTE_MS);
    if (!COUNT.test(text)) return text.replace(DOT_NET_DATE.exec(text)![1]!, String(milliseconds));
    const count = milliseconds / (format?.epochUnit ?? 1);
    return typeof like === 'string' ? String(count) : count;
  }
  const { pattern } = readSpelling(text, true)!;
  const hasOwnOffset = !zone && offset !== undefined && !!pattern.exec(text)!.groups!.offset;
  const clocks = hasOwnOffset ? { wall, offset } : clocksFor(stamp, old, zone);
  const written = textLike(clocks.wall, clocks.offset, text, pattern);
  return typeof like === 'string' ? written : Number(written);
}

/** Equal for two ways to write one time. A local time is on the clocks of `zone`, where there is one. */
function meaningOf(stamp: Stamp, zone: string | undefined): string {
  const { wall, hasTime, offset } = readMoment(stamp, UTC);
  const instant = offset === undefined ? zone && hasTime && namedZone(zone)!.toInstant(wall) : wall - offset;
  return typeof instant === 'number' ? `at ${Math.round(instant * 60)}` : `${hasTime} ${Math.round(wall * 60)}`;
}

/** A stamp as the kind of value that `like` is. Where that kind cannot say it, the stamp itself. */
export function stampLikeGiven(stamp: Stamp, like: unknown, format: DateFormat | undefined): unknown {
  try {
    const written = attemptLike(stamp, like, format);
    const read = readStamp(written, format);
    const zone = read?.zone ?? (valueNamed(like, 'zoneName') ? undefined : readStamp(like, format)?.zone);
    return read && meaningOf(read.stamp, read.zone) === meaningOf(stamp, zone) ? written : stamp;
  } catch {
    // Temporal refuses a text of another kind.
    return stamp;
  }
}
