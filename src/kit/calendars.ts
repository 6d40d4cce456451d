// The members of the `calendars` property.
import { describe, messageOf } from '../core/describe.js';
import { textOf, type Item } from '../core/entry.js';
import { fieldOf } from '../core/entry-keys.js';
import { unwrapped } from '../core/unwrap.js';
import type { Entries, StoredItem } from '../store/entry-list.js';
import { calendarOf, propertyOf, type Calendar } from '../store/store.js';
import { isColor } from './host-input.js';
import type { CalendarDefinition, Options } from './options.js';
import { knownResources } from './resources.js';
import type { Scene } from './scene.js';

export const MOST_CALENDARS = 200;

type Check = [takes: string, accepts: (value: unknown) => boolean];

const text: Check = ['text', (value) => typeof value === 'string'];
const flag: Check = ['true or false', (value) => typeof value === 'boolean'];
const callback: Check = ['a function', (value) => typeof value === 'function'];

const FIELDS: Record<Exclude<keyof CalendarDefinition, 'id'>, Check> = {
  title: text,
  color: ['a CSS colour', (value) => typeof value === 'string' && (!value || isColor(value))],
  hidden: flag,
  editable: flag,
  // A timer cannot wait much longer.
  refreshSeconds: ['a number from 0 to 2,000,000', (value) => typeof value === 'number' && value >= 0 && value <= 2e6],
  entries: ['an array', (value) => typeof unwrapped(value) !== 'string'],
  src: ['a URL as text', text[1]],
  source: callback,
  map: callback,
  save: callback,
};

function problemWith(definition: CalendarDefinition): string | undefined {
  for (const [name, [takes, accepts]] of Object.entries(FIELDS)) {
    const value = definition[name as keyof typeof FIELDS] ?? undefined;
    // An address may hold a password.
    if (value !== undefined && !accepts(value))
      return `${name} takes ${takes}, not ${name === 'src' ? typeof value : describe(value)}`;
  }
  const { entries, src, source } = definition;
  return [entries, src, source].filter(Boolean).length > 1 ? 'it takes only one of entries, src and source' : undefined;
}

interface Definitions {
  byId: ReadonlyMap<string, CalendarDefinition>;
  /** Why the others were left out. */
  problems: string[];
}

const known = new WeakMap<object, Definitions>();

export function definitionsOf({ calendars }: Options): Definitions {
  if (known.has(calendars)) return known.get(calendars)!;
  const byId = new Map<string, CalendarDefinition>();
  const problems = Array.from(calendars).flatMap((definition, index) => {
    const id = textOf(definition?.id);
    if (!id || propertyOf(id))
      return `calendars[${index}] is left out: it takes an id of your own, not ${describe(definition?.id)}`;
    const problem = byId.has(id) ? 'an earlier one has the same id' : problemWith(definition);
    if (problem) return `the calendar "${id}" is left out: ${problem}`;
    byId.set(id, definition);
    return [];
  });
  return known.set(calendars, { byId, problems }).get(calendars)!;
}

export const definitionOf = (options: Options, id: string): CalendarDefinition | undefined =>
  definitionsOf(options).byId.get(id);

/** For an event's `detail`. The calendars of `entries`, `src` and `source` have no id to give. */
export const calendarDetail = (calendarId: string): { calendarId?: string } =>
  propertyOf(calendarId) ? {} : { calendarId };

export const titleOf = ({ options, format }: Scene, { id, title, file }: Calendar): string =>
  propertyOf(id) ? options.heading || format.text('calendar') : title || file?.name || id;

export const calendarColor = (calendar: Calendar | undefined): string | undefined =>
  calendar && (calendar.color || (!propertyOf(calendar.id) && calendar.file?.color) || undefined);

/** An entry's own colour, or else its resource's, or else its calendar's. */
export function colorOf({ store, options, resource }: Scene, item: Item): unknown {
  const { list } = item as Partial<StoredItem>;
  return (
    fieldOf(item.entry, 'color') ||
    (resource ?? knownResources(options, item)[0])?.color ||
    (list && calendarColor(calendarOf(store, list.home.calendarId)))
  );
}

/** The entries of some rows. A row that `map` throws at is left out, with the reason. */
export function mapped(
  rows: readonly unknown[],
  map: CalendarDefinition['map'],
): { entries: Entries; problems: string[] } {
  const problems: string[] = [];
  if (!map) return { entries: rows as Entries, problems };
  const entries = rows.flatMap((row, index) => {
    try {
      return [map(row)];
    } catch (error) {
      problems.push(`map threw at row ${index}: ${messageOf(error)}`);
      return [];
    }
  });
  return { entries: entries as Entries, problems };
}
