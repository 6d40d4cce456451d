import { dateText, isWithin, type DayNumber } from '../core/date.js';
import type { DayControl } from '../views/shared/scene.js';
import { Controller } from './controller.js';

/** What a control stands for. Lit reuses elements, so after a render the same one may stand for something else. */
export const meaningOf = ({ dataset, item, days }: DayControl): string =>
  [dataset.action, dataset.date, item?.id, item ? item.firstDay : days?.from].join();

interface Focused {
  element: DayControl;
  meaning: string;
  id: string | undefined;
  overlay: Element | null;
  /** For a list's "more" row: the row beside it, and the way from there to the rows that it adds. */
  edge: { row: HTMLElement; step: number } | undefined;
}

export const rowsAround = (row: Element): HTMLElement[] => [
  ...(row.closest('.rows')?.querySelectorAll<HTMLElement>('.row') ?? []),
];

function edgeOf(more: Element): Focused['edge'] {
  const rows = rowsAround(more);
  return more === rows[0] ? { row: rows[1]!, step: -1 } : { row: rows.at(-2)!, step: 1 };
}

/** Keeps focus on the same thing through a render, or else on the active day. */
export class FocusController extends Controller {
  #before: Focused | undefined;
  /** The view and active day of the last render. */
  #drawn = '';

  cellOf(day: DayNumber): HTMLElement | undefined {
    return this.runtime.all(`.day[data-date="${dateText(day)}"]`)[0];
  }

  /** The entries, "more" buttons and drill targets of a day, in reading order. */
  controlsOf(day: DayNumber): DayControl[] {
    return this.runtime.all('.view button').filter(({ days }) => days && isWithin(day, days));
  }

  /** Focuses the element if it is still there, and otherwise the view's tab stop. */
  restore(element?: HTMLElement, preventScroll = false): void {
    const { runtime } = this;
    const target = element?.isConnected
      ? element
      : (this.cellOf(runtime.activeDay) ??
        runtime.all('.agenda [tabindex="0"]')[0] ??
        runtime.all('[aria-pressed=true]')[0]);
    // A column of hours is taller than the view, and would make it jump.
    target?.focus({ preventScroll: preventScroll || target.matches('.column') });
  }

  override hostUpdate(): void {
    const element = this.runtime.root.activeElement as DayControl | null;
    this.#before = element
      ? {
          element,
          meaning: meaningOf(element),
          id: element.item?.id,
          overlay: element.closest('.overlay'),
          edge: element.dataset.action === 'moreRows' ? edgeOf(element) : undefined,
        }
      : undefined;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const before = this.#before;
    const drawn = runtime.view + runtime.activeDay;
    const moved = drawn !== this.#drawn;
    this.#before = undefined;
    this.#drawn = drawn;
    if (!before) return;
    const { element, meaning, overlay, edge } = before;
    // When an overlay closes, its own controller knows where focus came from.
    if (overlay && !overlay.isConnected) return;
    const rows = edge ? rowsAround(edge.row) : [];
    const newRow = edge && rows[rows.indexOf(edge.row) + edge.step];
    if (newRow && newRow !== element) return this.restore(newRow, true);
    const isStale = meaningOf(element) !== meaning || element.matches(moved ? '.day, :disabled' : ':disabled');
    // New data alone must not scroll away from what the user is reading.
    if (!element.isConnected || isStale) this.restore(this.#successorOf(before), !moved);
  }

  #successorOf({ element, meaning, id, overlay }: Focused): HTMLElement | undefined {
    const { runtime } = this;
    if (element.dataset.action === 'peek') return runtime.all('.peek button')[0];
    const entries = runtime.all(overlay ? `#${overlay.id} .entry` : '.view .entry');
    return (
      entries.find((entry) => meaningOf(entry) === meaning) ??
      entries.find((entry) => entry.item!.id === id) ??
      (overlay ? (entries[0] ?? overlay.querySelector('button')!) : undefined)
    );
  }
}
