import { html, nothing, type TemplateResult } from 'lit';
import { GREGORIAN } from '../core/calendar-system.js';
import { dateText } from '../core/date.js';
import { secondFormatOf, spanText } from '../kit/day.js';
import { isOneDay } from '../kit/gestures.js';
import type { View } from '../kit/host.js';
import { icon } from '../kit/icons.js';
import type { Scene } from '../kit/scene.js';

/** More than these may wrap. */
const BUTTONS_IN_ONE_ROW = 5;

function titleOf(scene: Scene): { text: string; datetime: string } {
  const { span, period, format, metrics } = scene;
  const date = dateText(period.from);
  const isGregorian = format.system === GREGORIAN;
  if (isOneDay(scene))
    return { text: format.date(metrics.narrow ? 'mediumWithWeekday' : 'full', period.from), datetime: date };
  if (span.unit === 'day' || span.unit === 'week') return { text: format.dateRange('medium', period), datetime: date };
  if (span.unit === 'year') {
    const text = span.count > 1 ? format.dateRange('year', period) : format.date('year', period.from);
    return { text, datetime: isGregorian ? date.slice(0, 4) : date };
  }
  const text = span.count > 1 ? spanText(format, 'monthAndYear', period) : format.date('monthAndYear', period.from);
  return { text, datetime: isGregorian ? date.slice(0, 7) : date };
}

function secondTitle(scene: Scene): unknown {
  const second = secondFormatOf(scene);
  return second ? html` <small part="second-title">${spanText(second, 'monthAndYear', scene.period)}</small>` : nothing;
}

function stepButton({ format, snapshot }: Scene, direction: 'previous' | 'next'): TemplateResult {
  return html`<button
    part="${direction}-button"
    class="button"
    data-action=${direction}
    aria-label=${format.text(direction)}
    ?disabled=${!snapshot.can({ type: `nav.${direction}` })}
  >
    ${icon(direction)}
  </button>`;
}

const viewSwitch = ({ format, view }: Scene, views: View[]): TemplateResult =>
  html`<div part="view-switch" class="views" role="group" aria-label=${format.text('view')}>
    ${views.map(
      ({ name, label }) =>
        html`<button part="view-button" dir="auto" data-action="view" data-view=${name} aria-pressed=${name === view}>
          ${label(format)}
        </button>`,
    )}
  </div>`;

export function headerTemplate(scene: Scene, views: View[], buttons: unknown): TemplateResult {
  const { format, options } = scene;
  const title = titleOf(scene);
  return html`<div part="header" class="header ${views.length > BUTTONS_IN_ONE_ROW ? 'crowded' : ''}">
    <div class="titles">
      ${options.heading ? html`<bdi part="heading" class="heading">${options.heading}</bdi>` : nothing}
      <div part="title" id="title" aria-live="polite" aria-atomic="true">
        <button
          part="title-button"
          class="hoverable"
          data-action="dateField"
          title=${format.text('goToDate')}
          aria-expanded=${scene.snapshot.matches({ dateField: 'open' })}
        >
          <time datetime=${title.datetime}>${title.text}</time>${secondTitle(scene)}
        </button>
      </div>
    </div>
    <div class="steps">
      ${stepButton(scene, 'previous')}
      <button part="today-button" class="button text" data-action="today">${format.text('today')}</button>
      ${stepButton(scene, 'next')}${buttons}
    </div>
    ${views.length > 1 ? viewSwitch(scene, views) : nothing}
  </div>`;
}
