import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { dayOfMonth, systemOf } from '../../../core/calendar-system.js';
import { dateText, sequence, weekdayOf, type DayNumber } from '../../../core/date.js';
import { placeInMonth } from '../../../core/repeat.js';
import type { Formatter } from '../../../i18n/formatter.js';
import { FREQUENCY_KEYS, dayNamed, nthText, repeatText } from '../../../i18n/repeat-text.js';
import { optionsOf } from './controls.js';
import { dateInput } from './date-input.js';
import { repeatIn, wayOf, waysOn, weekdaysOf, type RepeatValues } from './repeat-values.js';

export interface RepeatModel {
  values: RepeatValues;
  anchor: DayNumber;
  /** It came with a rule that the fields cannot say, and can go back to that. */
  hasCustom: boolean;
}

const number = (name: 'repeatInterval' | 'repeatCount', label: string, values: RepeatValues): TemplateResult =>
  html`<input
    class="field"
    type="number"
    name=${name}
    min="1"
    max="9999"
    required
    aria-label=${label}
    .value=${live(values[name])}
  />`;

const weekdayFields = (format: Formatter, { values, anchor }: RepeatModel, firstDay: number): TemplateResult =>
  html`<div class="weekday-choice" role="group" aria-label=${format.text('weekly')}>
    ${sequence(firstDay, 7).map(
      (at) =>
        html`<label>
          <input
            type="checkbox"
            name="repeatDays"
            value=${at % 7}
            aria-label=${format.date('weekday', dayNamed(at))}
            .checked=${live(weekdaysOf(values, anchor).includes(at % 7))}
          /><span aria-hidden="true">${format.date('narrowWeekday', dayNamed(at))}</span>
        </label>`,
    )}
  </div>`;

function monthField(format: Formatter, { values, anchor }: RepeatModel): TemplateResult {
  const labels = {
    date: () => format.text('onDay', dayOfMonth(systemOf(values), anchor)),
    nth: () => nthText(format, placeInMonth(anchor, systemOf(values)).nth, weekdayOf(anchor)),
    last: () => nthText(format, -1, weekdayOf(anchor)),
  };
  const ways = waysOn(values, anchor).map((way) => [way, labels[way]()] as const);
  return html`<select class="field" name="repeatBy" aria-label=${format.text('monthly')}>
    ${optionsOf(ways, wayOf(values, anchor))}
  </select>`;
}

function endFields(format: Formatter, { values, anchor }: RepeatModel): TemplateResult {
  const { repeatEnds, repeatUntil } = values;
  const ends = { never: 'never', until: 'onDate', count: 'afterCount' } as const;
  const choices = Object.entries(ends).map(([value, key]) => [value, format.text(key)] as const);
  const until = dateInput(format, {
    name: 'repeatUntil',
    label: format.text('onDate'),
    value: repeatUntil,
    min: dateText(anchor),
  });
  return html`<span class="label">${format.text('repeatEnds')}</span>
    <div class="moment">
      <select class="field" name="repeatEnds" aria-label=${format.text('repeatEnds')}>
        ${optionsOf(choices, repeatEnds)}
      </select>
      ${repeatEnds === 'until' ? until : nothing}
      ${repeatEnds === 'count' ? number('repeatCount', format.text('afterCount'), values) : nothing}
    </div>`;
}

export function repeatFields(format: Formatter, model: RepeatModel, firstDay: number): TemplateResult {
  const { values, anchor, hasCustom } = model;
  const keys = { '': 'noRepeat', ...FREQUENCY_KEYS, ...(hasCustom && { custom: 'customRepeat' as const }) } as const;
  const choices = Object.entries(keys).map(([value, key]) => [value, format.text(key)] as const);
  const repeat = repeatIn(values, anchor, firstDay);
  return html`<span class="label">${format.text('repeat')}</span>
    <div class="moment">
      <select class="field" name="repeat" aria-label=${format.text('repeat')}>
        ${optionsOf(choices, values.repeat)}
      </select>
    </div>
    ${
      repeat
        ? html`<span class="label">${format.text('interval')}</span>
            <div class="moment">
              ${number('repeatInterval', format.text('interval'), values)}
              ${repeat.unit === 'month' ? monthField(format, model) : nothing}
            </div>
            ${repeat.unit === 'week' ? weekdayFields(format, model, firstDay) : nothing} ${endFields(format, model)}
            <small class="summary" aria-live="polite">${repeatText(repeat, format, firstDay, anchor)}</small>`
        : nothing
    }`;
}
