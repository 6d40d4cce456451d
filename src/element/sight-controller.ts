import { Controller } from '../kit/controller.js';
import { windowOf } from '../kit/page.js';

/** Safari has none. */
interface Scheduler {
  postTask(job: () => void, options: { priority: 'background' }): Promise<void>;
}

/** The scrollers that may be measured. To measure one that is far away would make the browser lay it out. */
export const NEAR_SCROLLERS = '.view:not([data-far]) .scroller';

/**
 * Marks a view that is more than half a screen out of sight, which the browser then neither styles nor lays out.
 * Its markup stays current, for screen readers, searches in the page and the host's own code.
 */
export class SightController extends Controller {
  #observer: IntersectionObserver | undefined;

  /** A far view is drawn in a task of its own, once the browser has painted those in sight. */
  turnToDraw(): Promise<void> | undefined {
    if (!this.host.one('.view')?.hasAttribute('data-far')) return undefined;
    const { scheduler, setTimeout } = windowOf(this.host.element) as Window & { scheduler?: Scheduler };
    return scheduler?.postTask(() => {}, { priority: 'background' }) ?? new Promise((resolve) => setTimeout(resolve));
  }

  override hostUpdated(): void {
    const { element } = this.host;
    if (this.#observer || !element.isConnected) return;
    const { IntersectionObserver, innerHeight } = windowOf(element);
    const margins = { rootMargin: '50%', scrollMargin: '50%' };
    this.#observer = new IntersectionObserver((changes) => {
      const { isIntersecting, boundingClientRect } = changes.at(-1)!;
      // A hidden calendar costs nothing as it is, and must be ready in the frame that shows it.
      this.#mark(!isIntersecting && boundingClientRect.width > 0);
    }, margins);
    this.#observer.observe(element);
    // The observer's first word comes after the first paint.
    this.#mark(element.getBoundingClientRect().top > 1.5 * innerHeight);
  }

  override hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #mark(isFar: boolean): void {
    const view = this.host.one('.view');
    if (!view || view.hasAttribute('data-far') === isFar) return;
    view.toggleAttribute('data-far', isFar);
    if (!isFar) this.host.element.requestUpdate();
  }
}
