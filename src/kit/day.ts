import { html, nothing, type TemplateResult } from 'lit';
import { systemIdOf } from '../core/calendar-system.js';
import { dateText, isWithin, weekdayOf, type DayNumber, type DayRange } from '../core/date.js';
import { weekOf } from '../core/week.js';
import type { DateStyle, Formatter } from '../i18n/formatter.js';
import type { DayLook, Scene } from './scene.js';

const STATES = ['today', 'past', 'weekend', 'outside'] as const;

/** The states of a day, and the part names that they give it. */
export function dayStates({ today, period, format }: Scene, day: DayNumber) {
  const states = {
    today: day === today,
    past: day < today,
    weekend: format.weekend.includes(weekdayOf(day)),
    outside: !isWithin(day, period),
    names: 'day',
  };
  for (const name of STATES) if (states[name]) states.names += ` ${name}`;
  return states;
}

/** Whether a cell has text in a second system or zone. */
export const showsSeconds = ({ options }: Scene, { kind }: DayLook): boolean =>
  !!(options.secondCalendarSystem || (options.secondTimeZone && kind === 'column'));

/** It stays on a day without entries, so that the next month's entries do not have the cell made anew. */
export const contents = (inside: unknown, name: unknown): TemplateResult =>
  html`<div class="contents" role=${name ? 'group' : nothing} aria-label=${name || nothing}>${inside}</div>`;

/**
 * A day's one `day` part. The active day is its grid's only tab stop.
 *
 * A cell's own label must repeat all the text that it shows (WCAG 2.5.3), which a summary does not. So a busy day's
 * label goes on a group around its contents, and the cell takes its name from that.
 */
export function dayCell(scene: Scene, day: DayNumber, look: DayLook, inside: unknown): unknown {
  const { decor } = scene;
  if (decor) return decor.cell(day, look, inside);
  const { names, today, past, weekend, outside } = dayStates(scene, day);
  const name = [dayName(scene, day), look.summary].filter(Boolean).join(', ');
  const grouped = (look.summary && !look.numberOnly) || showsSeconds(scene, look);
  const children = grouped || !look.numberOnly ? contents(inside, grouped && name) : inside;
  // Spaces around the children would be 730 more nodes in a year.
  // prettier-ignore
  return html`<div
    role="gridcell"
    part=${names}
    class="day ${look.kind}"
    data-action="day"
    data-date=${dateText(day)}
    ?data-today=${today}
    ?data-past=${past}
    ?data-weekend=${weekend}
    ?data-outside=${outside}
    tabindex=${day === scene.activeDay ? 0 : -1}
    aria-current=${today ? 'date' : nothing}
    aria-label=${grouped ? nothing : name}
  >${children}</div>`;
}

export const secondFormatOf = ({ format, options: { secondCalendarSystem } }: Scene): Formatter | undefined =>
  secondCalendarSystem ? format.in(systemIdOf(secondCalendarSystem, format.locale)) : undefined;

export function dayName(scene: Scene, day: DayNumber): string {
  const second = secondFormatOf(scene);
  return scene.format.date('full', day) + (second ? ` (${second.date('long', day)})` : '');
}

/** Its day in the second system. The first of a month is marked, and tells which it is. */
export function secondDate(scene: Scene, day: DayNumber): unknown {
  const second = secondFormatOf(scene);
  if (!second) return nothing;
  return html` <span
    part="second-date"
    class="second-date"
    title=${second.date('long', day)}
    ?data-first=${second.system.monthOf(day).from === day}
    >${second.dayNumber(day)}</span
  >`;
}

export function dayNumber(scene: Scene, day: DayNumber): unknown {
  const { format, decor, options } = scene;
  const own = html`<time class="number" datetime=${dateText(day)}>${format.dayNumber(day)}</time>`;
  const number = options.secondCalendarSystem
    ? html`<span class="numbers">${own}${secondDate(scene, day)}</span>`
    : own;
  return decor?.face(day, number) ?? number;
}

/** Where `Intl` writes a range in bare digits, as it does in Chinese and Japanese, both ends are written out. */
export function spanText(format: Formatter, style: DateStyle, range: DayRange): string {
  const text = format.dateRange(style, range);
  return /\p{L}/u.test(text) || range.from === range.to
    ? text
    : `${format.date(style, range.from)} – ${format.date(style, range.to)}`;
}

export const blankCell = html`<div role="gridcell" class="blank"></div>`;

export function weekdayHeader({ format }: Scene, day: DayNumber, style: DateStyle): TemplateResult {
  const name = format.date('weekday', day);
  const text = format.date(style, day);
  return html`<div role="columnheader" part="weekday" class="weekday" aria-label=${name} title=${name}>${text}</div>`;
}

/** The longest form of the weekdays' names that suits a column's width. */
export function weekdayStyle({ format }: Scene, days: DayNumber[], columnWidth: number): DateStyle {
  const letterWidth = 8.5;
  const fits = days.every((day) => format.date('shortWeekday', day).length * letterWidth <= columnWidth);
  return fits ? 'shortWeekday' : 'narrowWeekday';
}

export function weekLabel({ format, weekRule }: Scene, day: DayNumber) {
  const week = weekOf(day, weekRule, format.system);
  return {
    number: format.number(week),
    name: format.text('weekNumber', week),
    short: format.text('weekNumberShort', week),
  };
}

/** Heads the column of week numbers. */
export const weekColumnHeader = ({ format }: Scene): TemplateResult =>
  html`<div role="columnheader"><span class="unseen">${format.text('week')}</span></div>`;
