import { html, nothing, type TemplateResult } from 'lit';
import { toDay } from '../../core/date.js';
import { daysOfValue } from '../../core/selection.js';
import { spanText } from '../../kit/day.js';
import type { Scene } from '../../kit/scene.js';
import type { Booking } from './model.js';

/** What is selected, and then what follows from it or is needed next. */
function sentences({ snapshot, format }: Scene, { mode, rules, problem }: Booking): [chosen: string, hint: string] {
  const { value, rangeStart } = snapshot.context;
  const { minNights, maxNights } = rules;
  if (rangeStart) {
    const hint =
      minNights > 1
        ? format.text('tooShort', minNights)
        : maxNights === null
          ? format.text('chooseEnd')
          : format.text('tooLong', maxNights);
    return [format.date('mediumWithWeekday', toDay(rangeStart)), hint];
  }
  const days = daysOfValue(value);
  const [from, to] = days as [number, number];
  if (!days.length) return ['', format.text('chooseDate')];
  if (mode === 'range') {
    const count = problem === 'tooShort' ? minNights : problem ? (maxNights ?? 0) : to - from;
    return [spanText(format, 'medium', { from, to }), problem || count ? format.text(problem ?? 'nights', count) : ''];
  }
  return [
    mode === 'single' ? format.date('full', from) : format.text('daysSelected', days.length),
    problem ? format.text(problem) : '',
  ];
}

/** The line under the view. */
export function footerTemplate(scene: Scene, model: Booking): TemplateResult {
  const [chosen, hint] = sentences(scene, model);
  return html`<div part="selection" class="selection">
    <div part="selection-text" role="status" aria-live="polite"><b>${chosen}</b> <span>${hint}</span></div>
    ${chosen ? html`<button part="clear-button" class="button text" data-action="clearSelection">${scene.format.text('clearSelection')}</button>` : nothing}
  </div>`;
}
