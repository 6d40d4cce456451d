import type { EditScope, EditTarget } from '../../../../machines/edit-types.js';
import { DAY_MINUTES, toDate } from '../../../core/date.js';
import type { CalendarEntry, Item } from '../../../core/entry.js';
import { wallText, type FormState } from '../../../views/editing/form-values.js';
import { createButton, menuButtons } from '../../../views/editing/controls.js';
import type { DayControl } from '../../../views/shared/scene.js';
import { controlOf, onClick } from '../../gestures.js';
import type { Runtime } from '../../runtime.js';
import type { Editor, Outcome } from '../editor.js';
import { Dialogs } from './dialogs.js';
import { Feedback } from './feedback.js';
import { FormGuard } from './form-guard.js';
import { historyStepOf, isTyping } from './shortcuts.js';

/** Editing by buttons, the form and shortcuts, and what the user is told about any edit. */
export class Panels {
  readonly dialogs: Dialogs;
  readonly #feedback: Feedback;
  #listeners: AbortController | undefined;
  /** The latest press or key, if it was in the calendar. An edit by the host's `send` must not take focus. */
  #input: Event | undefined;
  /** The latest edit that the user made, and the input that it came from. */
  #latest: { outcome: Outcome; input: Event } | undefined;
  /** What the next render has to follow up. */
  #unseen: Outcome | undefined;
  /** The form that opened by itself, on an entry just dragged out. */
  #offered: FormState | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly editor: Editor,
  ) {
    this.dialogs = new Dialogs(runtime, editor);
    new FormGuard(runtime, this.dialogs);
    this.#feedback = new Feedback(runtime, editor);
    editor.outcomeListeners.add((outcome) => this.#onOutcome(outcome));
    runtime.listen('click', (event) => this.#onClick(event));
    runtime.listen('keydown', (event) => this.#onKey(event));
    runtime.host.addController(this);
  }

  announce(text: string): void {
    this.#feedback.announce(text);
  }

  /** Drops what was kept of earlier edits. */
  forget(): void {
    this.#feedback.withdrawUndo();
    this.dialogs.unsaved.clear();
  }

  /** The pieces that editing adds to the calendar's own templates. */
  render() {
    const { options, locale, form, menuItem } = this.runtime;
    return {
      button: options.editable ? createButton(locale.format, form.disabled) : undefined,
      actions: menuItem && this.editor.isEditable(menuItem) ? menuButtons(locale.format) : undefined,
      dialog: this.dialogs.render(),
      notices: this.#feedback.render(),
    };
  }

  hostConnected(): void {
    this.#listeners = new AbortController();
    const options = { capture: true, signal: this.#listeners.signal };
    const { host, root } = this.runtime;
    // The document cannot see into a closed shadow root around the calendar.
    for (const target of [host.ownerDocument, root])
      for (const type of ['pointerdown', 'keydown'])
        target.addEventListener(type, (event) => this.#onAnyInput(event), options);
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#input = undefined;
  }

  hostUpdated(): void {
    const { runtime } = this;
    const outcome = this.#unseen;
    this.#unseen = undefined;
    if (!outcome || runtime.snapshot.hasTag('editing')) return;
    const piece = runtime.all('.view .entry').find(({ item }) => item?.entry === outcome.entry);
    // Undo works only while focus is inside, and a drag need not have put it there.
    const { activeElement, body } = runtime.host.ownerDocument;
    if (activeElement === body) runtime.focus.restore(piece, true);
    const isDrawnOut = outcome.action === 'create' && outcome.draft.heading === undefined;
    // A host's listener may have taken focus to a dialog of its own.
    if (isDrawnOut && outcome.result === 'saved' && runtime.root.activeElement) this.#offerForm(outcome.entry, piece);
  }

  #onAnyInput(event: Event): void {
    this.#input = event.composedPath().includes(this.runtime.host) ? event : undefined;
  }

  #onOutcome(outcome: Outcome): void {
    const input = this.#input;
    if (!outcome.wasPending) this.#latest = input && { outcome, input };
    // When a save ends, the user may have gone on to something else.
    if (this.#latest?.input === input && this.#latest?.outcome.draft === outcome.draft) this.#unseen = outcome;
  }

  #offerForm(entry: CalendarEntry, piece: DayControl | undefined): void {
    const { runtime } = this;
    const item = piece?.item ?? runtime.entries.between(runtime.range).find((other) => other.entry === entry);
    if (!item) return;
    // As if it were clicked, so that a host with a menu of its own gets `open-menu`.
    if (piece) onClick(runtime, { target: piece as EventTarget } as Event);
    if (piece && !runtime.menuItem) return;
    runtime.send({ type: 'edit.revise', ...this.#targetOf(item) });
    this.#offered = this.dialogs.form;
  }

  #targetOf(item: Item): EditTarget {
    this.runtime.entries.pressed = item;
    return { entryId: item.id, date: toDate(item.firstDay) };
  }

  /** An hour on the active day: the next one today, and otherwise from nine. A new entry that failed to save comes first. */
  #create(): void {
    const { runtime, dialogs } = this;
    const { activeDay, today, clock } = runtime;
    const hour = activeDay === today ? Math.min(23, Math.floor((clock.now - today * DAY_MINUTES) / 60) + 1) : 9;
    const start = activeDay * DAY_MINUTES + hour * 60;
    const event = { type: 'edit.create', heading: '', start: wallText(start), end: wallText(start + 60) } as const;
    if (!runtime.snapshot.can(event)) return;
    const typed = dialogs.unsaved.take();
    runtime.send({ ...event, ...typed });
    if (typed && dialogs.form) dialogs.form.isTouched = true;
  }

  #delete(item: Item | undefined): void {
    const { runtime } = this;
    if (!item) return;
    this.dialogs.cancel();
    runtime.send({ type: 'edit.delete', ...this.#targetOf(item) });
    if (!runtime.snapshot.matches({ edit: 'choosing' })) runtime.send({ type: 'menu.close' });
  }

  /** On an entry that was just drawn, Cancel means the entry too. */
  #cancel(): void {
    const { runtime, dialogs } = this;
    const isJustDrawn = !!dialogs.form && dialogs.form === this.#offered;
    dialogs.cancel();
    if (isJustDrawn) runtime.send({ type: 'history.undo' });
  }

  #onClick(event: Event): void {
    const { runtime, dialogs } = this;
    const { menuItem, snapshot } = runtime;
    const control = controlOf<HTMLButtonElement>(event);
    const actions: Record<string, () => void> = {
      createEntry: () => this.#create(),
      reviseEntry: () => menuItem && runtime.send({ type: 'edit.revise', ...this.#targetOf(menuItem) }),
      deleteEntry: () => this.#delete(dialogs.form ? this.editor.itemOf(snapshot.context.draft!) : menuItem),
      closeForm: () => dialogs.cancel(),
      cancelEdit: () => this.#cancel(),
      chooseScope: () => runtime.send({ type: 'edit.commit', scope: control!.value as EditScope }),
      dismissError: () => runtime.send({ type: 'edit.dismiss' }),
      undo: () => runtime.send({ type: 'history.undo' }),
    };
    if (control) actions[control.dataset.action!]?.();
  }

  #onKey(event: KeyboardEvent): void {
    const { runtime, dialogs } = this;
    if (event.defaultPrevented) return;
    const step = historyStepOf(event);
    const takesBackNew = step === 'undo' && dialogs.form === this.#offered && dialogs.form?.isTouched === false;
    if (takesBackNew) dialogs.cancel();
    else if (isTyping(event) || runtime.snapshot.hasTag('editing')) return;
    const { item } = event.target as DayControl;
    if (step && runtime.snapshot.can({ type: `history.${step}` })) {
      event.preventDefault();
      runtime.send({ type: `history.${step}` });
    } else if (/^(Delete|Backspace)$/.test(event.key) && item && this.editor.isEditable(item)) {
      event.preventDefault();
      // Focus may pass to another entry, which a key held down would delete too.
      if (!event.repeat) this.#delete(item);
    }
  }
}
