import { FIRST_DAY, LAST_DAY, dayAt, type DayRange } from '../core/date.js';
import { messageOf } from '../core/describe.js';
import { textIn, type CalendarEntry, type EntryProblem, type Item, type Span } from '../core/entry.js';
import { lastDayOf, toItem, type EntryIndex } from '../core/entry-index.js';
import type { DayCounter } from '../core/lane-layout.js';
import { standardized, type Spelling } from '../core/spelling.js';
import type { Zone } from '../core/zone.js';
import { MAX_PER_RANGE, MAX_PER_SERIES } from './limits.js';
import { readSeries, type Series } from './read-series.js';
import {
  TOO_MANY_IN_RANGE,
  TOO_MANY_IN_SERIES,
  eachOccurrence,
  estimateOf,
  seriesBetween,
  touches,
} from './series-between.js';
import { DAY } from './timing.js';

const CACHED_RANGES = 4;
/** How many days past its start a series is searched, in turn, for an occurrence that is not left out. */
const SEARCH_DAYS = [2, 40, 370, 3700, 37_000];

/** The series among a list of entries. Nothing here throws: a series that fails is refused, once. */
export class SeriesIndex {
  readonly problems: EntryProblem[] = [];
  readonly #entries: readonly CalendarEntry[];
  readonly #display: Zone;
  readonly #idOf: (row: number) => string;
  readonly #series = new Map<number, Series>();
  #recent: (DayRange & { items: Item[] })[] = [];

  constructor(
    entries: readonly CalendarEntry[],
    rows: readonly number[],
    display: Zone,
    idOf: (row: number) => string,
    spelling: Spelling,
  ) {
    this.#entries = entries;
    this.#display = display;
    this.#idOf = idOf;
    for (const row of rows) {
      try {
        this.#series.set(row, readSeries(standardized(entries[row]!, spelling), display));
      } catch (error) {
        this.#refuse(row, error);
      }
    }
  }

  /** Every occurrence that touches the range: series in the host's order, and each by start. */
  between(range: DayRange): Item[] {
    const { from, to } = range;
    let known = this.#recent.find((recent) => recent.from <= from && recent.to >= to);
    if (!known) {
      this.#refuseExcess(range);
      known = { from, to, items: [] };
      const { items } = known;
      for (const row of this.#series.keys()) {
        for (const item of this.#itemsOf(row, range, MAX_PER_RANGE - items.length)) items.push(item);
      }
    }
    this.#recent = [known, ...this.#recent.filter((recent) => recent !== known)].slice(0, CACHED_RANGES);
    return known.items.filter((item) => touches(item, range));
  }

  /** Counts those occurrences without making an entry for each. */
  count(range: DayRange, add: DayCounter, skipped?: ReadonlySet<number>): void {
    this.#refuseExcess(range);
    let room = MAX_PER_RANGE;
    for (const [row, series] of this.#series) {
      if (skipped?.has(row)) continue;
      // A series that fails halfway counts nowhere.
      const spans: Span[] = [];
      try {
        eachOccurrence(series, range, this.#display, room, (_, span) => spans.push(span));
        room -= spans.length;
        for (const { start, end } of spans) add(dayAt(start), lastDayOf(start, end));
      } catch (error) {
        this.#refuse(row, error);
      }
    }
  }

  /** The first occurrence of a series. */
  first(row: number): Item | undefined {
    const start = this.#series.get(row)?.first.wall;
    if (start === undefined) return undefined;
    for (const days of SEARCH_DAYS) {
      const to = Math.min(Math.floor(start / DAY) + days, LAST_DAY);
      const [item] = this.#itemsOf(row, { from: FIRST_DAY, to }, MAX_PER_RANGE);
      if (item) return item;
    }
    return undefined;
  }

  /** Before any occurrence is made. In a range that is too full, those go that take more than an even share of it. */
  #refuseExcess(range: DayRange): void {
    const estimates = Array.from(this.#series, ([row, series]) => ({ row, count: estimateOf(series, range) }));
    // An estimate may be a little high, so the search decides near the limit of one series.
    const isHuge = ({ count }: { count: number }): boolean => count > 1.5 * MAX_PER_SERIES;
    for (const { row } of estimates.filter(isHuge)) this.#refuse(row, TOO_MANY_IN_SERIES);
    const others = estimates.filter((estimate) => !isHuge(estimate));
    if (others.reduce((sum, { count }) => sum + count, 0) <= MAX_PER_RANGE) return;
    for (const { row, count } of others)
      if (count > MAX_PER_RANGE / others.length) this.#refuse(row, TOO_MANY_IN_RANGE);
  }

  #itemsOf(row: number, range: DayRange, room: number): Item[] {
    const series = this.#series.get(row);
    if (!series) return [];
    try {
      const id = this.#idOf(row);
      return seriesBetween(series, range, this.#display, room).map(({ entry, span }) => {
        const item = toItem(entry, id, span, row);
        item.series = this.#entries[row]!;
        return item;
      });
    } catch (error) {
      this.#refuse(row, error);
      return [];
    }
  }

  #refuse(index: number, error: unknown): void {
    const id = textIn(this.#entries[index], 'id');
    this.problems.push({ index, ...(id && { id }), message: messageOf(error) });
    this.#series.delete(index);
    this.#recent = [];
  }
}

/** The series that an index has left out. */
export const expand = (index: EntryIndex, zone: Zone, spelling: Spelling): SeriesIndex =>
  new SeriesIndex(index.entries, index.seriesRows, zone, (row) => index.idAt(row), spelling);
