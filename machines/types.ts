import type { AnyDate, CalendarDate, DateInput, DayjsValue } from '../src/core/date.js';
import type { CalendarTimeInterval } from '../src/core/entry.js';
import type { AnyViewName, NamedSpan } from '../src/core/period.js';
import type { SelectionMode } from '../src/core/selection.js';
import type { EntryRef } from '../src/store/shown.js';
import type { Store, StoreHandle } from '../src/store/store.js';
import type { Draft, EditFields, EditScope, EntryTarget } from './edit-types.js';
import type { SavedState } from './saved-state.js';

export type DrillTarget = 'day' | 'week' | 'month';

/** Both ends are included. */
export type DateRange = { from: CalendarDate; to: CalendarDate };

/** In the window's coordinates. */
export type Box = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** What `openMenu` shows. */
export interface MenuDetails<Day extends AnyDate = DateInput> {
  heading: string;
  content?: string;
  time?: CalendarTimeInterval;
  displayTime?: string;
  date?: Day;
}

/** What the chart must know of its surroundings. The element keeps these up to date. */
export interface CalendarSettings {
  /** The first day of the week, from 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of the week there is room for; with fewer than it shows, the week peeks. */
  weekDays: number;
  /** The weekdays that no view shows, and stepping skips. */
  hiddenDays: readonly number[];
  /** The Unicode id of the system whose months and years the views show. */
  calendarSystem: string;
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
  editable: boolean;
  /** The views that share the state `custom`. */
  spans: readonly NamedSpan[];
}

export type DragAxis = 'move' | 'across' | 'down';

export interface CalendarContext extends CalendarSettings {
  /** Leads to the store of entries as it was at this step. Null in a chart that has been given none. */
  data: StoreHandle | null;
  /** The name of the view. */
  view: string;
  activeDate: CalendarDate;
  today: CalendarDate;
  /** How many of the months shown come before the active one. */
  monthOffset: number;
  /** The same, in units of a custom view's span. */
  spanOffset: number;
  /** The locale last asked for. */
  locale: string;
  /** The locale whose text is showing. */
  shownLocale: string;
  localeError: string | null;
  /** What the open menu is about. */
  menu: { entryId: string; date: CalendarDate | null } | { details: MenuDetails } | null;
  /** The menu's entry, which the store follows through new data. */
  menuEntry: EntryRef | null;
  /** Where `openMenu` asked for the menu. */
  menuAnchor: Box | null;
  /** The day whose full list is open. */
  listDate: CalendarDate | null;
  /** The resource to which that list keeps. Here and below, `''` stands for the entries without one. */
  listResource: string | null;
  /** The one whose row or column has the tab stop. Null stands for the first. */
  activeResource: string | null;
  foldedResources: readonly string[];
  /** The days last asked of the feed; null stands for the visible ones. */
  sourceRange: DateRange | null;
  sourceError: string | null;
  /** The ids of the calendars that are loading, and those whose last load failed. */
  loads: readonly string[];
  loadErrors: readonly { calendarId: string; message: string }[];
  /** The calendars that the user has hidden, and those that they show although the host hides them. */
  hiddenCalendars: readonly string[];
  shownCalendars: readonly string[];
  /** Only entries that match it are shown. */
  query: string;
  /** The selection, as a form submits it. */
  value: string;
  /** The end of a range that was picked first, until the other is. */
  rangeStart: CalendarDate | null;
  draft: Draft | null;
  draftEntry: EntryRef | null;
  /** The numbers of the changes that are being saved. */
  saves: readonly number[];
  /** Why the last save failed, until the next edit or `edit.dismiss`. */
  editError: string | null;
  /** Why the draft would be refused as it stands. */
  refusal: string | null;
  /** The step of the history that the notice offers to undo. */
  noticeStep: number | null;
  /** Which way the pointer drags. */
  dragAxis: DragAxis | null;
  /** The names of the code that did not load. */
  failedCode: readonly string[];
}

export interface CalendarInput {
  /** Defaults to the date on this machine's clock. */
  today?: AnyDate;
  /** Defaults to today. */
  activeDate?: AnyDate;
}

type EditTime = string | DayjsValue;

export type ChartEvent =
  /** Shows another view of the active date. */
  | { type: 'view.set'; view: AnyViewName }
  /** Opens a date in the `target` view: by default its day, or `yearDrillTarget` from the year view. */
  | { type: 'view.drill'; date: AnyDate; target?: DrillTarget }
  /** Internal: raised after any change of view or date. */
  | { type: 'view.moved' }
  /** Moves forward by the view's span. */
  | { type: 'nav.next' }
  /** Moves back by the view's span. */
  | { type: 'nav.previous' }
  /** Makes today the active date. */
  | { type: 'nav.today' }
  /** Makes a date the active date. With `nearest`, a span of several units shifts only as far as needed. */
  | { type: 'nav.goto'; date: AnyDate; nearest?: boolean }
  /** Makes the first hidden day after the visible ones active. */
  | { type: 'peek.next' }
  /** Makes the first hidden day before the visible ones active. */
  | { type: 'peek.previous' }
  /** Opens an entry's menu. `date` chooses among the days on which the entry is drawn. */
  | ({ type: 'menu.open' } & EntryTarget)
  /** Opens the menu with the host's own text, as `openMenu` does. */
  | { type: 'menu.show'; details: MenuDetails<AnyDate>; anchor?: Box }
  /** Closes the menu. */
  | { type: 'menu.close' }
  /** Opens the full list of a day's entries, as "+N more" does. */
  | { type: 'list.open'; date: AnyDate; resourceId?: string | number }
  /** Closes the day's list. */
  | { type: 'list.close' }
  /** Expands or collapses the all-day area. */
  | { type: 'allDay.toggle' }
  /** Opens the field under the title, into which a date is typed. */
  | { type: 'dateField.open' }
  /** Closes that field. */
  | { type: 'dateField.close' }
  /** Folds a group of resources in the timeline, or unfolds it. */
  | { type: 'resource.toggle'; resourceId: string | number }
  /** Makes a resource the active one, and scrolls to it. */
  | { type: 'resource.goto'; resourceId: string | number }
  /** Loads a locale and shows it. The last one asked for wins. */
  | { type: 'locale.set'; locale: string }
  /** Tries the failed locale again. */
  | { type: 'locale.retry' }
  /** Loads one calendar again, or all, ignoring the cache. It is also the retry after a failure. */
  | { type: 'source.reload'; calendarId?: string | number }
  /** Hides a member of `calendars`, or shows it again. */
  | { type: 'calendar.toggle'; calendarId: string | number }
  /** Internal: loads these days from every feed, or from those in `start`. Loads and failures not in `keep` end. */
  | { type: 'source.load'; from: AnyDate; to: AnyDate; start?: string[]; keep?: string[] }
  /** Internal: gives up a load, or forgets its failure, when nothing is missing any more. */
  | { type: 'source.cancel' }
  /** Filters every view by heading, content and location. An empty query shows all. */
  | { type: 'search.set'; query: string }
  /** Picks a day as a click does: the day, one end of a range, or one of several. */
  | { type: 'selection.pick'; date: AnyDate }
  /** Replaces the selection, as assigning `value` does. */
  | { type: 'selection.set'; value: string }
  /** Empties the selection. */
  | { type: 'selection.clear' }
  /** Begins a new entry. */
  | ({ type: 'edit.create'; start: EditTime; end: EditTime } & EditFields<EditTime>)
  /** Begins a copy of an entry, or of one occurrence. */
  | ({ type: 'edit.copy' } & EntryTarget & Pick<EditFields, 'heading'>)
  /** Begins to move an entry. */
  | ({ type: 'edit.move' } & EntryTarget)
  /** Begins to move one end of an entry. */
  | ({ type: 'edit.resize'; edge: 'start' | 'end' } & EntryTarget)
  /** Begins to change an entry in the menu's form. */
  | ({ type: 'edit.revise' } & EntryTarget)
  /** Changes the draft, and shows where it would land. */
  | ({ type: 'edit.preview' } & EditFields<EditTime>)
  /** Saves the draft. For a series without a `scope`, the user is asked first. */
  | ({ type: 'edit.commit'; scope?: EditScope } & EditFields<EditTime>)
  /** Deletes an entry. For a series without a `scope`, the user is asked first. */
  | ({ type: 'edit.delete'; scope?: EditScope } & EntryTarget)
  /** Drops the draft. */
  | { type: 'edit.cancel' }
  /** Internal: the rules would refuse the draft as it stands. */
  | { type: 'verdict.refuse'; message: string }
  /** Internal: they no longer would. */
  | { type: 'verdict.allow' }
  /** Internal: starts the child actor that saves a change. */
  | { type: 'save.start'; change: number }
  /** Internal: an edit failed, or was refused, before its save began. */
  | { type: 'edit.failed'; message: string }
  /** Sends again what was not saved. */
  | { type: 'edit.retry' }
  /** Hides the notice of a rejected save, with its offer to try again. */
  | { type: 'edit.dismiss' }
  /** Takes back the last edit. */
  | { type: 'history.undo' }
  /** Repeats the edit last taken back. */
  | { type: 'history.redo' }
  /** Forgets the undo history, with its notices and the text of rejected saves. */
  | { type: 'history.clear' }
  /** Internal: a pointer has begun to drag the draft. */
  | { type: 'drag.start'; axis: DragAxis }
  /** Internal: that pointer has lifted. */
  | { type: 'drag.end' }
  /** Internal: offers to undo this step of the history. */
  | { type: 'notice.show'; step: number }
  /** Internal: the pointer or focus is on the notice, so it stays. */
  | { type: 'notice.hold' }
  /** Internal: they have left it. */
  | { type: 'notice.release' }
  /** Hides the notice that offers to undo. */
  | { type: 'notice.hide' }
  /** Internal: code that loads on first use did not arrive. */
  | { type: 'code.failed'; name: string }
  /** Asks again for the code that did not arrive. */
  | { type: 'code.retry' }
  /** Internal: gives the next store. `update` is pure, and `cause` is for the reader of a log. */
  | { type: 'data.update'; cause: string; update(store: Store): Store }
  /** Applies what `saveState` gave, in one step. */
  | { type: 'state.restore'; state: SavedState<AnyDate, AnyViewName> }
  /** Tells the chart today's date. The element sends it. */
  | { type: 'clock.tick'; today: AnyDate }
  /** Tells the chart about its surroundings. The element sends it. */
  | ({ type: 'settings.set' } & Partial<Omit<CalendarSettings, 'yearDrillTarget'> & { yearDrillTarget: DrillTarget }>);

/** How a child actor ended. Its id is its logic's name, a dot, and its calendar or change. */
export type ChildEvent =
  | { type: `xstate.done.actor.${'loadSource' | 'saveChange'}.*`; actorId: string }
  | { type: `xstate.error.actor.${'loadSource' | 'saveChange'}.*`; actorId: string; error: unknown };

type Internal =
  | 'view.moved'
  | `source.${'load' | 'cancel'}`
  | 'edit.failed'
  | 'save.start'
  | `${'drag' | 'verdict'}.${string}`
  | `notice.${'show' | 'hold' | 'release'}`
  | 'code.failed'
  | 'data.update';

/** The events that a host may send. */
export type CalendarEvent = Exclude<ChartEvent, { type: Internal }>;

export type CalendarTag = 'busy' | 'editing' | 'error' | 'overlay' | 'peeking' | 'timeGrid';

export type EventOf<Type extends ChartEvent['type']> = Extract<ChartEvent, { type: Type }>;

/** What a guard or an action is given. */
export interface Step {
  context: CalendarContext;
  event: ChartEvent | ChildEvent;
}
