import type { CalendarEntry } from '../core/entry.js';
import { patched, type Entries, type Track } from './track.js';

/** Without `previous` it creates the entry, and without `entry` it deletes it. */
export interface Change {
  track: Track;
  previous: CalendarEntry | undefined;
  entry: CalendarEntry | undefined;
}

/** The lists of entries, by name. */
export interface Lists {
  read(name: string): Entries;
  write(name: string, entries: Entries): void;
}

type Numbered = Change & { number: number };
/** `builtOn` holds the changes to the same entry that were on show, and not yet accepted, when this one was made. */
type Pending = Numbered & { builtOn: readonly Numbered[] };

/** Applying a change that the host has applied already does nothing, and an entry that it has removed stays removed. */
function replayed(current: CalendarEntry | undefined, { previous, entry }: Change): CalendarEntry | undefined {
  if (!entry) return undefined;
  return previous ? current && patched(current, previous, entry) : (current ?? entry);
}

function applied(entries: Entries, change: Pending): Entries {
  const { track } = change;
  const result = entries.slice();
  const at = track.findIn(entries);
  const current = entries[at];
  const steps = [...change.builtOn, change].filter(({ number }) => number > track.acceptedNumber);
  const entry = current && current === change.entry ? current : steps.reduce(replayed, current);
  if (entry) track.remember(entry);
  result.splice(at < 0 ? track.place : at, Number(at >= 0), ...(entry ? [entry] : []));
  return result;
}

/**
 * The changes that are being saved. They are shown over the host's lists, and written into them only when accepted.
 * Each carries those it was built on, so of several to one entry the latest accepted wins, in whatever order they end.
 */
export class Ledger {
  /** A new array at every change, so that it can tell a cache when it is stale. */
  pending: readonly Pending[] = [];
  #count = 0;
  readonly #shown = new Map<string, { base: Entries; pending: readonly Pending[]; entries: Entries }>();

  constructor(private readonly lists: Lists) {}

  /** A list as people see it. */
  shown(name: string): Entries {
    const base = this.lists.read(name);
    const { pending } = this;
    const known = this.#shown.get(name);
    if (known?.base === base && known.pending === pending) return known.entries;
    const live = pending.filter(({ track, number }) => track.list === name && number > track.acceptedNumber);
    const latest = new Map(live.map((change) => [change.track, change]));
    const entries = [...latest.values()].reduce(applied, base);
    this.#shown.set(name, { base, pending, entries });
    return entries;
  }

  current(track: Track): CalendarEntry | undefined {
    const entries = this.shown(track.list);
    return entries[track.findIn(entries)];
  }

  /** Shows a change, and returns the function that accepts it or takes it back. If that throws, it is taken back. */
  open(change: Change): (accepted: boolean) => void {
    const { track, previous, entry } = change;
    const shown = this.shown(track.list);
    const isLive = (other: Numbered): boolean => other.track === track && other.number > track.acceptedNumber;
    const last = this.pending.filter(isLive).at(-1);
    const builtOn = last ? [...last.builtOn, last].filter(isLive) : [];
    // An entry whose deletion is pending is not on show, but may share this one's id.
    track.remember(previous, this.lists.read(track.list));
    track.remember(previous, shown);
    if (!entry) track.place = track.findIn(shown);
    track.remember(entry);
    const pending = { ...change, builtOn, number: ++this.#count };
    this.pending = [...this.pending, pending];

    return (accepted) => {
      this.pending = this.pending.filter((other) => other !== pending);
      if (!accepted || pending.number < track.acceptedNumber) return;
      const entries = applied(this.lists.read(track.list), pending);
      const { acceptedNumber } = track;
      track.acceptedNumber = pending.number;
      try {
        this.lists.write(track.list, entries);
      } catch (error) {
        // Earlier changes to the entry are still to be shown and written.
        track.acceptedNumber = acceptedNumber;
        throw error;
      }
    };
  }
}
