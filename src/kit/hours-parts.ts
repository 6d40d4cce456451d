// The pieces of a grid of hours, whatever its columns stand for.
import { html, nothing, type TemplateResult } from 'lit';
import type { Block } from '../core/column-layout.js';
import { DAY_MINUTES, clamp, type DayNumber } from '../core/date.js';
import type { Item } from '../core/entry.js';
import { closedIn } from '../core/hours.js';
import type { DateStyle } from '../i18n/formatter.js';
import { backgroundPart, closedDay, closedPart, withBackgrounds } from './backdrop.js';
import { dayCell, dayName, dayNumber } from './day.js';
import { entryButton, laneEntry, moreButton } from './entry.js';
import { isOneDay } from './gestures.js';
import { hourHeightOf, type AllDayArea, type Piece, type TimeColumn } from './hours-model.js';
import { labelStepOf, labelledRows, lengthOf, placeIn, shareOf } from './hours-scale.js';
import { icon } from './icons.js';
import { daySummary, timeText, whenText } from './item-text.js';
import { knownResources } from './resources.js';
import type { Scene } from './scene.js';
import { timesIn } from './short-time.js';
import { SECOND_GUTTER, secondTimes, shiftedTimes, zoneNames } from './second-zone.js';

/** What a day's number and the gaps around it take of its header. */
export const NUMBER_WIDTH = 36;
/** A block's stripe, padding and border, and the gap to its neighbour. */
const BLOCK_MARGINS = 14;
/** About two hours. Each heading that sticks is a layer, which the browser pays for in every frame. */
const MOST_LINES_UNSTUCK = 4;

export function dayHeader(scene: Scene, day: DayNumber, style: DateStyle): TemplateResult {
  const { format, today } = scene;
  return html`<div role="columnheader" part="weekday" class="weekday" aria-label=${dayName(scene, day)}>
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

export function allDayHeader(scene: Scene, collapsible: boolean): TemplateResult {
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
  return html`<div role="rowheader">
    <span>${format.text('allDay')}</span>${collapsible ? toggle : nothing}${zoneNames(scene)}
  </div>`;
}

export const allDayCells = (scene: Scene, { bars, hidden, lanes, dayWidth }: AllDayArea): unknown =>
  scene.shown
    .in(scene.range)
    .map(
      (day, column) =>
        html`<div
          role="gridcell"
          data-action="day"
          data-resource=${scene.resource?.id ?? nothing}
          .days=${{ from: day, to: day }}
        >
          ${closedDay(scene, day)}${bars.filter((bar) => bar.from === day).map((bar) => laneEntry(scene, bar, dayWidth))}
          ${hidden[column] ? moreButton(scene, day, hidden[column], { kind: 'lane', place: `--_lane:${lanes - 1}` }) : nothing}
        </div>`,
    );

/** They count the entries that lie outside the hours, and open their days' lists. */
export function otherHoursCells(scene: Scene, columns: TimeColumn[]): unknown {
  const look = { kind: 'lane', place: '--_lane:0', short: scene.metrics.narrow };
  return columns.map(
    ({ day, outside }) =>
      html`<div role="gridcell" data-resource=${scene.resource?.id ?? nothing}>
        ${outside ? moreButton(scene, day, outside, look) : nothing}
      </div>`,
  );
}

function block(scene: Scene, { day, hours, width }: TimeColumn, placed: Block<Piece>): TemplateResult {
  const { piece, column, span, columns, crowded } = placed;
  const { item } = piece;
  const { laneHeight } = scene.metrics;
  const height = (lengthOf(piece) / 60) * hourHeightOf(scene);
  // Lines of heading that leave room for the time below them.
  const lines = Math.floor(height / (laneHeight * 0.64) - 1.3);
  const ownWidth = ((width - (crowded ? 29 : 5)) * span) / columns;
  const room = crowded ? '(100% - 1.75rem - 1px)' : '(100% - 5px)';
  const across = `inset-inline-start:calc(${room}*${column / columns} + 1px);width:calc(${room}*${span / columns} - 1px)`;
  return entryButton(
    scene,
    item,
    { from: day, to: day },
    {
      kind: `block ${lines > 0 ? 'tall' : ''} ${lines > MOST_LINES_UNSTUCK ? 'roomy' : lines === 1 ? 'one-line' : ''}`,
      time: lines > 0 ? timesIn(scene, item, ownWidth - BLOCK_MARGINS) : timeText(item, scene.format),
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

export function timeColumn(scene: Scene, column: TimeColumn, cell = dayCell): unknown {
  const { day, hours, total, blocks, overflows, backgrounds } = column;
  const shown = blocks.slice(0, 3).map(({ piece }) => piece.item);
  const summary = withBackgrounds(daySummary(total, shown, scene.format), backgrounds);
  return cell(scene, day, { kind: 'column', summary }, [
    closedIn(scene.options.businessHours, hours).map((time) => closedPart(placeIn(hours, time))),
    backgrounds.map((item) => backgroundPart(scene, item, item.allDay ? '' : placeIn(hours, item))),
    shiftedTimes(scene, day, hours),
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

/** Paper has no buttons, so the entries that they would count are listed. */
export function leftOver(
  scene: Scene,
  models: { allDay: AllDayArea; columns: TimeColumn[]; items: Item[] }[],
): unknown {
  if (!scene.onPaper) return nothing;
  const rows = models.flatMap(({ allDay, columns, items }) => {
    const drawn = new Set(
      [...allDay.bars, ...columns.flatMap(({ blocks }) => blocks.map(({ piece }) => piece))].map(({ item }) => item),
    );
    const shows = ({ firstDay, lastDay }: Item) =>
      scene.shown.countIn({ from: Math.max(firstDay, scene.range.from), to: Math.min(lastDay, scene.range.to) }) > 0;
    return items.filter((item) => !drawn.has(item) && shows(item)).sort((a, b) => a.start - b.start);
  });
  const row = (item: Item) =>
    entryButton(
      scene,
      item,
      { from: item.firstDay, to: item.lastDay },
      {
        kind: 'row timed',
        time: whenText(item, scene.format).join(', '),
        note: knownResources(scene.options, item)
          .map(({ title }) => title)
          .join(', '),
      },
    );
  return rows.length ? html`<div class="left-over">${rows.slice(0, scene.rowLimit).map(row)}</div>` : nothing;
}

export function hourLabels(scene: Scene): unknown {
  const { format, options, activeDay } = scene;
  const second = options.secondTimeZone ? secondTimes(scene, activeDay) : undefined;
  return labelledRows(scene).map((row, at) => {
    const style = lengthOf(row) === 60 ? '' : `--_hours:${lengthOf(row) / 60}`;
    const own = html`<span>${format.hourOrTime(row.start)}</span>`;
    return second
      ? html`<div class="two-zones" aria-hidden="true" .style=${style}>
          <span part="second-hour">${second[at]}</span><span part="hour">${format.hourOrTime(row.start)}</span>
        </div>`
      : html`<div part="hour" aria-hidden="true" .style=${style}>${own}</div>`;
  });
}

export const scaleStyle = (scene: Scene): string =>
  `--_minutes:${lengthOf(scene.hours)};--_label:${labelStepOf(scene)};--_slot:${scene.options.slotMinutes}` +
  (scene.options.secondTimeZone ? `;--_gutter:calc(${SECOND_GUTTER}*var(--time-column-width,3.75rem))` : '');
