import type { TemplateResult } from 'lit';
import type { CalendarSnapshot } from '../../../../machines/calendar.js';
import type { EditFields } from '../../../../machines/edit-types.js';
import { FormState, fieldsOfItem, type FormValues } from '../../../views/editing/form-values.js';
import { scopeTemplate } from '../../../views/editing/controls.js';
import { formTemplate } from '../../../views/editing/form.js';
import type { Runtime } from '../../runtime.js';
import type { Editor, Outcome } from '../editor.js';
import { Unsaved, type Submission } from './unsaved.js';

/** A new entry that is being dragged out has no heading yet; one that has is being typed. */
const showsForm = (snapshot: CalendarSnapshot): boolean =>
  snapshot.matches({ edit: 'revising' }) ||
  (snapshot.matches({ edit: 'creating' }) && snapshot.context.draft!.heading !== undefined);

const showsDialog = (snapshot: CalendarSnapshot): boolean =>
  showsForm(snapshot) || snapshot.matches({ edit: 'choosing' });

/** The form and the question about a series. Both stand in for the menu, whose controller places and closes them. */
export class Dialogs {
  form: FormState | undefined;
  readonly unsaved: Unsaved;
  #focused: FormState | undefined;
  /** What the form has sent, until the host is asked. The question about a series may come between. */
  #submitted: Submission | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly editor: Editor,
  ) {
    this.unsaved = new Unsaved(editor);
    editor.outcomeListeners.add((outcome) => this.#onOutcome(outcome));
    let latest = runtime.snapshot;
    runtime.actor.subscribe((snapshot) => {
      const previous = latest;
      latest = snapshot;
      this.#changed(snapshot, previous);
    });
    runtime.listen('input', ({ target }) => this.#onInput(target as HTMLInputElement));
    runtime.listen('submit', (event) => this.#onSubmit(event));
    runtime.host.addController(this);
  }

  /** Whether closing would lose what was typed, which may be waiting behind the question about a series. */
  get holdsChanges(): boolean {
    return this.form?.hasChanges ?? (!!this.#submitted && showsDialog(this.runtime.snapshot));
  }

  cancel(): void {
    if (showsDialog(this.runtime.snapshot)) this.runtime.send({ type: 'edit.cancel' });
  }

  render(): TemplateResult | undefined {
    const { form } = this;
    const { snapshot, locale } = this.runtime;
    const action = snapshot.context.draft?.action;
    if (snapshot.matches({ edit: 'choosing' })) return scopeTemplate(locale.format, action === 'delete');
    return (
      form &&
      formTemplate(locale.format, { values: form.values, isNew: action === 'create', endsTooEarly: form.length < 0 })
    );
  }

  hostUpdate(): void {
    const { runtime } = this;
    if (runtime.form.disabled) this.cancel();
    if (!showsDialog(runtime.snapshot)) return;
    const item = this.editor.itemOf(runtime.snapshot.context.draft!);
    const isPiece = (piece: { item?: typeof item }) => piece.item?.id === item!.id && piece.item.start === item!.start;
    const anchor = item ? runtime.all('.entry').find(isPiece) : runtime.all('.create')[0];
    runtime.menu.anchorRect = anchor?.getBoundingClientRect();
  }

  hostUpdated(): void {
    if (this.form !== this.#focused) {
      this.#field('heading')?.focus({ preventScroll: true });
      this.#field('heading')?.select();
    }
    this.#focused = this.form;
  }

  #field(name: keyof FormValues): HTMLInputElement | null {
    return this.runtime.root.querySelector(`.editor [name=${name}]`);
  }

  #changed(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { draft, menu } = snapshot.context;
    if (!snapshot.hasTag('editing')) this.#submitted = undefined;
    if (!showsForm(snapshot)) this.form = undefined;
    else if (!this.form) {
      const item = this.editor.itemOf(draft!);
      this.form = new FormState(item ? fieldsOfItem(item) : { start: draft!.start!, end: draft!.end! });
      const typed = item && this.unsaved.take(item);
      this.form.take({ ...typed, ...draft });
      this.form.isTouched = !!typed;
    } else {
      // Only what a preview has just changed may replace what was typed.
      const before: EditFields = previous.context.draft!;
      const isNews = ([name, value]: [string, unknown]) => value !== before[name as keyof EditFields];
      const { start, end } = draft!;
      const hasMoved = start !== before.start || end !== before.end;
      this.form.take({ ...Object.fromEntries(Object.entries(draft!).filter(isNews)), ...(hasMoved && { start, end }) });
    }
    if (!showsDialog(previous)) return;
    if (!showsDialog(snapshot)) this.runtime.send({ type: 'menu.close' });
    else if (previous.context.menu && menu !== previous.context.menu) this.cancel();
  }

  #onOutcome(outcome: Outcome): void {
    const { form, unsaved } = this;
    if (this.#submitted && !outcome.wasPending) unsaved.add(this.#submitted, outcome);
    unsaved.settle(outcome);
    // A form that opened while the save was pending shows its values, and has to send them again.
    const item = form && outcome.wasPending && this.editor.itemOf(this.runtime.snapshot.context.draft!);
    const typed = item && unsaved.take(item);
    if (typed) form.resend(typed);
  }

  #onInput(field: HTMLInputElement): void {
    const { form, runtime } = this;
    if (!form || !field.closest('.editor')) return;
    form.set(field.name as keyof FormValues, field.type === 'checkbox' ? field.checked : field.value);
    if (runtime.snapshot.matches({ edit: 'creating' }) && form.length >= 0)
      runtime.send({ type: 'edit.preview', ...form.times });
    runtime.host.requestUpdate();
  }

  #onSubmit(event: Event): void {
    const { form, runtime } = this;
    if (!form || !(event.target as Element).closest('.editor')) return;
    event.preventDefault();
    if (!(form.length >= 0)) return this.#field(form.values.allDay ? 'endDate' : 'endTime')!.focus();
    const draft = runtime.snapshot.context.draft!;
    const changes = form.changes(draft);
    if (draft.action === 'create' && !form.values.heading.trim())
      changes.heading = runtime.locale.format.text('newEntry');
    this.#submitted = { item: this.editor.itemOf(draft), fields: changes };
    runtime.send(Object.keys(changes).length ? { type: 'edit.commit', ...changes } : { type: 'edit.cancel' });
  }
}
