import { GREGORIAN, addMonths, addYears, systemOf } from './calendar-system.js';
import {
  FIRST_DAY,
  LAST_DAY,
  addUnits,
  clamp,
  isIntegerIn,
  sequence,
  startOfWeek,
  toDay,
  type CalendarDate,
  type DateUnit,
  type DayNumber,
  type DayRange,
} from './date.js';
import { shownDaysOf } from './shown-days.js';

/** The views that are states of the chart. All others share the state `custom`. */
export const VIEWS = ['day', 'week', 'month', 'year', 'agenda'] as const;
export type StateView = (typeof VIEWS)[number];

export const isStateView = (value: unknown): value is StateView => VIEWS.includes(value as StateView);

/** The names of the views. Augment it with those of your own, for TypeScript to know them. */
export interface CalendarViews extends Record<StateView, true> {}
export type ViewName = keyof CalendarViews;
/** Any name, since a host can define one at run time. */
export type AnyViewName = ViewName | (string & {});

/** How much time a view shows, and steps by. */
export interface ViewSpan {
  unit: DateUnit;
  count?: number;
}

/** About two years, which bounds what one view draws. */
export const MOST_UNITS = { day: 731, week: 104, month: 24, year: 2 };

export function isViewSpan(value: unknown): value is ViewSpan {
  const { unit, count = 1 } = Object(value) as ViewSpan;
  return Object.hasOwn(MOST_UNITS, unit) && isIntegerIn(count, 1, MOST_UNITS[unit]);
}

export interface NamedSpan extends Required<ViewSpan> {
  name: string;
}

export interface PeriodLayout {
  /** 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of the week there is room for; with fewer than it shows, the week peeks. */
  weekDays: number;
  hiddenDays?: readonly number[];
  calendarSystem?: string;
  /** How many months the month view shows, and how many of them come before the active one. */
  months?: number;
  monthOffset?: number;
  /** The views that have a span of their own, and how many of its units come before the active one. */
  spans?: readonly NamedSpan[];
  spanOffset?: number;
}

/** The days that can be reached and picked. */
export const boundsOf = ({ min, max }: Record<'min' | 'max', CalendarDate | null>): DayRange => ({
  from: min ? toDay(min) : FIRST_DAY,
  to: max ? toDay(max) : LAST_DAY,
});

export const supported = (from: DayNumber, to: DayNumber): DayRange => ({
  from: Math.max(from, FIRST_DAY),
  to: Math.min(to, LAST_DAY),
});

export function weekRange(day: DayNumber, firstDay: number): DayRange {
  const from = startOfWeek(day, firstDay);
  return supported(from, from + 6);
}

/** The first day of each week that touches the range. */
export function weekStarts({ from, to }: DayRange, firstDay: number): DayNumber[] {
  const first = startOfWeek(from, firstDay);
  return sequence(0, Math.floor((to - first) / 7) + 1).map((row) => first + row * 7);
}

/** The days around `day` that fit, kept inside its week. */
export function peekRange(day: DayNumber, layout: PeriodLayout): DayRange {
  const { firstDay, weekDays } = layout;
  const { placeOf, dayAt, trim } = shownDaysOf(layout);
  const week = trim(weekRange(day, firstDay));
  const [first, last] = [placeOf(week.from), placeOf(week.to)];
  const from = clamp(placeOf(day) - Math.floor((weekDays - 1) / 2), first, last - weekDays + 1);
  return supported(dayAt(from), dayAt(clamp(from + weekDays - 1, from, last)));
}

export const ownSpan = (view: unknown, { spans }: Pick<PeriodLayout, 'spans'>): NamedSpan | undefined =>
  spans?.find(({ name }) => name === view);

export function spanOf(view: string, layout: PeriodLayout): Required<ViewSpan> {
  const count = view === 'month' ? (layout.months ?? 1) : 1;
  return ownSpan(view, layout) ?? { unit: view === 'agenda' ? 'month' : (view as DateUnit), count };
}

function startOfUnit(day: DayNumber, unit: DateUnit, layout: PeriodLayout): DayNumber {
  if (unit === 'day') return day;
  if (unit === 'week') return startOfWeek(day, layout.firstDay);
  return systemOf(layout)[unit === 'month' ? 'monthOf' : 'yearOf'](day).from;
}

/** How many units later than that of `from` the unit of `to` is. */
export function unitsBetween(from: DayNumber, to: DayNumber, unit: DateUnit, layout: PeriodLayout): number {
  if (unit === 'day') return shownDaysOf(layout).countIn({ from, to: to - 1 });
  const system = systemOf(layout);
  if (unit === 'month') return system.monthsBetween(from, to);
  const days = startOfUnit(to, unit, layout) - startOfUnit(from, unit, layout);
  return Math.round(days / (unit === 'week' ? 7 : system.meanYear));
}

/** Of days, only those that show are counted. */
export function stepped(day: DayNumber, count: number, unit: DateUnit, layout: PeriodLayout): DayNumber {
  const system = systemOf(layout);
  if (unit === 'day') return shownDaysOf(layout).add(day, count);
  if (unit === 'week' || system === GREGORIAN) return addUnits(day, count, unit);
  return (unit === 'month' ? addMonths : addYears)(system, day, count);
}

/** The days that a view's title names. */
export function periodRange(view: string, day: DayNumber, layout: PeriodLayout): DayRange {
  const { spanOffset = 0, monthOffset = 0 } = layout;
  const isOwn = !!ownSpan(view, layout);
  if (view === 'week' && !isOwn) return peekRange(day, layout);
  const { unit, count } = spanOf(view, layout);
  const offset = isOwn ? spanOffset : view === 'month' ? monthOffset : 0;
  const from = stepped(startOfUnit(day, unit, layout), -offset, unit, layout);
  return shownDaysOf(layout).trim(supported(from, stepped(from, count, unit, layout) - 1));
}

/** The range with its first and last week filled. */
export const wholeWeeks = ({ from, to }: DayRange, firstDay: number): DayRange =>
  supported(startOfWeek(from, firstDay), startOfWeek(to, firstDay) + 6);
