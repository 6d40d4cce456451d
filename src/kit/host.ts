// What views and features are to the element, and it to them.
import type { CSSResult, LitElement } from 'lit';
import type { Effects } from '../../machines/actors.js';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { ChartEvent, DrillTarget } from '../../machines/types.js';
import type { DayNumber, DayRange } from '../core/date.js';
import type { Item } from '../core/entry.js';
import type { ViewSpan } from '../core/period.js';
import type { Formatter } from '../i18n/formatter.js';
import type { Code } from './code.js';
import type { DragFields, ViewDefinition } from './options.js';
import type { DayControl, Scene } from './scene.js';

export type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** A day, and in a view with resources one of those. */
export interface Cell {
  day: DayNumber;
  resourceId?: string | undefined;
}

/** A place in the calendar. `minute` counts from that day's midnight, may pass the next, and is 0 outside the hours. */
export interface Spot extends Cell {
  minute: number;
  inHours: boolean;
}

export type ResourceDay = Cell & { resourceId: string };

/** Where one piece of a preview goes. */
export interface PreviewBox {
  cell: HTMLElement;
  shape: 'block' | 'bar';
  /** Whether the item goes on before and after it. */
  cut: [before: boolean, after: boolean];
  /** Declarations that place it in the cell. */
  place: string;
}

/** By the `data-action` of a control. A field's runs at input, any other's at a click. */
export type Actions = Record<string, (host: Host, control: DayControl) => void>;

export interface View {
  name: string;
  span: ViewSpan;
  label(format: Formatter): string;
  code: Code<ViewCode>;
  /** The days that it draws, if more than its title names. */
  daysShown?(period: DayRange, span: Required<ViewSpan>, firstDay: number): DayRange;
  /** Whether it can draw a host's definition. Without a `type`, the first view that can does. */
  canDraw?(definition: ViewDefinition, span: Required<ViewSpan>): boolean;
}

export interface ViewCode {
  styles?: CSSResult;
  render(scene: Scene): unknown;
  /** What the drawing depends on beyond the days, the data, the properties and the size. */
  inputs?(scene: Scene): unknown[];
  actions?: Actions;
  /** Where a key leads from a day; NaN for a key that it leaves alone. Without it, days are rows of a week. */
  keyTarget?(from: DayNumber, key: KeyboardEvent, scene: Scene): DayNumber;
  /** The same for a key that leads to another resource; undefined for any other. */
  resourceTarget?(host: Host, from: ResourceDay, key: KeyboardEvent): ResourceDay | undefined;
  /** What a press on a day opens, if not that day. */
  drillTarget?(scene: Scene): DrillTarget;
  /** The width that a day's notes have. Without it they are only spoken. */
  noteWidth?(scene: Scene): number;
  /** Gives the view's `.scroller` its first position, and another whenever `scrollKey` changes. */
  scrollToStart?(scroller: HTMLElement, scene: Scene): void;
  scrollKey?(scene: Scene): unknown;
  /** Scrolls to the active day or resource, when that has changed. */
  reveal?(host: Host, what: 'day' | 'resource'): void;
  /** It draws only what `scene.viewport` shows. */
  isWindowed?: boolean;
  /** Up to two CSS lengths that it needs in pixels, by their names in `metrics.lengths`. */
  lengths?: Record<string, string>;
  /** Called before more rows are drawn. What it returns is called after. */
  keepPlace?(root: ParentNode): (() => void) | undefined;
  /** The spot nearest to a point; `inHours` holds it inside or outside the hours. With `boxesOf`, it lets a pointer edit. */
  spotAt?(host: Host, point: Point, inHours?: boolean): Spot | undefined;
  boxesOf?(host: Host, item: Item, original: Item | undefined): PreviewBox[];
  /** How days lie: as columns of hours, as a list with its own search field, along one line, or by default in rows of a week. */
  layout?: 'hours' | 'list' | 'line';
  /** Whether that line has times of day. */
  lineHasHours?(scene: Scene): boolean;
}

export type Slot = 'header' | 'notice' | 'footer' | 'details' | 'menu' | 'overlay';

export interface Feature {
  wanted(scene: Scene): boolean;
  code: Code<FeatureCode>;
  /** The chart's actors whose bodies it has. */
  effects?: readonly (keyof Effects)[];
  /** The view waits for its code, since it would look different without. */
  changesDays?: boolean;
}

export interface FeatureCode {
  styles?: CSSResult;
  /** Called once for each element. */
  start(host: Host): FeatureParts;
}

export interface FeatureParts {
  /** The scene as views and slots get it, while the feature is wanted. */
  extend?(scene: Scene): Scene;
  slots?: Partial<Record<Slot, (scene: Scene) => unknown>>;
  actions?: Actions;
  effects?: Partial<Effects>;
  /** Creates an entry on a day: at the spot that was clicked, or without one for a key. */
  createAt?(cell: Cell, spot?: Spot): void;
  startDrag?(event: PointerEvent, fields: DragFields): void;
  /** What its slots draw from that is not in the scene, as JSON. A scene from the past brings it back as `captured`. */
  capture?(): Record<string, unknown>;
}

/** The element, as its parts see it. */
export interface Host {
  readonly element: LitElement;
  readonly root: ShadowRoot;
  /** What is drawn. While an inspector shows the past, it is that, and `send` does nothing. */
  readonly scene: Scene;
  /** The same element, always as things stand now. It is for loading and saving, which go on meanwhile. */
  readonly live: Host;
  /** Undefined until the view's code is there. */
  readonly view: ViewCode | undefined;
  send(event: ChartEvent): void;
  /** Tells of each step of the chart once it has ended, so a listener may send, and read the result. */
  onStep(listener: (snapshot: CalendarSnapshot, previous: CalendarSnapshot) => void): void;
  /** Listens inside the shadow root. A calendar that is disabled, or shows the past, hears nothing. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void;
  all(selector: string): DayControl[];
  one(selector: string): DayControl | undefined;
  /** The module if it has arrived. If not, it is sent for, and the element is drawn again when it is there. */
  use<Module>(code: Code<Module>): Module | undefined;
  /** What the features put in a slot. */
  slot(name: Slot, scene: Scene): unknown[];
}
