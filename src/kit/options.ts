import type { InspectionEvent, Observer } from 'xstate';
import type { DateRange } from '../../machines/types.js';
import type { AnyDate, CalendarDate } from '../core/date.js';
import type { DayData, DayDataSource } from '../core/day-data.js';
import type { CalendarChange, CalendarEntry, SaveContext, EntryInput } from '../core/entry.js';
import type { BusinessHours } from '../core/hours.js';
import type { AnyViewName, ViewName, ViewSpan } from '../core/period.js';
import type { Resource } from '../core/resources.js';
import type { HourCycle } from '../i18n/formatter.js';
import type { MessageOverrides } from '../i18n/messages.js';

export type FirstDayOfWeek = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 'auto';
export type YearDensityMode = 'dot' | 'heatmap' | 'count';
export type Inspector = Observer<InspectionEvent> | ((event: InspectionEvent) => void);

/** Gives the entries that touch a range. `signal` is aborted when they are no longer wanted. */
export type EntrySource<Entry extends EntryInput = CalendarEntry> = (
  range: DateRange,
  options: { signal: AbortSignal },
) => Promise<readonly Entry[]> | readonly Entry[];

/** Returns a Lit template, a node or text; `undefined` keeps the built-in inside. */
export type EntryRenderer = (entry: CalendarEntry, place: { view: ViewName; date: CalendarDate }) => unknown;

/** The same, for the inside of a day's cell. */
export type DayRenderer = (
  day: CalendarDate & {
    dateText: string;
    data: DayData;
    today: boolean;
    past: boolean;
    weekend: boolean;
    disabled: boolean;
    selected: boolean;
  },
  place: { view: ViewName },
) => unknown;

/** The same, for the inside of a resource's head. */
export type ResourceRenderer = (resource: Resource, place: { view: ViewName }) => unknown;

/** What a host's own view is drawn from. */
export interface ViewScene {
  days: CalendarDate[];
  /** In the order in which lists show them. Series are expanded. */
  entriesOn(day: AnyDate): CalendarEntry[];
  /** Draws an ordinary `entry` part, which opens the menu. */
  entry(entry: CalendarEntry): unknown;
}

export interface ViewDefinition {
  name: string;
  /** The text of its button. */
  label?: string;
  /** The built-in view that draws it. */
  type?: AnyViewName;
  span?: ViewSpan;
  /** Returns a Lit template, a node or text. */
  render?(scene: ViewScene): unknown;
}

/** An entry as a server gives it, whose id may be a number. */
export type SavedEntry = EntryInput | WithNumericId<EntryInput>;
type WithNumericId<Entry> = Entry extends unknown ? Omit<Entry, 'id'> & { id: number } : never;
type SaveResult = SavedEntry | { id: string | number } | Response | void;

/** One member of `calendars`. It takes at most one of `entries`, `src` and `source`. */
export interface CalendarDefinition {
  id: string | number;
  title?: string;
  color?: string;
  /** Until the user shows it. */
  hidden?: boolean;
  /** Unless it says, a calendar with `save` is editable. */
  editable?: boolean;
  refreshSeconds?: number;
  /** Entries, or rows for `map`. */
  entries?: readonly object[];
  src?: string;
  source?(range: DateRange, options: { signal: AbortSignal }): Promise<readonly object[]> | readonly object[];
  map?(row: unknown): SavedEntry;
  /** What it resolves to replaces the entry, id and all. A rejection takes the change back. */
  save?(change: CalendarChange, context: SaveContext): SaveResult | Promise<SaveResult>;
}

/** Text refuses the edit, and is shown as the reason. `start` and `end` are as in the edit events. */
export type EditRule = (edit: {
  entry: CalendarEntry;
  previous?: CalendarEntry;
  start: string;
  end: string;
}) => boolean | string | void;

/** A field of the host's own in the form. The entry holds its value under `name`. */
export interface FormField {
  name: string;
  label?: string;
  type?: 'text' | 'number' | 'checkbox' | 'select';
  options?: readonly (string | number | { value: string | number; label?: string })[];
  required?: boolean;
}

/** What `startDrag` gives the new entry. `minutes` is its length. */
export type DragFields = { heading?: string; minutes?: number } & Record<string, unknown>;

/** The properties that only the element holds. Those that the chart decides on are in its context or its store. */
export interface Options {
  heading: string | undefined;
  color: string | undefined;
  dir: 'ltr' | 'rtl' | 'auto';
  views: readonly (AnyViewName | ViewDefinition)[];
  weekNumbers: boolean;
  yearDensityMode: YearDensityMode;
  renderEntry: EntryRenderer | undefined;
  renderDay: DayRenderer | undefined;
  renderResource: ResourceRenderer | undefined;
  resources: readonly Resource[];
  hourCycle: HourCycle | undefined;
  messages: MessageOverrides | undefined;
  intlLoader: ((locale: string) => Promise<unknown>) | undefined;
  source: EntrySource | undefined;
  src: string | undefined;
  calendars: readonly CalendarDefinition[];
  createOn: 'release' | 'save';
  dateFormat: string | readonly string[] | undefined;
  dayData: DayDataSource | undefined;
  dayDefaults: DayData | undefined;
  currency: string | undefined;
  lunar: boolean;
  checkoutOnSoldOut: boolean;
  name: string | undefined;
  required: boolean;
  disabled: boolean;
  snapMinutes: number;
  slotMinTime: string;
  slotMaxTime: string;
  slotMinutes: number;
  scrollTime: string | undefined;
  businessHours: BusinessHours | undefined;
  constraint: 'none' | 'businessHours';
  overlap: 'allow' | 'deny';
  allowEdit: EditRule | undefined;
  dayClick: 'expand' | 'create' | 'none';
  formFields: readonly FormField[];
  inspect: Inspector | undefined;
  secondCalendarSystem: string | undefined;
  secondTimeZone: string | undefined;
  /** These four as the host wrote them. The chart holds what each comes to. */
  calendarSystem: string;
  firstDayOfWeek: FirstDayOfWeek;
  min: AnyDate | undefined;
  max: AnyDate | undefined;
}
