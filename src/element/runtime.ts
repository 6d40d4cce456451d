import type { LitElement } from 'lit';
import type { Subscription } from 'xstate';
import { calendarMachine, viewOf, type CalendarActor, type CalendarSnapshot } from '../../machines/calendar.js';
import { draftAfter, editSaver } from '../../machines/edit.js';
import { localeLoader } from '../../machines/locale.js';
import { pickGuard } from '../../machines/selection.js';
import { sourceLoader } from '../../machines/source.js';
import type { ChartEvent, CalendarSettings, EventOf } from '../../machines/types.js';
import { readDay, toDate, toDay, type DateInput, type DayNumber, type DayRange } from '../core/date.js';
import { textOf, type Item } from '../core/entry.js';
import { periodRange, visibleRange, type View } from '../core/period.js';
import type { WeekRule } from '../core/week.js';
import { hostZone, namedZone, type Zone } from '../core/zone.js';
import { weekRuleOf } from '../core/conventions.js';
import { monthTemplate } from '../views/month/template.js';
import type { DayControl, ViewCode } from '../views/shared/scene.js';
import { ActorController } from './actor-controller.js';
import { Capabilities, VIEW_CODE } from './capabilities.js';
import { ClockController } from './clock-controller.js';
import type { Editor } from './editing/editor.js';
import type { Editing } from './editing/index.js';
import { EntriesController } from './entries-controller.js';
import { report } from './events.js';
import { FocusController } from './focus-controller.js';
import { FormController } from './form-controller.js';
import { connectInspector } from './inspection.js';
import { LocaleController } from './locale-controller.js';
import { memo } from './memo.js';
import { MetricsController } from './metrics-controller.js';
import type { Overlays } from './overlays/index.js';
import type { Box } from './placement.js';
import { initialOptions } from './properties.js';
import { ScrollController } from './scroll-controller.js';
import { SourceController } from './source-controller.js';

/** The private inside of one element: its actor, its controllers, and what follows from the snapshot. */
export class Runtime {
  options = initialOptions();
  readonly capabilities: Capabilities = new Capabilities(this);
  readonly #chart: ActorController;
  readonly clock: ClockController;
  readonly locale: LocaleController;
  readonly source: SourceController;
  readonly entries: EntriesController;
  readonly sizes: MetricsController;
  readonly focus: FocusController;
  readonly scroll: ScrollController;
  readonly form: FormController;
  /** Where the menu is to stand when it has no control to stand beside. */
  readonly menu: { anchorRect?: Box | undefined } = {};
  /** There once a menu or a list has been opened, or `editable` has been on. */
  overlays: Overlays | undefined;
  /** There once `editable` has been on. */
  editing: Editing | undefined;
  readonly #menuItem = memo<Item | undefined>();
  readonly #openedItem = memo<Item | undefined>();
  #inspection: Subscription | undefined;

  constructor(readonly host: LitElement) {
    const machine = calendarMachine.provide({
      actors: {
        loadLocale: localeLoader((locale) => this.locale.load(locale)),
        saveEdit: editSaver((draft) => this.editor!.save(draft)),
        loadSource: sourceLoader((range, signal) => this.source.load(range, signal)),
      },
      actions: { forgetAnswers: () => this.source.feed?.forget(), forgetHistory: () => this.editing?.forget() },
      guards: {
        canPick: pickGuard((day, isLast) => this.form.isOpen(day, isLast)),
        entryIsEditable: (step) => !!this.editor?.allows(draftAfter(step)),
        entryIsSeries: (step) => !!this.editor?.itemOf(draftAfter(step))?.series,
        canUndo: () => !!this.editor?.can('undo'),
        canRedo: () => !!this.editor?.can('redo'),
        isSaving: () => !!this.editor?.isSaving,
        hasSource: () => this.source.exists,
        entryExists: ({ event }) => !!this.entries.find((event as EventOf<'menu.open'>).entryId),
      },
    });
    this.#chart = new ActorController(host, machine, (snapshot, previous) => this.#changed(snapshot, previous));
    // Controllers run in this order, and the overlays' later: focus is settled before they take or return it.
    this.clock = new ClockController(this);
    this.locale = new LocaleController(this);
    this.source = new SourceController(this);
    this.entries = new EntriesController(this);
    this.sizes = new MetricsController(this);
    this.scroll = new ScrollController(this);
    this.focus = new FocusController(this);
    this.form = new FormController(this);
  }

  get actor(): CalendarActor {
    return this.#chart.actor;
  }

  get snapshot(): CalendarSnapshot {
    return this.#chart.snapshot;
  }

  get editor(): Editor | undefined {
    return this.editing?.editor;
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  get view(): View {
    return viewOf(this.snapshot);
  }

  /** What draws the view, if it has arrived. If not, it is sent for. */
  get viewCode(): ViewCode | undefined {
    const name = VIEW_CODE[this.view];
    return name ? this.capabilities.get(name) : { template: monthTemplate };
  }

  get activeDay(): DayNumber {
    return toDay(this.snapshot.context.activeDate);
  }

  get today(): DayNumber {
    return toDay(this.snapshot.context.today);
  }

  get period(): DayRange {
    return periodRange(this.view, this.activeDay, this.snapshot.context);
  }

  get range(): DayRange {
    return visibleRange(this.view, this.activeDay, this.snapshot.context);
  }

  get weekRule(): WeekRule {
    return weekRuleOf(this.locale.format, this.options.firstDayOfWeek);
  }

  get dir(): 'ltr' | 'rtl' {
    return this.options.dir === 'auto' ? this.locale.format.dir : this.options.dir;
  }

  get zone(): Zone {
    const { timeZone } = this.options;
    return timeZone ? namedZone(timeZone)! : hostZone();
  }

  /** The entry whose menu is open, while it exists. */
  get menuItem(): Item | undefined {
    const { menu } = this.snapshot.context;
    return this.#menuItem([menu, this.entries.version], () => {
      const item =
        menu && 'entryId' in menu
          ? this.entries.find(menu.entryId, menu.date ? readDay(menu.date) : undefined)
          : undefined;
      const opened = this.#openedItem([menu], () => item);
      if (!item || textOf(item.entry.id)) return item;
      // An id made from a position may name another entry once the data is replaced.
      return item.start === opened?.start && item.entry.heading === opened.entry.heading ? item : undefined;
    });
  }

  send(event: ChartEvent): void {
    this.#chart.send(event);
  }

  all(selector: string): DayControl[] {
    return [...this.root.querySelectorAll<DayControl>(selector)];
  }

  /** Listens inside the shadow root, which goes when the element does. A disabled calendar hears nothing. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    this.root.addEventListener(
      type,
      (event) => this.form.disabled || listener(event as HTMLElementEventMap[Type]),
      options,
    );
  }

  /** Starts the overlays and editing, once they are needed and their code is there. */
  startParts(): void {
    const { options, capabilities } = this;
    const { menu, listDate } = this.snapshot.context;
    // Editing's dialogs are overlays, and its controllers must run after theirs.
    const overlays = (menu || listDate || options.editable) && capabilities.get('overlays');
    const editing = options.editable && capabilities.get('editing');
    if (!overlays) return;
    this.overlays ??= new overlays.Overlays(this);
    if (!editing || this.editing) return;
    this.editing = new editing.Editing(this);
    this.syncSettings();
  }

  reconnectInspector(): void {
    const { inspect } = this.options;
    this.#inspection?.unsubscribe();
    this.#inspection = inspect && connectInspector(this.actor, inspect);
  }

  /** Tells the chart what it must know of the element's properties, locale and width. */
  syncSettings(): void {
    const { yearDrillTarget, months, min, max, selectionMode, minNights, maxNights = null } = this.options;
    const boundOf = (date?: DateInput) => (date ? toDate(date === 'today' ? this.today : readDay(date)) : null);
    const settings: CalendarSettings = {
      firstDay: this.weekRule.firstDay,
      weekDays: this.sizes.metrics.weekDays,
      yearDrillTarget,
      months,
      min: boundOf(min),
      max: boundOf(max),
      selectionMode,
      minNights,
      maxNights,
      editable: this.options.editable && !!this.editing,
    };
    const { context } = this.snapshot;
    if (JSON.stringify({ ...context, ...settings }) !== JSON.stringify(context)) {
      this.send({ type: 'settings.set', ...settings });
    }
  }

  #changed(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { menu, listDate } = snapshot.context;
    const code = VIEW_CODE[this.view];
    // Not left to the render, which a detached element does not have.
    if (code && this.view !== viewOf(previous)) this.capabilities.askAgain(code);
    if ((menu && menu !== previous.context.menu) || (listDate && listDate !== previous.context.listDate))
      this.capabilities.askAgain('overlays');
    this.form.sync();
    this.editor?.changed(snapshot);
    report(this.host, 'state-change', { snapshot });
    if (previous.matches({ menu: 'open' }) && snapshot.matches({ menu: 'closed' }))
      report(this.host, 'menu-close', null);
    this.locale.changed(snapshot, previous);
    this.source.changed(snapshot, previous);
    const { shownLocale, today } = previous.context;
    if (snapshot.context.shownLocale !== shownLocale || snapshot.context.today !== today) this.syncSettings();
  }
}
