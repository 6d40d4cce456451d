import { cached } from '../core/cached.js';
import { isSoldOut } from '../core/day-data.js';
import type { EntryProblem } from '../core/entry.js';
import { MAX_ENTRIES } from '../core/entry-index.js';
import { memo } from '../core/memo.js';
import { Controller } from '../kit/controller.js';
import { dataOf, indexedLists, updateStore } from '../kit/data.js';
import { report } from '../kit/events.js';
import { warn } from '../kit/host-input.js';
import { answered } from '../store/answers.js';
import type { Entries } from '../store/entry-list.js';
import { UNNAMED, listOf, propertyOf, withCalendars, type Calendar, type CalendarSettings } from '../store/store.js';

const PROBLEMS_IN_WARNING = 5;

/** Gives the store what the host assigns, and reports the entries that cannot be right. */
export class DataController extends Controller {
  /** How many of each list of problems have been reported. An answer that comes back from a cache is not reported again. */
  readonly #reported = new WeakMap<object, number>();
  readonly #openDays = memo<void>();

  assignEntries(entries: Entries): void {
    const { host } = this;
    const { length } = entries;
    if (length > MAX_ENTRIES) {
      const message = `entries takes at most ${MAX_ENTRIES.toLocaleString('en')} entries, not ${length.toLocaleString('en')}; the previous ones stay`;
      warn(message);
      return report(host.element, 'entries-rejected', { problems: [{ index: MAX_ENTRIES, message }] });
    }
    const list = indexedLists.get(entries) ?? listOf(host.scene.store, UNNAMED.entries, entries);
    indexedLists.delete(entries);
    updateStore(host, 'entries', (store) =>
      store.calendars[0]!.list.given === entries
        ? store
        : answered(store, UNNAMED.entries, { list, askedAt: store.accepted }),
    );
  }

  syncCalendars(): void {
    const { src, source } = this.host.scene.options;
    const calendars: CalendarSettings[] = [{ id: UNNAMED.entries, kind: 'list', editable: true }];
    if (src) calendars.push({ id: UNNAMED.src, kind: 'file', editable: false });
    if (source) calendars.push({ id: UNNAMED.source, kind: 'ranges', editable: false });
    updateStore(this.host, 'calendars', (store) => withCalendars(store, calendars));
  }

  /** A host's function may answer differently later. The store keeps its answers for as long as the days drawn from it stay. */
  syncOpenDays(): void {
    const { options, range } = this.host.scene;
    const { dayData, dayDefaults, checkoutOnSoldOut } = options;
    const drawn = dayData ? [range.from, range.to, options] : [];
    this.#openDays([dayData, dayDefaults, checkoutOnSoldOut, ...drawn], () => {
      const stateOf = cached((day: number) => {
        const data = dataOf(options, day);
        return data.disabled ? 'closed' : isSoldOut(data) ? 'soldOut' : 'open';
      });
      const isOpen = (day: number, isLast: boolean) =>
        stateOf(day) === 'open' || (stateOf(day) === 'soldOut' && isLast && checkoutOnSoldOut);
      updateStore(this.host, 'dayData', (store) => ({ ...store, isOpen }));
    });
  }

  override hostUpdate(): void {
    this.syncOpenDays();
  }

  override hostUpdated(): void {
    const { store, options } = this.host.scene;
    // Until its reader is there, every date in that format would be refused.
    if (options.dateFormat && !store.reading.dateFormat) return;
    const problems = store.calendars.flatMap((calendar) => this.#newProblems(calendar));
    if (!problems.length) return;
    const lines = problems
      .slice(0, PROBLEMS_IN_WARNING)
      .map(
        ({ index, id, message, feed }) =>
          `\n${feed ?? 'entries'}${index < 0 ? '' : `[${index}]`}${id ? ` (${id})` : ''}: ${message}`,
      );
    warn(`left out ${problems.length} of the entries; the entries-rejected event lists them all.${lines.join('')}`);
    report(this.host.element, 'entries-rejected', { problems });
  }

  #newProblems({ id, list, problems: ofFile = [] }: Calendar): EntryProblem[] {
    const unreported = <Problem>(all: readonly Problem[]): Problem[] => {
      const from = this.#reported.get(all);
      this.#reported.set(all, all.length);
      return all.slice(from);
    };
    const feed = propertyOf(id);
    const problems = [
      ...unreported(ofFile).map((message) => ({ index: -1, message })),
      ...unreported(list.index.problems),
      ...unreported(list.seriesProblems),
    ].sort((a, b) => a.index - b.index);
    return feed === 'entries' ? problems : problems.map((problem) => ({ ...problem, feed }));
  }
}
