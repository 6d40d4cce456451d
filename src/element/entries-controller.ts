import type { DayNumber, DayRange } from '../core/date.js';
import type { CalendarEntry, EntryProblem, Item } from '../core/entry.js';
import { EntryIndex, MAX_ENTRIES } from '../core/entry-index.js';
import { warn } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { report } from './events.js';
import { memo } from './memo.js';

const PROBLEMS_IN_WARNING = 5;

/** Indexes the host's entries on first use, and reports the ones that cannot be right. */
export class EntriesController extends Controller {
  /** The piece last pressed. Ids need not be unique, so this tells which of two was meant. */
  pressed: Item | undefined;
  readonly #index = memo<EntryIndex>();
  #unreported: EntryProblem[] = [];

  get index(): EntryIndex {
    const { options, zone } = this.runtime;
    return this.#index([options.entries], () => {
      const index = new EntryIndex(options.entries, zone);
      this.#unreported = index.problems;
      return index;
    });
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
    return this.index.between(range);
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
      this.index.find(id)
    );
  }

  override hostUpdated(): void {
    const problems = this.#unreported;
    if (!problems.length) return;
    this.#unreported = [];
    const lines = problems
      .slice(0, PROBLEMS_IN_WARNING)
      .map(({ index, id, message }) => `\nentries[${index}]${id ? ` (${id})` : ''}: ${message}`);
    warn(`left out ${problems.length} of the entries; the entries-rejected event lists them all.${lines.join('')}`);
    report(this.runtime.host, 'entries-rejected', { problems });
  }
}
