import { html, nothing, type TemplateResult } from 'lit';
import type { Block } from '../../core/column-layout.js';
import { DAY_MINUTES, clamp, daysOf, isWithin, sequence, type DayNumber } from '../../core/date.js';
import { weekRange } from '../../core/period.js';
import type { DateStyle } from '../../i18n/formatter.js';
import { dayCell, dayNumber, weekLabel, weekdayStyle } from '../../kit/day.js';
import { entryButton, laneEntry, moreButton } from '../../kit/entry.js';
import { isOneDay } from '../../kit/gestures.js';
import { icon } from '../../kit/icons.js';
import { daySummary, timeText } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';
import { timeGridModel, type AllDayArea, type Piece, type TimeColumn } from './model.js';

/** What a day's number and the gaps around it take of its header. */
const NUMBER_WIDTH = 36;

function peekArrow({ snapshot, format }: Scene, direction: 'previous' | 'next'): unknown {
  if (!snapshot.can({ type: `peek.${direction}` })) return nothing;
  return html`<button
    part="peek-${direction}"
    class="button ${direction}"
    data-action="peek"
    data-paired
    value=${direction}
    aria-label=${format.text(direction === 'next' ? 'laterDays' : 'earlierDays')}
  >
    ${icon(direction)}
  </button>`;
}

function peekBar(scene: Scene): TemplateResult {
  const week = daysOf(weekRange(scene.activeDay, scene.weekRule.firstDay));
  return html`<div class="peek">
    ${peekArrow(scene, 'previous')}
    <div aria-hidden="true">${week.map((day) => html`<i ?data-shown=${isWithin(day, scene.range)}></i>`)}</div>
    ${peekArrow(scene, 'next')}
  </div>`;
}

function dayHeader(scene: Scene, day: DayNumber, style: DateStyle): TemplateResult {
  const { format, today } = scene;
  return html`<div role="columnheader" part="weekday" class="weekday" aria-label=${format.date('full', day)}>
    <div
      class=${isOneDay(scene) ? '' : 'hoverable'}
      data-action="day"
      ?data-today=${day === today}
      .days=${{ from: day, to: day }}
    >
      <span>${format.date(style, day)}</span>${dayNumber(scene, day)}
    </div>
  </div>`;
}

function allDayRow(scene: Scene, { bars, hidden, lanes, collapsible }: AllDayArea): TemplateResult {
  const { format, snapshot, range } = scene;
  const toggle = html`<button
    class="button"
    data-action="allDay"
    tabindex="-1"
    aria-label=${format.text('allDayEntries')}
    aria-expanded=${snapshot.matches({ allDay: 'expanded' })}
    .days=${range}
  >
    ${icon('down')}
  </button>`;
  return html`<div role="row" class="all-day" .style=${`--_lanes:${lanes}`}>
    <div role="rowheader"><span>${format.text('allDay')}</span>${collapsible ? toggle : nothing}</div>
    ${daysOf(range).map(
      (day, column) =>
        html`<div role="gridcell" .days=${{ from: day, to: day }}>
          ${bars.filter((bar) => bar.from === day).map((bar) => laneEntry(scene, bar))}
          ${
            hidden[column]
              ? moreButton(scene, day, hidden[column], { kind: 'lane', place: `--_lane:${lanes - 1}` })
              : nothing
          }
        </div>`,
    )}
  </div>`;
}

/** Plain values, since each distinct custom property has the styles of all that is inside worked out anew. */
const share = (minutes: number): string => `${(minutes / DAY_MINUTES) * 100}%`;

function block(scene: Scene, day: DayNumber, { piece, column, span, columns, crowded }: Block<Piece>): TemplateResult {
  const { item, start, end } = piece;
  const { hourHeight, laneHeight } = scene.metrics;
  const height = ((end - start) / 60) * hourHeight;
  // Lines of heading that leave room for the time below them.
  const lines = Math.floor(height / (laneHeight * 0.64) - 1.3);
  const room = crowded ? '(100% - 1.75rem - 1px)' : '(100% - 5px)';
  const across = `inset-inline-start:calc(${room}*${column / columns} + 1px);width:calc(${room}*${span / columns} - 1px)`;
  return entryButton(
    scene,
    item,
    { from: day, to: day },
    {
      kind: `block ${lines > 0 ? 'tall' : ''} ${lines > 3 ? 'roomy' : ''}`,
      time: timeText(item, scene.format),
      place: `top:${share(start)};height:${share(end - start)};${across};--_lines:${Math.max(1, lines)};`,
    },
  );
}

function timeColumn(scene: Scene, { day, total, blocks, overflows }: TimeColumn): unknown {
  const shown = blocks.slice(0, 3).map(({ piece }) => piece.item);
  const minute = clamp(scene.now - day * DAY_MINUTES, 0, DAY_MINUTES);
  return dayCell(scene, day, { kind: 'column', summary: daySummary(total, shown, scene.format) }, [
    blocks.map((placed) => block(scene, day, placed)),
    overflows.map(({ start, count }) =>
      moreButton(scene, day, count, { kind: 'beside', place: `top:${share(start)}`, short: true }),
    ),
    day === scene.today ? html`<div part="now" class="now" .style=${`top:${share(minute)}`}></div>` : nothing,
  ]);
}

/** The week and day views. */
export function timeGridTemplate(scene: Scene): TemplateResult {
  const { allDay, columns } = timeGridModel(scene);
  const week = weekLabel(scene, scene.range.from);
  const { width, gutterWidth } = scene.metrics;
  const style = weekdayStyle(scene, daysOf(scene.range), (width - gutterWidth) / columns.length - NUMBER_WIDTH);
  return html`${scene.snapshot.hasTag('peeking') ? peekBar(scene) : nothing}
    <div
      role="grid"
      aria-multiselectable=${scene.decor?.multiselectable ?? nothing}
      class="time-grid"
      data-swipes
      aria-labelledby="title"
      .style=${`--_days:${columns.length}`}
    >
      <div role="rowgroup" class="head">
        <div role="row">
          <div role="columnheader" part="week-number" class="week-number" aria-label=${week.name}>${week.short}</div>
          ${columns.map(({ day }) => dayHeader(scene, day, style))}
        </div>
        ${allDayRow(scene, allDay)}
      </div>
      <div role="rowgroup" class="scroller hours">
        <div role="row">
          <div role="gridcell" class="gutter">
            ${sequence(0, 24).map(
              (hour) => html`<div part="hour" aria-hidden="true"><span>${scene.format.hour(hour)}</span></div>`,
            )}
          </div>
          ${columns.map((column) => timeColumn(scene, column))}
        </div>
      </div>
    </div>`;
}
