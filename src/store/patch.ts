import type { CalendarEntry } from '../core/entry.js';
import { fieldOf, keysOf } from '../core/entry-keys.js';
import { plainCopy, type Fields } from '../core/fields.js';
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
    if (name in after) now[name] = after[name];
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
