import { DAY_MINUTES, isWithin } from '../core/date.js';
import { Controller } from './controller.js';

const MORNING = 7.5 * 60;
const MINUTES_ABOVE_NOW = 120;
const ROWS_AT_A_TIME = 200;

/** Gives each view its first scroll position, and lets long lists grow as they are scrolled. */
export class ScrollController extends Controller {
  rowLimit = ROWS_AT_A_TIME;
  /** The scroller that already has its position. */
  #settled: HTMLElement | undefined;
  #listed = '';
  /** A row of the agenda and where it was, so that rows drawn above it do not move what is being read. */
  #anchor: { row: Element; top: number } | undefined;

  /** Scrolls to the morning, to now or to the active day again at the next render. */
  reset(): void {
    this.#settled = undefined;
    this.runtime.host.requestUpdate();
  }

  showMoreRows(): void {
    const [row] = this.runtime.all('.agenda > .more:first-child + .section .row');
    this.#anchor = row && { row, top: row.getBoundingClientRect().top };
    this.rowLimit += Math.max(ROWS_AT_A_TIME, this.rowLimit >> 1);
    this.runtime.host.requestUpdate();
  }

  onScroll(scroller: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight, firstElementChild: first, lastElementChild: last } = scroller;
    const isNear = (edge: Element | null, distance: number) =>
      distance < clientHeight * 3 && edge?.matches('[data-action=moreRows]');
    if (isNear(first, scrollTop + clientHeight) || isNear(last, scrollHeight - scrollTop)) this.showMoreRows();
  }

  /** A browser forgets scroll positions when an element moves. */
  override hostConnected(): void {
    this.reset();
  }

  override hostUpdate(): void {
    const { range, snapshot, view, activeDay } = this.runtime;
    const listed = JSON.stringify([
      range,
      snapshot.context.query,
      view === 'agenda' ? activeDay : snapshot.context.listDate,
    ]);
    if (listed === this.#listed) return;
    this.#listed = listed;
    this.rowLimit = ROWS_AT_A_TIME;
    if (view === 'agenda') this.#settled = undefined;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const [scroller] = runtime.all('.view .scroller');
    const anchor = this.#anchor;
    this.#anchor = undefined;
    if (scroller && anchor?.row.isConnected) scroller.scrollTop += anchor.row.getBoundingClientRect().top - anchor.top;
    if (!scroller || scroller === this.#settled || !scroller.clientHeight) return;
    this.#settled = scroller;
    if (runtime.snapshot.hasTag('timeGrid')) {
      const { today, range, clock } = runtime;
      const minute = isWithin(today, range) ? clock.now - today * DAY_MINUTES - MINUTES_ABOVE_NOW : MORNING;
      scroller.scrollTop = (minute / DAY_MINUTES) * scroller.scrollHeight;
    } else if (runtime.view === 'agenda') {
      scroller.scrollTop = 0;
      const section = runtime.all('.section:has([tabindex="0"])')[0];
      if (section) {
        scroller.scrollTop = section.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
      }
    } else {
      const section = runtime.focus.cellOf(runtime.activeDay)?.closest('.mini, .sheet');
      if (!section) return;
      const box = section.getBoundingClientRect();
      const view = scroller.getBoundingClientRect();
      if (box.bottom > view.bottom || box.top < view.top) scroller.scrollTop += box.top - view.top - 8;
    }
  }
}
