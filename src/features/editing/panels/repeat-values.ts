// What the form's fields for a rule hold, and the rule that they make.
import { systemOf } from '../../../core/calendar-system.js';
import { dateText, readDay, weekdayOf, type DateUnit, type DayNumber } from '../../../core/date.js';
import { fallsOn, placeInMonth, type Repeat } from '../../../core/repeat.js';

export interface RepeatValues {
  /** `custom` stands for a rule that these fields cannot say. */
  repeat: DateUnit | '' | 'custom';
  repeatInterval: string;
  /** While it is empty, the start's own. */
  repeatDays: number[];
  repeatBy: 'date' | 'nth' | 'last';
  repeatEnds: 'never' | 'until' | 'count';
  repeatUntil: string;
  repeatCount: string;
  /** Whose months and years it counts in. */
  calendarSystem?: string | undefined;
}

export const NO_REPEAT: RepeatValues = {
  repeat: '',
  repeatInterval: '1',
  repeatDays: [],
  repeatBy: 'date',
  repeatEnds: 'never',
  repeatUntil: '',
  repeatCount: '10',
};

/** `anchor` is the day from which a month's or a year's day is taken. */
export function valuesOf(repeat: Repeat | undefined, anchor: DayNumber): RepeatValues {
  const { unit, interval, weekdays = [], nth, until, count } = repeat ?? {};
  if (!repeat || (unit === 'year' && nth) || (unit !== 'week' && !fallsOn(repeat, anchor)))
    return { ...NO_REPEAT, repeat: 'custom' };
  return {
    repeat: unit!,
    repeatInterval: String(interval),
    repeatDays: unit === 'week' ? weekdays.toSorted() : [],
    repeatBy: !nth ? 'date' : nth < 0 ? 'last' : 'nth',
    repeatEnds: count ? 'count' : until === undefined ? 'never' : 'until',
    repeatUntil: until === undefined ? '' : dateText(until),
    calendarSystem: repeat.calendarSystem,
    repeatCount: String(count ?? NO_REPEAT.repeatCount),
  };
}

/** The ways to name a day of the month. A fifth weekday is only ever the last. */
export function waysOn(values: RepeatValues, anchor: DayNumber): RepeatValues['repeatBy'][] {
  const { nth, isLast } = placeInMonth(anchor, systemOf(values));
  return ['date', ...(nth < 5 ? ['nth' as const] : []), ...(isLast ? ['last' as const] : [])];
}

/** The one chosen, or the nearest that a new start leaves. */
export const wayOf = (values: RepeatValues, anchor: DayNumber): RepeatValues['repeatBy'] =>
  waysOn(values, anchor).includes(values.repeatBy) ? values.repeatBy : waysOn(values, anchor).at(-1)!;

export const weekdaysOf = ({ repeatDays }: RepeatValues, anchor: DayNumber): number[] =>
  repeatDays.length ? repeatDays : [weekdayOf(anchor)];

/** A field that is half typed counts as unset. The browser does not submit such a form. */
export function repeatIn(values: RepeatValues, anchor: DayNumber, firstDay: number): Repeat | undefined {
  const { repeat: unit, repeatEnds } = values;
  if (!unit || unit === 'custom') return undefined;
  const whole = (text: string): number => Math.max(1, Math.floor(Number(text)) || 1);
  const system = systemOf(values);
  const { from, number: month, isLeap: isLeapMonth } = system.monthOf(anchor);
  const date = anchor - from + 1;
  const way = wayOf(values, anchor);
  const until = readDay(values.repeatUntil);
  return {
    unit,
    interval: whole(values.repeatInterval),
    weekdays: unit === 'week' ? weekdaysOf(values, anchor) : [weekdayOf(anchor)],
    firstDay,
    calendarSystem: values.calendarSystem,
    ...(unit === 'year' && { month, isLeapMonth, date }),
    ...(unit === 'month' &&
      (way === 'date' ? { date } : { nth: way === 'last' ? -1 : placeInMonth(anchor, system).nth })),
    ...(repeatEnds === 'until' && !Number.isNaN(until) && { until }),
    ...(repeatEnds === 'count' && { count: whole(values.repeatCount) }),
  };
}
