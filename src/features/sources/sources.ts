import type { Effects } from '../../../machines/actors.js';
import type { CalendarSnapshot } from '../../../machines/calendar.js';
import { toDate, toDay } from '../../core/date.js';
import { memo } from '../../core/memo.js';
import { calendarDetail, definitionOf } from '../../kit/calendars.js';
import { Controller } from '../../kit/controller.js';
import { updateStore } from '../../kit/data.js';
import { report } from '../../kit/events.js';
import { warn } from '../../kit/host-input.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { answered, emptied } from '../../store/answers.js';
import { isHidden } from '../../store/context.js';
import { calendarOf, propertyOf, type Answer } from '../../store/store.js';
import { Echoes } from './echoes.js';
import { Feed, type Origin } from './feed.js';
import { Refresh } from './refresh.js';
import { RangeCache, covers } from './range-cache.js';

/** A blank pop-up may have no address of its own to go by. */
const baseOf = ({ element }: Host): string =>
  element.baseURI.startsWith('about:') ? document.baseURI : element.baseURI;

/** Asks the chart's `source` region for what the visible days lack. What is shown stays until something newer arrives. */
class Sources extends Controller {
  #feeds: Feed[] = [];
  #synced = memo<void>();
  readonly #echoes = new Echoes();
  readonly #refresh = new Refresh(this.host);

  constructor(host: Host) {
    super(host);
    host.onStep((snapshot, previous) => {
      if (snapshot.context.loads !== previous.context.loads) this.#echoes.noteLoad();
      this.#reportFailures(snapshot, previous);
    });
  }

  readonly load: Effects['loadSource'] = async ({ calendarId, from, to, isReload }, signal) => {
    const feed = this.#currentFeeds().find((one) => one.calendarId === calendarId);
    if (!feed || signal.aborted) return;
    const { store, dataRange: visible } = this.host.scene;
    this.#refresh.forget(calendarId);
    if (isReload) feed.cache = new RangeCache();
    if (!this.#isWanted(feed)) return;
    const range = from && to ? { from: toDay(from), to: toDay(to) } : visible;
    const known = feed.cache.get(range, calendarOf(store, calendarId)!.changedAt);
    const answer = known ?? (await feed.ask(store, range, baseOf(this.host), signal));
    // The host may have given another origin since, which the next update will ask.
    if (signal.aborted || !this.#currentFeeds().includes(feed)) return;
    if (!known) feed.cache.add(Object.assign(answer, { arrivedAt: this.host.scene.store.clock }));
    if (covers(answer, this.host.scene.dataRange)) this.#show(calendarId, answer);
  };

  /** At the update, so that several properties set together cause one request. */
  override hostUpdate(): void {
    const { element, scene } = this.host;
    // Until it is measured, a week does not know how many days it shows.
    if (!element.isConnected || !scene.isMeasured) return;
    const feeds = this.#currentFeeds().filter((feed) => this.#isWanted(feed));
    const lacking = feeds.filter(({ calendarId, cache }) => {
      const known = cache.get(scene.dataRange, calendarOf(scene.store, calendarId)!.changedAt);
      if (known) this.#show(calendarId, known);
      return !known;
    });
    this.#synced([scene.dataRange.from, scene.dataRange.to, ...feeds], () => this.#request(lacking));
  }

  override hostDisconnected(): void {
    if (!this.host.scene.snapshot.matches({ source: 'loading' })) return;
    this.#synced = memo();
    this.host.send({ type: 'source.cancel' });
  }

  /** A hidden calendar waits, unless the legend needs its file's name. */
  #isWanted({ calendarId }: Feed): boolean {
    const { store, snapshot } = this.host.scene;
    const calendar = calendarOf(store, calendarId)!;
    return !isHidden(snapshot.context, calendar) || (calendar.kind === 'file' && !calendar.title);
  }

  #currentFeeds(): Feed[] {
    const { options, store, dataRange: range } = this.host.scene;
    const before = new Map(this.#feeds.map((feed) => [feed.calendarId, feed]));
    this.#feeds = store.calendars.flatMap(({ id, kind }) => {
      const property = propertyOf(id);
      const origin: Origin | undefined = property
        ? { [property]: options[property as 'src'] }
        : definitionOf(options, id);
      if (kind === 'list' || !origin) return [];
      // A member of `calendars` is known by its id, whatever function it comes with.
      const identity = origin.src ?? (property && origin.source);
      const known = before.get(id);
      const isKnown = known && (known.identity === identity || this.#echoes.absorbs(known.identity, identity, range));
      return isKnown ? Object.assign(known, { identity, origin }) : new Feed(id, identity, origin);
    });
    for (const feed of this.#feeds) {
      const { calendarId: id, origin } = feed;
      const old = before.get(id);
      // Another address is another calendar. Frameworks make a new function at every render, so its entries stay.
      if (old && old !== feed && (origin.src || old.origin.src))
        updateStore(this.host, id, (next) => emptied(next, id));
    }
    return this.#feeds;
  }

  #request(feeds: Feed[]): void {
    const { dataRange: range, snapshot } = this.host.scene;
    const { loads, loadErrors } = snapshot.context;
    const [start, keep]: [string[], string[]] = [[], []];
    for (const { calendarId: id, origin, asked } of feeds) {
      const isAsked = asked?.from === range.from && asked.to === range.to;
      // A file holds every range, so navigating joins the download that is under way.
      const goesOn = loads.includes(id) && (isAsked || (asked && origin.src));
      const staysFailed = isAsked && loadErrors.some(({ calendarId }) => calendarId === id);
      (goesOn || staysFailed ? keep : start).push(id);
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
      const { calendarId, message } = failure;
      warn(propertyOf(calendarId) ? message : `the calendar "${calendarId}" was not loaded: ${message}`);
      report(this.host.element, 'source-error', { message, ...calendarDetail(calendarId) });
    }
  }
}

export const start = (host: Host): FeatureParts => ({ effects: { loadSource: new Sources(host.live).load } });
