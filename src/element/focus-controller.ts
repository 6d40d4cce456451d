import { Controller } from '../kit/controller.js';
import { meaningOf, piecesOf, restoreFocus, stillMeans, type Meaning } from '../kit/focus.js';
import { resourceAround } from '../kit/resources.js';
import type { DayControl } from '../kit/scene.js';

interface Focused {
  element: DayControl;
  meaning: Meaning;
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

  override hostUpdate(): void {
    const element = this.host.root.activeElement as DayControl | null;
    this.#before = element
      ? {
          element,
          meaning: meaningOf(element),
          overlay: element.closest('.overlay'),
          edge: element.dataset.action === 'moreRows' ? edgeOf(element) : undefined,
        }
      : undefined;
  }

  override hostUpdated(): void {
    const { host } = this;
    const before = this.#before;
    const { view, activeDay, snapshot } = host.scene;
    const drawn = view + activeDay;
    const moved = drawn !== this.#drawn;
    this.#before = undefined;
    this.#drawn = drawn;
    if (!before) return;
    const { element, meaning, overlay, edge } = before;
    // When an overlay closes, its own controller knows where focus came from.
    if (overlay && !overlay.isConnected) return;
    const rows = edge ? rowsAround(edge.row) : [];
    const newRow = edge && rows[rows.indexOf(edge.row) + edge.step];
    if (newRow && newRow !== element) return restoreFocus(host, newRow, true);
    const isLeft = moved || (meaning.resourceId ?? snapshot.context.activeResource) !== snapshot.context.activeResource;
    const isStale = !stillMeans(host, element, meaning) || element.matches(isLeft ? '.day, :disabled' : ':disabled');
    // New data alone must not scroll away from what the user is reading.
    if (!element.isConnected || isStale) restoreFocus(host, this.#successorOf(before), !moved);
    // An element that is moved among its siblings loses focus.
    else if (!host.root.activeElement) element.focus({ preventScroll: true });
  }

  #successorOf({ element, meaning, overlay }: Focused): HTMLElement | undefined {
    const { host } = this;
    const { action } = element.dataset;
    // A button that has gone leaves focus to its like beside it.
    if (element.hasAttribute('data-paired')) return host.one(`[data-action=${action}]`);
    const entries = host.all(overlay ? `#${overlay.id} .entry` : '.view .entry');
    const all = meaning.item ? piecesOf(host, entries, meaning.item) : [];
    const own = all.filter((piece) => resourceAround(piece) === meaning.resourceId);
    const pieces = own.length ? own : all;
    return (
      pieces.find(({ days }) => days!.from === meaning.days!.from) ??
      pieces[0] ??
      (overlay ? (entries[0] ?? overlay.querySelector('button')!) : undefined)
    );
  }
}
