import { Controller } from '../kit/controller.js';
import { windowOf } from '../kit/page.js';

/** Safari has none. */
interface Scheduler {
  postTask(job: () => void, options: { priority: 'background' }): Promise<void>;
}

/** The scrollers that may be measured. To measure one that is far away would make the browser lay it out. */
export const NEAR_SCROLLERS = '.view:not([data-far]) .scroller';

/**
 * A calendar out of sight is drawn after those in sight. One that is far away is also marked, and the browser then neither
 * styles nor lays it out. Its markup stays current, for screen readers, searches in the page and the host's own code.
 */
export class SightController extends Controller {
  #observers: IntersectionObserver[] = [];
  #isOutOfSight = false;

  /** A task of its own, once the browser has painted the calendars in sight. */
  turnToDraw(): Promise<void> | undefined {
    // An observer's first word comes after the first paint.
    if (!this.#observers.length) this.#isOutOfSight = this.#screensDown > 1;
    if (!this.#isOutOfSight) return undefined;
    const { scheduler, setTimeout } = windowOf(this.host.element) as Window & { scheduler?: Scheduler };
    return scheduler?.postTask(() => {}, { priority: 'background' }) ?? new Promise((resolve) => setTimeout(resolve));
  }

  override hostUpdated(): void {
    if (this.#observers.length || !this.host.element.isConnected) return;
    this.#observe('0%', (isBeyond) => (this.#isOutOfSight = isBeyond));
    this.#observe('50%', (isBeyond) => this.#mark(isBeyond));
    this.#mark(this.#screensDown > 1.5);
  }

  override hostDisconnected(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
  }

  get #screensDown(): number {
    const { element } = this.host;
    return element.isConnected ? element.getBoundingClientRect().top / windowOf(element).innerHeight : 0;
  }

  #observe(margin: string, listener: (isBeyond: boolean) => void): void {
    const { element } = this.host;
    const margins = { rootMargin: margin, scrollMargin: margin };
    const observer = new (windowOf(element).IntersectionObserver)((changes) => {
      const { isIntersecting, boundingClientRect } = changes.at(-1)!;
      // A hidden calendar costs nothing as it is, and must be ready in the frame that shows it.
      listener(!isIntersecting && boundingClientRect.width > 0);
    }, margins);
    observer.observe(element);
    this.#observers.push(observer);
  }

  #mark(isFar: boolean): void {
    const view = this.host.one('.view');
    if (!view || view.hasAttribute('data-far') === isFar) return;
    view.toggleAttribute('data-far', isFar);
    if (!isFar) this.host.element.requestUpdate();
  }
}
