import { html, nothing, type TemplateResult } from 'lit';
import { textOf } from '../../../core/entry.js';
import { errorNotice, undoToast } from '../../../views/editing/controls.js';
import type { Runtime } from '../../runtime.js';
import type { Editor, Outcome } from '../editor.js';

const TOAST_MS = 8000;

/** Tells the user how edits went: in a live region, in toasts, and on the entries that are being saved. */
export class Feedback {
  readonly #region = Object.assign(document.createElement('div'), {
    className: 'unseen',
    role: 'status',
    ariaLive: 'polite',
  });
  /** The deletion that the toast offers to undo. */
  #deleted: Outcome | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasMarks = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly editor: Editor,
  ) {
    editor.outcomeListeners.add((outcome) => this.#tell(outcome));
    runtime.host.addController(this);
  }

  /** A new text node is spoken even when it says the same. No render is needed, so a drag can call this. */
  announce(text: string): void {
    this.#region.replaceChildren(text);
  }

  render(): TemplateResult {
    const { snapshot, locale } = this.runtime;
    const { editError } = snapshot.context;
    const deleted = snapshot.can({ type: 'history.undo' }) && this.#deleted;
    return html`${this.#region}
      <div class="toasts">
        ${editError === null ? nothing : errorNotice(locale.format, editError)}
        ${deleted ? undoToast(locale.format, this.#headingOf(deleted)) : nothing}
      </div>`;
  }

  hostUpdated(): void {
    const { editor, runtime } = this;
    if (!editor.isSaving && !this.#hasMarks) return;
    this.#hasMarks = editor.isSaving;
    for (const piece of runtime.all('.entry')) {
      const isPending = !!piece.item && editor.isPending(piece.item);
      piece.toggleAttribute('data-saving', isPending);
      piece.ariaBusy = isPending ? 'true' : null;
    }
  }

  hostDisconnected(): void {
    this.withdrawUndo();
  }

  withdrawUndo(): void {
    this.#offerUndo(undefined);
  }

  #headingOf({ entry }: Outcome): string {
    return textOf(entry.heading) || this.runtime.locale.format.text('noTitle');
  }

  #tell(outcome: Outcome): void {
    const { action, result, draft, wasPending } = outcome;
    const done = ({ undo: 'undone', redo: 'redone', delete: 'deleted', create: 'saved', change: 'saved' } as const)[
      action
    ];
    const key = ({ saved: done, saving: 'saving', refused: 'notSaved', failed: undefined } as const)[result];
    // A failure has an alert of its own.
    this.announce(key ? this.runtime.locale.format.text(key, 0, { heading: this.#headingOf(outcome) }) : '');
    // Undo takes back the latest edit, so the toast must never outlast the next one.
    if (!wasPending && (result === 'saving' || result === 'saved'))
      this.#offerUndo(action === 'delete' ? outcome : undefined);
    else if (result === 'failed' && draft === this.#deleted?.draft) this.#offerUndo(undefined);
  }

  #offerUndo(outcome: Outcome | undefined): void {
    const { runtime } = this;
    clearTimeout(this.#timer);
    if (outcome !== this.#deleted) runtime.host.requestUpdate();
    this.#deleted = runtime.host.isConnected ? outcome : undefined;
    if (!this.#deleted) return;
    const isInUse = () => runtime.all('.toast.undo:is(:hover, :focus-within)').length > 0;
    this.#timer = setTimeout(() => this.#offerUndo(isInUse() ? outcome : undefined), TOAST_MS);
  }
}
