import type { TemplateResult } from 'lit';
import type { CalendarSnapshot } from '../../../../machines/calendar.js';
import type { EditFields, EditScope } from '../../../../machines/edit-types.js';
import { FormState, fieldsOfItem, type FormValues } from './form-values.js';
import { scopeTemplate } from './controls.js';
import { formTemplate, type FormModel } from './form.js';
import { typedValue } from './own-fields.js';
import type { Verdicts } from '../rules/verdicts.js';
import type { Host } from '../../../kit/host.js';
import { showsDialog, showsForm } from '../../../kit/data.js';
import { calendarColor, titleOf } from '../../../kit/calendars.js';
import { givenId } from '../../../kit/resources.js';
import { assignmentTo } from '../resources.js';
import { failureOf } from '../../../store/failures.js';
import { trackOf } from '../../../store/store.js';
import { writableCalendars } from '../edits.js';
import { without } from '../rewrite/fields.js';
import { draftItemOf } from '../../../store/context.js';
import type { Outcome, Saver } from '../saver.js';
import { Unsaved, type Submission } from './unsaved.js';

/** What the dialogs draw from that the chart does not hold. */
type Typed = {
  holdsChanges?: boolean;
  form?: Pick<FormModel, 'values' | 'repeat' | 'fields' | 'resources' | 'endsTooEarly'> | undefined;
};

/** The form and the question about a series. Both stand in for the menu, whose controller places and closes them. */
export class Dialogs {
  form: FormState | undefined;
  readonly unsaved: Unsaved;
  #focused: FormState | undefined;
  /** What the form has sent, until the host is asked. The question about a series may come between. */
  #submitted: Submission | undefined;
  /** The answer to that question, while it is refused. */
  #scope: EditScope | undefined;

  constructor(
    private readonly host: Host,
    saver: Saver,
    private readonly verdicts: Verdicts,
  ) {
    verdicts.addition = () => this.#addition();
    this.unsaved = new Unsaved(host.live);
    saver.outcomeListeners.add((outcome) => this.#onOutcome(outcome));
    host.onStep((snapshot, previous) => this.#changed(snapshot, previous));
    host.listen('input', ({ target }) => this.#onInput(target as HTMLInputElement));
    host.listen('submit', (event) => this.#onSubmit(event));
    host.element.addController(this);
    // The chart may have begun an edit while this code was on its way.
    this.#changed(host.live.scene.snapshot, host.live.scene.snapshot);
  }

  /** Whether closing would lose what was typed, which may be waiting behind the question about a series. */
  get holdsChanges(): boolean {
    return this.form?.hasChanges ?? (!!this.#submitted && showsDialog(this.host.live.scene.snapshot));
  }

  /** Why the last save of the entry in the form failed. */
  get failure(): string | undefined {
    const { snapshot, store } = this.host.scene;
    const { draftEntry } = snapshot.context;
    return snapshot.matches({ edit: 'revising' }) && draftEntry ? failureOf(store, draftEntry.key)?.message : undefined;
  }

  cancel(): void {
    if (showsDialog(this.host.scene.snapshot)) this.host.send({ type: 'edit.cancel' });
  }

  choose(scope: EditScope): void {
    this.#scope = scope;
    if (this.verdicts.refusal() === undefined) this.host.send({ type: 'edit.commit', scope });
  }

  capture(): Typed {
    const { form, holdsChanges } = this;
    if (!form) return { holdsChanges };
    const { values, repeat, fields, resources, length } = form;
    return {
      holdsChanges,
      form: { values: { ...values }, repeat, fields: { ...fields }, resources, endsTooEarly: length < 0 },
    };
  }

  render(): TemplateResult | undefined {
    const { scene } = this.host;
    const { form, holdsChanges = false } = (scene.captured as Typed | undefined) ?? this.capture();
    const { snapshot, format } = scene;
    const action = snapshot.context.draft?.action;
    if (snapshot.matches({ edit: 'choosing' }))
      return scopeTemplate(format, action === 'delete', holdsChanges, snapshot.context.refusal);
    if (!form?.values || !form.repeat?.values || !showsForm(snapshot)) return undefined;
    const writable = writableCalendars(scene);
    const own = scene.store.calendars.filter(
      (one) => writable.includes(one) || one.id === draftItemOf(snapshot.context)?.list.home.calendarId,
    );
    return formTemplate(scene, {
      ...form,
      isNew: action !== 'change',
      holdsChanges,
      calendars: own.map((one) => ({ id: one.id, title: titleOf(scene, one), color: calendarColor(one) })),
      failure: this.failure,
    });
  }

  hostUpdate(): void {
    if (this.host.scene.disabled) this.cancel();
  }

  hostUpdated(): void {
    if (this.form !== this.#focused) {
      this.#field('heading')?.focus({ preventScroll: true });
      this.#field('heading')?.select();
    }
    this.#focused = this.form;
  }

  #addition(): ReturnType<Verdicts['addition']> {
    const { form } = this;
    if (!form) return { scope: this.#scope };
    const changes = form.changes(this.host.live.scene.snapshot.context.draft!);
    // Times that are half typed, or out of order, have a message of their own.
    return form.length >= 0 ? changes : without(changes, ['start', 'end']);
  }

  #field(name: keyof FormValues): HTMLInputElement | null {
    return this.host.root.querySelector(`.editor [name=${name}]`);
  }

  #changed(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { draft, menu } = snapshot.context;
    const clearedAt = ({ context }: CalendarSnapshot) => context.data?.store?.clearedAt;
    if (clearedAt(snapshot) !== clearedAt(previous)) this.unsaved.clear();
    if (!snapshot.hasTag('editing')) this.#submitted = this.#scope = undefined;
    if (!showsForm(snapshot)) this.#close(snapshot, previous);
    else if (!this.form) {
      const item = draftItemOf(snapshot.context);
      const { scene } = this.host;
      const isChange = draft!.action === 'change';
      this.form = new FormState(
        item
          ? fieldsOfItem(item, scene.options.formFields)
          : { start: draft!.start!, end: draft!.end!, calendarId: writableCalendars(scene)[0]!.id },
        scene.weekRule.firstDay,
        isChange && item?.series ? item : undefined,
      );
      const typed = isChange && item ? this.unsaved.take(item) : undefined;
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
    if (!showsDialog(snapshot)) this.host.live.send({ type: 'menu.close' });
    else if (previous.context.menu && menu !== previous.context.menu) this.cancel();
  }

  /** When new data has taken the entry away, its text waits in case the entry comes back. */
  #close(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { form } = this;
    const { draftEntry } = previous.context;
    const isGone = draftEntry && !draftItemOf({ ...snapshot.context, draftEntry }) && !snapshot.context.draft;
    if (form?.hasChanges && isGone)
      this.unsaved.keep({ item: draftItemOf(previous.context), fields: form.changes({}) }, draftEntry.key);
    this.form = undefined;
  }

  #onOutcome(outcome: Outcome): void {
    const { form, unsaved } = this;
    if (this.#submitted && !outcome.wasPending) unsaved.add(this.#submitted, outcome);
    unsaved.settle(outcome);
    // A form that opened while the save was pending shows its values, and has to send them again.
    const item = form && outcome.wasPending && draftItemOf(this.host.live.scene.snapshot.context);
    const typed = item && unsaved.take(item);
    if (typed) form.resend(typed);
  }

  #onInput(field: HTMLInputElement): void {
    const { form, host } = this;
    if (!form || !field.closest('.editor')) return;
    const own = host.scene.options.formFields.find(({ name }) => name === field.name);
    if (own) form.setOwn(own.name, typedValue(own, field));
    else if (field.name === 'resourceId')
      form.setResource(Number(field.dataset.at), givenId(host.scene.options, field.value));
    else if (field.name === 'resourceSearch') form.resources = { ...form.resources, search: field.value };
    else if (field.name.startsWith('repeat')) form.setRepeat(field, host.scene.format.calendarSystem);
    else form.set(field.name as keyof FormValues, field.type === 'checkbox' ? field.checked : field.value);
    if (!host.scene.snapshot.matches({ edit: 'revising' }) && form.length >= 0)
      host.send({
        type: 'edit.preview',
        ...form.times,
        ...(field.name === 'resourceId' && !own && assignmentTo(form.resources.ids)),
        ...(field.name === 'calendarId' && { calendarId: field.value }),
      });
    host.element.requestUpdate();
  }

  #onSubmit(event: Event): void {
    const { form, host } = this;
    if (!form || !(event.target as Element).closest('.editor')) return;
    event.preventDefault();
    if (!(form.length >= 0)) return this.#field(form.values.allDay ? 'endDate' : 'endTime')!.focus();
    // The form stays as it is, with the reason.
    if (this.verdicts.refusal() !== undefined) return;
    const draft = host.scene.snapshot.context.draft!;
    const changes = form.changes(draft);
    if (draft.action === 'create' && !form.values.heading.trim()) changes.heading = host.scene.format.text('newEntry');
    const { context } = host.scene.snapshot;
    const item = draftItemOf(context);
    const names = Object.keys(changes);
    // Its own calendar need not be one that takes new entries.
    if (changes.calendarId === item?.list.home.calendarId) delete changes.calendarId;
    // A series changes its calendar as a whole, so there is nothing to ask.
    const scope = item?.series && names.join() === 'calendarId' ? 'all' : undefined;
    const isUnsaved = context.draftEntry && !trackOf(host.scene.store, context.draftEntry.key)?.current;
    this.#submitted = draft.action === 'copy' ? undefined : { item, fields: changes };
    host.send(names.length || isUnsaved ? { type: 'edit.commit', ...changes, scope } : { type: 'edit.cancel' });
  }
}
