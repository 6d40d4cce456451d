import { cached } from '../core/cached.js';
import { isSoldOut } from '../core/day-data.js';
import type { EntryProblem } from '../core/entry.js';
import { MAX_ENTRIES } from '../core/entry-index.js';
import { memo } from '../core/memo.js';
import { unwrapped } from '../core/unwrap.js';
import { calendarDetail, definitionsOf, mapped } from '../kit/calendars.js';
import { Controller } from '../kit/controller.js';
import { dataOf, indexedLists, updateStore } from '../kit/data.js';
import { report } from '../kit/events.js';
import { warn } from '../kit/host-input.js';
import type { CalendarDefinition } from '../kit/options.js';
import { answered, assigned, emptied } from '../store/answers.js';
import { isHidden } from '../store/context.js';
import type { Entries } from '../store/entry-list.js';
import {
  UNNAMED,
  calendarOf,
  listOf,
  propertyOf,
  withCalendars,
  type Calendar,
  type CalendarSettings,
} from '../store/store.js';

const PROBLEMS_IN_WARNING = 5;

/** Gives the store what the host assigns, and reports the entries that cannot be right. */
export class DataController extends Controller {
  /** How many of each list of problems have been reported. An answer that comes back from a cache is not reported again. */
  readonly #reported = new WeakMap<object, number>();
  /** The array that each member of `calendars` last came with. */
  #given = new Map<string, unknown>();
  #warnings: string[] = [];
  #hasAskedAboutEnds = false;
  readonly #openDays = memo<void>();

  assignEntries(entries: Entries): void {
    const { host } = this;
    if (!this.#fits(entries, UNNAMED.entries)) return;
    const edited = indexedLists.get(entries);
    const list = edited ?? listOf(host.scene.store, UNNAMED.entries, entries);
    indexedLists.delete(entries);
    updateStore(host, edited ? 'edited' : 'entries', (store) => {
      if (store.calendars[0]!.list.given === entries) return store;
      return edited
        ? answered(store, UNNAMED.entries, { list, askedAt: store.clock })
        : assigned(store, UNNAMED.entries, { list });
    });
  }

  syncCalendars(): void {
    const { host } = this;
    const { options, store: before } = host.scene;
    const { byId, problems } = definitionsOf(options);
    // A framework gives the same list again at every render.
    for (const problem of problems) if (!this.#warnings.includes(problem)) warn(problem);
    this.#warnings = problems;
    const calendars: CalendarSettings[] = [{ id: UNNAMED.entries, kind: 'list', editable: true }];
    if (options.src) calendars.push({ id: UNNAMED.src, kind: 'file' });
    if (options.source) calendars.push({ id: UNNAMED.source, kind: 'ranges' });
    for (const [id, { title, color, hidden, editable, src, source, save }] of byId) {
      const kind = src ? 'file' : source ? 'ranges' : 'list';
      calendars.push({ id, kind, title, color, hidden: !!hidden, editable: editable ?? (save ? true : undefined) });
    }
    updateStore(host, 'calendars', (store) => withCalendars(store, calendars));
    const given = this.#given;
    this.#given = new Map();
    for (const [id, definition] of byId) this.#syncMember(id, definition, given.get(id), calendarOf(before, id));
  }

  #syncMember(
    id: string,
    { entries, map, hidden }: CalendarDefinition,
    given: unknown,
    before: Calendar | undefined,
  ): void {
    const { host } = this;
    this.#given.set(id, entries);
    if (!entries && given) updateStore(host, id, (store) => emptied(store, id));
    const rows = entries && entries !== given && (unwrapped(entries) as readonly unknown[]);
    if (rows && this.#fits(rows, id)) {
      const read = mapped(rows, map);
      const list = listOf(host.scene.store, id, read.entries);
      updateStore(host, id, (store) => assigned(store, id, { list, problems: read.problems }));
    }
    // A host that changes its mind overrules the user.
    const { snapshot, store } = host.scene;
    const now = calendarOf(store, id);
    if (before && now && before.hidden !== !!hidden && isHidden(snapshot.context, now) !== !!hidden)
      host.send({ type: 'calendar.toggle', calendarId: id });
  }

  /** Whether a list is within the limit. If not, says so. */
  #fits({ length }: readonly unknown[], calendarId: string): boolean {
    if (length <= MAX_ENTRIES) return true;
    const name = propertyOf(calendarId) ?? `the calendar "${calendarId}"`;
    const message = `${name} takes at most ${MAX_ENTRIES.toLocaleString('en')} entries, not ${length.toLocaleString('en')}; the previous ones stay`;
    warn(message);
    report(this.host.element, 'entries-rejected', {
      problems: [{ index: MAX_ENTRIES, message, ...calendarDetail(calendarId) }],
    });
    return false;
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
      const closedDays = new Set<number>();
      function isOpen(day: number, isLast: boolean): boolean {
        const isFree = stateOf(day) === 'open' || (stateOf(day) === 'soldOut' && isLast && checkoutOnSoldOut);
        if (!isFree) closedDays.add(isLast ? day + 0.5 : day);
        return isFree;
      }
      updateStore(this.host, 'dayData', (store) => ({ ...store, isOpen, closedDays }));
    });
  }

  override hostUpdate(): void {
    this.syncOpenDays();
  }

  override hostUpdated(): void {
    const { store, options } = this.host.scene;
    // Until its reader is there, every date in that format would be refused.
    if (options.dateFormat && !store.reading.dateFormat) return;
    this.#askAboutEnds();
    const problems = store.calendars.flatMap((calendar) => this.#newProblems(calendar));
    if (!problems.length) return;
    const lines = problems
      .slice(0, PROBLEMS_IN_WARNING)
      .map(
        ({ index, id, message, feed, calendarId }) =>
          `\n${calendarId ?? feed ?? 'entries'}${index < 0 ? '' : `[${index}]`}${id ? ` (${id})` : ''}: ${message}`,
      );
    warn(`left out ${problems.length} of the entries; the entries-rejected event lists them all.${lines.join('')}`);
    report(this.host.element, 'entries-rejected', { problems });
  }

  #askAboutEnds(): void {
    if (this.#hasAskedAboutEnds || !this.host.scene.store.calendars.some(({ list }) => list.index.hasDoubtfulEnd))
      return;
    this.#hasAskedAboutEnds = true;
    warn(
      "an entry with a title has a date as its end, which is shown as its last day. FullCalendar means the day after the last: for such data set allDayEnd to 'exclusive', and otherwise to 'inclusive'",
    );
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
    return feed === 'entries'
      ? problems
      : problems.map((problem) => ({ ...problem, ...(feed ? { feed } : { calendarId: id }) }));
  }
}
