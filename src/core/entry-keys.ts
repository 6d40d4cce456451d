// Which of an entry's keys stands for which field.
import { cached } from './cached.js';
import { bareOf, isGiven, isObject, keyNamed, namesInherited, type Fields } from './fields.js';

export const FIELDS = [
  'id',
  'heading',
  'content',
  'color',
  'location',
  'url',
  'editable',
  'display',
  'timeZone',
  'allDay',
  'date',
  'time',
  'start',
  'end',
  'rrule',
  'rdates',
  'exdates',
  'overrides',
  'recurrenceId',
  'range',
  'cancelled',
] as const;

export type Field = (typeof FIELDS)[number];
export type Keys = Partial<Record<Field, string>>;

/** What other calendars call them. Beside a `heading` these are the host's own fields. */
const FOREIGN = new Map<string, Field>([
  ['title', 'heading'],
  ['description', 'content'],
  ['backgroundcolor', 'color'],
  ['isallday', 'allDay'],
  ['recurrencerule', 'rrule'],
  ['exdate', 'exdates'],
  ['recurrenceexception', 'exdates'],
]);

/** Columns such as `starts_at` and `endDate`. Beside a `start` these are the host's own fields. */
const COLUMN = /^(?:dt)?(start|end)(?:s?at|date|time|datetime)?$/;

interface Role {
  field: Field;
  kind: 'exact' | 'respelled' | 'foreign' | 'column';
}

export const roleOf = cached((key: string): Role | null => {
  const bare = bareOf(key);
  const field = FIELDS.find((name) => name.toLowerCase() === bare);
  if (field) return { field, kind: field === key ? 'exact' : 'respelled' };
  if (FOREIGN.has(bare)) return { field: FOREIGN.get(bare)!, kind: 'foreign' };
  const side = COLUMN.exec(bare)?.[1] as 'start' | 'end' | undefined;
  return side ? { field: side, kind: 'column' } : null;
});

const namesOf = (entry: object): string[] =>
  entry.constructor === Object ? Object.keys(entry) : Object.keys(entry).concat(namesInherited(entry));

const isRespelled = (key: string): boolean => roleOf(key)?.kind === 'respelled';

/** Entries of one list have the same keys, so comparing with the last spares nearly every look-up. */
const lastKeys: string[] = [];

/** Whether an entry has a heading, and no field in another spelling. It runs for every entry. */
export function hasStandardKeys(entry: Fields): boolean {
  let at = 0;
  for (const key in entry) {
    if (key !== lastKeys[at]) {
      if (isRespelled(key)) return false;
      lastKeys[at] = key;
    }
    at++;
  }
  return isGiven(entry.heading) && (entry.constructor === Object || !namesInherited(entry).some(isRespelled));
}

export const hasHeading = (entry: Fields): boolean =>
  isGiven(entry.heading) ||
  namesOf(entry).some((key) => isRespelled(key) && roleOf(key)!.field === 'heading' && isGiven(entry[key]));

export const isInterval = (value: unknown): value is Fields => isObject(value) && !!keyNamed(value, 'start');

/** In an entry without a start: the keys that may hold it, or a part of it, and the same for the end. */
export function candidatesOf(entry: Fields, side: 'start' | 'end'): string[] {
  const fields = side === 'start' ? ['start', 'date', 'time'] : ['end'];
  return namesOf(entry).filter((key) => fields.includes(roleOf(key)?.field ?? '') && (entry[key] ?? '') !== '');
}

const PRECEDENCE = { exact: 0, respelled: 1, foreign: 2, column: 3 };

/** The key of each field that an entry has. An override follows its series in what it calls the heading. */
export function keysOf(entry: Fields, series = entry): Keys {
  const keys: Keys = {};
  const takesForeign = !hasHeading(series);
  const rankOf = (key: string): number => PRECEDENCE[roleOf(key)!.kind] + (isGiven(entry[key]) ? 0 : 10);
  for (const key of namesOf(entry)) {
    const role = roleOf(key);
    if (!role || role.kind === 'column' || (role.kind === 'foreign' && !takesForeign)) continue;
    const rival = keys[role.field];
    if (!rival || rankOf(key) < rankOf(rival)) keys[role.field] = key;
  }
  if (isGiven(entry[keys.start ?? 'start']) || isInterval(entry[keys.date ?? 'date'])) return keys;
  const [starts, ends] = [candidatesOf(entry, 'start'), candidatesOf(entry, 'end')];
  // An override may give an end alone.
  if (starts.length > 1 || ends.length > 1 || (!starts.length && entry === series)) return keys;
  const emptyEnd = namesOf(entry).find((key) => roleOf(key)?.field === 'end');
  const end = ends[0] ?? emptyEnd;
  return { ...keys, ...(starts[0] && { start: starts[0] }), ...(end && { end }) };
}

/** A field of a host's entry, whatever its key is called. */
export function fieldOf(entry: unknown, field: Field): unknown {
  if (!isObject(entry)) return undefined;
  return entry[field] ?? (hasStandardKeys(entry) ? undefined : entry[keysOf(entry)[field] ?? field]);
}

/** A boolean as databases and forms write it; undefined for anything else. */
export function flagOf(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  return /^(-?1|t|true|y|yes|on)$/i.test(text) || (/^(0|f|false|n|no|off)$/i.test(text) ? false : undefined);
}
