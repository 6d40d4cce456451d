import { clamp } from '../core/date.js';
import type { Metrics } from '../kit/scene.js';
import { Controller } from '../kit/controller.js';
import { windowOf } from '../kit/page.js';

const NARROW_BELOW = 768;

/** Used until the element has been laid out once, so that a hidden calendar still has content. */
const ASSUMED: Metrics = {
  width: 1024,
  height: 640,
  laneHeight: 24,
  hourHeight: 48,
  weekdayHeight: 32,
  gutterWidth: 60,
  narrow: false,
  weekDays: 7,
};

/** Measures the element and its size tokens, whenever any of them changes. */
export class MetricsController extends Controller {
  /** The first render draws only the frame, which is then measured. */
  readonly measures = { metrics: ASSUMED, isMeasured: false };
  #observer: ResizeObserver | undefined;

  override hostConnected(): void {
    if (this.measures.isMeasured) this.#observe();
  }

  override hostUpdated(): void {
    if (this.measures.isMeasured) return;
    this.measures.isMeasured = true;
    this.host.element.requestUpdate();
    if (this.host.element.isConnected) this.#observe();
  }

  override hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #observe(): void {
    const boxes = this.host.all('.probe, .frame, .view');
    // One from another window would wait for that window's frames.
    this.#observer?.disconnect();
    this.#observer = new (windowOf(this.host.element).ResizeObserver)(() => this.#measure(boxes));
    for (const box of boxes) this.#observer.observe(box);
    this.#measure(boxes);
  }

  /** Offset sizes, because a CSS transform around the element must not count. */
  #measure(boxes: HTMLElement[]): void {
    type Size = [width: number, height: number];
    const [
      [breakpoint, hourHeight],
      [wideDays, mobileDays],
      [gutterWidth, laneHeight],
      [, weekdayHeight],
      viewLengths,
      [width],
      [, height],
    ] = boxes.map((box) => [box.offsetWidth, box.offsetHeight]) as [Size, Size, Size, Size, Size, Size, Size];
    // On paper the height follows from what was drawn, so measuring it would go round in a circle.
    if (!width || (this.measures.metrics !== ASSUMED && windowOf(this.host.element).matchMedia('print').matches))
      return;
    const names = Object.keys(this.host.view?.lengths ?? {});
    const metrics: Metrics = {
      width,
      height,
      laneHeight: laneHeight || ASSUMED.laneHeight,
      hourHeight: hourHeight || ASSUMED.hourHeight,
      weekdayHeight,
      gutterWidth,
      narrow: width < NARROW_BELOW,
      weekDays: clamp(width < breakpoint ? mobileDays : wideDays, 1, 7),
      ...(names.length > 0 && { lengths: Object.fromEntries(names.map((name, at) => [name, viewLengths[at]!])) }),
    };
    if (this.measures.metrics !== ASSUMED && JSON.stringify(metrics) === JSON.stringify(this.measures.metrics)) return;
    const { weekDays } = metrics;
    const isRecut = weekDays !== this.measures.metrics.weekDays;
    this.measures.metrics = metrics;
    if (isRecut) this.host.send({ type: 'settings.set', weekDays });
    this.host.element.requestUpdate();
  }
}
