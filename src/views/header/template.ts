import { html, nothing, type TemplateResult } from 'lit';
import { dateText } from '../../core/date.js';
import { VIEWS } from '../../core/period.js';
import { spanText } from '../shared/day.js';
import { icon } from '../shared/icons.js';
import type { Scene } from '../shared/scene.js';

function titleOf({ view, period, format, metrics }: Scene): { text: string; datetime: string } {
  const date = dateText(period.from);
  if (view === 'year') return { text: format.date('year', period.from), datetime: date.slice(0, 4) };
  if (view === 'week') return { text: format.dateRange('medium', period), datetime: date };
  if (view === 'day') {
    return { text: format.date(metrics.narrow ? 'mediumWithWeekday' : 'full', period.from), datetime: date };
  }
  const text =
    period.to - period.from > 30 ? spanText(format, 'monthAndYear', period) : format.date('monthAndYear', period.from);
  return { text, datetime: date.slice(0, 7) };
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

export function headerTemplate(scene: Scene, createButton?: unknown): TemplateResult {
  const { format, appearance } = scene;
  const title = titleOf(scene);
  return html`<div part="header" class="header">
    <div class="titles">
      ${appearance.heading ? html`<bdi part="heading" class="heading">${appearance.heading}</bdi>` : nothing}
      <div part="title" id="title" aria-live="polite" aria-atomic="true">
        <time datetime=${title.datetime}>${title.text}</time>
      </div>
    </div>
    <div class="steps">
      ${stepButton(scene, 'previous')}
      <button part="today-button" class="button text" data-action="today">${format.text('today')}</button>
      ${stepButton(scene, 'next')}${createButton}
    </div>
    <div part="view-switch" class="views" role="group" aria-label=${format.text('view')}>
      ${VIEWS.map(
        (view) =>
          html`<button part="view-button" data-action="view" data-view=${view} aria-pressed=${view === scene.view}>
            ${format.text(view)}
          </button>`,
      )}
    </div>
  </div>`;
}
