import { aboutOf } from '../../core/about.js';
import { toDate, type DayRange } from '../../core/date.js';
import { MAX_ENTRIES } from '../../core/entry-index.js';
import { inSlices } from '../../core/steps.js';
import { unwrapped } from '../../core/unwrap.js';
import { mapped } from '../../kit/calendars.js';
import { isColor } from '../../kit/host-input.js';
import type { CalendarDefinition } from '../../kit/options.js';
import type { Entries } from '../../store/entry-list.js';
import { listOf, type Answer, type Store } from '../../store/store.js';
import { readFile, type Content } from './file.js';
import { RangeCache } from './range-cache.js';

function checked(name: string, given: unknown): Entries {
  const answer = unwrapped(given);
  if (typeof answer === 'string') throw new TypeError(`${name} gave ${answer}`);
  if (answer.length > MAX_ENTRIES)
    throw new RangeError(`${name} gave ${answer.length} entries; the limit is ${MAX_ENTRIES}`);
  // A copy, because a source may hand out one array and refill it.
  return answer.slice() as Entries;
}

export type Origin = Pick<CalendarDefinition, 'src' | 'source' | 'map'>;

async function readSource(origin: Origin, range: DayRange, signal: AbortSignal): Promise<Content> {
  const entries = await origin.source!({ from: toDate(range.from), to: toDate(range.to) }, { signal });
  return { entries, about: aboutOf(entries) };
}

/** Where one calendar's entries come from, and what it has answered. */
export class Feed {
  cache = new RangeCache();
  /** The days of the latest request. */
  asked: DayRange | undefined;

  constructor(
    readonly calendarId: string,
    /** Another of these makes another feed. */
    public identity: unknown,
    public origin: Origin,
  ) {}

  async ask(store: Store, range: DayRange, base: string, signal: AbortSignal): Promise<Answer> {
    const { origin } = this;
    const askedAt = store.clock;
    this.asked = range;
    const { entries: rows, about } = await (origin.src
      ? readFile(origin.src, base, signal)
      : readSource(origin, range, signal));
    const { problems = [], name, color, isReadOnly } = about ?? {};
    const file = about && { name, color: color && isColor(color) ? color : undefined, isReadOnly };
    const read = mapped(checked(origin.src ? 'src' : 'source', rows), origin.map);
    const list = listOf(store, this.calendarId, read.entries);
    await inSlices(list.indexing(), signal);
    return { list, askedAt, range: origin.src ? undefined : range, file, problems: [...problems, ...read.problems] };
  }
}
