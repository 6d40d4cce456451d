import { html, nothing, type TemplateResult } from 'lit';
import { textIn, type CalendarEntry } from '../../../core/entry.js';
import { Controller } from '../../../kit/controller.js';
import type { Host } from '../../../kit/host.js';
import type { Scene } from '../../../kit/scene.js';
import type { Edit } from '../../../store/store.js';
import { changesOf, keyOf } from '../../../store/tracks.js';
import type { Outcome, Saver } from '../saver.js';
import { errorNotice, undoToast } from './controls.js';

const DONE = {
  undo: 'undone',
  redo: 'redone',
  delete: 'deleted',
  create: 'saved',
  copy: 'saved',
  change: 'saved',
  retry: 'saved',
} as const;

/** Tells the user how edits went: in a live region, in toasts, and on the entries that are being saved. */
export class Feedback extends Controller {
  readonly #region = Object.assign(document.createElement('div'), {
    className: 'unseen',
    role: 'status',
    ariaLive: 'polite',
  });
  #hasMarks = false;
  /** Deleting an occurrence changes its series. These are the versions that such deletions left. */
  readonly #remainders = new WeakSet<CalendarEntry>();

  constructor(host: Host, saver: Saver) {
    super(host);
    saver.outcomeListeners.add((outcome) => this.#tell(outcome));
    // The notice stays while it is in use. Focus has not arrived anywhere yet as it leaves.
    for (const type of ['pointerover', 'pointerout', 'focusin', 'focusout'] as const)
      host.listen(type, () => queueMicrotask(() => this.#holdNotice()));
  }

  /** A new text node is spoken even when it says the same. No render is needed, so a drag can call this. */
  announce(text: string): void {
    this.#region.replaceChildren(text);
  }

  capture(): { isRemainder?: boolean } {
    const { store, snapshot } = this.host.live.scene;
    const { entry } = store.steps.find(({ group }) => group === snapshot.context.noticeStep) ?? {};
    return entry && this.#remainders.has(entry) ? { isRemainder: true } : {};
  }

  /** `showsFailure` is false while the form gives the reason itself. */
  render({ snapshot, store, format, captured = this.capture() }: Scene, showsFailure: boolean): TemplateResult {
    const { editError, noticeStep } = snapshot.context;
    // What can be tried again is still offered when the next edit has begun.
    const reason = editError ?? store.failures.at(-1)?.message;
    const canRetry = snapshot.can({ type: 'edit.retry' });
    const step = snapshot.can({ type: 'history.undo' }) && store.steps.find(({ group }) => group === noticeStep);
    const stateOf = ({ entry, key }: Edit) =>
      !entry || captured.isRemainder ? 'deleted' : changesOf(store, key).length ? 'saving' : 'saved';
    return html`${this.#region}
      <div class="toast-area">
        <div class="toasts">
          ${reason !== undefined && showsFailure ? errorNotice(format, reason, canRetry) : nothing}
          ${step ? undoToast(format, stateOf(step), this.#headingOf(step)) : nothing}
        </div>
      </div>`;
  }

  override hostUpdated(): void {
    const { host } = this;
    const { store } = host.scene;
    this.#holdNotice();
    if (!store.changes.length && !this.#hasMarks) return;
    this.#hasMarks = store.changes.length > 0;
    for (const piece of host.all('.entry')) {
      const isPending = !!piece.item && changesOf(store, keyOf(store, piece.item) ?? 0).length > 0;
      piece.toggleAttribute('data-saving', isPending);
      piece.ariaBusy = isPending ? 'true' : null;
    }
  }

  override hostDisconnected(): void {
    if (this.host.scene.snapshot.matches({ notice: 'shown' })) this.host.send({ type: 'notice.hide' });
  }

  #holdNotice(): void {
    const { host } = this;
    const { snapshot } = host.scene;
    if (snapshot.matches({ notice: 'hidden' })) return;
    const isInUse = host.all('.toast.undo:is(:hover, :focus-within)').length > 0;
    const event = { type: isInUse ? 'notice.hold' : 'notice.release' } as const;
    if (snapshot.can(event)) host.send(event);
  }

  #headingOf({ entry, previous }: Edit): string {
    return textIn(entry ?? previous, 'heading') || this.host.scene.format.text('noTitle');
  }

  #tell({ result, draft: { action }, change, wasPending }: Outcome): void {
    const { host } = this;
    const key = ({ saved: DONE[action], saving: 'saving', refused: 'notSaved', failed: undefined } as const)[result];
    // A failure has an alert of its own.
    this.announce(key ? host.scene.format.text(key, 0, { heading: this.#headingOf(change) }) : '');
    if (action === 'delete' && change.entry) this.#remainders.add(change.entry);
    const hasBegun = !wasPending && (result === 'saving' || result === 'saved');
    if (hasBegun && action !== 'undo' && host.element.isConnected)
      host.send({ type: 'notice.show', step: (change.step ?? change).group });
  }
}
