import { toDate, type DayRange } from '../../core/date.js';
import { describe } from '../../core/describe.js';
import { MAX_ENTRIES } from '../../core/entry-index.js';
import type { EntrySource } from '../../kit/options.js';
import type { Entries } from '../../store/entry-list.js';
import { listOf, type Answer, type Store } from '../../store/store.js';
import { readFile } from './file.js';
import { RangeCache } from './range-cache.js';

function checked(name: string, answer: unknown): Entries {
  if (!Array.isArray(answer)) throw new TypeError(`${name} gave ${describe(answer)}, not an array of entries`);
  if (answer.length > MAX_ENTRIES)
    throw new RangeError(`${name} gave ${answer.length} entries; the limit is ${MAX_ENTRIES}`);
  // A copy, because a source may hand out one array and refill it.
  return answer.slice();
}

/** Where one calendar's entries come from, and what it has answered. */
export class Feed {
  cache = new RangeCache();
  /** The days of the latest request. */
  asked: DayRange | undefined;

  constructor(
    readonly calendarId: string,
    readonly origin: string | EntrySource,
  ) {}

  async ask(store: Store, range: DayRange, signal: AbortSignal): Promise<Answer> {
    const { origin, calendarId } = this;
    const askedAt = store.accepted;
    this.asked = range;
    if (typeof origin === 'string') {
      const { entries, problems } = await readFile(origin, signal);
      return { list: listOf(store, calendarId, checked('src', entries)), askedAt, problems };
    }
    const entries: unknown = await origin({ from: toDate(range.from), to: toDate(range.to) }, { signal });
    return { list: listOf(store, calendarId, checked('source', entries)), askedAt, range };
  }
}
