import type { DayRange } from '../core/date.js';
import type { CalendarEntry, EntryProblem, Item, Span } from '../core/entry.js';
import { EntryIndex, toItem } from '../core/entry-index.js';
import type { DayCounter } from '../core/lane-layout.js';
import { readEntry } from '../core/read-entry.js';
import { standardized, zoneOf, type Spelling } from '../core/spelling.js';
import type { Steps } from '../core/steps.js';
import type { Zone } from '../core/zone.js';

export type Entries = readonly CalendarEntry[];

/** The series among some entries. */
export interface Occurrences {
  readonly problems: readonly EntryProblem[];
  between(range: DayRange): Item[];
  count(range: DayRange, add: DayCounter, skipped?: ReadonlySet<number>): void;
  first(row: number): Item | undefined;
}

/** How entries are read. `dateFormat` and `expand` arrive with code that loads on first use. */
export interface Reading extends Spelling {
  expand?: (index: EntryIndex, zone: Zone, spelling: Spelling) => Occurrences;
}

/** Where a list belongs. One with a `key` holds the shown version of a single tracked entry. */
export interface Home {
  calendarId: string;
  key?: number;
  /** The id of an entry that has none. */
  unnamed(row: number): string;
}

export interface StoredItem extends Item {
  list: EntryList;
}

/** One array of entries, indexed at the first question. Its answers never change. */
export class EntryList {
  #index: EntryIndex | undefined;
  #series: Occurrences | undefined;

  constructor(
    /** The host's own array, which it may go on to change. `entries` is the copy to trust. */
    readonly given: Entries,
    readonly home: Home,
    readonly reading: Reading,
    index?: EntryIndex,
  ) {
    this.#index = index;
  }

  get entries(): Entries {
    return this.index.entries;
  }

  get index(): EntryIndex {
    return (this.#index ??= this.#indexOf(this.given));
  }

  /** Spares the first question the wait. */
  *indexing(): Steps<void> {
    const { given, home, reading } = this;
    this.#index ??= yield* EntryIndex.inSteps(given, zoneOf(reading), { unnamed: home.unnamed, spelling: reading });
  }

  /** A series can be refused at any query, so these may grow. */
  get seriesProblems(): readonly EntryProblem[] {
    return this.#series?.problems ?? [];
  }

  get #occurrences(): Occurrences | undefined {
    const { index, reading } = this;
    if (!index.seriesRows.length) return undefined;
    return (this.#series ??= reading.expand?.(index, zoneOf(reading), reading));
  }

  /** Any entry as this list would read it; undefined for one that it refuses. It spares a recorder a copy of the readers. */
  standardOf(entry: CalendarEntry): CalendarEntry | undefined {
    const { reading } = this;
    return typeof readEntry(entry, zoneOf(reading), reading) === 'string' ? undefined : standardized(entry, reading);
  }

  /** The same entries, read another way. */
  readBy(reading: Reading): EntryList {
    if (reading === this.reading) return this;
    const keepsIndex = (['timeZone', 'dateFormat', 'allDayEnd'] as const).every(
      (way) => reading[way] === this.reading[way],
    );
    if (keepsIndex) return new EntryList(this.given, this.home, reading, this.#index);
    const list = new EntryList(this.given, this.home, reading);
    if (this.#index) list.#index = list.#indexOf(this.entries);
    return list;
  }

  /** The list with one entry added, replaced or removed. The others are not read again. */
  spliced(row: number, removed: number, entry: CalendarEntry | undefined): EntryList {
    const entries = this.entries.toSpliced(row, removed, ...(entry ? [entry] : []));
    return new EntryList(entries, this.home, this.reading, this.#indexOf(entries, this.index));
  }

  between(range: DayRange): StoredItem[] {
    const items = this.index.between(range).concat(this.#occurrences?.between(range) ?? []) as StoredItem[];
    for (const item of items) item.list = this;
    return items;
  }

  count(range: DayRange, add: DayCounter, skipped?: ReadonlySet<number>): void {
    this.index.count(range, add, skipped);
    this.#occurrences?.count(range, add, skipped);
  }

  /** A row's entry, or the first occurrence of its series; undefined when it cannot be shown. */
  first(row: number): StoredItem | undefined {
    const item = this.index.at(row) ?? (this.reading.expand ? this.#occurrences?.first(row) : this.#unexpanded(row));
    return item && Object.assign(item, { list: this });
  }

  /** Stands in for a series until the code that expands it is there. */
  #unexpanded(row: number): Item | undefined {
    const { index, reading } = this;
    if (!index.seriesRows.includes(row)) return undefined;
    const series = this.entries[row]!;
    const span = readEntry(series, zoneOf(reading), reading) as Span;
    return { ...toItem(series, index.idAt(row), span, row), series };
  }

  #indexOf(entries: Entries, like?: EntryIndex): EntryIndex {
    const { home, reading } = this;
    return new EntryIndex(entries, zoneOf(reading), { unnamed: home.unnamed, spelling: reading, like });
  }
}
