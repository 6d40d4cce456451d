// The host's `formFields`.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { textOf } from '../../../core/entry.js';
import { flagOf } from '../../../core/entry-keys.js';
import { isObject, type Fields } from '../../../core/fields.js';
import type { FormField } from '../../../kit/options.js';
import { optionsOf } from './controls.js';

const choicesOf = ({ options = [] }: FormField): { value: string | number; label?: string }[] =>
  options.map((option) => (isObject(option) ? option : { value: option }));

/** As the entry is to hold it. An empty number or choice is null. */
export function typedValue(field: FormField, { value, checked }: HTMLInputElement): unknown {
  if (field.type === 'checkbox') return checked;
  if (field.type === 'number') return value === '' ? null : Number(value);
  if (field.type !== 'select') return value;
  return value === '' ? null : (choicesOf(field).find((choice) => textOf(choice.value) === value)?.value ?? value);
}

/** Whether the form would show two values alike. */
export const looksSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'boolean' || typeof b === 'boolean' ? !flagOf(a) === !flagOf(b) : textOf(a) === textOf(b);

function control(field: FormField, value: unknown): TemplateResult {
  const { name, type = 'text', required = false } = field;
  const text = textOf(value);
  if (type !== 'select')
    return html`<input
      class="field"
      id="own-${name}"
      name=${name}
      type=${type}
      step="any"
      dir="auto"
      ?required=${required}
      .value=${live(text)}
    />`;
  const choices = choicesOf(field).map(({ value: own, label }) => [textOf(own), label ?? textOf(own)] as const);
  // A value that is no longer on offer still shows, and stays.
  const others = ['', text].filter((own, at) => (!at || own) && !choices.some(([offered]) => offered === own));
  return html`<select class="field" id="own-${name}" name=${name} ?required=${required}>
    ${optionsOf([...others.map((own) => [own, own] as const), ...choices], text)}
  </select>`;
}

export const ownFields = (fields: readonly FormField[], values: Fields): unknown =>
  fields.map((field) => {
    const { name, label = name, required = false } = field;
    return field.type === 'checkbox'
      ? html`<div class="options">
          <label>
            <input type="checkbox" name=${name} ?required=${required} .checked=${live(!!flagOf(values[name]))} />
            <bdi>${label}</bdi>
          </label>
        </div>`
      : html`<label class="label" for="own-${name}"><bdi>${label}</bdi></label>
          <div class="moment">${control(field, values[name])}</div>`;
  });
