import type { LitElement } from 'lit';
import type { Inputs } from '../../machines/actors.js';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { ChartEvent } from '../../machines/types.js';
import type { Code } from '../kit/code.js';
import type { Projector } from '../kit/frame.js';
import type { Host, Slot, ViewCode } from '../kit/host.js';
import type { Options } from '../kit/options.js';
import type { DayControl, Scene } from '../kit/scene.js';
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
import { sceneMaker, viewIn } from './scenes.js';
import { ScrollController } from './scroll-controller.js';
import { ScrollHints } from './scroll-hints.js';
import { SettingsController } from './settings-controller.js';
import { SightController } from './sight-controller.js';
import { Stage } from './stage.js';
import { viewsOf, type Views } from './views.js';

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
  readonly sight: SightController;
  readonly scroll: ScrollController;
  readonly reports: Reports;
  readonly stage: Stage;
  readonly live = this;
  readonly #sceneOf = sceneMaker();

  readonly projector: Projector = {
    capture: () => ({ ...this.scene, captured: this.features.capture() }),
    show: (frame) => this.stage.show(frame),
  };

  constructor(readonly element: LitElement) {
    this.chart = new ChartController(element, (name, input, signal) =>
      name === 'loadLocale' ? this.locale.load(input as Inputs['loadLocale']) : this.features.run(name, input, signal),
    );
    this.stage = new Stage(this);
    // Parts run in this order, and features after them: focus is settled before an overlay takes or returns it.
    this.form = new FormController(this);
    this.reports = new Reports(this);
    this.code = new CodeController(this);
    this.features = new Features(this.stage, this.code);
    this.clock = new ClockController(this);
    this.locale = new LocaleController(this);
    this.settings = new SettingsController(this, (options) => this.setOptions(options));
    this.data = new DataController(this);
    this.sizes = new MetricsController(this);
    this.sight = new SightController(this);
    this.scroll = new ScrollController(this.stage);
    new ScrollHints(this);
    new FocusController(this.stage);
  }

  get root(): ShadowRoot {
    return this.element.renderRoot as ShadowRoot;
  }

  get snapshot(): CalendarSnapshot {
    return this.chart.actor.getSnapshot();
  }

  get view(): ViewCode | undefined {
    return this.use(viewIn(this, this.views).code);
  }

  get scene(): Scene {
    const { snapshot, options, clock, sizes, scroll, locale } = this;
    const disabled = this.element.matches(':disabled');
    const { metrics, isMeasured } = sizes.measures;
    const { rowLimit, viewport, onPaper } = scroll.extent;
    const frame = { snapshot, options, disabled, now: clock.now, metrics, isMeasured, rowLimit, viewport, onPaper };
    return this.#sceneOf(frame, this.views, locale.loads);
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
    const isDeaf = () => !!this.stage.past || this.element.matches(':disabled');
    this.root.addEventListener(type, (event) => isDeaf() || listener(event as HTMLElementEventMap[Type]), options);
  }

  all(selector: string): DayControl[] {
    return [...(this.root?.querySelectorAll<DayControl>(selector) ?? [])];
  }

  one(selector: string): DayControl | undefined {
    return this.root?.querySelector<DayControl>(selector) ?? undefined;
  }

  use<Module>(code: Code<Module>): Module | undefined {
    return this.code.use(code);
  }

  slot(name: Slot, scene: Scene): unknown[] {
    return this.features.slot(name, scene);
  }
}
