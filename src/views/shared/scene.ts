import type { CalendarSnapshot } from '../../../machines/calendar.js';
import type { CalendarDate, DayNumber, DayRange } from '../../core/date.js';
import type { DayData } from '../../core/day-data.js';
import type { CalendarEntry, Item } from '../../core/entry.js';
import type { View } from '../../core/period.js';
import type { WeekRule } from '../../core/week.js';
import type { Formatter } from '../../i18n/formatter.js';

export type YearDensityMode = 'dot' | 'heatmap' | 'count';

/** Returns a Lit template, a node or text; `undefined` keeps the built-in inside. */
export type EntryRenderer = (entry: CalendarEntry, place: { view: View; date: CalendarDate }) => unknown;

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
  place: { view: View },
) => unknown;

/** Sizes in pixels, and what follows from the element's width. */
export interface Metrics {
  width: number;
  /** Of the view, below the header. */
  height: number;
  laneHeight: number;
  hourHeight: number;
  weekdayHeight: number;
  gutterWidth: number;
  narrow: boolean;
  weekDays: number;
}

/** The properties that change how a view is drawn. */
export interface Appearance {
  heading: string | undefined;
  weekNumbers: boolean;
  yearDensityMode: YearDensityMode;
  currency: string | undefined;
  renderEntry: EntryRenderer | undefined;
  renderDay: DayRenderer | undefined;
}

export interface DayLook {
  /** What a screen reader hears after the date. */
  summary: string;
  kind?: string;
  /** Whether it shows no text but its number, however busy it is. */
  numberOnly?: boolean;
}

/** What day data and selection put in place of the views' own pieces. */
export interface BookingParts {
  /** A day's `day` part. */
  cell(day: DayNumber, look: DayLook, inside: unknown): unknown;
  /** A day's number with what the day carries. */
  face(day: DayNumber, number: unknown): unknown;
  /** For a day that is no grid cell. `pressed` is undefined while days cannot be picked. */
  stateOf(day: DayNumber): { disabled: boolean; selected: boolean; pressed: boolean | undefined; name: string };
  multiselectable: true | undefined;
}

/** All that a template may know. */
export interface Scene {
  snapshot: CalendarSnapshot;
  view: View;
  activeDay: DayNumber;
  today: DayNumber;
  /** The wall time now, in minutes. */
  now: number;
  /** The days that the title names, and the days that are drawn. */
  period: DayRange;
  range: DayRange;
  weekRule: WeekRule;
  format: Formatter;
  metrics: Metrics;
  appearance: Appearance;
  itemsIn(range: DayRange): Item[];
  countsIn(range: DayRange): number[];
  /** How many rows a long list draws for now. */
  rowLimit: number;
  /** There once the booking code has loaded, while a property needs it. */
  booking?: BookingParts;
}

/** What a view's module gives the element. */
export interface ViewCode {
  template(scene: Scene): unknown;
  /** Without it, the view opens at the active day's month. */
  scrollToStart?(scroller: HTMLElement, scene: Scene): void;
  /** Called before more rows are drawn. What it returns is called after. */
  keepPlace?(root: ParentNode): (() => void) | undefined;
}

/** A control that belongs to some days. Templates set these properties; the element's controllers read them. */
export interface DayControl extends HTMLElement {
  days?: DayRange;
  item?: Item;
}
