import { textOf, type CalendarEntry } from '../core/entry.js';
import { readSpan } from '../core/entry-span.js';
import { hostZone } from '../core/zone.js';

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

const MAX_VERSIONS = 8;

/** One entry through all its versions. It finds the entry again after the host has copied or replaced the list. */
export class Track {
  /** The version that pending changes build on; none before it is created and after it is deleted. */
  settled: CalendarEntry | undefined;
  /** The number of the latest change that was accepted. */
  acceptedNumber = 0;
  /** Where in its list it stood when it was removed. */
  place = Infinity;
  readonly #known = new WeakSet<CalendarEntry>();
  #versions: CalendarEntry[] = [];
  /** The list as it was when the entry was last known to be in it, or last known not to be. */
  #neighbours: Entries = [];

  constructor(readonly list: string) {}

  knows(entry: CalendarEntry): boolean {
    return this.#known.has(entry);
  }

  remember(version: CalendarEntry | undefined, neighbours?: Entries): void {
    if (neighbours) this.#neighbours = neighbours;
    if (!version || this.#versions[0] === version) return;
    this.#known.add(version);
    this.#versions = [version, ...this.#versions.slice(0, MAX_VERSIONS - 1)];
  }

  /** The entry's position, or -1. */
  findIn(entries: Entries): number {
    const exact = entries.findIndex((entry) => this.#known.has(entry));
    if (exact >= 0 || entries === this.#neighbours) return exact;

    // Whatever stood beside it is another entry, even when it looks the same.
    const others = this.#neighbours.filter((entry) => !this.#known.has(entry));
    const otherObjects = new Set(others);
    const otherIds = new Set(others.map((entry) => textOf(entry?.id)).filter(Boolean));
    const id = textOf(this.#versions[0]?.id);
    const zone = hostZone();
    const looksRight = (entry: CalendarEntry): boolean =>
      this.#versions.some(
        (version) => version.heading === entry.heading && same(readSpan(version, zone), readSpan(entry, zone)),
      );
    const find = (test: (entry: CalendarEntry, id: string) => boolean): number =>
      entries.findIndex((entry) => !!entry && !otherObjects.has(entry) && test(entry, textOf(entry.id)));

    const byId = id ? find((entry, own) => own === id && (!otherIds.has(id) || looksRight(entry))) : -1;
    // A server may have given it an id of its own.
    return byId >= 0 ? byId : find((entry, own) => !otherIds.has(own) && looksRight(entry));
  }
}
