import type { LitElement } from 'lit';
import type { Inputs } from '../../machines/actors.js';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { ChartEvent } from '../../machines/types.js';
import { weekRuleOf } from '../core/conventions.js';
import { toDay } from '../core/date.js';
import { memo } from '../core/memo.js';
import { periodRange, spanOf, type ViewName } from '../core/period.js';
import type { Code } from '../kit/code.js';
import type { Host, Slot, ViewCode } from '../kit/host.js';
import type { Options } from '../kit/options.js';
import type { DayControl, Scene } from '../kit/scene.js';
import { shownStoreOf, storeOf } from '../store/context.js';
import { countsIn, inputsOf, itemsBetween } from '../store/shown.js';
import { EMPTY } from '../store/store.js';
import { ChartController } from './chart-controller.js';
import { ClockController } from './clock-controller.js';
import { CodeController } from './code-controller.js';
import { DataController } from './data-controller.js';
import { Features } from './features.js';
import { FocusController } from './focus-controller.js';
import { FormController } from './form-controller.js';
import { LocaleController } from './locale-controller.js';
import { MetricsController } from './metrics-controller.js';
import { initialOptions } from './properties.js';
import { Reports } from './reports.js';
import { ScrollController } from './scroll-controller.js';
import { SettingsController } from './settings-controller.js';
import { viewsOf, type DefinedView, type Views } from './views.js';

/** Puts one element together. Its parts, views and features see it only as a `Host`. */
export class Shell implements Host {
  options = initialOptions();
  views = viewsOf(this.options.views) as Views;
  readonly chart: ChartController;
  readonly form: FormController;
  readonly code: CodeController;
  readonly features: Features;
  readonly clock: ClockController;
  readonly locale: LocaleController;
  readonly settings: SettingsController;
  readonly data: DataController;
  readonly sizes: MetricsController;
  readonly scroll: ScrollController;
  readonly reports: Reports;
  readonly #scene = memo<Scene>();

  constructor(readonly element: LitElement) {
    this.chart = new ChartController(element, (name, input, signal) =>
      name === 'loadLocale' ? this.locale.load(input as Inputs['loadLocale']) : this.features.run(name, input, signal),
    );
    // Parts run in this order, and features after them: focus is settled before an overlay takes or returns it.
    this.form = new FormController(this);
    this.reports = new Reports(this);
    this.code = new CodeController(this);
    this.features = new Features(this, this.code);
    this.clock = new ClockController(this);
    this.locale = new LocaleController(this);
    this.settings = new SettingsController(this, (options) => this.setOptions(options));
    this.data = new DataController(this);
    this.sizes = new MetricsController(this);
    this.scroll = new ScrollController(this);
    new FocusController(this);
  }

  get root(): ShadowRoot {
    return this.element.renderRoot as ShadowRoot;
  }

  get snapshot(): CalendarSnapshot {
    return this.chart.actor.getSnapshot();
  }

  /** A name that only the chart has been told of is drawn by the first view. */
  get shownView(): DefinedView {
    const { all } = this.views;
    return all.find(({ name }) => name === this.snapshot.context.view) ?? all[0]!;
  }

  get view(): ViewCode | undefined {
    return this.use(this.shownView.code);
  }

  get scene(): Scene {
    const { snapshot, options, clock, sizes, scroll, locale } = this;
    const { context } = snapshot;
    const format = locale.formatOf(context.shownLocale, options);
    const disabled = this.element.matches(':disabled');
    const given = { snapshot, options, format, disabled, now: clock.now, ...sizes.measures, rowLimit: scroll.rowLimit };
    return this.#scene(Object.values(given), () => {
      const store = storeOf(context) ?? EMPTY;
      const shown = shownStoreOf(context);
      const activeDay = toDay(context.activeDate);
      const span = spanOf(context.view, context);
      const period = periodRange(context.view, activeDay, context);
      const { daysShown, definition } = this.shownView;
      const { minimalDays } = weekRuleOf(format, options.firstDayOfWeek);
      return {
        ...given,
        store,
        view: context.view as ViewName,
        span,
        definition,
        activeDay,
        today: toDay(context.today),
        period,
        range: daysShown?.(period, span, context.firstDay) ?? period,
        weekRule: { firstDay: context.firstDay, minimalDays },
        dir: options.dir === 'auto' ? format.dir : options.dir,
        itemsIn: (range) => itemsBetween(shown, range),
        countsIn: (range) => countsIn(shown, range),
        inputs: [options, format, ...inputsOf(shown)],
      };
    });
  }

  setOptions(options: Partial<Options>): void {
    const previous = this.options;
    this.options = { ...previous, ...options };
    for (const name of Object.keys(options) as (keyof Options)[]) this.element.requestUpdate(name, previous[name]);
    // Lit sees no change when `color` goes from unset to black.
    this.element.requestUpdate();
  }

  send(event: ChartEvent): void {
    this.chart.actor.send(event);
  }

  onStep(listener: Parameters<Host['onStep']>[0]): void {
    this.chart.listeners.push(listener);
  }

  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    const isDisabled = () => this.element.matches(':disabled');
    this.root.addEventListener(type, (event) => isDisabled() || listener(event as HTMLElementEventMap[Type]), options);
  }

  all(selector: string): DayControl[] {
    return [...(this.root?.querySelectorAll<DayControl>(selector) ?? [])];
  }

  use<Module>(code: Code<Module>): Module | undefined {
    return this.code.use(code);
  }

  slot(name: Slot, scene: Scene): unknown[] {
    return this.features.slot(name, scene);
  }
}
