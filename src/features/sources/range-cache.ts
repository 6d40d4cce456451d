import type { DayRange } from '../../core/date.js';
import type { Answer } from '../../store/store.js';

const MAX_RANGES = 24;
const MAX_CACHED_ENTRIES = 200_000;

export const covers = ({ range }: Answer, { from, to }: DayRange): boolean =>
  !range || (range.from <= from && to <= range.to);

/** A calendar's latest answers. The one used longest ago goes first, and the newest always stays. */
export class RangeCache {
  #answers: Answer[] = [];

  /** An answer for a wider range serves too. One that was asked for before `since` does not. */
  get(range: DayRange, since: number): Answer | undefined {
    const found = this.#answers.find((answer) => covers(answer, range) && answer.askedAt >= since);
    if (found) this.#answers = [found, ...this.#answers.filter((answer) => answer !== found)];
    return found;
  }

  add(latest: Answer): void {
    let total = 0;
    const others = this.#answers.filter(({ range }) => range && !covers(latest, range));
    this.#answers = [latest, ...others].filter((answer, index) => {
      total += answer.list.entries.length;
      return index === 0 || (index < MAX_RANGES && total <= MAX_CACHED_ENTRIES);
    });
  }
}
