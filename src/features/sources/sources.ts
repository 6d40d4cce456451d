import type { Effects } from '../../../machines/actors.js';
import type { CalendarSnapshot } from '../../../machines/calendar.js';
import { toDate, toDay } from '../../core/date.js';
import { memo } from '../../core/memo.js';
import { Controller } from '../../kit/controller.js';
import { updateStore } from '../../kit/data.js';
import { report } from '../../kit/events.js';
import { warn } from '../../kit/host-input.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { answered, emptied } from '../../store/answers.js';
import { UNNAMED, calendarOf, type Answer } from '../../store/store.js';
import { Feed } from './feed.js';
import { RangeCache, covers } from './range-cache.js';

/** Asks the chart's `source` region for what the visible days lack. What is shown stays until something newer arrives. */
class Sources extends Controller {
  #feeds: Feed[] = [];
  #synced = memo<void>();

  constructor(host: Host) {
    super(host);
    host.onStep((snapshot, previous) => this.#reportFailures(snapshot, previous));
  }

  readonly load: Effects['loadSource'] = async ({ calendarId, from, to, isReload }, signal) => {
    const { store, range: visible } = this.host.scene;
    const feed = this.#currentFeeds().find((one) => one.calendarId === calendarId);
    if (!feed || signal.aborted) return;
    if (isReload) feed.cache = new RangeCache();
    const range = from && to ? { from: toDay(from), to: toDay(to) } : visible;
    const known = feed.cache.get(range, calendarOf(store, calendarId)!.changedAt);
    const answer = known ?? (await feed.ask(store, range, signal));
    // The host may have given another origin since, which the next update will ask.
    if (signal.aborted || !this.#currentFeeds().includes(feed)) return;
    if (!known) feed.cache.add(answer);
    if (covers(answer, this.host.scene.range)) this.#show(calendarId, answer);
  };

  /** At the update, so that several properties set together cause one request. */
  override hostUpdate(): void {
    const { element, scene } = this.host;
    // Until it is measured, a week does not know how many days it shows.
    if (!element.isConnected || !scene.isMeasured) return;
    const feeds = this.#currentFeeds();
    const lacking = feeds.filter(({ calendarId, cache }) => {
      const known = cache.get(scene.range, calendarOf(scene.store, calendarId)!.changedAt);
      if (known) this.#show(calendarId, known);
      return !known;
    });
    this.#synced([scene.range.from, scene.range.to, ...feeds], () => this.#request(lacking));
  }

  override hostDisconnected(): void {
    if (!this.host.scene.snapshot.matches({ source: 'loading' })) return;
    this.#synced = memo();
    this.host.send({ type: 'source.cancel' });
  }

  /** A feed lasts, with its cache, as long as its origin stays the same. */
  #currentFeeds(): Feed[] {
    const { src, source } = this.host.scene.options;
    const origins = [
      [UNNAMED.src, src],
      [UNNAMED.source, source],
    ] as const;
    return (this.#feeds = origins.flatMap(([id, origin]) => {
      const known = this.#feeds.find((feed) => feed.calendarId === id);
      if (!origin || known?.origin === origin) return origin ? known! : [];
      // Another address is another calendar. Frameworks make a new function at every render, so its entries stay.
      if (known && typeof origin === 'string') updateStore(this.host, id, (store) => emptied(store, id));
      return new Feed(id, origin);
    }));
  }

  #request(feeds: Feed[]): void {
    const { range, snapshot } = this.host.scene;
    const [start, keep]: [string[], string[]] = [[], []];
    for (const { calendarId, origin, asked } of feeds) {
      // A file holds every range, so navigating joins the download that is under way.
      const isAsked = asked && (typeof origin === 'string' || (asked.from === range.from && asked.to === range.to));
      (isAsked && snapshot.context.loads.includes(calendarId) ? keep : start).push(calendarId);
    }
    if (start.length || keep.length) {
      this.host.send({ type: 'source.load', from: toDate(range.from), to: toDate(range.to), start, keep });
    } else if (!snapshot.matches({ source: 'idle' })) this.host.send({ type: 'source.cancel' });
  }

  #show(calendarId: string, answer: Answer): void {
    if (calendarOf(this.host.scene.store, calendarId)?.list.given === answer.list.given) return;
    // Kept as the store reads it, so that it is not indexed again when it comes back from the cache.
    const shown = { ...Object.assign(answer, { list: answer.list.readBy(this.host.scene.store.reading) }) };
    updateStore(this.host, calendarId, (store) => answered(store, calendarId, shown));
  }

  #reportFailures({ context }: CalendarSnapshot, previous: CalendarSnapshot): void {
    for (const failure of context.loadErrors) {
      if (previous.context.loadErrors.includes(failure)) continue;
      warn(failure.message);
      report(this.host.element, 'source-error', { message: failure.message });
    }
  }
}

export const start = (host: Host): FeatureParts => ({ effects: { loadSource: new Sources(host).load } });
