import { MINUTE_MS, dayAt, toDate, toDay } from '../core/date.js';
import { wallNow } from '../core/zone.js';
import { zoneOf } from '../core/spelling.js';
import { Controller } from '../kit/controller.js';
import { after } from '../kit/page.js';

/** Moves today and the now line, once a minute while the element is attached. */
export class ClockController extends Controller {
  /** The wall time in minutes. */
  now = 0;
  dateWasAssigned = false;
  #stop: (() => void) | undefined;

  /** A calendar that has been given no date opens on the today of its zone. */
  zoneChanged(): void {
    const { host } = this;
    const opensOnToday = !this.dateWasAssigned && !host.element.hasUpdated && host.scene.activeDay === host.scene.today;
    this.read();
    if (opensOnToday) host.send({ type: 'nav.today' });
  }

  read(): void {
    const { host } = this;
    this.now = wallNow(zoneOf(host.scene.store.reading));
    const today = dayAt(this.now);
    if (today !== toDay(host.scene.snapshot.context.today)) host.send({ type: 'clock.tick', today: toDate(today) });
  }

  override hostConnected(): void {
    // The timer comes first: a listener that hears of the new day may remove the element.
    this.#stop = after(this.host.element, MINUTE_MS - (Date.now() % MINUTE_MS), () => this.hostConnected());
    this.read();
    if (/hours|line/.test(this.host.view?.layout ?? '')) this.host.element.requestUpdate();
  }

  override hostDisconnected(): void {
    this.#stop?.();
  }
}
