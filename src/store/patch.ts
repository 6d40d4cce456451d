import { LISTS, type CalendarEntry } from '../core/entry.js';
import { fieldOf, keysOf } from '../core/entry-keys.js';
import { isObject, plainCopy, type Fields } from '../core/fields.js';
import type { Edit } from './store.js';

/** Half of one version's times and half of another's would be times that nobody gave. */
const TOGETHER = [
  ['start', 'end', 'allDay'],
  ['date', 'time'],
] as const;

export function isSame(a: unknown, b: unknown): boolean {
  try {
    return a === b || JSON.stringify(a) === JSON.stringify(b);
  } catch {
    // A host's own field may be circular.
    return false;
  }
}

type Named = Map<string, unknown>;

/** Names an item of a series' list by its start, with or without seconds. */
function nameOf(item: unknown): string {
  const isPart = isObject(item) && !(item instanceof Date);
  const start = isPart ? (fieldOf(item, 'recurrenceId') ?? fieldOf(item, 'start') ?? item) : item;
  return `${JSON.stringify(start)?.replace(/\D/g, '').padEnd(17, '0')} ${isPart && !!fieldOf(item, 'range')}`;
}

/**
 * A series' list with one edit's changes, so that another's changes to other occurrences stay.
 * Undefined where the edit's own list is to be taken: nobody else has changed it, or its items cannot be found again.
 */
function mergedList(...lists: [now: unknown, before: unknown, after: unknown]): unknown[] | undefined {
  if (isSame(lists[0], lists[1]) || !lists.every((list) => Array.isArray(list ?? []))) return undefined;
  const arrays = lists.map((list) => (list ?? []) as unknown[]);
  const maps = arrays.map((items) => new Map(items.map((item) => [nameOf(item), item])));
  if (maps.some(({ size }, at) => size < arrays[at]!.length)) return undefined;
  const [now, before, after] = maps as [Named, Named, Named];
  const removed = [...before.keys()].filter((name) => !after.has(name));
  const isRespelled = now.size === before.size && ![...before.keys()].some((name) => now.has(name));
  if (removed.length && isRespelled) return undefined;
  for (const name of removed) now.delete(name);
  for (const [name, item] of after) {
    const [own, old] = [now.get(name), before.get(name)];
    if (isSame(old, item)) continue;
    const isOverride = own && !!fieldOf(item, 'recurrenceId');
    now.set(
      name,
      isOverride ? patched(own as CalendarEntry, (old ?? {}) as CalendarEntry, item as CalendarEntry) : item,
    );
  }
  return [...now.values()];
}

/** `current` with the fields in which `to` differs from `from`. Its id stays, as does what the host changed meanwhile. */
export function patched(current: CalendarEntry, from: CalendarEntry, to: CalendarEntry): CalendarEntry {
  if (current === from && fieldOf(current, 'id') === fieldOf(to, 'id')) return to;
  const [now, before, after] = [plainCopy<Fields>(current), plainCopy<Fields>(from), plainCopy<Fields>(to)];
  const keys = { ...keysOf(before), ...keysOf(after) };
  const groups = TOGETHER.map((group) => group.map((field) => keys[field] ?? field));
  const changed = Object.keys({ ...before, ...after })
    .filter((name) => name !== keys.id && !isSame(before[name], after[name]))
    .flatMap((name) => groups.find((group) => group.includes(name)) ?? name);
  if (changed.every((name) => isSame(now[name], after[name]))) return current;
  for (const name of changed) {
    const merged = LISTS.some((list) => keys[list] === name) && mergedList(now[name], before[name], after[name]);
    if (merged ? merged.length : name in after) now[name] = merged || after[name];
    else delete now[name];
  }
  return now as CalendarEntry;
}

/** An edit that the host has applied already does nothing, and an entry that it has removed stays removed. */
export function replayedAll(start: CalendarEntry | undefined, edits: readonly Edit[]): CalendarEntry | undefined {
  let current = start;
  /** An entry that is deleted and brought back before the host hears of either is still the host's own. */
  let revived: ((entry: CalendarEntry) => CalendarEntry) | undefined;
  for (const { previous, entry } of edits) {
    const before = current;
    if (entry) current = previous ? before && patched(before, previous, entry) : (before ?? revived?.(entry) ?? entry);
    else {
      if (before) revived = (again) => patched(before, previous!, again);
      current = undefined;
    }
  }
  return current;
}
