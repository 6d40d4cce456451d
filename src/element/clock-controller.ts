import { MINUTE_MS, dayAt, toDate, toDay } from '../core/date.js';
import { wallNow } from '../core/zone.js';
import { Controller } from './controller.js';

/** Moves today and the now line, once a minute while the element is attached. */
export class ClockController extends Controller {
  /** The wall time in minutes. */
  now = 0;
  dateWasAssigned = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** A calendar that has been given no date opens on the today of its zone. */
  zoneChanged(): void {
    const { runtime } = this;
    const opensOnToday = !this.dateWasAssigned && !runtime.host.hasUpdated && runtime.activeDay === runtime.today;
    this.read();
    if (opensOnToday) runtime.send({ type: 'nav.today' });
  }

  read(): void {
    const { runtime } = this;
    this.now = wallNow(runtime.zone);
    const today = dayAt(this.now);
    if (today !== toDay(runtime.snapshot.context.today)) runtime.send({ type: 'clock.tick', today: toDate(today) });
  }

  override hostConnected(): void {
    // The timer comes first: a listener that hears of the new day may remove the element.
    this.#timer = setTimeout(() => this.hostConnected(), MINUTE_MS - (Date.now() % MINUTE_MS));
    this.read();
    if (this.runtime.snapshot.hasTag('timeGrid')) this.runtime.host.requestUpdate();
  }

  override hostDisconnected(): void {
    clearTimeout(this.#timer);
  }
}
