import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import type { CalendarActor, CalendarSnapshot } from '../../machines/calendar.js';
import { problemWithSavedState, viewNames, type SavedState } from '../../machines/saved-state.js';
import type { CalendarEvent, DrillTarget, MenuDetails } from '../../machines/types.js';
import type { AnyDate, CalendarDate, DateInput, DayjsValue } from '../core/date.js';
import type { DayData, DayDataSource } from '../core/day-data.js';
import { describe } from '../core/describe.js';
import type { AllDayEnd, CalendarEntry, EntryInput } from '../core/entry.js';
import type { BusinessHours } from '../core/hours.js';
import { canonicalTag } from '../core/locale-tag.js';
import type { AnyViewName, ViewName } from '../core/period.js';
import type { Resource } from '../core/resources.js';
import type { SelectionMode } from '../core/selection.js';
import type { HourCycle } from '../i18n/formatter.js';
import type { MessageOverrides } from '../i18n/messages.js';
import { report, type CalendarEventMap, type CalendarSlot } from '../kit/events.js';
import { PROJECTOR } from '../kit/frame.js';
import { warn } from '../kit/host-input.js';
import type {
  CalendarDefinition,
  DayRenderer,
  DragFields,
  EditRule,
  EntryRenderer,
  EntrySource,
  FirstDayOfWeek,
  FormField,
  Inspector,
  ResourceRenderer,
  ViewDefinition,
  YearDensityMode,
} from '../kit/options.js';
import type { DayControl } from '../kit/scene.js';
import { isHidden } from '../store/context.js';
import { listenForActions } from './actions.js';
import { problemWithEvent } from './event-checks.js';
import { FormElement, formControllers } from './form-element.js';
import { onKeyDown } from './keyboard.js';
import { RULES, parseJson, type Properties } from './properties.js';
import { PropertyAccess } from './property-access.js';
import { renderCalendar } from './render.js';
import { Shell } from './shell.js';
import { slotAt } from './slots.js';
import { calendarStyles } from './styles/index.js';
import { listenForSwipes } from './swipe.js';

type EventMap = Omit<HTMLElementEventMap, keyof CalendarEventMap> & CalendarEventMap;

/** The accessors are made from `RULES`, so only their types stand here. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- the static block defines what the interface declares
export interface LmsCalendar {
  /** The data. Assign a new array to update the view. */
  get entries(): readonly CalendarEntry[];
  set entries(entries: readonly EntryInput[]);
  /** Text in the header. */
  heading: string | undefined;
  /** The date that the view shows; assigning navigates. */
  get activeDate(): CalendarDate;
  set activeDate(date: AnyDate);
  /** The view that is showing. */
  get view(): ViewName;
  set view(name: AnyViewName);
  /** The views that the header offers, in order: built-in names, or definitions of your own. */
  views: readonly (AnyViewName | ViewDefinition)[];
  /** The accent, as any CSS colour. Until it is set, the theme's accent shows. */
  color: string;
  /** Any BCP 47 tag, for this instance alone. Until it is set, `<html lang>` is followed. */
  locale: string;
  /** 0 (Sunday) to 6, or `'auto'` to follow the locale. Reflected. */
  firstDayOfWeek: FirstDayOfWeek;
  /** The direction of text and columns; `'auto'` takes the locale's. */
  dir: 'ltr' | 'rtl' | 'auto';
  /** What a click on a day of the year view opens. */
  get yearDrillTarget(): 'day' | 'month';
  set yearDrillTarget(target: DrillTarget);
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
  /** Adds this zone's hours to the time grid, and its times to the menu. */
  secondTimeZone: string | undefined;
  /** Whose months and years are shown: a Unicode calendar id such as `persian`, or `'auto'` for the locale's. */
  calendarSystem: string;
  /** Adds this system's day to each day, and its months to the title. */
  secondCalendarSystem: string | undefined;
  /** Gives the entries of the visible days. They show beside `entries`. */
  get source(): EntrySource | undefined;
  set source(source: EntrySource<EntryInput> | undefined);
  /** The URL of an iCalendar or JSON feed. Its entries show beside `entries`. */
  src: string | undefined;
  /** Named calendars, each with its own entries or feed, colour and `save`. They show beside `entries`. */
  calendars: readonly CalendarDefinition[];
  /** A dayjs format, or a list of them, for entries whose dates are not ISO 8601. */
  dateFormat: string | readonly string[] | undefined;
  /** Whether an `end` without a time names the last day, or the day after it. Until it is set, the last day. */
  allDayEnd: AllDayEnd | undefined;
  /** Returns a Lit template, a node or text for the inside of an entry. */
  renderEntry: EntryRenderer | undefined;
  /** The same for the inside of a day's cell. */
  renderDay: DayRenderer | undefined;
  /** The same for the inside of a resource's head. */
  renderResource: ResourceRenderer | undefined;
  /** Rooms, staff or machines, for the views `resources` and `timeline`. */
  resources: readonly Resource[];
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
  get value(): string;
  set value(value: string | DayjsValue);
  /** The first day that can be reached and picked: a date, or `'today'`. */
  get min(): DateInput | undefined;
  set min(date: AnyDate | undefined);
  /** The last day that can be reached and picked: a date, or `'today'`. */
  get max(): DateInput | undefined;
  set max(date: AnyDate | undefined);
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
  /** When a drawn entry is created: as the pointer lifts, or only when its form is saved. */
  createOn: 'release' | 'save';
  /** The step of a drag or an arrow key in the time grid. */
  snapMinutes: number;
  /** The first time of day that the time grid shows, as `'HH:mm'`. */
  slotMinTime: string;
  /** Where its hours end. That may be past midnight, as in `'26:00'`. */
  slotMaxTime: string;
  /** The step of the time grid's lines. */
  slotMinutes: number;
  /** The time at which the time grid opens. Until it is set, the morning, or around now. */
  scrollTime: string | undefined;
  /** The weekdays that no view shows, from 0 (Sunday) to 6. */
  hiddenDays: readonly number[];
  /** `{ daysOfWeek, startTime, endTime }`, or a list of them. Other times are shaded. */
  businessHours: BusinessHours | undefined;
  /** With `'businessHours'`, an edit must lie wholly inside them. */
  constraint: 'none' | 'businessHours';
  /** With `'deny'`, an edit may not overlap another entry or a pending change. */
  overlap: 'allow' | 'deny';
  /** Asked at each new place of an edit. `false` refuses it, and so does text, which is shown as the reason. */
  allowEdit: EditRule | undefined;
  /** What a click on a day's empty space does. */
  dayClick: 'expand' | 'create' | 'none';
  /** Fields of your own, for the form. */
  formFields: readonly FormField[];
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
          return this.#properties.read(name);
        },
        set(this: LmsCalendar, value: unknown) {
          this.#properties.write(name, value);
        },
      });
    }
  }

  readonly #shell = new Shell(this);
  readonly #properties = new PropertyAccess(this.#shell);
  #adopting = false;

  constructor() {
    super();
    formControllers.set(this, this.#shell.form);
    Object.defineProperty(this, Symbol.for(PROJECTOR), { value: this.#shell.projector });
    this.requestUpdate('firstDayOfWeek', undefined);
    this.#shell.reports.isBuilt = true;
  }

  /** The running XState actor. It stays the same for the life of the element. */
  get actor(): CalendarActor {
    return this.#shell.chart.actor;
  }

  /** The actor's current snapshot. */
  get snapshot(): CalendarSnapshot {
    return this.#shell.snapshot;
  }

  /** Resolves when the locale last asked for has loaded, or has failed to. */
  get localeReady(): Promise<void> {
    return this.#shell.locale.ready();
  }

  /** Sends an event to the chart. An unknown or malformed one warns, and changes nothing. */
  send(event: CalendarEvent): void {
    const problem = problemWithEvent(event, this.snapshot);
    if (problem) warn(problem);
    // A detached element has no timer to tell it that a day has passed.
    if (!this.isConnected) this.#shell.clock.read();
    this.#shell.send(event);
  }

  /** The view, date, locale, search, selection, hidden calendars and folded groups, as small JSON that every later release can restore. */
  saveState(): SavedState {
    const { view, activeDate } = this;
    const locale = canonicalTag(this.locale) ?? this.snapshot.context.shownLocale;
    const { context } = this.snapshot;
    const { query, value, shownCalendars, foldedResources } = context;
    const hidden = this.#shell.scene.store.calendars.filter((one) => isHidden(context, one)).map(({ id }) => id);
    // Those that the user has hidden stay so while the host leaves them out.
    const hiddenCalendars = [...new Set([...context.hiddenCalendars, ...hidden])];
    return {
      version: 1,
      view,
      activeDate,
      locale,
      ...(query && { query }),
      ...(value && { value }),
      ...(hiddenCalendars.length && { hiddenCalendars }),
      ...(shownCalendars.length && { shownCalendars: [...shownCalendars] }),
      ...(foldedResources.length && { foldedResources: [...foldedResources] }),
    };
  }

  /** Applies what `saveState` gave, or its JSON text. Damaged or newer data warns, changes nothing and gives false. */
  restoreState(saved: SavedState<AnyDate, AnyViewName> | string): boolean {
    const state = (typeof saved === 'string' ? parseJson(saved) : saved) as SavedState;
    const problem = problemWithSavedState(state, viewNames(this.snapshot.context.spans));
    if (problem) warn(`restoreState changed nothing: ${problem}`);
    else this.send({ type: 'state.restore', state });
    return !problem;
  }

  /** Opens the menu with your own text, beside `anchorRect` or in the middle of the calendar. */
  openMenu(details: MenuDetails<AnyDate> & { anchorRect?: DOMRect }): void {
    const { anchorRect, ...text } = { ...details };
    const event = { type: 'menu.show', details: text, ...(anchorRect && { anchor: anchorRect }) } as const;
    if (!this.snapshot.can(event)) {
      warn(`openMenu takes { heading, content, time?, displayTime?, date?, anchorRect? }, not ${describe(details)}`);
      return;
    }
    this.send(event);
  }

  /** The day at a point of the window, and in the hours its time; undefined where there is none. */
  slotAt(clientX: number, clientY: number): CalendarSlot | undefined {
    return slotAt(this.#shell, { clientX, clientY });
  }

  /** Call it at `pointerdown` on something outside, to have that dragged in as a new entry. */
  startDrag(event: PointerEvent, fields: DragFields = {}): void {
    if (!this.editable) warn('startDrag needs a calendar that is editable');
    else this.#shell.features.partsWith('startDrag')?.startDrag!(event, fields);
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

  /** Without styles, which Lit would make for the document that loaded it. They come as the element is attached. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow((this.constructor as typeof LmsCalendar).shadowRootOptions);
  }

  protected override shouldUpdate(): boolean {
    return !this.#adopting;
  }

  protected override willUpdate(): void {
    this.#shell.features.startWanted();
  }

  protected override render(): TemplateResult {
    return renderCalendar(this.#shell);
  }

  protected override firstUpdated(): void {
    const shell = this.#shell;
    listenForActions(shell);
    shell.listen('keydown', (event) => onKeyDown(shell, event));
    shell.listen('scroll', ({ target }) => shell.scroll.onScroll(target as HTMLElement), { capture: true });
    shell.listen('focusin', ({ target }) => {
      const { item } = target as DayControl;
      shell.scroll.onFocus(target as DayControl);
      if (item) report(this, 'clear-other-selections', { exceptEntry: item.entry });
    });
    listenForSwipes(shell);
  }

  protected override updated(): void {
    this.#shell.reports.reportRange();
    // What this update put in the store may want a feature, such as a series that has just been created.
    this.#shell.features.startWanted();
  }

  /** Also waits for the renders that a render asked for, such as those after measuring and after loading code. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const { pending } = this.#shell.code;
    while (!(await super.getUpdateComplete()) || pending.size) await Promise.all(pending.values());
    return true;
  }
}
