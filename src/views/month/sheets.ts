// Several months side by side, and months whose days carry notes.
import { html, nothing, type TemplateResult } from 'lit';
import { clamp, isWithin, sequence, startOfWeek, type DayNumber, type DayRange } from '../../core/date.js';
import { monthsIn } from '../../core/calendar-system.js';
import { supported, weekStarts, type ViewSpan } from '../../core/period.js';
import type { Scene } from '../../kit/scene.js';
import { monthKind, monthRows } from './template.js';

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
const MAX_COLUMNS = 4;

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

export const hasSheets = ({ unit, count }: Required<ViewSpan>): boolean =>
  unit === 'year' || (unit === 'month' && count > 1);

const cellWidth = ({ options, shown }: Scene, gridWidth: number): number =>
  (gridWidth - (options.weekNumbers ? WEEK_NUMBER_WIDTH : 0)) / shown.perWeek;

/** The lines of notes that each week of a grid needs. */
function linesByWeek(scene: Scene, range: DayRange, gridWidth: number): number[] {
  const { decor, weekRule, shown } = scene;
  const linesAt = (day: DayNumber) =>
    decor && isWithin(day, range) && shown.has(day) ? decor.linesOf(day, cellWidth(scene, gridWidth)) : 0;
  return weekStarts(range, weekRule.firstDay).map((start) => Math.max(...sequence(start, 7).map(linesAt)));
}

/** `lines` may have more rows than the grid has weeks. */
function grid(whole: Scene, lines: number[], labelId: string, kind = ''): TemplateResult {
  const { range, metrics, weekRule } = whole;
  const first = startOfWeek(range.from, weekRule.firstDay);
  const decor = whole.decor?.inGrid(
    whole,
    cellWidth(whole, metrics.width),
    (day) => lines[Math.floor((day - first) / 7)]!,
  );
  const tracks = lines.map((count) => `minmax(calc(var(--_row) + ${count} * var(--_note)), auto)`);
  return html`<div
    role="grid"
    class="${kind} ${monthKind(whole)} ${decor?.isPicker ? 'picker' : 'ruled'}"
    data-swipes
    aria-labelledby=${labelId}
    aria-multiselectable=${decor?.multiselectable ?? nothing}
    .style=${`--_tracks:${tracks.join(' ')};--_weeks:${lines.length};--_all-lines:${sum(lines)}`}
  >
    ${monthRows({ ...whole, decor })}
  </div>`;
}

export function decoratedMonth(scene: Scene): TemplateResult {
  const { metrics, range } = scene;
  const lines = linesByWeek(scene, range, metrics.width);
  // Entries get what the notes leave.
  const height = metrics.height - sum(lines) * LINE_IN_LANES * metrics.laneHeight;
  return grid({ ...scene, metrics: { ...metrics, height } }, lines, 'title', 'scroller');
}

export function sheetsTemplate(whole: Scene): TemplateResult {
  const months = monthsIn(whole.format.system, whole.period)
    .map(({ from, to }) => whole.shown.trim(supported(from, to)))
    .filter(({ from, to }) => from <= to);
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
