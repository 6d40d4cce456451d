import type { CalendarDate, DateInput } from '../src/core/date.js';
import type { CalendarTimeInterval } from '../src/core/entry.js';
import type { View } from '../src/core/period.js';
import type { SelectionMode } from '../src/core/selection.js';
import type { Draft, EditFields, EditScope, EditTarget } from './edit-types.js';
import type { SavedState } from './saved-state.js';

export type DrillTarget = 'day' | 'week' | 'month';

/** Both ends are included. */
export type DateRange = { from: CalendarDate; to: CalendarDate };

/** What `openMenu` shows. */
export interface MenuDetails {
  heading: string;
  content?: string;
  time?: CalendarTimeInterval;
  displayTime?: string;
  date?: DateInput;
}

/** What the chart must know of its surroundings. The element keeps these up to date. */
export interface CalendarSettings {
  /** The first day of the week, from 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of the week there is room for; below 7 the week peeks. */
  weekDays: number;
  yearDrillTarget: 'day' | 'month';
  /** How many months the month view shows. */
  months: number;
  /** The first and last day that can be reached and picked. */
  min: CalendarDate | null;
  max: CalendarDate | null;
  selectionMode: SelectionMode;
  /** How far apart the ends of a range may be. */
  minNights: number;
  maxNights: number | null;
  /** True once the element's editing code is there. */
  editable: boolean;
}

export interface CalendarContext extends CalendarSettings {
  activeDate: CalendarDate;
  today: CalendarDate;
  /** How many of the months shown come before the active one. */
  monthOffset: number;
  /** The locale last asked for. */
  locale: string;
  /** The locale whose text is showing. */
  shownLocale: string;
  localeError: string | null;
  /** What the open menu is about. */
  menu: { entryId: string; date: CalendarDate | null } | { details: MenuDetails } | null;
  /** The day whose full list is open. */
  listDate: CalendarDate | null;
  /** The days last asked of the feed; null stands for the visible ones. */
  sourceRange: DateRange | null;
  sourceError: string | null;
  /** Only entries that match it are shown. */
  query: string;
  /** The selection, as a form submits it. */
  value: string;
  /** The end of a range that was picked first, until the other is. */
  rangeStart: CalendarDate | null;
  draft: Draft | null;
  /** Why the last save failed, until the next edit or `edit.dismiss`. */
  editError: string | null;
}

export interface CalendarInput {
  /** Defaults to the date on this machine's clock. */
  today?: DateInput;
  /** Defaults to today. */
  activeDate?: DateInput;
}

export type ChartEvent =
  /** Shows another view of the active date. */
  | { type: 'view.set'; view: View }
  /** Opens a date in the `target` view: by default its day, or `yearDrillTarget` from the year view. */
  | { type: 'view.drill'; date: DateInput; target?: DrillTarget }
  /** Internal: raised after any change of view or date. */
  | { type: 'view.moved' }
  /** Moves forward by the view's own unit. */
  | { type: 'nav.next' }
  /** Moves back by the view's own unit. */
  | { type: 'nav.previous' }
  /** Makes today the active date. */
  | { type: 'nav.today' }
  /** Makes a date the active date. With `nearest`, several months shift only as far as needed. */
  | { type: 'nav.goto'; date: DateInput; nearest?: boolean }
  /** Makes the first hidden day after the visible ones active. */
  | { type: 'peek.next' }
  /** Makes the first hidden day before the visible ones active. */
  | { type: 'peek.previous' }
  /** Opens an entry's menu. `date` chooses among the days on which the entry is drawn. */
  | { type: 'menu.open'; entryId: string; date?: DateInput }
  /** Opens the menu with the host's own text, as `openMenu` does. */
  | { type: 'menu.show'; details: MenuDetails }
  /** Closes the menu. */
  | { type: 'menu.close' }
  /** Opens the full list of a day's entries, as "+N more" does. */
  | { type: 'list.open'; date: DateInput }
  /** Closes the day's list. */
  | { type: 'list.close' }
  /** Expands or collapses the all-day area. */
  | { type: 'allDay.toggle' }
  /** Loads a locale and shows it. The last one asked for wins. */
  | { type: 'locale.set'; locale: string }
  /** Tries the failed locale again. */
  | { type: 'locale.retry' }
  /** Loads the feed again, ignoring its cache. It is also the retry after a failure. */
  | { type: 'source.reload' }
  /** Internal: loads these days from the feed. */
  | { type: 'source.load'; from: DateInput; to: DateInput }
  /** Internal: gives up a load, or forgets its failure, when nothing is missing any more. */
  | { type: 'source.cancel' }
  /** Filters every view by heading, content and location. An empty query shows all. */
  | { type: 'search.set'; query: string }
  /** Picks a day as a click does: the day, one end of a range, or one of several. */
  | { type: 'selection.pick'; date: DateInput }
  /** Replaces the selection, as assigning `value` does. */
  | { type: 'selection.set'; value: string }
  /** Empties the selection. */
  | { type: 'selection.clear' }
  /** Begins a new entry. */
  | ({ type: 'edit.create'; start: string; end: string } & EditFields)
  /** Begins to move an entry. */
  | ({ type: 'edit.move' } & EditTarget)
  /** Begins to move one end of an entry. */
  | ({ type: 'edit.resize'; edge: 'start' | 'end' } & EditTarget)
  /** Begins to change an entry in the menu's form. */
  | ({ type: 'edit.revise' } & EditTarget)
  /** Changes the draft, and shows where it would land. */
  | ({ type: 'edit.preview' } & EditFields)
  /** Saves the draft. For a series without a `scope`, the user is asked first. */
  | ({ type: 'edit.commit'; scope?: EditScope } & EditFields)
  /** Deletes an entry. For a series without a `scope`, the user is asked first. */
  | ({ type: 'edit.delete'; scope?: EditScope } & EditTarget)
  /** Drops the draft. */
  | { type: 'edit.cancel' }
  /** Internal: a save was rejected. */
  | { type: 'edit.failed'; message: string }
  /** Hides the notice of a rejected save. */
  | { type: 'edit.dismiss' }
  /** Takes back the last edit. */
  | { type: 'history.undo' }
  /** Repeats the edit last taken back. */
  | { type: 'history.redo' }
  /** Forgets the undo history, with its notices and the text of rejected saves. */
  | { type: 'history.clear' }
  /** Applies what `saveState` gave, in one step. */
  | { type: 'state.restore'; state: SavedState<DateInput> }
  /** Tells the chart today's date. The element sends it. */
  | { type: 'clock.tick'; today: DateInput }
  /** Tells the chart about its surroundings. The element sends it. */
  | ({ type: 'settings.set' } & Partial<CalendarSettings>);

/** The events that a host may send. */
export type CalendarEvent = Exclude<
  ChartEvent,
  { type: 'view.moved' | 'source.load' | 'source.cancel' | 'edit.failed' }
>;

export type CalendarTag = 'busy' | 'editing' | 'error' | 'overlay' | 'peeking' | 'timeGrid';

export type EventOf<Type extends ChartEvent['type']> = Extract<ChartEvent, { type: Type }>;

/** What a guard or an action is given. */
export interface Step {
  context: CalendarContext;
  event: ChartEvent;
}
