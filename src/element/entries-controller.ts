import type { DayNumber, DayRange } from '../core/date.js';
import type { CalendarEntry, EntryProblem, Item } from '../core/entry.js';
import { MAX_ENTRIES } from '../core/entry-index.js';
import { countByDay, tallyByDay } from '../core/lane-layout.js';
import { warn } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { EntryList } from './entry-list.js';
import { report } from './events.js';
import { memo } from './memo.js';

const PROBLEMS_IN_WARNING = 5;
/** Where each list comes from. The first is `entries`. */
const FEEDS = [undefined, 'src', 'source'] as const;

type Problem = EntryProblem & { feed?: 'src' | 'source' };

/** Indexes the host's entries and the feed's on first use, and reports the ones that cannot be right. */
export class EntriesController extends Controller {
  /** The piece last pressed. Ids need not be unique, so this tells which of two was meant. */
  pressed: Item | undefined;
  readonly #indexes = FEEDS.map(() => memo<EntryList>());
  /** An answer that comes back from the cache is neither indexed nor reported again. */
  readonly #answers = new WeakMap<object, ReturnType<typeof memo<EntryList>>>();
  readonly #matcher = memo<((entry: CalendarEntry) => boolean) | undefined>();
  readonly #version = memo<object>();
  #unreported: Problem[] = [];

  get #lists(): EntryList[] {
    const { runtime } = this;
    const { options, source, capabilities, editor } = runtime;
    return (editor?.shown ?? [options.entries, source.feed?.fromFile, source.feed?.fromSource]).map(
      (entries, place) => {
        const answer = place ? entries : undefined;
        if (answer && !this.#answers.has(answer)) this.#answers.set(answer, memo());
        return (answer ? this.#answers.get(answer) : this.#indexes[place])!(
          [entries, options.timeZone],
          () => new EntryList(entries ?? [], runtime.zone, place ? `#${FEEDS[place]}-` : '#', capabilities),
        );
      },
    );
  }

  get #matches(): ((entry: CalendarEntry) => boolean) | undefined {
    const { snapshot, capabilities } = this.runtime;
    const { query, shownLocale } = snapshot.context;
    const search = query.trim() ? capabilities.get('agenda') : undefined;
    return this.#matcher([search, query, shownLocale], () => search?.matcherOf(query, shownLocale));
  }

  /** Changes whenever a query could give another answer. */
  get version(): object {
    return this.#version([...this.#lists.flatMap((list) => [list, list.series]), this.#matches], () => ({}));
  }

  reportLater(problems: Problem[]): void {
    this.#unreported = this.#unreported.concat(problems);
  }

  /** Whether the list is within the limit. If not, says so. */
  accepts({ length }: readonly CalendarEntry[]): boolean {
    if (length <= MAX_ENTRIES) return true;
    const message = `entries takes at most ${MAX_ENTRIES.toLocaleString('en')} entries, not ${length.toLocaleString('en')}; the previous ones stay`;
    warn(message);
    report(this.runtime.host, 'entries-rejected', { problems: [{ index: MAX_ENTRIES, message }] });
    return false;
  }

  between(range: DayRange): Item[] {
    const items = ([] as Item[]).concat(...this.#lists.map((list) => list.between(range)));
    const matches = this.#matches;
    return matches ? items.filter(({ entry }) => matches(entry)) : items;
  }

  /** How many entries each day has. */
  countsIn(range: DayRange): number[] {
    return this.#matches
      ? countByDay(this.between(range), range)
      : tallyByDay(range, (add) => this.#lists.forEach((list) => list.count(range, add)));
  }

  /** The entry with this id: on `day` if it is there, otherwise among the visible days, otherwise anywhere. */
  find(id: string, day?: DayNumber): Item | undefined {
    const { pressed } = this;
    const within = (range: DayRange): Item | undefined => {
      const items = this.between(range).filter((item) => item.id === id);
      return items.find((item) => item.entry === pressed?.entry && item.start === pressed.start) ?? items[0];
    };
    return (
      (day === undefined ? undefined : within({ from: day, to: day })) ??
      within(this.runtime.range) ??
      this.#lists.map((list) => list.find(id)).find(Boolean)
    );
  }

  override hostUpdated(): void {
    const problems = this.#unreported.concat(
      ...this.#lists.map((list, place) =>
        list.takeProblems().map((problem) => (place ? { ...problem, feed: FEEDS[place]! } : problem)),
      ),
    );
    if (!problems.length) return;
    this.#unreported = [];
    const lines = problems
      .slice(0, PROBLEMS_IN_WARNING)
      .map(
        ({ index, id, message, feed }) =>
          `\n${feed ?? 'entries'}${index < 0 ? '' : `[${index}]`}${id ? ` (${id})` : ''}: ${message}`,
      );
    warn(`left out ${problems.length} of the entries; the entries-rejected event lists them all.${lines.join('')}`);
    report(this.runtime.host, 'entries-rejected', { problems });
  }
}
