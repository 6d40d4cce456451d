import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { cached } from '../../../core/cached.js';
import { readDay } from '../../../core/date.js';
import type { Fields } from '../../../core/fields.js';
import type { FormValues } from './form-values.js';
import type { Formatter } from '../../../i18n/formatter.js';
import { intl } from '../../../i18n/intl.js';
import { colorStyle } from '../../../kit/host-input.js';
import { icon } from '../../../kit/icons.js';
import type { Scene } from '../../../kit/scene.js';
import { deleteButton, optionsOf, refusalNote } from './controls.js';
import { dateInput } from './date-input.js';
import { ownFields } from './own-fields.js';
import { resourceFields, type ResourceModel } from './resource-fields.js';
import { repeatFields, type RepeatModel } from './repeat-fields.js';

const PALETTE = '#d93636 #e8710a #e0a800 #2e9e4f #0f9b9b #2459d6 #7b4fd6 #d6409f #8a5a3c #6b7280'.split(' ');

/** A colour input takes only `#rrggbb`, and a canvas knows what any CSS colour comes to. */
const hexOf = cached((color: string): string => {
  const context = document.createElement('canvas').getContext('2d')!;
  context.fillStyle = PALETTE[5]!;
  context.fillStyle = color;
  return context.fillStyle.startsWith('#') ? context.fillStyle : PALETTE[5]!;
});

export interface FormModel {
  values: FormValues;
  repeat: RepeatModel;
  fields: Fields;
  resources?: ResourceModel;
  isNew: boolean;
  endsTooEarly: boolean;
  /** Keeps a press outside from closing it. */
  holdsChanges: boolean;
  /** Those that the entry can be in. */
  calendars: { id: string; title: string; color: string | undefined }[];
  /** Why the entry's last save failed. */
  failure: string | undefined;
}

function momentFields(format: Formatter, { values, endsTooEarly }: FormModel, side: 'start' | 'end'): TemplateResult {
  const isWrong = side === 'end' && endsTooEarly;
  const label = format.text(`${side}s`);
  // The fields follow the browser's language, so the date is also written out in the calendar's.
  const day = readDay(values[`${side}Date`]);
  const isNamed = side === 'start' || values.endDate !== values.startDate;
  const problem = isWrong ? 'form-problem' : undefined;
  const time = html`<input
    class="field"
    type="time"
    name="${side}Time"
    required
    aria-label="${label}, ${intl('DisplayNames', format.locale, { type: 'dateTimeField' }).of('hour')!}"
    aria-invalid=${isWrong || nothing}
    aria-describedby=${problem ?? nothing}
    .value=${live(values[`${side}Time`])}
  />`;
  const date = dateInput(format, { name: `${side}Date`, label, value: values[`${side}Date`], problem });
  return html`<span class="label">${label}</span>
    <div class="moment">${date}${values.allDay ? nothing : time}</div>
    ${isNamed ? html`<small class="summary">${Number.isNaN(day) ? '' : format.date('full', day)}</small>` : nothing}`;
}

const calendarField = (format: Formatter, { values, calendars }: FormModel): TemplateResult =>
  html`<select class="field" name="calendarId" aria-label=${format.text('calendar')}>
    ${optionsOf(
      calendars.map(({ id, title }) => [id, title]),
      values.calendarId,
    )}
  </select>`;

/** It takes the menu's place. With `method="dialog"`, no submission can ever leave the page. */
export function formTemplate(scene: Scene, model: FormModel): TemplateResult {
  const { format, options, weekRule, snapshot } = scene;
  const { values, isNew, endsTooEarly, calendars, failure } = model;
  const color = values.color || calendars.find(({ id }) => id === values.calendarId)?.color || '';
  return html`<div
    part="menu"
    id="menu"
    class="overlay editor"
    popover="manual"
    role="dialog"
    aria-label=${format.text(isNew ? 'newEntry' : 'edit')}
    tabindex="-1"
    ?data-holds-changes=${model.holdsChanges}
  >
    <form part="edit-form" method="dialog" autocomplete="off">
      <div class="overlay-head">
        <input
          name="heading"
          dir=${values.heading ? 'auto' : nothing}
          aria-label=${format.text('heading')}
          placeholder=${format.text('heading')}
          .value=${live(values.heading)}
        />
        <button
          part="menu-close"
          type="button"
          class="button"
          data-action="closeForm"
          aria-label=${format.text('close')}
        >
          ${icon('close')}
        </button>
      </div>
      <div class="fields">
        ${momentFields(format, model, 'start')} ${momentFields(format, model, 'end')}
        ${endsTooEarly ? html`<div id="form-problem" class="problem" role="alert">${format.text('endsTooEarly')}</div>` : nothing}
        <div class="options">
          <label><input type="checkbox" name="allDay" .checked=${live(values.allDay)} />${format.text('allDay')}</label>
          <label class="color">
            ${format.text('color')}
            <span class="swatch" .style=${colorStyle(color)}>
              <input type="color" name="color" list="palette" .value=${hexOf(color)} />
            </span>
          </label>
          <datalist id="palette">${PALETTE.map((color) => html`<option value=${color}></option>`)}</datalist>
        </div>
        ${repeatFields(format, model.repeat, weekRule.firstDay)}
        ${model.resources ? resourceFields(scene, model.resources) : nothing}
        ${ownFields(options.formFields, { resourceId: model.resources?.ids[0], ...model.fields })}
        ${calendars.length > 1 ? calendarField(format, model) : nothing}
        <input
          class="field"
          name="location"
          dir=${values.location ? 'auto' : nothing}
          aria-label=${format.text('location')}
          placeholder=${format.text('location')}
          .value=${live(values.location)}
        />
        <textarea
          class="field"
          name="content"
          rows="3"
          dir=${values.content ? 'auto' : nothing}
          aria-label=${format.text('content')}
          placeholder=${format.text('content')}
          .value=${live(values.content)}
        ></textarea>
        ${failure === undefined ? nothing : html`<div part="edit-error" class="problem" role="alert">${format.text('notSaved')} <bdi>${failure}</bdi></div>`}
        <div class="actions">
          ${refusalNote(snapshot.context.refusal)} ${isNew ? nothing : deleteButton(format)}
          <button part="cancel-button" type="button" class="button text" data-action="cancelEdit">
            ${format.text('cancel')}
          </button>
          <button part="save-button" class="button text primary">${format.text('save')}</button>
        </div>
      </div>
    </form>
  </div>`;
}
