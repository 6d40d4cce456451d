import { html, nothing, type TemplateResult } from 'lit';
import type { Block, Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, clamp, isWithin, type DayNumber } from '../../core/date.js';
import { closedIn } from '../../core/hours.js';
import { weekRange } from '../../core/period.js';
import type { DateStyle } from '../../i18n/formatter.js';
import { backgroundPart, closedDay, closedPart, withBackgrounds } from '../../kit/backdrop.js';
import { dayCell, dayNumber, weekLabel, weekdayStyle } from '../../kit/day.js';
import { entryButton, laneEntry, moreButton } from '../../kit/entry.js';
import { isOneDay } from '../../kit/gestures.js';
import { icon } from '../../kit/icons.js';
import { daySummary, timeText } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';
import { hourHeightOf, stretches, timeGridModel, type AllDayArea, type Piece, type TimeColumn } from './model.js';
import { labelStepOf, labelledRows, lengthOf, placeIn, shareOf } from './scale.js';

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
  const week = scene.shown.in(weekRange(scene.activeDay, scene.weekRule.firstDay));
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
    ${scene.shown
      .in(range)
      .map(
        (day, column) =>
          html`<div role="gridcell" data-action="day" .days=${{ from: day, to: day }}>
            ${closedDay(scene, day)}${bars.filter((bar) => bar.from === day).map((bar) => laneEntry(scene, bar))}
            ${
              hidden[column]
                ? moreButton(scene, day, hidden[column], { kind: 'lane', place: `--_lane:${lanes - 1}` })
                : nothing
            }
          </div>`,
      )}
  </div>`;
}

/** Counts the entries that lie outside the hours, and opens their days' lists. */
function otherHoursRow(scene: Scene, columns: TimeColumn[]): unknown {
  if (!columns.some(({ outside }) => outside)) return nothing;
  const look = { kind: 'lane', place: '--_lane:0', short: scene.metrics.narrow };
  return html`<div role="row" class="other-hours">
    <div role="rowheader">${scene.format.text('otherHours')}</div>
    ${columns.map(
      ({ day, outside }) =>
        html`<div role="gridcell">${outside ? moreButton(scene, day, outside, look) : nothing}</div>`,
    )}
  </div>`;
}

function block(scene: Scene, { day, hours }: TimeColumn, placed: Block<Piece>): TemplateResult {
  const { piece, column, span, columns, crowded } = placed;
  const { item } = piece;
  const { laneHeight } = scene.metrics;
  const height = (lengthOf(piece) / 60) * hourHeightOf(scene);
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
      cut: [item.start < hours.start, item.end > hours.end],
      place: `${placeIn(hours, piece)}${across};--_lines:${Math.max(1, lines)};`,
    },
  );
}

function nowLine({ now, today }: Scene, { day, hours }: TimeColumn): unknown {
  const time = clamp(now, today * DAY_MINUTES, (today + 1) * DAY_MINUTES - 1);
  if (day > today || time < hours.start || time >= hours.end) return nothing;
  return html`<div part="now" class="now" .style=${`top:${shareOf(time - hours.start, hours)}`}></div>`;
}

function timeColumn(scene: Scene, column: TimeColumn): unknown {
  const { day, hours, total, blocks, overflows, backgrounds } = column;
  const shown = blocks.slice(0, 3).map(({ piece }) => piece.item);
  const summary = withBackgrounds(daySummary(total, shown, scene.format), backgrounds);
  return dayCell(scene, day, { kind: 'column', summary }, [
    closedIn(scene.options.businessHours, hours).map((time) => closedPart(placeIn(hours, time))),
    backgrounds.map((item) => backgroundPart(scene, item, item.allDay ? '' : placeIn(hours, item))),
    blocks.map((placed) => block(scene, column, placed)),
    overflows.map(({ start, count }) =>
      moreButton(scene, day, count, {
        kind: 'beside',
        place: `top:${shareOf(start - hours.start, hours)}`,
        short: true,
      }),
    ),
    nowLine(scene, column),
  ]);
}

const hourLabel = ({ format }: Scene, row: Interval): TemplateResult =>
  html`<div part="hour" aria-hidden="true" .style=${lengthOf(row) === 60 ? '' : `--_hours:${lengthOf(row) / 60}`}>
    <span>${row.start % 60 ? format.time(row.start) : format.hour((row.start / 60) % 24)}</span>
  </div>`;

const scaleStyle = (scene: Scene): string =>
  `--_minutes:${lengthOf(scene.hours)};--_label:${labelStepOf(scene)};--_slot:${scene.options.slotMinutes}`;

/** The week and day views. */
export function timeGridTemplate(scene: Scene): TemplateResult {
  const { allDay, columns } = timeGridModel(scene);
  const week = weekLabel(scene, scene.range.from);
  const { width, gutterWidth } = scene.metrics;
  const style = weekdayStyle(scene, scene.shown.in(scene.range), (width - gutterWidth) / columns.length - NUMBER_WIDTH);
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
        ${allDayRow(scene, allDay)}${otherHoursRow(scene, columns)}
      </div>
      <div
        role="rowgroup"
        class="scroller hours"
        ?data-stretches=${stretches(scene)}
        ?data-fine=${scene.options.slotMinutes < 60}
      >
        <div role="row">
          <div role="gridcell" class="gutter">${labelledRows(scene).map((row) => hourLabel(scene, row))}</div>
          ${columns.map((column) => timeColumn(scene, column))}
        </div>
      </div>
    </div>`;
}
