// Between an entry as the host wrote it, and the standard form that the rest of the code reads.
import { isDayjs } from './date.js';
import type { CalendarEntry } from './entry.js';

/** Reads and writes the spellings of `dateFormat`. */
export interface DateFormat {
  /** ISO text, or undefined when no format matches. */
  read(text: string): string | undefined;
  /** ISO text in the spelling of `like`, where one of the formats can say it. */
  write(iso: string, like: string): string;
}

type Fields = Record<string, unknown>;

const STAMPS = ['start', 'end', 'recurrenceId'];
const LISTS = ['rdates', 'exdates', 'overrides'];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const holdsStamps = (value: unknown): value is Fields => isObject(value) && STAMPS.some((name) => name in value);

/** A copy that also has the fields which are inherited or come from getters. Spreading would drop those. */
export function plainCopy<Value extends object>(value: Value): Value {
  const copy = { ...value } as Fields;
  // The last prototype is Object's, whichever frame it is from.
  for (let owner: object = value; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner) as object) {
    for (const [name, { get, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (get || (enumerable && owner !== value)) copy[name] = (value as Fields)[name];
    }
  }
  return copy as Value;
}

/** A plain copy with each of its times changed, in its lists too. */
export function withStamps(fields: Fields, change: (stamp: unknown) => unknown): Fields {
  const copy = plainCopy(fields);
  for (const name of STAMPS) if (copy[name]) copy[name] = change(copy[name]);
  for (const name of LISTS) {
    const list = copy[name];
    if (Array.isArray(list)) copy[name] = list.map((one) => (holdsStamps(one) ? withStamps(one, change) : change(one)));
  }
  return copy;
}

function standardStamp(stamp: unknown, format: DateFormat | undefined): unknown {
  if (isDayjs(stamp)) return stamp.toDate();
  return (typeof stamp === 'string' && format?.read(stamp)) || stamp;
}

/** A plain copy whose times are `Date`s or ISO text. What is no object is left for the reader to refuse. */
export const standardized = (entry: CalendarEntry, format?: DateFormat): CalendarEntry =>
  isObject(entry) ? (withStamps(entry, (stamp) => standardStamp(stamp, format)) as CalendarEntry) : entry;

/** An edited standard entry, with its times written as those of `original` are. */
export function respelled(edited: CalendarEntry, original: CalendarEntry, format?: DateFormat): CalendarEntry {
  const valueOf = (stamp: unknown): unknown => (stamp instanceof Date ? stamp.getTime() : stamp);
  const asGiven = new Map<unknown, unknown>();
  withStamps(original, (stamp) => {
    const standard = standardStamp(stamp, format);
    if (standard !== stamp) asGiven.set(valueOf(standard), stamp);
  });
  const [like] = asGiven.values();
  if (!like) return edited;
  return withStamps(edited, (stamp) => {
    if (asGiven.has(valueOf(stamp))) return asGiven.get(valueOf(stamp));
    if (isDayjs(like)) return stamp instanceof Date ? like.add(+stamp - +like.toDate(), 'millisecond') : stamp;
    return typeof stamp === 'string' ? format!.write(stamp, like as string) : stamp;
  }) as CalendarEntry;
}
