// A date in the form. The browser's own field is Gregorian, so another system gets a choice of day, month and year.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { addYears, monthsIn, sameDayIn } from '../../../core/calendar-system.js';
import { dateText, daysOf, isSupportedDay, readDay, sequence, type DayNumber } from '../../../core/date.js';
import type { Formatter } from '../../../i18n/formatter.js';
import { intl } from '../../../i18n/intl.js';
import { optionsOf } from './controls.js';

/** To each side of the one that is chosen. */
const YEARS = 12;

interface DateInput {
  name: string;
  label: string;
  /** `'YYYY-MM-DD'`, Gregorian in any system. */
  value: string;
  min?: string;
  /** The id of the text that says what is wrong with it. */
  problem?: string | undefined;
}

/** Each option's value is the whole date that choosing it gives. */
function choices(format: Formatter, { name, label, problem }: DateInput, day: DayNumber): unknown {
  const { system, locale } = format;
  const days = {
    day: daysOf(system.monthOf(day)),
    month: monthsIn(system, system.yearOf(day)).map((month) => sameDayIn(system, day, month)),
    year: sequence(-YEARS, 2 * YEARS + 1).map((count) => addYears(system, day, count)),
  };
  const fieldNames = intl('DisplayNames', locale, { type: 'dateTimeField' });
  const textOf = (part: keyof typeof days, one: DayNumber) =>
    part === 'day' ? format.dayNumber(one) : format.date(part, one);
  return html`<span class="date-choice">
    ${format.dateOrder().map(
      (part) =>
        html`<select
          class="field"
          name=${name}
          data-part=${part}
          aria-label="${label}, ${fieldNames.of(part)!}"
          aria-describedby=${problem ?? nothing}
        >
          ${optionsOf(
            days[part].filter(isSupportedDay).map((one) => [dateText(one), textOf(part, one)]),
            dateText(day),
          )}
        </select>`,
    )}
  </span>`;
}

export function dateInput(format: Formatter, input: DateInput): unknown {
  const { name, label, value, min, problem } = input;
  const day = readDay(value);
  if (!/^(gregory|iso8601)$/.test(format.calendarSystem) && !Number.isNaN(day)) return choices(format, input, day);
  return html`<input
    class="field"
    type="date"
    name=${name}
    required
    min=${min ?? nothing}
    max="9999-12-31"
    aria-label="${label}, ${intl('DisplayNames', format.locale, { type: 'dateTimeField' }).of('day')!}"
    aria-invalid=${!!problem || nothing}
    aria-describedby=${problem ?? nothing}
    .value=${live(value)}
  />`;
}
