import { definitionOf } from '../../kit/calendars.js';
import { Controller } from '../../kit/controller.js';
import { after } from '../../kit/page.js';
import { isHidden } from '../../store/context.js';

interface Wait {
  seconds: number;
  stop(): void;
  isOver: boolean;
}

/** Loads a calendar again `refreshSeconds` after its last load ended. In a hidden tab that waits until the tab shows. */
export class Refresh extends Controller {
  readonly #waits = new Map<string, Wait>();
  /** Declared only, because the base class's constructor may call `hostConnected`. */
  declare private document: Document | undefined;

  override hostConnected(): void {
    this.document = this.host.element.ownerDocument;
    this.document.addEventListener('visibilitychange', this);
    this.host.element.requestUpdate();
  }

  override hostDisconnected(): void {
    this.document?.removeEventListener('visibilitychange', this);
    for (const id of this.#waits.keys()) this.forget(id);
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
    this.#waits.get(calendarId)?.stop();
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
    const wait: Wait = { seconds, stop: after(this.host.element, seconds * 1000, end), isOver: false };
    this.#waits.set(calendarId, wait);
  }
}
