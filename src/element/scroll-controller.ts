import { memo } from '../core/memo.js';
import { Controller } from '../kit/controller.js';
import type { ViewCode } from '../kit/host.js';
import { windowOf } from '../kit/page.js';
import { resourceAround } from '../kit/resources.js';
import { SCROLL_STEP, type DayControl, type Scene, type Viewport } from '../kit/scene.js';
import { markHiddenSides } from './scroll-hints.js';
import { NEAR_SCROLLERS } from './sight-controller.js';

const ROWS_AT_A_TIME = 200;
/** Hundreds of pages. Without a limit, printing a huge agenda would hang the tab. */
const ROWS_ON_PAPER = 10_000;

/** Gives each view its first scroll position, and keeps what is drawn of a long one in step with scrolling. */
export class ScrollController extends Controller {
  readonly extent = { rowLimit: ROWS_AT_A_TIME, viewport: { top: 0, start: 0 } as Viewport, onPaper: false };
  /** The scroller that already has its position. */
  #settled: HTMLElement | undefined;
  readonly #listed = memo<void>();
  readonly #placed = memo<void>();
  readonly #day = memo<unknown>();
  readonly #resource = memo<unknown>();
  readonly #replayed = memo<void>();
  #listeners: AbortController | undefined;
  #leavePaper: (() => void) | undefined;
  #returnToPlace: (() => void) | undefined;

  /** Scrolls to the morning, to now or to the active day again at the next render. */
  reset(): void {
    this.#settled = undefined;
    this.host.element.requestUpdate();
  }

  showMoreRows(): void {
    this.#returnToPlace = this.host.view?.keepPlace?.(this.host.root);
    this.extent.rowLimit += Math.max(ROWS_AT_A_TIME, this.extent.rowLimit >> 1);
    this.host.element.requestUpdate();
  }

  onScroll(scroller: HTMLElement): void {
    if (scroller === this.#settled) markHiddenSides(scroller);
    if (scroller === this.#settled && this.host.view?.isWindowed) return this.#follow(scroller);
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const isNear = (edge: string, distance: number) =>
      distance < clientHeight * 3 && scroller.querySelector(`[data-action=moreRows]:${edge}-child`);
    if (isNear('first', scrollTop + clientHeight) || isNear('last', scrollHeight - scrollTop)) this.showMoreRows();
  }

  /** What has focus stays drawn when it is scrolled out of sight. */
  onFocus(control: DayControl): void {
    const resourceId = resourceAround(control);
    if (resourceId === undefined) return;
    const { item } = control;
    this.host.send({ type: 'resource.goto', resourceId });
    if (item) this.#show({ held: { id: item.id, start: item.start } });
  }

  #follow({ scrollTop, scrollLeft }: HTMLElement): void {
    const stepped = (pixels: number): number => Math.max(0, Math.floor(pixels / SCROLL_STEP)) * SCROLL_STEP;
    this.#show({ top: stepped(scrollTop), start: stepped(this.host.scene.dir === 'rtl' ? -scrollLeft : scrollLeft) });
  }

  #show(change: Partial<Viewport>): void {
    const viewport = { ...this.extent.viewport, ...change };
    if (JSON.stringify(viewport) === JSON.stringify(this.extent.viewport)) return;
    this.extent.viewport = viewport;
    this.host.element.requestUpdate();
  }

  /** A browser forgets scroll positions when an element moves. */
  override hostConnected(): void {
    this.reset();
    const page = windowOf(this.host.element);
    const { signal } = (this.#listeners = new AbortController());
    page.addEventListener('beforeprint', () => this.#setPaper(true), { signal });
    page.addEventListener('afterprint', () => this.#setPaper(false), { signal });
    // A preview of print styles has no events.
    page.matchMedia('print').addEventListener('change', ({ matches }) => this.#setPaper(matches), { signal });
  }

  override hostDisconnected(): void {
    this.#listeners?.abort();
  }

  #setPaper(onPaper: boolean): void {
    if (onPaper === this.extent.onPaper) return;
    if (!onPaper) return this.#leavePaper!();
    const { rowLimit } = this.extent;
    const scroller = () => this.host.one('.view .scroller');
    const { scrollTop: top, scrollLeft: left } = scroller() ?? {};
    this.#drawNow(Math.max(rowLimit, ROWS_ON_PAPER), true);
    this.#leavePaper = () => {
      this.#drawNow(rowLimit, false);
      scroller()?.scrollTo(left!, top!);
    };
  }

  /** Under `window.print()`, Lit's own update would come after the pages are made. */
  #drawNow(rowLimit: number, onPaper: boolean): void {
    const { element } = this.host;
    Object.assign(this.extent, { rowLimit, onPaper });
    element.requestUpdate();
    element['performUpdate']();
  }

  override hostUpdate(): void {
    const { scene, view } = this.host;
    const { range, snapshot } = scene;
    const key = view?.scrollKey?.(scene);
    this.#placed([key], () => (this.#settled = undefined));
    const opened = view?.layout === 'list' ? key : snapshot.context.listDate;
    const listed = [range.from, range.to, snapshot.context.query, opened];
    this.#listed(listed, () => void (this.extent.rowLimit = ROWS_AT_A_TIME));
  }

  override hostUpdated(): void {
    const { host } = this;
    const { scene, view: code } = host;
    const scroller = host.one(NEAR_SCROLLERS);
    this.#returnToPlace?.();
    this.#returnToPlace = undefined;
    // Until a view's code is there, the scroller is the previous view's.
    if (!code || !scroller || scene.onPaper) return;
    const isNew = scroller !== this.#settled;
    if (isNew && !scroller.clientHeight) return;
    this.#settled = scroller;
    if (isNew) code.scrollToStart?.(scroller, scene);
    if (code.isWindowed) this.#keepInSight(code, scroller, scene, isNew);
  }

  #keepInSight(code: ViewCode, scroller: HTMLElement, scene: Scene, isNew: boolean): void {
    const { viewport, dir, activeDay, range, snapshot } = scene;
    const isPast = scene !== this.host.live.scene;
    this.#replayed([isPast && viewport], () => {
      if (isPast || !isNew) scroller.scrollTo(dir === 'rtl' ? -viewport.start : viewport.start, viewport.top);
    });
    if (isPast) return;
    const reveal = (what: 'day' | 'resource') => () => {
      code.reveal?.(this.host, what);
      this.#follow(scroller);
    };
    // A turn of the page keeps the place that the user has scrolled to.
    this.#day([scroller, activeDay - range.from, dir], reveal('day'));
    this.#resource([scroller, snapshot.context.activeResource], reveal('resource'));
    if (isNew) this.#follow(scroller);
  }
}
