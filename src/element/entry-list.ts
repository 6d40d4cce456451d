import type { DayRange } from '../core/date.js';
import type { CalendarEntry, EntryProblem, Item } from '../core/entry.js';
import { EntryIndex } from '../core/entry-index.js';
import type { DayCounter } from '../core/lane-layout.js';
import type { Zone } from '../core/zone.js';
import type { SeriesIndex } from '../recurrence/series-index.js';
import type { Capabilities } from './capabilities.js';

/** One array of entries, indexed. Its series appear once their code has loaded. */
export class EntryList {
  readonly #plain: EntryIndex;
  #series: SeriesIndex | undefined;
  #reported = 0;

  constructor(
    entries: readonly CalendarEntry[],
    private readonly zone: Zone,
    idPrefix: string,
    private readonly capabilities: Capabilities,
  ) {
    this.#plain = new EntryIndex(entries, zone, idPrefix);
  }

  get series(): SeriesIndex | undefined {
    const plain = this.#plain;
    const code = plain.seriesRows.length ? this.capabilities.get('recurrence') : undefined;
    return (this.#series ??=
      code && new code.SeriesIndex(plain.entries, plain.seriesRows, this.zone, (row) => plain.idAt(row)));
  }

  between(range: DayRange): Item[] {
    return this.#plain.between(range).concat(this.series?.between(range) ?? []);
  }

  count(range: DayRange, add: DayCounter): void {
    this.#plain.count(range, add);
    for (const item of this.series?.between(range) ?? []) add(item.firstDay, item.lastDay);
  }

  find(id: string): Item | undefined {
    return this.#plain.find(id) ?? this.series?.find(id);
  }

  /** The problems that have not been taken before. A series can be refused at any later query. */
  takeProblems(): EntryProblem[] {
    const { problems } = this.#plain;
    const ofSeries = this.#series?.problems ?? [];
    const from = this.#reported;
    this.#reported = problems.length + ofSeries.length;
    return from < this.#reported
      ? problems
          .concat(ofSeries)
          .slice(from)
          .sort((a, b) => a.index - b.index)
      : [];
  }
}
