import type { DayRange } from '../../core/date.js';
import type { CalendarEntry } from '../../core/entry.js';

const MAX_RANGES = 24;
const MAX_CACHED_ENTRIES = 200_000;

/** A source's latest answers. The one used longest ago goes first, and the newest always stays. */
export class RangeCache {
  #answers: (DayRange & { entries: readonly CalendarEntry[] })[] = [];

  /** An answer for a wider range serves too. */
  get({ from, to }: DayRange): readonly CalendarEntry[] | undefined {
    const found = this.#answers.find((answer) => answer.from <= from && to <= answer.to);
    if (found) this.#answers = [found, ...this.#answers.filter((answer) => answer !== found)];
    return found?.entries;
  }

  add(range: DayRange, entries: readonly CalendarEntry[]): void {
    let total = 0;
    this.#answers = [{ ...range, entries }, ...this.#answers].filter((answer, index) => {
      total += answer.entries.length;
      return index === 0 || (index < MAX_RANGES && total <= MAX_CACHED_ENTRIES);
    });
  }
}
