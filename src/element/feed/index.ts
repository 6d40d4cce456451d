import { toDate, type DayRange } from '../../core/date.js';
import { describe } from '../../core/describe.js';
import type { CalendarEntry } from '../../core/entry.js';
import { MAX_ENTRIES } from '../../core/entry-index.js';
import type { EntrySource } from '../properties.js';
import type { Runtime } from '../runtime.js';
import { FeedFile } from './file.js';
import { RangeCache } from './range-cache.js';

type Entries = readonly CalendarEntry[];

function checked(name: string, answer: unknown): Entries {
  if (!Array.isArray(answer)) throw new TypeError(`${name} gave ${describe(answer)}, not an array of entries`);
  if (answer.length > MAX_ENTRIES)
    throw new RangeError(`${name} gave ${answer.length} entries; the limit is ${MAX_ENTRIES}`);
  return answer;
}

/** What `src` and `source` have given. What is shown stays until something newer has arrived. */
export class Feed {
  /** The lists that are shown. */
  fromFile: Entries | undefined;
  fromSource: Entries | undefined;
  #src: string | undefined;
  #file: FeedFile | undefined;
  #fileIsFresh = false;
  #source: EntrySource | undefined;
  #cache = new RangeCache();

  constructor(private readonly runtime: Runtime) {}

  /** Shows what is known of a range, and says whether that is all. */
  show(range: DayRange): boolean {
    const { source, src } = this.runtime.options;
    if (src !== this.#src) {
      this.#forgetFile();
      this.fromFile = undefined;
    }
    if (source !== this.#source) this.#cache = new RangeCache();
    this.#src = src;
    this.#source = source;
    const known = this.#cache.get(range);
    // Frameworks make a new function at every render, so the old one's entries stay until it answers.
    this.fromSource = source && (known ?? this.fromSource);
    return (!src || this.#fileIsFresh) && (!source || !!known);
  }

  forget(): void {
    this.#cache = new RangeCache();
    this.#forgetFile();
  }

  async load(range: DayRange, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    this.show(range);
    // One that fails must not hold back the other.
    const results = await Promise.allSettled([this.#loadFile(signal), this.#loadRange(range, signal)]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  #forgetFile(): void {
    this.#file?.abort();
    this.#file = undefined;
    this.#fileIsFresh = false;
  }

  async #loadFile(signal: AbortSignal): Promise<void> {
    const { runtime } = this;
    if (!this.#src || this.#fileIsFresh) return;
    // A file holds every range, so navigating joins the download that is under way.
    if (!this.#file?.isUnderWay) this.#file = new FeedFile(this.#src, () => runtime.capabilities.load('icsReader'));
    const file = this.#file;
    const abortIfUnwanted = () => runtime.snapshot.matches({ source: 'loading' }) || file.abort();
    signal.addEventListener('abort', () => queueMicrotask(abortIfUnwanted));
    const { entries, problems } = await file.content;
    if (signal.aborted || file !== this.#file) return;
    this.fromFile = checked('src', entries);
    this.#fileIsFresh = true;
    runtime.entries.reportLater(problems.map(({ message }) => ({ index: -1, message, feed: 'src' })));
    runtime.host.requestUpdate();
  }

  async #loadRange(range: DayRange, signal: AbortSignal): Promise<void> {
    const source = this.#source;
    if (!source || this.#cache.get(range)) return;
    const answer: unknown = await source({ from: toDate(range.from), to: toDate(range.to) }, { signal });
    if (signal.aborted) return;
    // A copy, because a source may hand out one array and refill it.
    this.fromSource = checked('source', answer).slice();
    this.#cache.add(range, this.fromSource);
    this.runtime.host.requestUpdate();
  }
}
