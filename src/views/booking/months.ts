import { html, nothing, type TemplateResult } from 'lit';
import { cached } from '../../core/cached.js';
import { clamp, isWithin, sequence, startOfWeek, type DayNumber, type DayRange } from '../../core/date.js';
import { monthRange, weekStarts } from '../../core/period.js';
import { monthKind, monthRows } from '../month/template.js';
import type { Metrics, Scene } from '../shared/scene.js';
import { bookingParts } from './day.js';
import type { BookingScene } from './model.js';
import { linesOf, notesOf } from './notes.js';

/** In pixels, as in the styles. */
const LEAST_MONTH_WIDTH = 336;
const MONTH_MARGIN = 24;
const WEEK_NUMBER_WIDTH = 28;
/** A month below this width shows its entries as dots, as the whole calendar does. */
const DOTS_BELOW = 768;
/** A note's line, as a share of a lane. */
const LINE_IN_LANES = 0.6;
/** The height of a week among several months: its number, three lanes and a gap. */
const SHEET_ROW_IN_LANES = 4.3;
/** The lines that `renderDay` has beneath the number's, above any entries. */
const CUSTOM_LINES = 2;

function monthsIn({ from, to }: DayRange): DayRange[] {
  const months = [];
  for (let day = from; day <= to; day = months.at(-1)!.to + 1) months.push(monthRange(day));
  return months;
}

/** The scene of one grid, and the most lines of notes that any of its weeks needs. */
function gridOf(scene: BookingScene, range: DayRange, metrics: Metrics): { scene: Scene; lines: number } {
  const { model, appearance, weekRule } = scene;
  const width = (metrics.width - (appearance.weekNumbers ? WEEK_NUMBER_WIDTH : 0)) / 7;
  const linesOfWeek = cached((start: DayNumber) =>
    Math.max(
      appearance.renderDay && !model.isPicker ? CUSTOM_LINES : 0,
      ...sequence(start, 7).map((day) => (isWithin(day, range) ? linesOf(notesOf(scene, model.dayOf(day), width)) : 0)),
    ),
  );
  const weeks = weekStarts(range, weekRule.firstDay);
  const lines = Math.max(...weeks.map(linesOfWeek));
  const booking = bookingParts(scene, model, width, (day) => linesOfWeek(startOfWeek(day, weekRule.firstDay)));
  return { scene: { ...scene, range, metrics, booking }, lines };
}

function oneMonth(whole: BookingScene): TemplateResult {
  const { metrics, range, model, booking } = whole;
  const { scene, lines } = gridOf(whole, range, metrics);
  // Entries get what the notes leave.
  const height = metrics.height - Math.ceil((range.to - range.from) / 7) * lines * LINE_IN_LANES * metrics.laneHeight;
  return html`<div
    role="grid"
    class="scroller ${monthKind(scene)} ${model.isPicker ? 'picker' : 'ruled'}"
    aria-labelledby="title"
    aria-multiselectable=${booking.multiselectable ?? nothing}
    .style=${`--_most:${lines}`}
  >
    ${monthRows({ ...scene, metrics: { ...metrics, height } })}
  </div>`;
}

function severalMonths(whole: BookingScene, months: DayRange[]): TemplateResult {
  const { metrics, model, format, weekRule, booking } = whole;
  const columns = clamp(Math.floor(metrics.width / LEAST_MONTH_WIDTH), 1, Math.min(4, months.length));
  const width = metrics.width / columns - (columns > 1 ? MONTH_MARGIN : MONTH_MARGIN / 3);
  const sheets = months.map((month) => {
    const weeks = weekStarts(month, weekRule.firstDay).length;
    const height = metrics.weekdayHeight + weeks * SHEET_ROW_IN_LANES * metrics.laneHeight;
    const narrow = width < DOTS_BELOW;
    return { month, weeks, ...gridOf({ ...whole, period: month }, month, { ...metrics, width, height, narrow }) };
  });
  return html`<div class="months scroller ${columns > 1 ? 'abreast' : ''}" .style=${`--_columns:${columns}`}>
    ${sheets.map(({ month, scene }, index) => {
      // Months that stand side by side have rows of one height.
      const first = index - (index % columns);
      const beside = sheets.slice(first, first + columns);
      const most = (key: 'lines' | 'weeks') => Math.max(...beside.map((sheet) => sheet[key]));
      return html`<div class="sheet">
        <div part="month-name" class="sheet-name" id="month-${index}">${format.date('monthAndYear', month.from)}</div>
        <div
          role="grid"
          class="${monthKind(scene)} ${model.isPicker ? 'picker' : 'ruled'}"
          aria-labelledby="month-${index}"
          aria-multiselectable=${booking.multiselectable ?? nothing}
          .style=${`--_most:${most('lines')};--_weeks:${most('weeks')}`}
        >
          ${monthRows(scene)}
        </div>
      </div>`;
    })}
  </div>`;
}

/** The month view, with room for what days carry. */
export function monthsTemplate(scene: Scene): TemplateResult {
  const whole = scene as BookingScene;
  return scene.snapshot.context.months > 1 ? severalMonths(whole, monthsIn(scene.period)) : oneMonth(whole);
}
