// Compiled, never run. What a host wrote must still be taken, and what it read must still be given.
// Names of views, events and tags are only ever written here, so those unions may grow.
import Default, { LmsCalendar } from 'statecal';
import type * as Main from 'statecal';
import { monthTable, monthTables, weekNumber } from 'statecal/core';
import type * as Core from 'statecal/core';
import { LmsCalendarInspector } from 'statecal/devtools';
import { parseIcs, toIcs, type ParsedIcs } from 'statecal/ics';
import { calendarMachine } from 'statecal/machine';
import type * as Machine from 'statecal/machine';
import { occurrences } from 'statecal/recurrence';
import type * as Recurrence from 'statecal/recurrence';
import { createActor, type InspectionEvent, type Observer } from 'xstate';

/** Compiles when every `From` is a `To`. */
type Fits<From extends To, To> = From;
declare function given<Type>(): Type;

// The released shapes, spelled out.
type Ymd = { year: number; month: number; day: number };
type Time = { hour: number; minute: number };
type Times = { start: Time; end: Time };
type Range = { from: Ymd; to: Ymd };
type View = 'day' | 'week' | 'month' | 'year' | 'agenda';
type Mode = 'none' | 'single' | 'range' | 'multiple';
type Direction = 'next' | 'previous';
type When = string | Date;
type Texts = { heading?: string; content?: string; color?: string; location?: string };
type Fields = Texts & {
  url?: string;
  timeZone?: string;
  editable?: boolean;
  isContinuation?: boolean;
  continuation?: unknown;
};
type Override = Fields & { recurrenceId: When; range?: 'future'; cancelled?: boolean; start?: When; end?: When };
type Series = {
  rrule?: string | readonly string[];
  rdates?: readonly (When | { start: When; end: When })[];
  exdates?: readonly When[];
  overrides?: readonly Override[];
  recurrenceId?: string;
};
type Named = Fields & { id?: string; heading: string };
type Entry = Named & Series & ({ date: { start: Ymd; end: Ymd }; time?: Times } | { start: When; end?: When });
type Problem = { index: number; id?: string; message: string };
type Data = {
  label?: string;
  price?: number;
  remaining?: number;
  holiday?: string;
  workday?: boolean;
  disabled?: boolean;
  [field: string]: unknown;
};
type DataSource = Readonly<Record<string, Data | undefined>> | ((date: Ymd) => Data | undefined);
type Saved = { version: 1; view: View; activeDate: Ymd; locale?: string; query?: string; value?: string };
type Details = { heading: string; content?: string; time?: Times; displayTime?: string; date?: Ymd | string };
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };
type PluralKey = 'more' | 'entries' | 'remaining' | 'nights' | 'daysSelected' | 'tooShort' | 'tooLong';
// prettier-ignore
type TextKey =
  | 'calendar' | 'today' | 'previous' | 'next' | 'view' | 'day' | 'week' | 'month' | 'year' | 'weekNumber'
  | 'weekNumberShort' | 'allDay' | 'noTitle' | 'close' | 'earlierDays' | 'laterDays' | 'allDayEntries' | 'soldOut'
  | 'workday' | 'workdayShort' | 'checkoutOnly' | 'chooseEnd' | 'clearSelection' | 'newEntry' | 'edit' | 'save'
  | 'cancel' | 'delete' | 'undo' | 'heading' | 'starts' | 'ends' | 'color' | 'location' | 'content' | 'endsTooEarly'
  | 'changeSeries' | 'deleteSeries' | 'thisOne' | 'thisAndFollowing' | 'wholeSeries' | 'keyboardHint' | 'saving'
  | 'saved' | 'deleted' | 'undone' | 'redone' | 'cancelled' | 'notSaved' | 'chooseDate' | 'unavailable' | 'agenda'
  | 'search' | 'clearSearch' | 'noEntries' | 'exportIcs' | 'loading' | 'loadFailed' | 'retry';
type Messages = Record<TextKey, string> & Record<PluralKey, Plural>;
type Overrides = Partial<Record<keyof Messages, string | Plural>>;

interface Settings {
  firstDay: number;
  weekDays: number;
  yearDrillTarget: 'day' | 'month';
  months: number;
  min: Ymd | null;
  max: Ymd | null;
  selectionMode: Mode;
  minNights: number;
  maxNights: number | null;
  editable: boolean;
}
interface Context extends Settings {
  activeDate: Ymd;
  today: Ymd;
  monthOffset: number;
  locale: string;
  shownLocale: string;
  localeError: string | null;
  menu: { entryId: string; date: Ymd | null } | { details: { heading: string } } | null;
  listDate: Ymd | null;
  sourceRange: Range | null;
  sourceError: string | null;
  query: string;
  value: string;
  rangeStart: Ymd | null;
  draft: (EditFields & { action: string; entryId?: string; date?: Ymd; edge?: 'start' | 'end'; scope?: Scope }) | null;
  editError: string | null;
}

type Scope = 'this' | 'following' | 'all';
type EditFields = Texts & { start?: string; end?: string };
type Target = { entryId: string; date?: Ymd | string };
type Sent =
  | { type: 'nav.next' | 'nav.previous' | 'nav.today' | 'peek.next' | 'peek.previous' }
  | { type: 'menu.close' | 'list.close' | 'allDay.toggle' | 'locale.retry' | 'source.reload' | 'selection.clear' }
  | { type: 'edit.cancel' | 'edit.dismiss' | 'history.undo' | 'history.redo' | 'history.clear' }
  | { type: 'view.set'; view: View }
  | { type: 'view.drill'; date: Ymd | string; target?: 'day' | 'week' | 'month' }
  | { type: 'nav.goto'; date: Ymd | string; nearest?: boolean }
  | { type: 'list.open' | 'selection.pick'; date: Ymd | string }
  | { type: 'menu.show'; details: Details }
  | { type: 'locale.set'; locale: string }
  | { type: 'search.set'; query: string }
  | { type: 'selection.set'; value: string }
  | ({ type: 'menu.open' | 'edit.move' | 'edit.revise' } & Target)
  | ({ type: 'edit.create'; start: string; end: string } & EditFields)
  | ({ type: 'edit.resize'; edge: 'start' | 'end' } & Target)
  | ({ type: 'edit.preview' } & EditFields)
  | ({ type: 'edit.commit'; scope?: Scope } & EditFields)
  | ({ type: 'edit.delete'; scope?: Scope } & Target)
  | { type: 'state.restore'; state: Saved }
  | { type: 'clock.tick'; today: Ymd | string }
  | ({ type: 'settings.set' } & Partial<Settings>);

type Edit = { entry: Main.CalendarEntry; waitUntil(promise: PromiseLike<unknown>): void };
interface EventDetails {
  switchdate: { direction: Direction };
  switchview: { view: Main.CalendarView };
  jumptoday: { date: Ymd };
  expand: { date: Ymd; drillTarget?: Main.CalendarView };
  'peek-navigate': { date: Ymd; direction: Direction };
  'open-menu': {
    heading: string;
    content: string;
    time: Times | undefined;
    displayTime: string;
    date: Ymd;
    anchorRect: DOMRect;
    entry: Main.CalendarEntry;
  };
  'entry-create': Edit;
  'entry-change': Edit & { previous: Main.CalendarEntry };
  'entry-delete': Edit;
  'state-change': { snapshot: Main.CalendarSnapshot };
  'range-change': Range;
  'menu-close': unknown;
  'locale-ready': { locale: string };
  'locale-error': { locale: string; message: string };
  'entries-rejected': { problems: Main.EntryProblem[] };
  'source-error': { message: string };
  change: unknown;
  'clear-other-selections': { exceptEntry: Main.CalendarEntry };
}

/** A shape whose optional fields were removed still fits, so the keys are compared too. */
type Keys<Type> = Type extends unknown ? keyof Type : never;
type EventKeys<Event> = Event extends { type: infer Type extends string } ? `${Type} ${keyof Event & string}` : never;

export type Written = [
  Fits<Ymd, Main.CalendarDate & Core.CalendarDate>,
  Fits<Time, Main.CalendarTime>,
  Fits<Ymd | string, Main.DateInput & Core.DateInput>,
  Fits<{ start: Ymd; end: Ymd }, Main.CalendarDateInterval>,
  Fits<Times, Main.CalendarTimeInterval>,
  Fits<Entry, Main.CalendarEntry>,
  Fits<Entry, Recurrence.CalendarEntry>,
  Fits<Keys<Entry>, Keys<Main.CalendarEntry>>,
  Fits<Override, Main.EntryOverride & Recurrence.EntryOverride>,
  Fits<keyof Override, keyof Main.EntryOverride>,
  Fits<Series, Recurrence.EntryRecurrence>,
  Fits<Problem & { feed?: 'src' | 'source' }, Main.EntryProblem & Recurrence.EntryProblem>,
  Fits<Data, Main.DayData & Core.DayData>,
  Fits<DataSource, Main.DayDataSource & Core.DayDataSource>,
  Fits<() => { seats: number }, Core.DayDataSource<{ seats: number }>>,
  Fits<View, Main.CalendarView>,
  Fits<Saved, Main.SavedState & Machine.SavedState>,
  Fits<Omit<Saved, 'activeDate'> & { activeDate: string }, Main.SavedState<string>>,
  Fits<keyof Saved, keyof Main.SavedState>,
  Fits<Sent, Main.CalendarEvent>,
  Fits<Sent, Machine.CalendarEvent>,
  Fits<EventKeys<Sent>, EventKeys<Main.CalendarEvent>>,
  Fits<'busy' | 'editing' | 'error' | 'overlay' | 'peeking' | 'timeGrid', Machine.CalendarTag>,
  Fits<{ today: string; activeDate: Ymd }, Machine.CalendarInput>,
  Fits<Overrides | Record<string, Overrides>, Main.MessageOverrides>,
  Fits<Messages, Partial<Main.Messages>>,
  Fits<(range: Range, options: { signal: AbortSignal }) => readonly Entry[] | Promise<Entry[]>, Main.EntrySource>,
  Fits<{ firstDay: number; minimalDays: number }, Core.WeekRule>,
  Fits<Ymd | When | { year: number; month: number }, Core.MonthInput>,
];

export type Read = [
  Fits<Main.CalendarDate | Core.CalendarDate, Ymd>,
  Fits<Main.CalendarTime, Time>,
  Fits<Main.CalendarDateInterval, { start: Ymd; end: Ymd }>,
  Fits<Main.CalendarTimeInterval, Times>,
  Fits<Main.CalendarEntry | Recurrence.CalendarEntry, Named>,
  Fits<Main.EntryProblem, Problem>,
  Fits<Main.EntryProblem['feed'], string | undefined>,
  Fits<Main.DayData, Data>,
  Fits<Main.SavedState, Omit<Saved, 'view'> & { view: Main.CalendarView }>,
  Fits<Main.Messages, Messages>,
  Fits<Main.CalendarContext | Machine.CalendarContext, Context>,
  Fits<Main.CalendarEventMap, { [Name in keyof EventDetails]: CustomEvent<EventDetails[Name]> }>,
  Fits<ParsedIcs, { entries: Main.CalendarEntry[]; problems: { message: string }[] }>,
  Fits<Core.Day, Ymd & Record<'weekday' | 'timestamp' | 'weekNumber', number> & { dateText: string; data: Data }>,
  Fits<Core.Day, Record<'weekend' | 'today' | 'past', boolean>>,
  Fits<Core.MonthTable<{ seats: number }>, (Core.Day<{ seats: number }> | null)[][]>,
];

/** The properties that give what they take. */
interface Symmetric {
  heading: string | undefined;
  color: string;
  locale: string;
  firstDayOfWeek: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 'auto';
  dir: 'ltr' | 'rtl' | 'auto';
  yearDrillTarget: 'day' | 'month';
  yearDensityMode: 'dot' | 'heatmap' | 'count';
  weekNumbers: boolean;
  hourCycle: 'h11' | 'h12' | 'h23' | 'h24' | undefined;
  intlLoader: ((locale: string) => Promise<unknown>) | undefined;
  timeZone: string | undefined;
  src: string | undefined;
  currency: string | undefined;
  lunar: boolean;
  months: number;
  selectionMode: Mode;
  value: string;
  minNights: number;
  maxNights: number | undefined;
  checkoutOnSoldOut: boolean;
  name: string | undefined;
  required: boolean;
  disabled: boolean;
  editable: boolean;
  snapMinutes: number;
  entries: readonly Main.CalendarEntry[];
  view: Main.CalendarView;
  messages: Main.MessageOverrides | undefined;
  source: Main.EntrySource | undefined;
  dayData: Main.DayDataSource | undefined;
  dayDefaults: Main.DayData | undefined;
  min: Main.DateInput | undefined;
  max: Main.DateInput | undefined;
  inspect: Observer<InspectionEvent> | ((event: InspectionEvent) => void) | undefined;
}
interface Members {
  activeDate: Ymd;
  actor: Main.CalendarActor;
  snapshot: Main.CalendarSnapshot;
  localeReady: Promise<void>;
  updateComplete: Promise<boolean>;
  form: HTMLFormElement | null;
  labels: NodeList;
  validity: ValidityState;
  validationMessage: string;
  willValidate: boolean;
  send: (event: Sent) => void;
  saveState: () => Main.SavedState;
  restoreState: (saved: Saved | Main.SavedState<Main.DateInput> | string) => boolean;
  openMenu: (details: Details & { anchorRect?: DOMRect }) => void;
  checkValidity: () => boolean;
  reportValidity: () => boolean;
  setCustomValidity: (message: string) => void;
  focus: (options?: FocusOptions) => void;
}

const calendar: LmsCalendar = document.createElement('lms-calendar');
export const element: HTMLElement & Symmetric & Members = new Default();
export const assigned: Pick<LmsCalendar, keyof Symmetric> = given<Symmetric>();
calendar.activeDate = given<Ymd | string>();
calendar.renderEntry = ({ heading }, { view, date }) => [heading, view satisfies Main.CalendarView, date satisfies Ymd];
calendar.renderDay = (day, { view }) => [
  day satisfies Ymd & { dateText: string; data: Data },
  day satisfies Record<'today' | 'past' | 'weekend' | 'disabled' | 'selected', boolean>,
  view satisfies Main.CalendarView,
];
calendar.renderEntry = calendar.renderDay = undefined;
calendar.addEventListener('entry-change', ({ detail }) => detail.waitUntil(Promise.resolve(detail.previous.heading)));
calendar.addEventListener('click', ({ clientX }) => clientX);
calendar.removeEventListener('range-change', given<(event: Main.CalendarEventMap['range-change']) => void>());
export class Subclass extends LmsCalendar {
  static override styles = [LmsCalendar.styles];
}

const inspector: LmsCalendarInspector = document.createElement('lms-calendar-inspector');
inspector.for = new LmsCalendarInspector().for satisfies string | null;

const actor: Machine.CalendarActor = createActor(calendarMachine, { input: { today: '2025-06-10' } });
createActor(calendarMachine).send(given<Sent>());
const snapshot: Machine.CalendarSnapshot = actor.getSnapshot();
export const answers: boolean[] = [
  snapshot.can(given<Sent>()),
  snapshot.hasTag('busy'),
  snapshot.matches({ view: { week: 'peek' }, menu: 'open', list: 'open', allDay: 'expanded' }),
  calendar.snapshot.matches({ locale: 'failed', source: 'loading', selection: 'partial', edit: 'saving' }),
  calendar.snapshot.value.view === 'month',
];
export const context: Context = snapshot.context;

const table: Core.TableOptions = { weekStart: 1, dayData: {}, dayDefaults: {}, today: new Date(), locale: 'de' };
export const month: Core.MonthTable = monthTable({ ...table, date: '2025-06' });
export const months: Record<string, Core.MonthTable<{ seats: number }>> = monthTables<{ seats: number }>({
  start: '2025-06',
  end: new Date(),
  dayDefaults: { seats: 2 },
});
export const week: number = weekNumber('2025-06-10', { firstDay: 0 });

const range: Recurrence.OccurrenceOptions = {
  from: '2025-06-01',
  to: given<Ymd>(),
  timeZone: 'UTC',
  onProblem: ({ index }) => index,
};
export const file: string = toIcs(occurrences(parseIcs(given<string | Uint8Array>()).entries, range));

// Everything above would also compile if the types had decayed to `any`.
// @ts-expect-error -- no such event
calendar.send({ type: 'nav.sideways' });
// @ts-expect-error -- no such field
snapshot.context.nothing;
// @ts-expect-error -- no entry
calendar.entries = [1];
