import { html, nothing, type TemplateResult } from 'lit';
import { isWithin } from '../../core/date.js';
import { weekRange } from '../../core/period.js';
import { weekLabel, weekdayStyle } from '../../kit/day.js';
import { stretches, timeGridModel } from '../../kit/hours-model.js';
import {
  NUMBER_WIDTH,
  allDayCells,
  allDayHeader,
  dayHeader,
  hourLabels,
  leftOver,
  otherHoursCells,
  scaleStyle,
  timeColumn,
} from '../../kit/hours-parts.js';
import type { Scene } from '../../kit/scene.js';
import { gutterWidthOf } from '../../kit/second-zone.js';

/** In words, so that the header's arrows are the only ones. */
function peekButton({ snapshot, format }: Scene, direction: 'previous' | 'next'): unknown {
  if (!snapshot.can({ type: `peek.${direction}` })) return nothing;
  const label = format.text(direction === 'next' ? 'laterDays' : 'earlierDays');
  return html`<button
    part="peek-${direction}"
    class="button ${direction}"
    data-action="peek"
    data-paired
    value=${direction}
    aria-label=${label}
  >
    ${label}
  </button>`;
}

function peekBar(scene: Scene): TemplateResult {
  const week = scene.shown.in(weekRange(scene.activeDay, scene.weekRule.firstDay));
  return html`<div class="peek">
    ${peekButton(scene, 'previous')}
    <div aria-hidden="true">${week.map((day) => html`<i ?data-shown=${isWithin(day, scene.range)}></i>`)}</div>
    ${peekButton(scene, 'next')}
  </div>`;
}

/** The week and day views. */
export function timeGridTemplate(scene: Scene): TemplateResult {
  const week = weekLabel(scene, scene.range.from);
  const days = scene.shown.in(scene.range);
  const columnWidth = (scene.metrics.width - gutterWidthOf(scene)) / days.length;
  const model = timeGridModel(scene, columnWidth);
  const { allDay, columns } = model;
  const style = weekdayStyle(scene, days, columnWidth - NUMBER_WIDTH);
  return html`${scene.snapshot.hasTag('peeking') ? peekBar(scene) : nothing}
    <div
      role="grid"
      aria-multiselectable=${scene.decor?.multiselectable ?? nothing}
      class="time-grid"
      data-swipes
      aria-labelledby="title"
      .style=${`--_days:${columns.length};${scaleStyle(scene)}`}
    >
      <div role="rowgroup" class="head">
        <div role="row">
          <div role="columnheader" part="week-number" class="week-number" aria-label=${week.name}>${week.short}</div>
          ${columns.map(({ day }) => dayHeader(scene, day, style))}
        </div>
        <div role="row" class="all-day" .style=${`--_lanes:${allDay.lanes}`}>
          ${allDayHeader(scene, allDay.collapsible)}${allDayCells(scene, allDay)}
        </div>
        ${
          columns.some(({ outside }) => outside)
            ? html`<div role="row" class="other-hours">
                <div role="rowheader">${scene.format.text('otherHours')}</div>
                ${otherHoursCells(scene, columns)}
              </div>`
            : nothing
        }
      </div>
      <div
        role="rowgroup"
        class="scroller hours"
        ?data-stretches=${stretches(scene)}
        ?data-fine=${scene.options.slotMinutes < 60}
      >
        <div role="row">
          <div role="gridcell" class="gutter">${hourLabels(scene)}</div>
          ${columns.map((column) => timeColumn(scene, column))}
        </div>
      </div>
    </div>
    ${leftOver(scene, [model])}`;
}
