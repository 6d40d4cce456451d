import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import type { CalendarActor, CalendarSnapshot } from '../../machines/calendar.js';
import { problemWithSavedState, type SavedState } from '../../machines/saved-state.js';
import type { CalendarEvent, MenuDetails } from '../../machines/types.js';
import { toDate, type CalendarDate, type DateInput } from '../core/date.js';
import type { DayData, DayDataSource } from '../core/day-data.js';
import { describe } from '../core/describe.js';
import type { CalendarEntry } from '../core/entry.js';
import { canonicalTag } from '../core/locale-tag.js';
import type { View } from '../core/period.js';
import type { SelectionMode } from '../core/selection.js';
import type { HourCycle } from '../i18n/formatter.js';
import type { MessageOverrides } from '../i18n/messages.js';
import { warn } from '../views/shared/host-input.js';
import type { DayControl, DayRenderer, EntryRenderer, YearDensityMode } from '../views/shared/scene.js';
import { calendarStyles } from '../views/styles.js';
import { prefetch } from './capabilities.js';
import { report, type CalendarEventMap } from './events.js';
import { FormElement, formControllers } from './form-element.js';
import { onClick, onInput } from './gestures.js';
import type { Inspector } from './inspection.js';
import { onKeyDown } from './keyboard.js';
import type { Box } from './placement.js';
import { RULES, parseJson, type EntrySource, type FirstDayOfWeek, type Properties } from './properties.js';
import { readProperty, writeProperty } from './property-access.js';
import { renderCalendar } from './render.js';
import { Runtime } from './runtime.js';
import { listenForSwipes } from './swipe.js';

const isBox = ({ left, top, right, bottom }: Box): boolean => [left, top, right, bottom].every(Number.isFinite);

type EventMap = Omit<HTMLElementEventMap, keyof CalendarEventMap> & CalendarEventMap;

/** The accessors are made from `RULES`, so only their types stand here. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- the static block defines what the interface declares
export interface LmsCalendar {
  /** The data. Assign a new array to update the view. */
  entries: readonly CalendarEntry[];
  /** Text in the header. */
  heading: string | undefined;
  /** The date that the view shows; assigning navigates. */
  get activeDate(): CalendarDate;
  set activeDate(date: DateInput);
  /** The view that is showing. */
  view: View;
  /** The accent, as any CSS colour. Until it is set, the theme's accent shows. */
  color: string;
  /** Any BCP 47 tag, for this instance alone. Until it is set, `<html lang>` is followed. */
  locale: string;
  /** 0 (Sunday) to 6, or `'auto'` to follow the locale. Reflected. */
  firstDayOfWeek: FirstDayOfWeek;
  /** The direction of text and columns; `'auto'` takes the locale's. */
  dir: 'ltr' | 'rtl' | 'auto';
  /** What a click on a day of the year view opens. */
  yearDrillTarget: 'day' | 'month';
  /** How the year view marks days that have entries. */
  yearDensityMode: YearDensityMode;
  /** Shows week numbers in the month view too. */
  weekNumbers: boolean;
  /** A 12-hour or 24-hour clock, in place of the locale's. */
  hourCycle: HourCycle | undefined;
  /** Overrides any text, or adds a language. */
  messages: MessageOverrides | undefined;
  /** Awaited when the runtime has no `Intl` data for the locale, so that you can load a polyfill. */
  intlLoader: ((locale: string) => Promise<unknown>) | undefined;
  /** The IANA zone in which entries, today and the now line are shown. Until it is set, the host's. */
  timeZone: string | undefined;
  /** Gives the entries of the visible days. They show beside `entries`. */
  source: EntrySource | undefined;
  /** The URL of an iCalendar or JSON feed. Its entries show beside `entries`. */
  src: string | undefined;
  /** Returns a Lit template, a node or text for the inside of an entry. */
  renderEntry: EntryRenderer | undefined;
  /** The same for the inside of a day's cell. */
  renderDay: DayRenderer | undefined;
  /** What days carry: a record by `'YYYY-MM-DD'`, or a function of the date. */
  dayData: DayDataSource | undefined;
  /** What every day carries unless `dayData` overrides it. */
  dayDefaults: DayData | undefined;
  /** The ISO 4217 code of the days' prices. */
  currency: string | undefined;
  /** Shows Chinese lunar dates, festivals, solar terms, public holidays and make-up workdays. */
  lunar: boolean;
  /** How many months the month view shows, up to 24. */
  months: number;
  /** Unless it is `'none'`, a click on a day picks it instead of opening it. */
  selectionMode: SelectionMode;
  /** The selection: `'2026-03-10'`, `'2026-03-10/2026-03-14'`, or dates joined by spaces. */
  value: string;
  /** The first day that can be reached and picked: a date, or `'today'`. */
  min: DateInput | undefined;
  /** The last day that can be reached and picked: a date, or `'today'`. */
  max: DateInput | undefined;
  /** The least number of nights between the ends of a range. */
  minNights: number;
  /** The greatest number of nights between the ends of a range. */
  maxNights: number | undefined;
  /** Lets a range end on a sold-out day, since nobody stays that night. */
  checkoutOnSoldOut: boolean;
  /** The name under which a surrounding form submits `value`. Reflected. */
  name: string | undefined;
  /** Makes an empty selection invalid. Reflected. */
  required: boolean;
  /** Ignores the user, and leaves `value` out of the form. Reflected. */
  disabled: boolean;
  /** Lets people create, move, resize and delete entries. */
  editable: boolean;
  /** The step of a drag or an arrow key in the time grid. */
  snapMinutes: number;
  /** An XState inspection observer or function. It may be set at any time. */
  inspect: Inspector | undefined;

  addEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: LmsCalendar, event: EventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: LmsCalendar, event: EventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** A calendar that a statechart runs. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export class LmsCalendar extends FormElement {
  static override styles: CSSResultGroup = calendarStyles;

  static override properties: PropertyDeclarations = Object.fromEntries(
    Object.entries(RULES).map(([name, { attribute }]) => [
      name,
      {
        noAccessor: true,
        attribute: attribute ?? name.replace(/[A-Z]/g, '-$&').toLowerCase(),
        reflect: name === 'firstDayOfWeek' || name === 'dir',
      },
    ]),
  );

  static {
    // The first render is measured and then drawn again, which Lit's development build would report to every host.
    this.disableWarning?.('change-in-update');
    for (const name of Object.keys(RULES) as (keyof Properties)[]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: LmsCalendar) {
          return readProperty(this.#runtime, name);
        },
        set(this: LmsCalendar, value: unknown) {
          writeProperty(this.#runtime, name, value);
        },
      });
    }
  }

  readonly #runtime = new Runtime(this);
  #reportedRange = '';
  #adopting = false;

  constructor() {
    super();
    formControllers.set(this, this.#runtime.form);
    this.requestUpdate('firstDayOfWeek', undefined);
  }

  /** The running XState actor. It stays the same for the life of the element. */
  get actor(): CalendarActor {
    return this.#runtime.actor;
  }

  /** The actor's current snapshot. */
  get snapshot(): CalendarSnapshot {
    return this.#runtime.snapshot;
  }

  /** Resolves when the locale last asked for has loaded, or has failed to. */
  get localeReady(): Promise<void> {
    return this.#runtime.locale.ready();
  }

  /** Sends an event to the chart. Unknown or malformed events change nothing, and an unknown type warns. */
  send(event: CalendarEvent): void {
    if (!this.snapshot.machine.events.includes(event?.type))
      warn(`send takes { type } of a machine event, not ${describe(event)}`);
    // A detached element has no timer to tell it that a day has passed.
    if (!this.isConnected) this.#runtime.clock.read();
    this.#runtime.send(event);
  }

  /** The view, date, locale, search and selection, as small JSON that every later release can restore. */
  saveState(): SavedState {
    const { view, activeDate } = this;
    const locale = canonicalTag(this.locale) ?? this.snapshot.context.shownLocale;
    const { query, value } = this.snapshot.context;
    return { version: 1, view, activeDate, locale, ...(query && { query }), ...(value && { value }) };
  }

  /** Applies what `saveState` gave, or its JSON text. Damaged or newer data warns, changes nothing and gives false. */
  restoreState(saved: SavedState<DateInput> | string): boolean {
    const state = (typeof saved === 'string' ? parseJson(saved) : saved) as SavedState;
    const problem = problemWithSavedState(state);
    if (problem) warn(`restoreState changed nothing: ${problem}`);
    else this.send({ type: 'state.restore', state });
    return !problem;
  }

  /** Opens the menu with your own text, beside `anchorRect` or in the middle of the calendar. */
  openMenu(details: MenuDetails & { anchorRect?: DOMRect }): void {
    const { anchorRect, ...text } = { ...details };
    const event = { type: 'menu.show', details: text } as const;
    if (!this.snapshot.can(event) || (anchorRect && !isBox(anchorRect))) {
      warn(`openMenu takes { heading, content, time?, displayTime?, date?, anchorRect? }, not ${describe(details)}`);
      return;
    }
    this.#runtime.menu.anchorRect = anchorRect;
    this.send(event);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) return;
    // Lit applies properties set before the upgrade at its first update, over any newer values.
    // An update that draws nothing applies them now.
    this.#adopting = true;
    this.performUpdate();
    this.#adopting = false;
    this.requestUpdate();
  }

  protected override shouldUpdate(): boolean {
    return !this.#adopting;
  }

  protected override willUpdate(): void {
    this.#runtime.startParts();
    const { snapshot, menuItem, capabilities } = this.#runtime;
    const isAboutEntry = snapshot.context.menu && 'entryId' in snapshot.context.menu;
    if (isAboutEntry && !menuItem && !capabilities.pending.has('recurrence')) this.send({ type: 'menu.close' });
  }

  protected override render(): TemplateResult {
    return renderCalendar(this.#runtime);
  }

  protected override firstUpdated(): void {
    const runtime = this.#runtime;
    runtime.listen('click', (event) => onClick(runtime, event));
    runtime.listen('input', (event) => onInput(runtime, event));
    runtime.listen('keydown', (event) => onKeyDown(runtime, event));
    runtime.listen('scroll', ({ target }) => runtime.scroll.onScroll(target as HTMLElement), { capture: true });
    runtime.listen('focusin', ({ target }) => {
      const { item } = target as DayControl;
      if (item) report(this, 'clear-other-selections', { exceptEntry: item.entry });
    });
    for (const type of ['pointerover', 'pointerdown', 'focusin'] as const) runtime.listen(type, prefetch);
    listenForSwipes(runtime);
  }

  protected override updated(): void {
    const { from, to } = this.#runtime.range;
    if (this.#reportedRange === `${from} ${to}`) return;
    this.#reportedRange = `${from} ${to}`;
    report(this, 'range-change', { from: toDate(from), to: toDate(to) });
  }

  /** Also waits for the renders that a render asked for, such as those after measuring and after loading code. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const { pending } = this.#runtime.capabilities;
    while (!(await super.getUpdateComplete()) || pending.size) await Promise.all(pending.values());
    return true;
  }
}
