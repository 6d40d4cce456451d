import { nothing } from 'lit';
import type { EditScope } from '../../../../machines/edit-types.js';
import { DAY_MINUTES } from '../../../core/date.js';
import { textIn } from '../../../core/entry.js';
import { aimAt, updateStore } from '../../../kit/data.js';
import { restoreFocus } from '../../../kit/focus.js';
import { openEntry } from '../../../kit/gestures.js';
import { dayOfCell } from '../../../kit/grid.js';
import { headingOf } from '../../../kit/item-text.js';
import type { Actions, FeatureParts, Host } from '../../../kit/host.js';
import type { DayControl, Scene } from '../../../kit/scene.js';
import { resourceAround } from '../../../kit/resources.js';
import { assignmentIn } from '../resources.js';
import { draftItemOf, menuItemOf } from '../../../store/context.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { isEditable, itemOf } from '../../../store/shown.js';
import { withoutFailures, nextTurn } from '../../../store/history.js';
import { trackOf } from '../../../store/store.js';
import { keyOf } from '../../../store/tracks.js';
import type { Verdicts } from '../rules/verdicts.js';
import type { Outcome, Saver } from '../saver.js';
import { timesOf, usualTimes } from '../times.js';
import { Clipboard } from './clipboard.js';
import { createButton, menuButtons } from './controls.js';
import { Dialogs } from './dialogs.js';
import type { Feedback } from './feedback.js';
import { FormGuard } from './form-guard.js';
import type { FormState } from './form-values.js';
import { isTyping, shortcutOf } from './shortcuts.js';

const mayEdit = ({ snapshot, store }: Scene, item: StoredItem | undefined): boolean =>
  snapshot.context.editable && !!item && isEditable(store, item);

/** Editing by buttons, the form and shortcuts. */
export class Panels {
  readonly dialogs: Dialogs;
  readonly #clipboard: Clipboard;
  #listeners: AbortController | undefined;
  /** Whether the latest press or key was in the calendar. An edit by the host's `send` must not take focus. */
  #isInUse = false;
  /** What the next render has to follow up. */
  #unseen: Outcome | undefined;
  /** The form that opened by itself, on an entry just dragged out. */
  #offered: { form: FormState | undefined; key: number } | undefined;

  constructor(
    private readonly host: Host,
    private readonly saver: Saver,
    private readonly feedback: Feedback,
    verdicts: Verdicts,
  ) {
    this.dialogs = new Dialogs(host, saver, verdicts);
    this.#clipboard = new Clipboard(host);
    new FormGuard(host, this.dialogs);
    saver.outcomeListeners.add((outcome) => this.#onOutcome(outcome));
    host.listen('keydown', (event) => this.#onKey(event));
    host.element.addController(this);
  }

  readonly slots: FeatureParts['slots'] = {
    header: ({ snapshot, format, disabled }) => (snapshot.context.editable ? createButton(format, disabled) : nothing),
    menu: (scene) => (mayEdit(scene, menuItemOf(scene.snapshot.context)) ? menuButtons(scene.format) : nothing),
    overlay: (scene) => [this.feedback.render(scene, this.dialogs.failure === undefined), this.dialogs.render()],
  };

  readonly actions: Actions = {
    createEntry: () => this.#create(),
    reviseEntry: ({ scene }) => this.#revise(menuItemOf(scene.snapshot.context)),
    duplicateEntry: ({ scene }) => this.#duplicate(menuItemOf(scene.snapshot.context)!),
    deleteEntry: ({ scene }) => this.#delete((this.dialogs.form ? draftItemOf : menuItemOf)(scene.snapshot.context)),
    closeForm: () => this.dialogs.cancel(),
    cancelEdit: () => this.#cancel(),
    chooseScope: (_, { value }) => this.dialogs.choose(value as EditScope),
    retryEdit: (host) => host.send({ type: 'edit.retry' }),
    dismissError: (host) => host.send({ type: 'edit.dismiss' }),
    undo: (host) => host.send({ type: 'history.undo' }),
  };

  hostConnected(): void {
    this.#listeners = new AbortController();
    const options = { capture: true, signal: this.#listeners.signal };
    const { element, root } = this.host;
    // The document cannot see into a closed shadow root around the calendar.
    for (const target of [element.ownerDocument, root])
      for (const type of ['pointerdown', 'keydown'])
        target.addEventListener(type, (event) => this.#onAnyInput(event), options);
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#isInUse = false;
  }

  hostUpdated(): void {
    const { host } = this;
    const outcome = this.#unseen;
    this.#unseen = undefined;
    if (!outcome || host.scene.snapshot.hasTag('editing')) return;
    const { key } = outcome.change;
    const piece = host.all('.view .entry').find(({ item }) => !item!.series && keyOf(host.scene.store, item!) === key);
    // Undo works only while focus is inside, and a drag need not have put it there.
    const { activeElement, body } = host.element.ownerDocument;
    if (activeElement === body) restoreFocus(host, piece, true);
    const { action, heading, fields } = outcome.draft;
    const isDrawnOut = action === 'create' && (heading ?? fields?.heading) === undefined;
    // A host's listener may have taken focus to a dialog of its own.
    if (isDrawnOut && trackOf(host.scene.store, key)?.current && host.root.activeElement) this.#offerForm(key, piece);
  }

  #onAnyInput(event: Event): void {
    this.#isInUse = event.composedPath().includes(this.host.element);
  }

  #onOutcome(outcome: Outcome): void {
    // When a save ends, the user may have gone on to something else.
    if (this.#isInUse && !outcome.wasPending) this.#unseen = outcome;
  }

  #offerForm(key: number, piece: DayControl | undefined): void {
    const { host } = this;
    // As if it were clicked, so that a host with a menu of its own gets `open-menu`.
    if (piece) openEntry(host, piece);
    if (piece && !host.scene.snapshot.context.menuEntry) return;
    this.#revise(itemOf(host.scene.store, { key, day: host.scene.activeDay }));
    this.#offered = { form: this.dialogs.form, key };
    // What the form sends must name the entry as the host will know it.
    this.saver.holdBack(key);
  }

  #revise(item: StoredItem | undefined): void {
    const target = item && aimAt(this.host, item);
    if (target) this.host.send({ type: 'edit.revise', ...target });
  }

  /** With a heading, the copy opens in the form. */
  #duplicate(item: StoredItem): void {
    const target = aimAt(this.host, item);
    if (target) this.host.send({ type: 'edit.copy', ...target, heading: textIn(item.entry, 'heading') });
  }

  /** An hour on the active day: the next one today, and otherwise from nine. A new entry that failed to save comes first. */
  #create(): void {
    const { host, dialogs } = this;
    const { activeDay, today, now } = host.scene;
    const hour = activeDay === today ? Math.min(23, Math.floor((now - today * DAY_MINUTES) / 60) + 1) : 9;
    const resourceId = host.all('.view .day[tabindex="0"]').map(resourceAround)[0];
    const event = {
      type: 'edit.create',
      heading: '',
      ...timesOf(usualTimes(host.scene, { day: activeDay, resourceId }, hour * 60)),
      ...assignmentIn(host.scene.options, resourceId),
    } as const;
    if (!host.scene.snapshot.can(event)) return;
    const typed = dialogs.unsaved.take();
    host.send({ ...event, ...typed });
    if (typed && dialogs.form) dialogs.form.isTouched = true;
  }

  #delete(item: StoredItem | undefined): void {
    const { host } = this;
    this.dialogs.cancel();
    const target = item && aimAt(host, item);
    const key = item?.list.home.key;
    // Its creation has failed, so all that is left of it is the offer to try again.
    if (!target) return this.#giveUp(key);
    host.send({ type: 'edit.delete', ...target });
    if (!host.scene.snapshot.matches({ edit: 'choosing' })) host.send({ type: 'menu.close' });
  }

  /** On an entry that was just drawn, Cancel means the entry too. */
  #cancel(): void {
    const { host, dialogs } = this;
    const { key, form } = this.#offered ?? {};
    const isJustDrawn = !!form && dialogs.form === form;
    dialogs.cancel();
    if (!isJustDrawn) return;
    // Its save may have failed meanwhile, and Undo would then take back another edit.
    if (nextTurn(host.scene.store, 'undo')?.[0]!.key === key) host.send({ type: 'history.undo' });
    else this.#giveUp(key);
  }

  /** Drops the failed saves of one entry. Those of others can still be tried again. */
  #giveUp(key: number | undefined): void {
    const { host } = this;
    updateStore(host, 'form', (store) => withoutFailures(store, ({ edits }) => edits[0]!.key === key));
    if (!host.scene.store.failures.length) host.send({ type: 'edit.dismiss' });
  }

  #onKey(event: KeyboardEvent): void {
    const { host, dialogs } = this;
    if (event.defaultPrevented) return;
    const shortcut = shortcutOf(event);
    if (shortcut === 'undo' && dialogs.form === this.#offered?.form && dialogs.form?.isTouched === false) {
      event.preventDefault();
      return this.#cancel();
    }
    if (isTyping(event) || host.scene.snapshot.hasTag('editing')) return;
    if (this.#use(event, shortcut)) event.preventDefault();
  }

  /** Whether the key meant something. A click on an entry puts focus in its menu, which then stands for it. */
  #use(event: KeyboardEvent, shortcut: ReturnType<typeof shortcutOf>): boolean {
    const { host } = this;
    const { snapshot, format, activeDay } = host.scene;
    const target = event.target as DayControl;
    const item = target.closest('#menu') ? menuItemOf(snapshot.context) : target.item;
    if (shortcut === 'undo' || shortcut === 'redo') {
      const canTurn = snapshot.can({ type: `history.${shortcut}` });
      if (canTurn) host.send({ type: `history.${shortcut}` });
      return canTurn;
    }
    if (shortcut === 'paste') {
      const day = item?.firstDay ?? (target.matches('.day') ? dayOfCell(target) : activeDay);
      return !event.repeat && this.#clipboard.paste({ day, resourceId: resourceAround(target) });
    }
    if (!mayEdit(host.scene, item)) return false;
    if (shortcut === 'copy') {
      this.#clipboard.copy(item!, resourceAround(target) ?? snapshot.context.activeResource ?? undefined);
      this.feedback.announce(format.text('copied', 0, { heading: headingOf(item!, format) }));
      // Text that is selected goes to the system's clipboard as ever.
      return false;
    }
    const deletes = /^(Delete|Backspace)$/.test(event.key);
    // Focus may pass to another entry, which a key held down would delete too.
    if (deletes && !event.repeat) this.#delete(item);
    return deletes;
  }
}
