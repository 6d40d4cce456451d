import { controlOf } from '../../../kit/gestures.js';
import type { Host } from '../../../kit/host.js';
import type { Dialogs } from './dialogs.js';

const isOutside = ({ target }: Event): boolean => !(target as Element).closest('#menu');

/** Decides what a press on the rest of the calendar does while the form is open. */
export class FormGuard {
  /** Whether the latest press closed the form. */
  #hasClosed = false;
  #lastFocused: HTMLElement | undefined;

  constructor(
    private readonly host: Host,
    private readonly dialogs: Dialogs,
  ) {
    const capture = { capture: true };
    host.listen('pointerdown', (event) => this.#onDown(event), capture);
    host.listen('click', (event) => this.#onClick(event), capture);
    host.listen('focusin', (event) => this.#onFocus(event), capture);
    // The first would move focus, and the second may count as a swipe.
    for (const type of ['mousedown', 'pointerup'] as const)
      host.listen(type, (event) => this.#blocks(event) && event.preventDefault(), capture);
  }

  #blocks(event: Event): boolean {
    return this.dialogs.holdsChanges && isOutside(event);
  }

  #onDown(event: PointerEvent): void {
    this.#hasClosed = false;
    if (this.#blocks(event)) return this.#turnBack(event);
    // The form gives way at once, because the press may start a drag.
    this.#hasClosed = !!this.dialogs.form && !!(event.target as Element).closest('.view');
    if (this.#hasClosed) this.dialogs.cancel();
  }

  #onClick(event: MouseEvent): void {
    const action = controlOf(event)?.dataset.action;
    // A click without a count came from a key or from a script.
    if (this.#hasClosed && event.detail && (action === 'day' || action === 'drill')) event.stopImmediatePropagation();
    this.#hasClosed = false;
    if (!this.#blocks(event)) return;
    event.preventDefault();
    this.#turnBack(event);
  }

  /** Tab can come back from the page to the grid, whose keys would close the form. */
  #onFocus(event: FocusEvent): void {
    if (!isOutside(event)) this.#lastFocused = event.target as HTMLElement;
    else if (this.dialogs.holdsChanges) this.#turnBack(event);
  }

  #turnBack(event: Event): void {
    event.stopImmediatePropagation();
    const stop = this.#lastFocused?.isConnected ? this.#lastFocused : this.host.one('#menu');
    stop?.focus({ preventScroll: true });
  }
}
