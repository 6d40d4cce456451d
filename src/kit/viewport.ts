// For views that scroll both ways under fixed heads, and draw only what shows.
import type { Interval } from '../core/column-layout.js';
import type { Item } from '../core/entry.js';
import { openBox, scaleOf } from './page.js';
import { SCROLL_STEP, type Scene } from './scene.js';

export const isHeld = ({ viewport: { held } }: Scene, { id, start }: Item): boolean =>
  held?.id === id && held.start === start;

export interface Sight {
  across: Interval;
  down: Interval;
  /** Entries are so many that each has to be a single element. */
  plain: boolean;
}

/** How far beyond its edges a view is drawn, so that scrolling finds it ready. */
const MARGIN = 256;
const MOST_ENTRY_ELEMENTS = 900;

/** What to draw: with a margin and whole entries, or else with less. `pick` also says how many elements that takes. */
export function inSight<Picked extends { elements: number }>(
  { viewport, metrics, onPaper }: Scene,
  covered: { width: number; height: number },
  pick: (sight: Sight) => Picked,
): Picked & Sight {
  function within(margin: number): Picked & Sight {
    const around = (from: number, length: number) => ({
      start: from - margin,
      end: from + length + SCROLL_STEP + margin,
    });
    const across = around(viewport.start, metrics.width - covered.width);
    const sight = { across, down: around(viewport.top, metrics.height - covered.height), plain: false };
    return { ...sight, ...pick(sight) };
  }
  const wide = within(onPaper ? Infinity : MARGIN);
  if (onPaper || wide.elements <= MOST_ENTRY_ELEMENTS) return wide;
  const tight = within(0);
  return { ...tight, plain: tight.elements > MOST_ENTRY_ELEMENTS };
}

/** Scrolls no further than it takes to show a cell. One that a pointer has pressed stays under it. */
export function revealCell(scroller: HTMLElement, cell: Element | undefined, way: 'down' | 'across'): void {
  if (!cell || (cell.matches(':focus-within') && !scroller.querySelector(':focus-visible'))) return;
  const [box, open] = [cell.getBoundingClientRect(), openBox(scroller)];
  const [near, far] = way === 'down' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const [before, after] = [box[near] - open[near], box[far] - open[far]];
  const distance = before < 0 && after < 0 ? Math.max(before, after) : Math.max(0, Math.min(before, after));
  scroller.scrollBy({ [near]: distance / scaleOf(scroller) });
}
