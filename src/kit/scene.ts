import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { Interval } from '../core/column-layout.js';
import type { DayNumber, DayRange } from '../core/date.js';
import type { Item } from '../core/entry.js';
import type { ViewName, ViewSpan } from '../core/period.js';
import type { ResourceNode } from '../core/resources.js';
import type { ShownDays } from '../core/shown-days.js';
import type { WeekRule } from '../core/week.js';
import type { Formatter } from '../i18n/formatter.js';
import type { StoredItem } from '../store/entry-list.js';
import type { Store } from '../store/store.js';
import type { Options, ViewDefinition } from './options.js';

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
  /** What the view's own `lengths` come to. Until they are measured, it has another view's, or none. */
  lengths?: Record<string, number>;
}

/** In pixels. A scroll position is known to within this. */
export const SCROLL_STEP = 64;

export interface Viewport {
  /** From the top, and from the side at which text begins. */
  top: number;
  start: number;
  /** The entry that last had focus, which stays drawn wherever it is. */
  held?: Pick<Item, 'id' | 'start'> | undefined;
}

export interface DayLook {
  /** What a screen reader hears after the date. */
  summary: string;
  kind?: string;
  /** Whether it shows no text but its number, however busy it is. */
  numberOnly?: boolean;
}

/** What a feature puts in place of the views' own pieces of a day. */
export interface DayDecor {
  /** A day's `day` part. */
  cell(day: DayNumber, look: DayLook, inside: unknown): unknown;
  /** A day's number with what the day carries. */
  face(day: DayNumber, number: unknown): unknown;
  /** For a day that is no grid cell. `pressed` is undefined while days cannot be picked. */
  stateOf(day: DayNumber): { disabled: boolean; selected: boolean; pressed: boolean | undefined; name: string };
  multiselectable: true | undefined;
  /** Months are drawn as a date picker, without lines or room for entries. */
  isPicker: boolean;
  /** The lines that a day needs beneath its number, in a cell of this width. */
  linesOf(day: DayNumber, width: number): number;
  /** The same decor for a grid of its own, whose rows keep `linesAt` free. */
  inGrid(scene: Scene, width: number, linesAt: (day: DayNumber) => number): DayDecor;
}

/** All that a template may know. */
export interface Scene {
  readonly snapshot: CalendarSnapshot;
  readonly store: Store;
  readonly options: Options;
  readonly view: ViewName;
  readonly span: Required<ViewSpan>;
  /** For a view that the host has defined. */
  readonly definition: ViewDefinition | undefined;
  readonly activeDay: DayNumber;
  readonly today: DayNumber;
  /** The wall time now, in minutes. */
  readonly now: number;
  /** The days that the title names, and the days that are drawn. */
  readonly period: DayRange;
  readonly range: DayRange;
  /** The days whose entries it needs: one more, where the hours pass midnight. */
  readonly dataRange: DayRange;
  /** A range may have hidden days inside it. */
  readonly shown: ShownDays;
  /** The hours of the time grid, in minutes from a day's midnight. */
  readonly hours: Interval;
  readonly weekRule: WeekRule;
  readonly format: Formatter;
  readonly dir: 'ltr' | 'rtl';
  readonly disabled: boolean;
  /** Assumed ones until `isMeasured`. */
  readonly metrics: Metrics;
  readonly isMeasured: boolean;
  /** How many rows a long list draws for now. */
  readonly rowLimit: number;
  /** Only for a view that `isWindowed`. */
  readonly viewport: Viewport;
  /** While it is printed, nothing scrolls and all is drawn. */
  readonly onPaper: boolean;
  /** The one whose row or column is being drawn. */
  readonly resource?: ResourceNode;
  readonly decor?: DayDecor;
  /** In a scene from the past: what the features captured then. */
  readonly captured?: Record<string, unknown> | undefined;
  itemsIn(range: DayRange): Item[];
  countsIn(range: DayRange): number[];
  /** The background entries, which the two above leave out. */
  backgroundsIn(range: DayRange): Item[];
  /** What is drawn from `itemsIn` and `decor` holds while these stay the same. */
  readonly inputs: readonly unknown[];
}

/** A control that belongs to some days. Templates set these properties, and gestures read them. */
export interface DayControl extends HTMLElement {
  days?: DayRange;
  item?: StoredItem;
  value?: string;
}
