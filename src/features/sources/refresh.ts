import { definitionOf } from '../../kit/calendars.js';
import { Controller } from '../../kit/controller.js';
import { isHidden } from '../../store/context.js';

interface Wait {
  seconds: number;
  timer: ReturnType<typeof setTimeout>;
  isOver: boolean;
}

/** Loads a calendar again `refreshSeconds` after its last load ended. In a hidden tab that waits until the tab shows. */
export class Refresh extends Controller {
  readonly #waits = new Map<string, Wait>();

  override hostConnected(): void {
    this.host.element.ownerDocument.addEventListener('visibilitychange', this);
    this.host.element.requestUpdate();
  }

  override hostDisconnected(): void {
    this.host.element.ownerDocument.removeEventListener('visibilitychange', this);
    this.hostUpdated();
  }

  override hostUpdated(): void {
    const { element, scene } = this.host;
    const { context } = scene.snapshot;
    const resting = scene.store.calendars.filter(
      (one) => element.isConnected && one.kind !== 'list' && !context.loads.includes(one.id) && !isHidden(context, one),
    );
    const wanted = new Map(resting.map(({ id }) => [id, definitionOf(scene.options, id)?.refreshSeconds]));
    for (const [id, { seconds }] of this.#waits) if (wanted.get(id) !== seconds) this.forget(id);
    for (const [id, seconds] of wanted) if (seconds && !this.#waits.has(id)) this.#wait(id, seconds);
  }

  /** A load that begins starts the wait anew, however quickly it ends. */
  forget(calendarId: string): void {
    clearTimeout(this.#waits.get(calendarId)?.timer);
    this.#waits.delete(calendarId);
  }

  handleEvent(): void {
    const { hidden, visibilityState } = this.host.element.ownerDocument;
    if (hidden || visibilityState === 'hidden') return;
    for (const [calendarId, { isOver }] of this.#waits) {
      if (!isOver) continue;
      this.forget(calendarId);
      this.host.send({ type: 'source.reload', calendarId });
    }
  }

  #wait(calendarId: string, seconds: number): void {
    const end = (): void => {
      wait.isOver = true;
      this.handleEvent();
    };
    const wait: Wait = { seconds, timer: setTimeout(end, seconds * 1000), isOver: false };
    this.#waits.set(calendarId, wait);
  }
}
