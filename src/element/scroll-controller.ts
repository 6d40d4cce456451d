import { memo } from '../core/memo.js';
import { Controller } from '../kit/controller.js';
import { windowOf } from '../kit/page.js';

const ROWS_AT_A_TIME = 200;
/** Hundreds of pages. Without a limit, printing a huge agenda would hang the tab. */
const ROWS_ON_PAPER = 10_000;

/** Gives each view its first scroll position, and lets long lists grow as they are scrolled. */
export class ScrollController extends Controller {
  rowLimit = ROWS_AT_A_TIME;
  /** The scroller that already has its position. */
  #settled: HTMLElement | undefined;
  readonly #listed = memo<void>();
  readonly #placed = memo<void>();
  /** Kept, because an element that has moved hears of its removal in its new document. */
  #page: Window | undefined;
  #returnToPlace: (() => void) | undefined;

  /** Scrolls to the morning, to now or to the active day again at the next render. */
  reset(): void {
    this.#settled = undefined;
    this.host.element.requestUpdate();
  }

  showMoreRows(): void {
    this.#returnToPlace = this.host.view?.keepPlace?.(this.host.root);
    this.rowLimit += Math.max(ROWS_AT_A_TIME, this.rowLimit >> 1);
    this.host.element.requestUpdate();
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
    this.#page = windowOf(this.host.element);
    this.#page.addEventListener('beforeprint', this.#beforePrint);
  }

  override hostDisconnected(): void {
    this.#page?.removeEventListener('beforeprint', this.#beforePrint);
  }

  readonly #beforePrint = (): void => {
    const { rowLimit, host } = this;
    const [list] = host.all('.view .rows');
    if (!list || rowLimit >= ROWS_ON_PAPER) return;
    const { scrollTop } = list;
    this.#drawNow(ROWS_ON_PAPER);
    const restore = () => {
      this.#drawNow(rowLimit);
      list.scrollTop = scrollTop;
    };
    this.#page!.addEventListener('afterprint', restore, { once: true });
  };

  /** Under `window.print()`, Lit's own update would come after the pages are made. */
  #drawNow(rowLimit: number): void {
    const { element } = this.host;
    this.rowLimit = rowLimit;
    element.requestUpdate();
    element['performUpdate']();
  }

  override hostUpdate(): void {
    const { scene, view } = this.host;
    const { range, snapshot } = scene;
    const key = view?.scrollKey?.(scene);
    this.#placed([key], () => (this.#settled = undefined));
    const opened = view?.layout === 'list' ? key : snapshot.context.listDate;
    this.#listed([range.from, range.to, snapshot.context.query, opened], () => (this.rowLimit = ROWS_AT_A_TIME));
  }

  override hostUpdated(): void {
    const { host } = this;
    const [scroller] = host.all('.view .scroller');
    this.#returnToPlace?.();
    this.#returnToPlace = undefined;
    const code = host.view;
    // Until a view's code is there, the scroller is the previous view's.
    if (!code || !scroller || scroller === this.#settled || !scroller.clientHeight) return;
    this.#settled = scroller;
    code.scrollToStart?.(scroller, host.scene);
  }
}
