// From times to pixels along the line, and back. Hidden days and hours take no room.
import type { Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, clamp, dayAt, type DayNumber } from '../../core/date.js';
import type { Span } from '../../core/entry.js';
import { WHOLE_DAY } from '../../core/hours.js';
import { lengthOf } from '../../kit/hours-scale.js';
import type { Scene } from '../../kit/scene.js';

const SLOT_WIDTH = 32;
const HEAD_WIDTH = 176;
/** The most of the view that the heads may take. */
const HEAD_SHARE = 0.3;
const SCROLLBAR = 12;
/** About an A4 page, which the drawing is then scaled to. */
const PAPER_WIDTH = 900;
/** The least that can be clicked. */
const LEAST_WIDTH = 24;

export type Slot = 'hours' | 'day' | 'week';

export function slotOf({ range }: Scene): Slot {
  const days = range.to - range.from + 1;
  return days <= 7 ? 'hours' : days <= 93 ? 'day' : 'week';
}

export const slotWidthOf = ({ metrics }: Scene): number => metrics.lengths?.slot || SLOT_WIDTH;

export class Axis {
  readonly slot: Slot;
  readonly days: DayNumber[];
  /** Of each day. */
  readonly hours: Interval;
  /** In pixels, as all below. */
  readonly headWidth: number;
  readonly slotWidth: number;
  readonly dayWidth: number;
  readonly width: number;
  readonly #placeOf: (day: DayNumber) => number;

  constructor(scene: Scene) {
    const { shown, range, metrics, options, onPaper } = scene;
    const slotWidth = slotWidthOf(scene);
    const headWidth = metrics.lengths?.heads || HEAD_WIDTH;
    this.slot = slotOf(scene);
    this.days = shown.in(range);
    this.hours = this.slot === 'hours' ? scene.hours : WHOLE_DAY;
    const slotsInDay = { hours: lengthOf(this.hours) / options.slotMinutes, day: 1, week: 1 / shown.perWeek }[
      this.slot
    ];
    this.headWidth = options.resources.length && Math.round(Math.min(headWidth, metrics.width * HEAD_SHARE));
    const room = (onPaper ? PAPER_WIDTH : metrics.width - SCROLLBAR) - this.headWidth;
    this.slotWidth = Math.max(onPaper ? 0 : slotWidth, room / slotsInDay / this.days.length);
    this.dayWidth = this.slotWidth * slotsInDay;
    this.width = this.dayWidth * this.days.length;
    const first = shown.placeOf(range.from);
    this.#placeOf = (day) => shown.placeOf(day) - first;
  }

  /** Where a day begins. A hidden one has no width. */
  atDay(day: DayNumber): number {
    return clamp(this.#placeOf(day), 0, this.days.length) * this.dayWidth;
  }

  /** A time that does not show is where the next one that does is. */
  at(time: number): number {
    const day = dayAt(time - this.hours.start);
    const start = this.atDay(day);
    const share = (time - day * DAY_MINUTES - this.hours.start) / lengthOf(this.hours);
    return start + (this.atDay(day + 1) - start) * Math.min(1, share);
  }

  /** Without hours, and for all day, that is whole days. It is empty for what does not show. */
  extentOf({ start, end, allDay }: Span): Interval {
    if (this.slot === 'hours' && !allDay) return { start: this.at(start), end: this.at(end) };
    return { start: this.atDay(dayAt(start)), end: this.atDay(dayAt(Math.max(start, end - 1)) + 1) };
  }

  /** Wide enough to click. An entry outside the hours stands at the nearer end of its day. Undefined on hidden days. */
  barOf(span: Span): Interval | undefined {
    const { start, end } = this.extentOf(span);
    if (end - start >= LEAST_WIDTH) return { start, end };
    const days = this.extentOf({ ...span, allDay: true });
    if (start === end && days.start === days.end) return undefined;
    const from = clamp(start, 0, (start === end && start >= days.end ? days.end : this.width) - LEAST_WIDTH);
    return { start: from, end: from + LEAST_WIDTH };
  }

  timeAt(x: number): { day: DayNumber; minute: number } {
    const place = clamp(Math.floor(x / this.dayWidth), 0, this.days.length - 1);
    const minute = this.hours.start + (x / this.dayWidth - place) * lengthOf(this.hours);
    return { day: this.days[place]!, minute: clamp(minute, this.hours.start, this.hours.end - 1) };
  }

  daysIn({ start, end }: Interval): DayNumber[] {
    return this.days.slice(Math.max(0, Math.floor(start / this.dayWidth)), Math.ceil(end / this.dayWidth));
  }

  /** In shares of the line, so that it fits any paper. */
  style({ start, end }: Interval): string {
    return `inset-inline-start:${(start / this.width) * 100}%;width:${((end - start) / this.width) * 100}%;`;
  }
}
