import { Controller } from './controller.js';
import { sceneOf } from './render.js';

const ROWS_AT_A_TIME = 200;
/** Hundreds of pages. Without a limit, printing a huge agenda would hang the tab. */
const ROWS_ON_PAPER = 10_000;

/** Gives each view its first scroll position, and lets long lists grow as they are scrolled. */
export class ScrollController extends Controller {
  rowLimit = ROWS_AT_A_TIME;
  /** The scroller that already has its position. */
  #settled: HTMLElement | undefined;
  #listed = '';
  #returnToPlace: (() => void) | undefined;

  /** Scrolls to the morning, to now or to the active day again at the next render. */
  reset(): void {
    this.#settled = undefined;
    this.runtime.host.requestUpdate();
  }

  showMoreRows(): void {
    this.#returnToPlace = this.runtime.viewCode?.keepPlace?.(this.runtime.root);
    this.rowLimit += Math.max(ROWS_AT_A_TIME, this.rowLimit >> 1);
    this.runtime.host.requestUpdate();
  }

  onScroll(scroller: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const isNear = (edge: string, distance: number) =>
      distance < clientHeight * 3 && scroller.querySelector(`[data-action=moreRows]:${edge}-child`);
    if (isNear('first', scrollTop + clientHeight) || isNear('last', scrollHeight - scrollTop)) this.showMoreRows();
  }

  /** A browser forgets scroll positions when an element moves. */
  override hostConnected(): void {
    this.reset();
    addEventListener('beforeprint', this.#beforePrint);
  }

  override hostDisconnected(): void {
    removeEventListener('beforeprint', this.#beforePrint);
  }

  readonly #beforePrint = (): void => {
    const { rowLimit, runtime } = this;
    const [agenda] = runtime.all('.agenda');
    if (!agenda || rowLimit >= ROWS_ON_PAPER) return;
    const { scrollTop } = agenda;
    this.#drawNow(ROWS_ON_PAPER);
    const restore = () => {
      this.#drawNow(rowLimit);
      agenda.scrollTop = scrollTop;
    };
    addEventListener('afterprint', restore, { once: true });
  };

  /** Under `window.print()`, Lit's own update would come after the pages are made. */
  #drawNow(rowLimit: number): void {
    const { host } = this.runtime;
    this.rowLimit = rowLimit;
    host.requestUpdate();
    host['performUpdate']();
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
    this.#returnToPlace?.();
    this.#returnToPlace = undefined;
    const code = runtime.viewCode;
    // Until a view's code is there, the scroller is the previous view's.
    if (!code || !scroller || scroller === this.#settled || !scroller.clientHeight) return;
    this.#settled = scroller;
    if (code.scrollToStart) return code.scrollToStart(scroller, sceneOf(runtime));
    const section = runtime.focus.cellOf(runtime.activeDay)?.closest('.mini, .sheet');
    if (!section) return;
    const box = section.getBoundingClientRect();
    const view = scroller.getBoundingClientRect();
    if (box.bottom > view.bottom || box.top < view.top) scroller.scrollTop += box.top - view.top - 8;
  }
}
