import {
  FIRST_DAY,
  LAST_DAY,
  addUnits,
  clamp,
  dayOf,
  sequence,
  startOfMonth,
  startOfWeek,
  toDate,
  toDay,
  type CalendarDate,
  type DayNumber,
  type DayRange,
} from './date.js';

export const VIEWS = ['day', 'week', 'month', 'year', 'agenda'] as const;
export type View = (typeof VIEWS)[number];

export const isView = (value: unknown): value is View => VIEWS.includes(value as View);

export interface PeriodLayout {
  /** 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of the week there is room for; below 7 the week peeks. */
  weekDays: number;
  /** How many months the month view shows, and how many of them come before the active one. */
  months?: number;
  monthOffset?: number;
}

/** The days that can be reached and picked. */
export const boundsOf = ({ min, max }: Record<'min' | 'max', CalendarDate | null>): DayRange => ({
  from: min ? toDay(min) : FIRST_DAY,
  to: max ? toDay(max) : LAST_DAY,
});

const supported = (from: DayNumber, to: DayNumber): DayRange => ({
  from: Math.max(from, FIRST_DAY),
  to: Math.min(to, LAST_DAY),
});

export function weekRange(day: DayNumber, firstDay: number): DayRange {
  const from = startOfWeek(day, firstDay);
  return supported(from, from + 6);
}

export function monthRange(day: DayNumber): DayRange {
  const from = startOfMonth(day);
  return { from, to: addUnits(from, 1, 'month') - 1 };
}

/** The first day of each week that touches the range. */
export function weekStarts({ from, to }: DayRange, firstDay: number): DayNumber[] {
  const first = startOfWeek(from, firstDay);
  return sequence(0, Math.floor((to - first) / 7) + 1).map((row) => first + row * 7);
}

/** The days around `day` that fit, kept inside its week. */
export function peekRange(day: DayNumber, { firstDay, weekDays }: PeriodLayout): DayRange {
  const week = weekRange(day, firstDay);
  const from = clamp(day - Math.floor((weekDays - 1) / 2), week.from, week.to - weekDays + 1);
  return { from, to: Math.min(week.to, from + weekDays - 1) };
}

/** The days that a view's title names. */
export function periodRange(view: View, day: DayNumber, layout: PeriodLayout): DayRange {
  if (view === 'day') return { from: day, to: day };
  if (view === 'week') return peekRange(day, layout);
  if (view === 'agenda') return monthRange(day);
  if (view === 'month') {
    const from = addUnits(startOfMonth(day), -(layout.monthOffset ?? 0), 'month');
    return supported(from, addUnits(from, layout.months ?? 1, 'month') - 1);
  }
  const { year } = toDate(day);
  return { from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) };
}

/** The days that a view draws: a single month fills its first and last week. */
export function visibleRange(view: View, day: DayNumber, layout: PeriodLayout): DayRange {
  const period = periodRange(view, day, layout);
  if (view !== 'month' || layout.months! > 1) return period;
  return supported(startOfWeek(period.from, layout.firstDay), startOfWeek(period.to, layout.firstDay) + 6);
}
