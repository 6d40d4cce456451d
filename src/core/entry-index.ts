import { DAY_MINUTES, dayAt, type DayNumber, type DayRange } from './date.js';
import { textIn, type CalendarEntry, type ClockChange, type EntryProblem, type Item, type Span } from './entry.js';
import type { DayCounter } from './lane-layout.js';
import { readEntry } from './read-entry.js';
import type { Spelling } from './spelling.js';
import type { Steps } from './steps.js';
import type { Zone } from './zone.js';

export const MAX_ENTRIES = 1_000_000;
const ROWS_IN_STEP = 500;

/** One that ends at 00:00 does not touch that day; one of no length touches its own. */
export const lastDayOf = (start: number, end: number): DayNumber => dayAt(Math.max(start, end - 1));

export function toItem(entry: CalendarEntry, id: string, { start, end, allDay, clockChange }: Span, row = -1): Item {
  const item: Item = { entry, id, row, start, end, allDay, firstDay: dayAt(start), lastDay: lastDayOf(start, end) };
  if (clockChange) item.clockChange = clockChange;
  return item;
}

/** All-day entries, and timed ones of 24 hours or more, stay out of the time grid. */
export const isLong = ({ start, end }: Span): boolean => end - start >= DAY_MINUTES;

export interface IndexOptions {
  /** The id of an entry that has none. */
  unnamed?(row: number): string;
  spelling?: Spelling;
  /** The index of a list that differs from this one in a single place. What it has read is not read again. */
  like?: EntryIndex | undefined;
}

/**
 * Entries as columns of numbers. A query scans two of them: at the size limit that takes a few
 * milliseconds, less than sorting would add to every assignment, and no span is too long for it.
 */
export class EntryIndex {
  /** A copy, so that later changes to the host's array cannot shift the rows. */
  readonly entries: readonly CalendarEntry[];
  readonly problems: EntryProblem[] = [];
  /** Series are left to the recurrence code, which loads on first use. */
  readonly seriesRows: number[] = [];
  readonly backgroundRows = new Set<number>();
  /** An entry has an `end` that `allDayEnd` has to explain. */
  hasDoubtfulEnd = false;
  readonly #clockChanges = new Map<number, ClockChange>();
  readonly #unnamed: (row: number) => string;
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  readonly #allDay: Uint8Array;

  constructor(entries: readonly CalendarEntry[], zone: Zone, options: IndexOptions = {}, rowsToRead = entries.length) {
    const { length } = entries;
    this.#unnamed = options.unnamed ?? ((row) => `#${row}`);
    this.entries = entries.slice();
    // NaN matches no query, which is how a rejected row stays out.
    this.#starts = new Float64Array(length).fill(NaN);
    this.#ends = new Float64Array(length);
    this.#allDay = new Uint8Array(length);
    this.#read(0, rowsToRead, zone, options);
  }

  static *inSteps(entries: readonly CalendarEntry[], zone: Zone, options: IndexOptions): Steps<EntryIndex> {
    const index = new EntryIndex(entries, zone, options, 0);
    const { length } = entries;
    for (let row = 0; row < length; row += ROWS_IN_STEP) {
      if (row) yield;
      index.#read(row, Math.min(row + ROWS_IN_STEP, length), zone, options);
    }
    return index;
  }

  #read(from: number, before: number, zone: Zone, { spelling = {}, like }: IndexOptions): void {
    for (let index = from; index < before; index++) {
      const entry = this.entries[index];
      if (like && this.#copy(like, index)) continue;
      const span = readEntry(entry, zone, spelling);
      if (typeof span === 'string') {
        const id = textIn(entry, 'id');
        this.problems.push({ index, ...(id && { id }), message: span });
        continue;
      }
      if (span.hasDoubtfulEnd) this.hasDoubtfulEnd = true;
      if (span.isBackground) this.backgroundRows.add(index);
      if (span.isSeries) this.seriesRows.push(index);
      else {
        this.#starts[index] = span.start;
        this.#ends[index] = span.end;
        this.#allDay[index] = Number(span.allDay);
        if (span.clockChange) this.#clockChanges.set(index, span.clockChange);
      }
    }
  }

  #copy(other: EntryIndex, row: number): boolean {
    const entry = this.entries[row];
    const from = other.entries[row] === entry ? row : row + other.entries.length - this.entries.length;
    if (!entry || other.entries[from] !== entry || Number.isNaN(other.#starts[from])) return false;
    if (other.#clockChanges.has(from) || other.backgroundRows.has(from)) return false;
    this.#starts[row] = other.#starts[from]!;
    this.#ends[row] = other.#ends[from]!;
    this.#allDay[row] = other.#allDay[from]!;
    return true;
  }

  /** Every entry that touches the range, in the host's order. */
  between(range: DayRange): Item[] {
    const items: Item[] = [];
    this.#eachRow(range, (row) => items.push(this.#itemAt(row)));
    return items;
  }

  /** Counts those entries without making an object for each. */
  count(range: DayRange, add: DayCounter, skipped?: ReadonlySet<number>): void {
    this.#eachRow(range, (row) => {
      if (!skipped?.has(row)) add(dayAt(this.#starts[row]!), lastDayOf(this.#starts[row]!, this.#ends[row]!));
    });
  }

  #eachRow({ from, to }: DayRange, visit: (row: number) => void): void {
    const opens = from * DAY_MINUTES;
    const closes = (to + 1) * DAY_MINUTES;
    const starts = this.#starts;
    const ends = this.#ends;
    for (let row = 0; row < starts.length; row++) {
      const start = starts[row]!;
      const end = ends[row]!;
      // One test that seldom passes, which a processor foresees. Each half alone is a coin toss.
      if (+(start < closes) & +(end >= opens) && (start >= opens || end > opens)) visit(row);
    }
  }

  /** Undefined for a series, and for a row that was rejected. */
  at(row: number): Item | undefined {
    return Number.isNaN(this.#starts[row] ?? NaN) ? undefined : this.#itemAt(row);
  }

  idAt(row: number): string {
    return textIn(this.entries[row], 'id') || this.#unnamed(row);
  }

  #itemAt(row: number): Item {
    const clockChange = this.#clockChanges.get(row);
    const span = { start: this.#starts[row]!, end: this.#ends[row]!, allDay: !!this.#allDay[row], clockChange };
    return toItem(this.entries[row]!, this.idAt(row), span, row);
  }
}
