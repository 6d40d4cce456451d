import { html, nothing, type TemplateResult } from 'lit';

import { clamp, isWithin, sequence, startOfWeek, type DayNumber, type DayRange } from '../../core/date.js';
import { isSoldOut } from '../../core/day-data.js';
import { monthRange, weekStarts } from '../../core/period.js';
import { monthKind, monthRows } from '../month/template.js';
import type { Scene } from '../shared/scene.js';
import { bookingParts } from './day.js';
import type { BookingDay, BookingScene } from './model.js';
import { linesOf, notesOf } from './notes.js';

/** In pixels, as in the styles. */
const LEAST_MONTH_WIDTH = 336;
const MARGINS_ABREAST = 32;
const MARGINS_ALONE = 8;
const WEEK_NUMBER_WIDTH = 28;
/** A month below this width shows its entries as dots, as the whole calendar does. */
const DOTS_BELOW = 768;
/** A note's line, as a share of a lane. */
const LINE_IN_LANES = 0.6;
/** The height of a week among several months: its number, three lanes and a gap. */
const SHEET_ROW_IN_LANES = 4.3;
/** The lines that `renderDay` has beneath the number's, above any entries. */
const CUSTOM_LINES = 2;

const MAX_COLUMNS = 4;

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

function monthsIn({ from, to }: DayRange): DayRange[] {
  const months = [];
  for (let day = from; day <= to; day = months.at(-1)!.to + 1) months.push(monthRange(day));
  return months;
}

const cellWidth = ({ appearance }: Scene, gridWidth: number): number =>
  (gridWidth - (appearance.weekNumbers ? WEEK_NUMBER_WIDTH : 0)) / 7;

/** The lines of notes that each week of a grid needs. */
function linesByWeek(scene: BookingScene, range: DayRange, gridWidth: number): number[] {
  const { model, appearance, weekRule } = scene;
  const linesIn = (day: BookingDay) => linesOf(notesOf(scene, day, cellWidth(scene, gridWidth)));
  function linesAt(day: DayNumber): number {
    const shown = model.dayOf(day);
    // Room for both of its looks, so that no row moves under the pointer between two picks.
    const looks = model.checksOut && isSoldOut(shown.data) ? [false, true] : [false];
    return Math.max(...looks.map((checkoutOnly) => linesIn({ ...shown, checkoutOnly })));
  }
  const least = appearance.renderDay && !model.isPicker ? CUSTOM_LINES : 0;
  return weekStarts(range, weekRule.firstDay).map((start) =>
    Math.max(least, ...sequence(start, 7).map((day) => (isWithin(day, range) ? linesAt(day) : 0))),
  );
}

/** `lines` may have more rows than the grid has weeks. */
function grid(whole: BookingScene, lines: number[], labelId: string, kind = ''): TemplateResult {
  const { model, range, metrics, weekRule } = whole;
  const first = startOfWeek(range.from, weekRule.firstDay);
  const booking = bookingParts(
    whole,
    model,
    cellWidth(whole, metrics.width),
    (day) => lines[Math.floor((day - first) / 7)]!,
  );
  const tracks = lines.map((count) => `minmax(calc(var(--_row) + ${count} * var(--_note)), auto)`);
  return html`<div
    role="grid"
    class="${kind} ${monthKind(whole)} ${model.isPicker ? 'picker' : 'ruled'}"
    aria-labelledby=${labelId}
    aria-multiselectable=${booking.multiselectable ?? nothing}
    .style=${`--_tracks:${tracks.join(' ')};--_weeks:${lines.length};--_all-lines:${sum(lines)}`}
  >
    ${monthRows({ ...whole, booking })}
  </div>`;
}

function oneMonth(scene: BookingScene): TemplateResult {
  const { metrics, range } = scene;
  const lines = linesByWeek(scene, range, metrics.width);
  // Entries get what the notes leave.
  const height = metrics.height - sum(lines) * LINE_IN_LANES * metrics.laneHeight;
  return grid({ ...scene, metrics: { ...metrics, height } }, lines, 'title', 'scroller');
}

function severalMonths(whole: BookingScene, months: DayRange[]): TemplateResult {
  const { metrics, format } = whole;
  const columns = clamp(Math.floor(metrics.width / LEAST_MONTH_WIDTH), 1, Math.min(MAX_COLUMNS, months.length));
  const width = metrics.width / columns - (columns > 1 ? MARGINS_ABREAST : MARGINS_ALONE);
  const linesByMonth = months.map((month) => linesByWeek(whole, month, width));
  return html`<div class="months scroller ${columns > 1 ? 'abreast' : ''}" .style=${`--_columns:${columns}`}>
    ${months.map((month, index) => {
      // The rows of months that stand side by side line up.
      const first = index - (index % columns);
      const beside = linesByMonth.slice(first, first + columns);
      const lines = sequence(0, Math.max(...beside.map(({ length }) => length))).map((row) =>
        Math.max(...beside.map((own) => own[row] ?? 0)),
      );
      const height = metrics.weekdayHeight + linesByMonth[index]!.length * SHEET_ROW_IN_LANES * metrics.laneHeight;
      const scene = {
        ...whole,
        period: month,
        range: month,
        metrics: { ...metrics, width, height, narrow: width < DOTS_BELOW },
      };
      return html`<div class="sheet">
        <div part="month-name" class="sheet-name" id="month-${index}">${format.date('monthAndYear', month.from)}</div>
        ${grid(scene, lines, `month-${index}`)}
      </div>`;
    })}
  </div>`;
}

/** The month view, with room for what days carry. */
export function monthsTemplate(scene: Scene): TemplateResult {
  const whole = scene as BookingScene;
  return scene.snapshot.context.months > 1 ? severalMonths(whole, monthsIn(scene.period)) : oneMonth(whole);
}
