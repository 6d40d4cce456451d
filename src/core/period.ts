import {
  FIRST_DAY,
  LAST_DAY,
  addUnits,
  clamp,
  dayOf,
  isIntegerIn,
  sequence,
  startOfMonth,
  startOfWeek,
  toDate,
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

export function startOfUnit(day: DayNumber, unit: DateUnit, firstDay: number): DayNumber {
  if (unit === 'day') return day;
  if (unit === 'week') return startOfWeek(day, firstDay);
  return unit === 'month' ? startOfMonth(day) : dayOf(toDate(day).year, 1, 1);
}

/** How many units later than that of `from` the unit of `to` is. */
export function unitsBetween(from: DayNumber, to: DayNumber, unit: DateUnit, layout: PeriodLayout): number {
  if (unit === 'day') return shownDaysOf(layout).countIn({ from, to: to - 1 });
  const { firstDay } = layout;
  const days = startOfUnit(to, unit, firstDay) - startOfUnit(from, unit, firstDay);
  return Math.round(days / { week: 7, month: 365.2425 / 12, year: 365.2425 }[unit]);
}

/** Of days, only those that show are counted. */
export const stepped = (day: DayNumber, count: number, unit: DateUnit, layout: PeriodLayout): DayNumber =>
  unit === 'day' ? shownDaysOf(layout).add(day, count) : addUnits(day, count, unit);

/** The days that a view's title names. */
export function periodRange(view: string, day: DayNumber, layout: PeriodLayout): DayRange {
  const { spanOffset = 0, monthOffset = 0, firstDay } = layout;
  const isOwn = !!ownSpan(view, layout);
  if (view === 'week' && !isOwn) return peekRange(day, layout);
  const { unit, count } = spanOf(view, layout);
  const offset = isOwn ? spanOffset : view === 'month' ? monthOffset : 0;
  const from = stepped(startOfUnit(day, unit, firstDay), -offset, unit, layout);
  return shownDaysOf(layout).trim(supported(from, stepped(from, count, unit, layout) - 1));
}

/** The range with its first and last week filled. */
export const wholeWeeks = ({ from, to }: DayRange, firstDay: number): DayRange =>
  supported(startOfWeek(from, firstDay), startOfWeek(to, firstDay) + 6);

/** The months that touch the range. */
export function monthsIn({ from, to }: DayRange): DayRange[] {
  const months = [];
  for (let day = from; day <= to; day = months.at(-1)!.to + 1) months.push(monthRange(day));
  return months;
}
