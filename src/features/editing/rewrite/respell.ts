// From an edited standard entry back to the host's own keys and values. What the edit leaves alone stays untouched.
import { DAY_MINUTES, dateText, dayAt, readDay } from '../../../core/date.js';
import { padded } from '../../../core/date-spellings.js';
import { LISTS, type CalendarEntry } from '../../../core/entry.js';
import {
  FIELDS,
  flagOf,
  hasHeading,
  isInterval,
  keysOf,
  roleOf,
  type Field,
  type Keys,
} from '../../../core/entry-keys.js';
import { readMoment, readSpan } from '../../../core/entry-span.js';
import { isGiven, isObject, keyNamed, plainCopy, valueNamed, type Fields } from '../../../core/fields.js';
import { isExclusive, listOf, ownZoneOf, standardized, wallOfDay, type Spelling } from '../../../core/spelling.js';
import { readStamp, type Stamp } from '../../../core/stamp.js';
import { fixedZone, type Zone } from '../../../core/zone.js';
import { isSame } from '../../../store/patch.js';
import { without } from './fields.js';
import { partsLike, stampLikeGiven } from './respell-stamp.js';
import { pointAt, stampLike, timeOfDay, wallOn } from './times.js';

/** An entry, an override or a period: as the host wrote it, and as it was read. */
export interface Version {
  given: Fields;
  standard: Fields;
}

interface Context {
  /** The entry whose spelling new keys and values take. */
  model: Fields;
  spelling: Spelling;
  zone: Zone;
}

const NEW: Version = { given: {}, standard: {} };
const UTC = fixedZone(0);
const FLAGS = ['1 0', 'true false', 't f', 'yes no', 'y n', 'on off'].map((pair) => pair.split(' '));

/** A key for a field that the entry does not have yet, in the style of the others. */
function newKey(field: string, model: Fields): string {
  if (!FIELDS.includes(field as Field)) return field;
  const keys = Object.values(keysOf(model));
  const isForeign = !hasHeading(model) && keys.some((key) => roleOf(key)!.kind === 'foreign');
  const name = (isForeign && { heading: 'title', content: 'description' }[field]) || field;
  const snake = name.replace(/[A-Z]/g, '_$&').toLowerCase();
  if (keys.length && keys.every((key) => key === key.toUpperCase())) return snake.toUpperCase();
  if (keys.length && keys.every((key) => /^[A-Z]/.test(key))) return name[0]!.toUpperCase() + name.slice(1);
  return keys.some((key) => /._/.test(key)) ? snake : name;
}

function flagLike(flag: boolean, like: unknown): unknown {
  if (flagOf(like) === flag) return like;
  if (typeof like !== 'string') return typeof like === 'number' ? Number(flag) : flag;
  const word = FLAGS.find((pair) => pair.includes(like.toLowerCase()))?.[Number(!flag)] ?? String(flag);
  return like === like.toUpperCase()
    ? word.toUpperCase()
    : /^[A-Z]/.test(like)
      ? word[0]!.toUpperCase() + word.slice(1)
      : word;
}

/** `date` or `time` of the shape in parts. */
function intervalLike(interval: Fields, like: unknown): Fields {
  if (!isInterval(like)) return interval;
  const sides = ['start', 'end'].map((side) => {
    const [value, old] = [interval[side] as Fields, valueNamed(like, side) ?? valueNamed(like, 'start')];
    const key = keyNamed(like, side) ?? side;
    if (typeof old !== 'string')
      return [key, isObject(old) && !old.toDate && !old.toJSDate ? partsLike(value, old) : value];
    const clock = () =>
      `${padded(value.hour as number)}:${padded(value.minute as number)}${old.length > 5 ? ':00' : ''}`;
    return [key, 'hour' in value ? clock() : dateText(readDay(value))];
  });
  return { ...like, ...(Object.fromEntries(sides) as Fields) };
}

/** A whole day as a stamp with a time, on the clocks by which `like` names its own. */
function dayLike(wall: number, like: Stamp, zone: Zone): Stamp {
  const written = readMoment(like, UTC);
  const named = wallOfDay(like, () => zone);
  const isInUtc = written.offset === 0 && named === written.wall;
  const clocks = !isInUtc && wallOn(written, zone) === named ? zone : fixedZone(written.offset ?? 0);
  return stampLike(like, pointAt(wall, clocks), clocks, zone);
}

type Ends = [start: Stamp | undefined, end: Stamp | undefined];

/** The ends of an entry with `allDay`, for a host that gives even those a time. */
function flaggedEnds(days: { start: number; end: number }, like: Ends, wasFlagged: boolean, zone: Zone): Ends {
  const [start, end] = [like[0]!, like[1] ?? like[0]!];
  const timeOf = (stamp: Stamp): number => (wasFlagged ? timeOfDay(wallOfDay(stamp, () => zone)) : 0);
  const endTime = like[1] ? timeOf(end) : 0;
  const hasEnd = !!like[1] || days.end - days.start > DAY_MINUTES;
  const last = endTime ? days.end - DAY_MINUTES + endTime : days.end;
  return [dayLike(days.start + timeOf(start), start, zone), hasEnd ? dayLike(last, end, zone) : undefined];
}

/** `start`, `end` and `allDay` as the host writes them. `like` has the values to go by, under the standard names. */
function timesLike(edited: Fields, like: Fields, old: Version, { model, spelling, zone }: Context): Fields {
  const stampOf = (value: unknown): Stamp | undefined => {
    const { stamp, zone: named } = readStamp(value, spelling.dateFormat) ?? {};
    return stamp && named
      ? ((standardized({ start: value } as CalendarEntry, spelling) as Fields).start as Stamp)
      : stamp;
  };
  const likes: Ends = [stampOf(like.start), stampOf(like.end)];
  const hasTime = (stamp: Stamp | undefined): boolean => readMoment(stamp, UTC).hasTime;
  const [span, before] = [readSpan(edited, zone), readSpan(old.standard, zone)];
  const isAllDay = typeof span !== 'string' && span.allDay;
  const [hasFlag, wasFlagged] = ['allDay' in like, !!flagOf(like.allDay)];
  // One that says "all day" by its times alone goes on doing so.
  const isFlagged = hasFlag && isAllDay && (wasFlagged || typeof before === 'string' || !before.allDay);
  let ends = [edited.start, edited.end] as Ends;
  if (isFlagged && hasTime(likes[0]) && (!likes[1] || hasTime(likes[1])))
    ends = flaggedEnds(span, likes, wasFlagged, zone);
  else if (wasFlagged && !isAllDay && hasTime(likes[0])) {
    // It was read as dates, so the new times have no style yet.
    const styled = (stamp: Stamp) =>
      stampLike(likes[0], pointAt(wallOn(readMoment(stamp, zone), zone), zone), zone, zone);
    ends = ends.map((stamp) => stamp && styled(stamp)) as Ends;
  }
  if (ends[1] && !hasTime(ends[1]) && isExclusive(model, spelling))
    ends[1] = dateText(dayAt(readMoment(ends[1], UTC).wall) + 1);
  function write(stamp: Stamp | undefined, at: 0 | 1, own: unknown): unknown {
    if (!stamp) return undefined;
    if (old !== NEW && isSame(stamp, likes[at])) return own;
    const written = stampLikeGiven(stamp, likes[at] ? own : like.start, spelling.dateFormat);
    // The same instant on other clocks may be on another day.
    return isFlagged && wallOfDay(stampOf(written)!, () => zone) !== wallOfDay(stamp, () => zone) ? stamp : written;
  }
  return {
    ...(edited.start !== undefined && { start: write(ends[0], 0, like.start) }),
    ...(ends[1] || likes[1] ? { end: write(ends[1], 1, like.end) } : {}),
    ...(hasFlag && (isFlagged || wasFlagged || old === NEW) && { allDay: flagLike(isFlagged, like.allDay) }),
  };
}

function listLike(list: unknown[], given: unknown, standard: unknown, context: Context): unknown {
  const { model, spelling } = context;
  const items = [listOf(given, spelling.dateFormat)].flat();
  const known = (Array.isArray(standard) ? standard : []).map((one: unknown, at) => ({
    standard: one,
    given: items[at],
  }));
  const valueOf = (one: unknown): unknown => (one instanceof Date ? one.getTime() : one);
  const asGiven = new Map(known.map((one) => [valueOf(one.standard), one.given]));
  const like = [...items, model[keysOf(model).start ?? 'start']].find((one) => readStamp(one, spelling.dateFormat));
  const written = list.map((one) => {
    if (asGiven.has(valueOf(one))) return asGiven.get(valueOf(one));
    if (!isObject(one) || one instanceof Date) return stampLikeGiven(one as Stamp, like, spelling.dateFormat);
    const name = 'recurrenceId' in one ? 'recurrenceId' : 'start';
    const isIts = ({ standard: other }: (typeof known)[number]) =>
      isObject(other) && isSame(other[name], one[name]) && other.range === one.range;
    const old = known.find(isIts) as Version | undefined;
    return partLike(old ? one : withoutAliases(one, one, model), old ?? NEW, context);
  });
  if (typeof given !== 'string') return written;
  const isJoined = !/^\s*[[{]/.test(given) && written.every((one) => typeof one === 'string' && !one.includes(','));
  return isJoined && given.trim()
    ? written.join(given.includes(';') ? ';' : ',')
    : given.trim()
      ? JSON.stringify(written)
      : written;
}

function partLike(edited: Fields, old: Version, context: Context): Fields {
  const { model, spelling } = context;
  const [modelKeys, ownKeys] = [keysOf(model), keysOf(old.given, old.given === model ? undefined : model)];
  const keyOf = (name: string): string => ownKeys[name as Field] ?? modelKeys[name as Field] ?? newKey(name, model);
  const isOwn = isGiven(old.given[ownKeys.start ?? 'start']);
  const [source, keys]: [Fields, Keys] = isOwn ? [old.given, ownKeys] : [model, modelKeys];
  const like = Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, source[key]]));
  const changed = Object.keys({ ...old.standard, ...edited }).filter(
    (name) => !isSame(old.standard[name], edited[name]),
  );
  const values: Fields = Object.fromEntries(changed.map((name) => [name, edited[name]]));

  if ('start' in values || 'end' in values) Object.assign(values, timesLike(edited, like, old, context));
  if (values.recurrenceId)
    values.recurrenceId = stampLikeGiven(values.recurrenceId as Stamp, like.start, spelling.dateFormat);
  if ('date' in values || 'time' in values) {
    for (const name of ['date', 'time'])
      if (isInterval(values[name])) values[name] = intervalLike(values[name], like[name]);
    if ('allDay' in like && (flagOf(like.allDay) || !edited.time)) values.allDay = flagLike(!edited.time, like.allDay);
  }
  for (const name of LISTS) {
    const list = values[name];
    if (Array.isArray(list)) values[name] = listLike(list, old.given[keyOf(name)], old.standard[name], context);
  }

  const result = plainCopy(old.given);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete result[keyOf(name)];
    else result[keyOf(name)] = value;
  }
  return result;
}

/** A standard entry without the keys in other spellings that it was read from. */
export function withoutAliases<Entry extends Fields>(standard: Entry, given: Fields, series = given): Entry {
  const aliases = Object.entries(keysOf(given, series)).flatMap(([field, key]) => (field === key ? [] : key));
  const others = Object.keys(standard).filter(
    (key) => roleOf(key)?.kind === 'respelled' && roleOf(key)!.field in standard,
  );
  return without(standard, [...aliases, ...others, 'allDayEnd']);
}

/** A model that has the keys of `entry`, and leaves times as ISO text. */
export function namedLike(entry: unknown): Fields {
  if (!isObject(entry)) return { heading: '' };
  const { start, end } = keysOf(entry);
  return { ...plainCopy(entry), ...(start && { [start]: '2000-01-01' }), ...(end && { [end]: '2000-01-01' }) };
}

/** An edited standard entry, written as `model` is. Without `old`, it is a new one. */
export function respelled(
  edited: CalendarEntry,
  old: Version | undefined,
  model: Fields,
  spelling: Spelling,
): CalendarEntry {
  const result = partLike(edited, old ?? NEW, { model, spelling, zone: ownZoneOf(edited, spelling) });
  if (!old && model.allDayEnd) result.allDayEnd = model.allDayEnd;
  // Its zone came with its start, which no longer names one.
  if (edited.timeZone && standardized(result as CalendarEntry, spelling).timeZone !== edited.timeZone)
    result[keysOf(result).timeZone ?? newKey('timeZone', model)] = edited.timeZone;
  return result as CalendarEntry;
}
