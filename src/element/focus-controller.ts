import { dateText, isWithin, type DayNumber } from '../core/date.js';
import type { DayControl } from '../views/shared/scene.js';
import { Controller } from './controller.js';

/** What a control stands for. Lit reuses elements, so after a render the same one may stand for something else. */
const meaningOf = ({ dataset, item, days }: DayControl): string =>
  [dataset.action, dataset.date, item?.id, item ? item.firstDay : days?.from].join();

/** Keeps focus on the same thing through a render, or else on the active day. */
export class FocusController extends Controller {
  #before: { element: DayControl; meaning: string; id: string | undefined; activeDay: DayNumber } | undefined;
  #drawnDay = NaN;

  cellOf(day: DayNumber): HTMLElement | undefined {
    return this.runtime.all(`.day[data-date="${dateText(day)}"]`)[0];
  }

  /** The entries, "more" buttons and drill targets of a day, in reading order. */
  controlsOf(day: DayNumber): DayControl[] {
    return this.runtime.all('.view button').filter(({ days }) => days && isWithin(day, days));
  }

  /** Focuses the element if it is still there, and otherwise the active day. */
  restore(element?: HTMLElement, preventScroll = false): void {
    const { runtime } = this;
    const target = element?.isConnected
      ? element
      : (this.cellOf(runtime.activeDay) ?? runtime.all('[aria-pressed=true]')[0]);
    // A column of hours is taller than the view, and would make it jump.
    target?.focus({ preventScroll: preventScroll || target.matches('.column') });
  }

  override hostUpdate(): void {
    const element = this.runtime.root.activeElement as DayControl | null;
    this.#before = element?.closest('.view, .rows')
      ? { element, meaning: meaningOf(element), id: element.item?.id, activeDay: this.#drawnDay }
      : undefined;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const before = this.#before;
    this.#before = undefined;
    this.#drawnDay = runtime.activeDay;
    if (!before) return;
    const { element, meaning, id } = before;
    const dayMoved = element.matches('.day') && before.activeDay !== runtime.activeDay;
    if (element.isConnected && meaningOf(element) === meaning && !dayMoved) return;

    const [list] = runtime.all('#list');
    const entries = runtime.all(list ? '#list .entry' : '.view .entry');
    const sameEntry =
      entries.find((entry) => meaningOf(entry) === meaning) ?? entries.find((entry) => entry.item!.id === id);
    const otherArrow = element.dataset.action === 'peek' ? runtime.all('.peek button')[0] : undefined;
    const target = sameEntry ?? otherArrow ?? (list && (entries[0] ?? list));
    // When a list closes, its own controller knows where focus came from.
    if (target || element.isConnected || !element.closest('#list')) this.restore(target);
  }
}
