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
  /** The data. */
  get entries(): readonly CalendarEntry[];
  set entries(entries: readonly EntryInput[]);
  /** Text in the header. */
  heading: string | undefined;
  /** The date on show; assigning navigates. */
  get activeDate(): CalendarDate;
  set activeDate(date: AnyDate);
  /** The view on show. */
  get view(): ViewName;
  set view(name: AnyViewName);
  /** The header's buttons; by default the five without resources. */
  views: readonly (AnyViewName | ViewDefinition)[];
  /** The accent, in place of the theme's. */
  color: string;
  /** A BCP 47 tag; by default that of `<html lang>`. */
  locale: string;
  /** 0 (Sunday) to 6, or `'auto'` to follow the locale. Reflected. */
  firstDayOfWeek: FirstDayOfWeek;
  /** `'auto'` takes the locale's. */
  dir: 'ltr' | 'rtl' | 'auto';
  /** What a day of the year view opens. */
  get yearDrillTarget(): 'day' | 'month';
  set yearDrillTarget(target: DrillTarget);
  /** How the year view marks entries. */
  yearDensityMode: YearDensityMode;
  /** Shows week numbers in the month view too. */
  weekNumbers: boolean;
  /** In place of the locale's clock. */
  hourCycle: HourCycle | undefined;
  /** Overrides any text, or adds a language. */
  messages: MessageOverrides | undefined;
  /** Loads a polyfill for a locale. */
  intlLoader: ((locale: string) => Promise<unknown>) | undefined;
  /** An IANA zone; by default the device's. */
  timeZone: string | undefined;
  /** A further axis of hours. */
  secondTimeZone: string | undefined;
  /** Whose months show, such as `persian`, or `'auto'`. */
  calendarSystem: string;
  /** A further date for each day. */
  secondCalendarSystem: string | undefined;
  /** Gives the entries of the visible days. */
  get source(): EntrySource | undefined;
  set source(source: EntrySource<EntryInput> | undefined);
  /** The URL of an iCalendar or JSON feed. */
  src: string | undefined;
  /** Named calendars, each with its feed and `save`. */
  calendars: readonly CalendarDefinition[];
  /** dayjs formats, for dates that are not ISO 8601. */
  dateFormat: string | readonly string[] | undefined;
  /** Whether an all-day `end` is the last day, as by default. */
  allDayEnd: AllDayEnd | undefined;
  /** Draws the inside of an entry. */
  renderEntry: EntryRenderer | undefined;
  /** Draws the inside of a day. */
  renderDay: DayRenderer | undefined;
  /** Draws the inside of a resource's head. */
  renderResource: ResourceRenderer | undefined;
  /** Rooms, staff or machines. */
  resources: readonly Resource[];
  /** Prices and labels, by day. */
  dayData: DayDataSource | undefined;
  /** The same for every day. */
  dayDefaults: DayData | undefined;
  /** The prices' ISO 4217 code. */
  currency: string | undefined;
  /** Shows Chinese lunar dates and holidays. */
  lunar: boolean;
  /** How many the month view shows, up to 24. */
  months: number;
  /** What a click on a day picks. */
  selectionMode: SelectionMode;
  /** The selection. */
  get value(): string;
  set value(value: string | DayjsValue);
  /** The first day in reach, or `'today'`. */
  get min(): DateInput | undefined;
  set min(date: AnyDate | undefined);
  /** The last day in reach, or `'today'`. */
  get max(): DateInput | undefined;
  set max(date: AnyDate | undefined);
  /** The shortest range. */
  minNights: number;
  /** The longest range. */
  maxNights: number | undefined;
  /** Lets a range end on a sold-out day. */
  checkoutOnSoldOut: boolean;
  /** The name of `value` in a form. Reflected. */
  name: string | undefined;
  /** Makes an empty selection invalid. Reflected. */
  required: boolean;
  /** Ignores the user, and leaves `value` out of the form. Reflected. */
  disabled: boolean;
  /** Lets people edit entries. */
  editable: boolean;
  /** When a drawn entry is created. */
  createOn: 'release' | 'save';
  /** The step of a drag or key, from 1 to 720. */
  snapMinutes: number;
  /** Where the visible hours begin. */
  slotMinTime: string;
  /** Where they end, up to `'48:00'`. */
  slotMaxTime: string;
  /** The step of their lines, from 5 to 720. */
  slotMinutes: number;
  /** Where they open; by default the morning, or around now. */
  scrollTime: string | undefined;
  /** Weekdays left out, from 0 (Sunday) to 6. */
  hiddenDays: readonly number[];
  /** Other times are shaded. */
  businessHours: BusinessHours | undefined;
  /** Where an edit must lie. */
  constraint: 'none' | 'businessHours';
  /** Whether an edit may overlap an entry. */
  overlap: 'allow' | 'deny';
  /** Your own rule for edits. */
  allowEdit: EditRule | undefined;
  /** What a click on empty space does. */
  dayClick: 'expand' | 'create' | 'none';
  /** Fields of your own, for the form. */
  formFields: readonly FormField[];
  /** An XState inspection observer or function. */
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

  /** The running XState actor, for the life of the element. */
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

  /** Sends an event to the chart. A malformed one warns. */
  send(event: CalendarEvent): void {
    const problem = problemWithEvent(event, this.snapshot);
    if (problem) warn(problem);
    // A detached element has no timer to tell it that a day has passed.
    if (!this.isConnected) this.#shell.clock.read();
    this.#shell.send(event);
  }

  /** The view, date and choices, as small JSON. */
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

  /** Applies what `saveState` gave, or its JSON text. */
  restoreState(saved: SavedState<AnyDate, AnyViewName> | string): boolean {
    const state = (typeof saved === 'string' ? parseJson(saved) : saved) as SavedState;
    const problem = problemWithSavedState(state, viewNames(this.snapshot.context.spans));
    if (problem) warn(`restoreState changed nothing: ${problem}`);
    else this.send({ type: 'state.restore', state });
    return !problem;
  }

  /** Opens the menu with your own text. */
  openMenu(details: MenuDetails<AnyDate> & { anchorRect?: DOMRect }): void {
    const { anchorRect, ...text } = { ...details };
    const event = { type: 'menu.show', details: text, ...(anchorRect && { anchor: anchorRect }) } as const;
    if (!this.snapshot.can(event)) {
      warn(`openMenu takes { heading, content, time?, displayTime?, date?, anchorRect? }, not ${describe(details)}`);
      return;
    }
    this.send(event);
  }

  /** The day, time and resource at a point of the window. */
  slotAt(clientX: number, clientY: number): CalendarSlot | undefined {
    return slotAt(this.#shell, { clientX, clientY });
  }

  /** At `pointerdown` on something outside, drags that in as a new entry. */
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

  protected override scheduleUpdate(): void | Promise<unknown> {
    return this.#shell.sight.turnToDraw()?.then(() => super.scheduleUpdate()) ?? super.scheduleUpdate();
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
