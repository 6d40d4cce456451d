import { textOf, type CalendarEntry } from '../core/entry.js';
import { readSpan } from '../core/entry-span.js';
import { hostZone, type Zone } from '../core/zone.js';

export type Entries = readonly CalendarEntry[];

const same = (a: unknown, b: unknown): boolean => {
  try {
    return a === b || JSON.stringify(a) === JSON.stringify(b);
  } catch {
    // A host's own field may be circular.
    return false;
  }
};

/** `current` with the fields in which `to` differs from `from`. What the host changed meanwhile stays. */
export function patched(current: CalendarEntry, from: CalendarEntry, to: CalendarEntry): CalendarEntry {
  if (current === from) return to;
  const result: Record<string, unknown> = { ...current };
  for (const name of Object.keys({ ...from, ...to }) as (keyof CalendarEntry)[]) {
    if (same(from[name], to[name])) continue;
    if (name in to) result[name] = to[name];
    else delete result[name];
  }
  return same(result, current) ? current : (result as CalendarEntry);
}

const MAX_LOOKS = 32;

/** What tells an entry from others when it has no id of its own. */
interface Look {
  heading: unknown;
  times: string;
}

function timesOf(entry: CalendarEntry, zone: Zone): string {
  const span = readSpan(entry, zone);
  return typeof span === 'string' ? '' : `${span.start} ${span.end}`;
}

function positionsIn(entries: Entries, test: (entry: CalendarEntry) => boolean): number[] {
  const positions: number[] = [];
  for (let at = 0; at < entries.length; at++) if (entries[at] && test(entries[at]!)) positions.push(at);
  return positions;
}

/** One entry through all its versions. It finds the entry again after the host has copied or replaced the list. */
export class Track {
  /** The number of the latest change that was accepted. */
  acceptedNumber = 0;
  /** Where in its list it stood when it was removed. */
  place = Infinity;
  readonly #known = new WeakSet<CalendarEntry>();
  readonly #zone = hostZone();
  #id = '';
  /** An id that other entries have had too, so that it does not tell this one. */
  #sharedId = '';
  /** The latest first. */
  #looks: Look[] = [];
  /** The list as it was when the entry was last known to be in it, or last known not to be. */
  #neighbours: Entries = [];
  /** `snapshot.can` asks about the same list again and again. */
  #found = new WeakMap<Entries, { at: number; entry: CalendarEntry | undefined; length: number }>();

  constructor(readonly list: string) {}

  knows(entry: CalendarEntry): boolean {
    return this.#known.has(entry);
  }

  remember(version: CalendarEntry | undefined, neighbours?: Entries): void {
    this.#found = new WeakMap();
    if (neighbours) this.#neighbours = neighbours;
    if (!version) return;
    this.#known.add(version);
    const id = (this.#id = textOf(version.id));
    if (id && neighbours && positionsIn(neighbours, (entry) => textOf(entry.id) === id).length > 1) this.#sharedId = id;
    const look = { heading: version.heading, times: timesOf(version, this.#zone) };
    this.#looks = [look, ...this.#looks.filter((other) => !same(other, look))].slice(0, MAX_LOOKS);
  }

  /** The entry's position, or -1. */
  findIn(entries: Entries): number {
    const found = this.#found.get(entries);
    if (found?.length === entries.length && entries[found.at] === found.entry) return found.at;
    let at = entries.findIndex((entry) => this.#known.has(entry));
    if (at >= 0) this.#neighbours = entries;
    else if (entries !== this.#neighbours) at = this.#findCopy(entries);
    this.#found.set(entries, { at, entry: entries[at], length: entries.length });
    return at;
  }

  #findCopy(entries: Entries): number {
    const id = this.#id;
    const neighbours = this.#neighbours;
    const hasId = (entry: CalendarEntry): boolean => textOf(entry.id) === id;
    const isOther = (entry: CalendarEntry): boolean => !!entry && !this.#known.has(entry);
    const withId = id && id !== this.#sharedId ? positionsIn(entries, hasId) : [];
    if (withId.length === 1 && !neighbours.some((entry) => entry && hasId(entry) && isOther(entry))) return withId[0]!;

    for (const { heading, times } of this.#looks) {
      const looksRight = (entry: CalendarEntry): boolean =>
        entry.heading === heading && timesOf(entry, this.#zone) === times;
      const alike = positionsIn(entries, looksRight);
      if (alike.length === 0) continue;
      // Whatever stood beside it is another entry, even when it looks the same. A server may have given it a new id.
      const otherIds = new Set(neighbours.filter(isOther).map((entry) => textOf(entry.id)));
      const isPossible = (entry: CalendarEntry): boolean =>
        hasId(entry) || !textOf(entry.id) || !otherIds.has(textOf(entry.id));
      const candidates = alike.filter((at) => isPossible(entries[at]!));
      const twins = positionsIn(neighbours, (entry) => looksRight(entry) && isOther(entry) && isPossible(entry));
      if (candidates.length <= twins.length) continue;
      // Among twins, only the order tells.
      const own = neighbours.findIndex((entry) => this.#known.has(entry));
      const twinObjects = new Set(twins.map((at) => neighbours[at]));
      const before = twins.filter((at) => at < (own < 0 ? this.place : own)).length;
      return [candidates[before]!, ...candidates].find((at) => !twinObjects.has(entries[at])) ?? -1;
    }
    return -1;
  }
}
