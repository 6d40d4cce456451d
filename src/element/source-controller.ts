import type { CalendarSnapshot } from '../../machines/calendar.js';
import { toDate } from '../core/date.js';
import { warn } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { report } from './events.js';
import type { Feed } from './feed/index.js';
import { memo } from './memo.js';

/** Asks the chart's `source` region for what the visible days lack. */
export class SourceController extends Controller {
  /** There once a feed has been used. */
  feed: Feed | undefined;
  #synced = memo<void>();

  get exists(): boolean {
    const { source, src } = this.runtime.options;
    return !!(source || src);
  }

  /** The days on show, which after a move within the cache are not the ones last asked for. */
  async load(_asked: unknown, signal: AbortSignal): Promise<void> {
    const { runtime } = this;
    if (!this.exists) return;
    const { Feed } = await runtime.capabilities.load('feed');
    this.feed ??= new Feed(runtime);
    await this.feed.load(runtime.range, signal);
  }

  changed({ context: { sourceError: message } }: CalendarSnapshot, previous: CalendarSnapshot): void {
    if (message === null || previous.context.sourceError !== null) return;
    warn(message);
    report(this.runtime.host, 'source-error', { message });
  }

  /** At the update, so that several properties set together cause one request. */
  override hostUpdate(): void {
    const { runtime } = this;
    const { options, range } = runtime;
    // Until it is measured, a week does not know how many days it shows.
    if (!runtime.host.isConnected || !runtime.sizes.measured) return;
    this.#synced([options.source, options.src, range.from, range.to], () => {
      if (this.feed?.show(range) ?? !this.exists) this.#cancel();
      else runtime.send({ type: 'source.load', from: toDate(range.from), to: toDate(range.to) });
    });
  }

  override hostDisconnected(): void {
    if (!this.runtime.snapshot.matches({ source: 'loading' })) return;
    this.#synced = memo();
    this.#cancel();
  }

  #cancel(): void {
    if (!this.runtime.snapshot.matches({ source: 'idle' })) this.runtime.send({ type: 'source.cancel' });
  }
}
