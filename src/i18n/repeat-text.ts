// A rule in words. The phrases stand side by side, so that none has to agree in grammar with another.
import { dayOf } from '../core/date.js';
import type { Repeat } from '../core/repeat.js';
import type { Formatter } from './formatter.js';

export const FREQUENCY_KEYS = { day: 'daily', week: 'weekly', month: 'monthly', year: 'yearly' } as const;
const INTERVAL_KEYS = { day: 'everyDays', week: 'everyWeeks', month: 'everyMonths', year: 'everyYears' } as const;
const NTH_KEYS = ['firstWeekday', 'secondWeekday', 'thirdWeekday', 'fourthWeekday', 'lastWeekday'] as const;
const LEAP_YEAR = 2024;

/** Any day with that weekday, for `Intl` to name. */
export const dayNamed = (weekday: number): number => dayOf(LEAP_YEAR, 1, 7 + weekday);

export const nthText = (format: Formatter, nth: number, weekday: number): string =>
  format.text(NTH_KEYS.at(nth < 0 ? -1 : nth - 1)!, 0, { weekday: format.date('weekday', dayNamed(weekday)) });

function daysText({ unit, weekdays, date, nth, month }: Repeat, format: Formatter, firstDay: number): string[] {
  if (unit === 'day') return [];
  if (nth)
    return [...(month ? [format.date('month', dayOf(LEAP_YEAR, month, 1))] : []), nthText(format, nth, weekdays[0]!)];
  if (date) return [month ? format.date('dayAndMonth', dayOf(LEAP_YEAR, month, date)) : format.text('onDay', date)];
  const inOrder = [...new Set(weekdays)].sort((a, b) => ((a - firstDay + 7) % 7) - ((b - firstDay + 7) % 7));
  return [format.list(inOrder.map((weekday) => format.date('weekday', dayNamed(weekday))))];
}

export function repeatText(repeat: Repeat, format: Formatter, firstDay: number): string {
  const { unit, interval, until, count } = repeat;
  return [
    interval > 1 ? format.text(INTERVAL_KEYS[unit], interval) : format.text(FREQUENCY_KEYS[unit]),
    ...daysText(repeat, format, firstDay),
    ...(until === undefined ? [] : [format.text('until', 0, { date: format.date('medium', until) })]),
    ...(count ? [format.text('times', count)] : []),
  ].join(' · ');
}
