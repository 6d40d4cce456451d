// The two tiers of labels above the rows: days and hours, months and days, or months and weeks.
import { html, nothing, type TemplateResult } from 'lit';
import type { Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, sequence, type DayNumber } from '../../core/date.js';
import { monthsIn } from '../../core/calendar-system.js';
import { weekStarts } from '../../core/period.js';
import { secondDate, weekLabel } from '../../kit/day.js';
import { lengthOf } from '../../kit/hours-scale.js';
import type { Scene } from '../../kit/scene.js';
import type { Axis } from './axis.js';

/** In pixels, in the lower tier's type. */
const LETTER_WIDTH = 6.5;

interface Label extends Interval {
  text: string;
  /** A second, muted text. */
  note?: string;
  second?: unknown;
  isToday?: boolean;
}

const between = (axis: Axis, from: DayNumber, to: DayNumber): Interval => ({
  start: axis.atDay(from),
  end: axis.atDay(to + 1),
});

function upperTier(scene: Scene, axis: Axis, days: DayNumber[]): Label[] {
  const { format, today } = scene;
  if (axis.slot === 'hours') {
    const style = axis.dayWidth > 240 ? 'full' : axis.dayWidth > 130 ? 'mediumWithWeekday' : 'dayAndMonth';
    return days.map((day) => ({
      ...between(axis, day, day),
      text: format.date(style, day),
      second: secondDate(scene, day),
      isToday: day === today,
    }));
  }
  return monthsIn(format.system, { from: days[0]!, to: days.at(-1)! }).map(({ from, to }) => ({
    ...between(axis, from, to),
    text: format.date(axis.dayWidth > 4 ? 'monthAndYear' : 'month', from),
  }));
}

function hourLabels({ format, options: { slotMinutes } }: Scene, axis: Axis, days: DayNumber[]): Label[] {
  const { hours, slotWidth } = axis;
  const textOf = format.hourOrTime;
  const minutesBy = (step: number) =>
    sequence(0, Math.ceil(lengthOf(hours) / step)).map((at) => hours.start + at * step);
  const fits = (step: number): boolean =>
    minutesBy(step).every((minute) => textOf(minute).length * LETTER_WIDTH + 4 <= (step / slotMinutes) * slotWidth);
  const step = [1, 2, 3, 4, 6, 12, 24, 48, 72].map((slots) => slots * slotMinutes).find(fits) ?? lengthOf(hours);
  return days.flatMap((day) =>
    minutesBy(step).map((minute) => ({
      start: axis.at(day * DAY_MINUTES + minute),
      end: axis.at(day * DAY_MINUTES + Math.min(hours.end, minute + step)),
      text: textOf(minute),
    })),
  );
}

function lowerTier(scene: Scene, axis: Axis, days: DayNumber[]): Label[] {
  const { format, today, weekRule } = scene;
  if (axis.slot === 'hours') return hourLabels(scene, axis, days);
  if (axis.slot === 'week')
    return weekStarts({ from: days[0]!, to: days.at(-1)! }, weekRule.firstDay).map((from) => ({
      ...between(axis, from, from + 6),
      text: weekLabel(scene, from)[axis.slotWidth < 32 ? 'number' : 'short'],
    }));
  return days.map((day) => ({
    ...between(axis, day, day),
    text: format.dayNumber(day),
    second: secondDate(scene, day),
    ...(axis.slotWidth >= 30 && !scene.options.secondCalendarSystem && { note: format.date('narrowWeekday', day) }),
    isToday: day === today,
  }));
}

/** They are for the eye alone: each cell and entry names its own day and time. */
export function tiers(scene: Scene, axis: Axis, across: Interval): TemplateResult {
  const days = axis.daysIn(across);
  const inSight = ({ start, end }: Label): boolean => start < end && start < across.end && end > across.start;
  const [upper, lower] = [upperTier, lowerTier].map((tier) =>
    days.length ? tier(scene, axis, days).filter(inSight) : [],
  );
  return html`<div class="tier upper" aria-hidden="true">
      ${upper!.map(
        (label) =>
          html`<div ?data-today=${label.isToday} .style=${axis.style(label)}>
            <span>${label.text}${label.second}</span>
          </div>`,
      )}
    </div>
    <div class="tier lower" aria-hidden="true" data-slot=${axis.slot}>
      ${lower!.map(
        (label) =>
          html`<div
            part=${axis.slot === 'hours' ? 'hour' : nothing}
            ?data-today=${label.isToday}
            .style=${axis.style(label)}
          >
            ${label.note ? html`<small>${label.note}</small>` : nothing}${label.text}${label.second}
          </div>`,
      )}
    </div>`;
}
