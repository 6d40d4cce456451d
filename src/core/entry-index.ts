import { DAY_MINUTES, dayAt, type DayNumber, type DayRange } from './date.js';
import { isSeries, textOf, type CalendarEntry, type EntryProblem, type Item, type Span } from './entry.js';
import { readSpan } from './entry-span.js';
import type { DayCounter } from './lane-layout.js';
import type { Zone } from './zone.js';

export const MAX_ENTRIES = 1_000_000;

/** One that ends at 00:00 does not touch that day; one of no length touches its own. */
const lastDayOf = (start: number, end: number): DayNumber => dayAt(Math.max(start, end - 1));

export function toItem(entry: CalendarEntry, id: string, { start, end, allDay }: Span): Item {
  return { entry, id, start, end, allDay, firstDay: dayAt(start), lastDay: lastDayOf(start, end) };
}

/** All-day entries, and timed ones of 24 hours or more, stay out of the time grid. */
export const isLong = ({ start, end }: Span): boolean => end - start >= DAY_MINUTES;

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
  readonly #idPrefix: string;
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  readonly #allDay: Uint8Array;

  constructor(entries: readonly CalendarEntry[], zone: Zone, idPrefix = '#') {
    const { length } = entries;
    this.#idPrefix = idPrefix;
    this.entries = entries.slice();
    // NaN matches no query, which is how a rejected row stays out.
    this.#starts = new Float64Array(length).fill(NaN);
    this.#ends = new Float64Array(length);
    this.#allDay = new Uint8Array(length);
    for (let index = 0; index < length; index++) {
      const entry = entries[index];
      const span = readSpan(entry, zone);
      if (typeof span === 'string') {
        const id = textOf(entry?.id);
        this.problems.push({ index, ...(id && { id }), message: span });
      } else if (isSeries(entry!)) {
        this.seriesRows.push(index);
      } else {
        this.#starts[index] = span.start;
        this.#ends[index] = span.end;
        this.#allDay[index] = Number(span.allDay);
      }
    }
  }

  /** Every entry that touches the range, in the host's order. */
  between(range: DayRange): Item[] {
    const items: Item[] = [];
    this.#eachRow(range, (row) => items.push(this.#itemAt(row)));
    return items;
  }

  /** Counts those entries without making an object for each. */
  count(range: DayRange, add: DayCounter): void {
    this.#eachRow(range, (row) => add(dayAt(this.#starts[row]!), lastDayOf(this.#starts[row]!, this.#ends[row]!)));
  }

  #eachRow({ from, to }: DayRange, visit: (row: number) => void): void {
    const opens = from * DAY_MINUTES;
    const closes = (to + 1) * DAY_MINUTES;
    const starts = this.#starts;
    const ends = this.#ends;
    for (let row = 0; row < starts.length; row++) {
      const start = starts[row]!;
      if (start < closes && (start >= opens || ends[row]! > opens)) visit(row);
    }
  }

  find(id: string): Item | undefined {
    const row = this.#starts.findIndex((start, at) => !Number.isNaN(start) && this.idAt(at) === id);
    return row < 0 ? undefined : this.#itemAt(row);
  }

  idAt(row: number): string {
    return textOf(this.entries[row]!.id) || this.#idPrefix + row;
  }

  #itemAt(row: number): Item {
    const span = { start: this.#starts[row]!, end: this.#ends[row]!, allDay: !!this.#allDay[row] };
    return toItem(this.entries[row]!, this.idAt(row), span);
  }
}
