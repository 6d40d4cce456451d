import { html, nothing, type TemplateResult } from 'lit';
import { cached } from '../../core/cached.js';
import { dateText, toDate, type DayNumber } from '../../core/date.js';
import { isSoldOut } from '../../core/day-data.js';
import { contents, dayName, dayStates, showsSeconds } from '../../kit/day.js';
import { calledSafely } from '../../kit/host-input.js';
import type { DayDecor, DayLook, Scene } from '../../kit/scene.js';
import type { Booking } from './model.js';
import { linesOf, notesOf, shownAndSpoken, spoken, type Note } from './notes.js';

/** The lines that `renderDay` has beneath the number's, above any entries. */
const CUSTOM_LINES = 2;

const noteTemplate = ({ kind, text, isBadge, wraps }: Note): TemplateResult =>
  html` <bdi
    part="day-${kind}"
    class="day-note ${kind} ${isBadge ? 'badge' : ''} ${wraps ? 'wraps' : ''}"
    title=${wraps ? text : nothing}
    >${text}</bdi
  >`;

/** Draws the days of one grid, whose cells are `width` wide. Without a finite width, notes are only spoken. */
export function bookingDecor(
  scene: Scene,
  model: Booking,
  width: number,
  linesAt?: (day: DayNumber) => number,
): DayDecor {
  const { format, view, options } = scene;
  const picks = model.mode !== 'none';
  const notesAt = cached((day: DayNumber) => notesOf(scene, model.dayOf(day), width));

  const customAt = cached((day: DayNumber): unknown => {
    const { renderDay } = options;
    if (!renderDay) return null;
    const { data, disabled, place } = model.dayOf(day);
    const { today, past, weekend } = dayStates(scene, day);
    const given = { ...toDate(day), dateText: dateText(day), data, today, past, weekend, disabled, selected: !!place };
    return calledSafely('renderDay', () => renderDay(given, { view })) ?? null;
  });

  const nameOf = (day: DayNumber, summary = ''): string =>
    [dayName(scene, day), ...notesAt(day).map(spoken), summary].filter(Boolean).join(', ');

  function face(day: DayNumber, number: unknown): TemplateResult {
    const { disabled, place } = model.dayOf(day);
    const custom = customAt(day);
    const notes = width === Infinity ? [] : notesAt(day);
    return html`<div class="face ${custom === null ? '' : 'custom'} ${disabled ? 'closed' : ''} ${place ?? ''}">
      ${custom ?? [number, notes.map(noteTemplate)]}
    </div>`;
  }

  function cell(day: DayNumber, look: DayLook, inside: unknown): TemplateResult {
    const { names, today, past, weekend, outside } = dayStates(scene, day);
    const { disabled, place } = model.dayOf(day);
    const isStart = place === 'start';
    const isEnd = place === 'end';
    const further = [disabled && 'disabled', place && 'selected', isStart && 'range-start', isEnd && 'range-end'];
    // As in `dayCell`: a name cannot repeat entries, or what the host has drawn.
    const grouped =
      showsSeconds(scene, look) ||
      (look.summary && !look.numberOnly) ||
      (look.kind !== 'column' && customAt(day) !== null);
    const notes = notesAt(day);
    const name =
      linesAt && notes.length && !grouped
        ? [`${format.dayNumber(day)} (${format.date('full', day)})`, ...notes.map(shownAndSpoken)].join(', ')
        : nameOf(day, look.summary);
    return html`<div
      role="gridcell"
      part=${[names, ...further].filter(Boolean).join(' ')}
      class="day ${look.kind}"
      data-action="day"
      data-date=${dateText(day)}
      data-place=${place ?? nothing}
      ?data-today=${today}
      ?data-past=${past}
      ?data-weekend=${weekend}
      ?data-outside=${outside}
      ?data-disabled=${disabled}
      ?data-selected=${!!place}
      ?data-range-start=${isStart}
      ?data-range-end=${isEnd}
      tabindex=${day === scene.activeDay ? 0 : -1}
      aria-current=${today ? 'date' : nothing}
      aria-disabled=${disabled || model.disabled || nothing}
      aria-selected=${picks ? !!place : nothing}
      aria-label=${grouped ? nothing : name}
      .style=${linesAt ? `--_lines:${linesAt(day)}` : ''}
    >
      ${grouped ? contents(inside, name) : inside}
    </div>`;
  }

  return {
    cell,
    face,
    multiselectable: model.mode === 'range' || model.mode === 'multiple' || undefined,
    isPicker: model.isPicker,
    inGrid: (grid, cellWidth, lines) => bookingDecor(grid, model, cellWidth, lines),
    linesOf(day, cellWidth) {
      const shown = model.dayOf(day);
      // Room for both of its looks, so that no row moves under the pointer between two picks.
      const looks = model.checksOut && isSoldOut(shown.data) ? [false, true] : [false];
      const least = options.renderDay && !model.isPicker ? CUSTOM_LINES : 0;
      return Math.max(
        least,
        ...looks.map((checkoutOnly) => linesOf(notesOf(scene, { ...shown, checkoutOnly }, cellWidth))),
      );
    },
    stateOf(day) {
      const { disabled, place } = model.dayOf(day);
      return { disabled, selected: !!place, pressed: picks ? !!place : undefined, name: nameOf(day) };
    },
  };
}
