// A phone shows no scroll bar until it is scrolled, so a shadow marks each edge behind which there is more.
import { Controller } from '../kit/controller.js';
import { windowOf } from '../kit/page.js';
import { NEAR_SCROLLERS } from './sight-controller.js';

/** In pixels. Less than this is a rounding error. */
const LEAST = 2;

export function markHiddenSides(scroller: HTMLElement): void {
  const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth, dataset } = scroller;
  const hidden = {
    above: scrollTop,
    below: scrollHeight - clientHeight - scrollTop,
    beyond: scrollWidth - clientWidth - Math.abs(scrollLeft),
  };
  const sides = Object.entries(hidden).flatMap(([side, pixels]) => (pixels > LEAST ? side : []));
  if ((dataset.hides ?? '') !== sides.join(' ')) dataset.hides = sides.join(' ');
}

export class ScrollHints extends Controller {
  #isDue = false;

  /** In the next frame, which lays the view out anyway. */
  override hostUpdated(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    windowOf(this.host.element).requestAnimationFrame(() => {
      this.#isDue = false;
      this.host.all(NEAR_SCROLLERS).forEach(markHiddenSides);
    });
  }

  override hostConnected(): void {
    this.#isDue = false;
  }
}
