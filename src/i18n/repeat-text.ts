// A rule in words. The phrases stand side by side, so that none has to agree in grammar with another.
import { dayOf, type DayNumber } from '../core/date.js';
import { daysToFirst, type Repeat } from '../core/repeat.js';
import type { DateStyle, Formatter } from './formatter.js';
import { intl } from './intl.js';

export const FREQUENCY_KEYS = { day: 'daily', week: 'weekly', month: 'monthly', year: 'yearly' } as const;
const INTERVAL_KEYS = { day: 'everyDays', week: 'everyWeeks', month: 'everyMonths', year: 'everyYears' } as const;
const NTH_KEYS = ['firstWeekday', 'secondWeekday', 'thirdWeekday', 'fourthWeekday', 'lastWeekday'] as const;

/** Any day with that weekday, for `Intl` to name. */
export const dayNamed = (weekday: number): number => dayOf(2024, 1, 7 + weekday);

export const nthText = (format: Formatter, nth: number, weekday: number): string =>
  format.text(NTH_KEYS.at(nth < 0 ? -1 : nth - 1)!, 0, { weekday: format.date('weekday', dayNamed(weekday)) });

function daysText(repeat: Repeat, format: Formatter, firstDay: number, near: DayNumber): string[] {
  const { unit, weekdays, date, nth, month, calendarSystem = 'gregory' } = repeat;
  if (unit === 'day') return [];
  if (nth || date) {
    const own = format.in(calendarSystem);
    const named = (style: DateStyle): string => own.date(style, near + daysToFirst(repeat, near));
    const system =
      own.system === format.system
        ? []
        : [intl('DisplayNames', format.locale, { type: 'calendar' }).of(calendarSystem)!];
    if (nth) return [...(month ? [named('month')] : []), nthText(format, nth, weekdays[0]!), ...system];
    return [month ? named('dayAndMonth') : format.text('onDay', date), ...system];
  }
  const inOrder = [...new Set(weekdays)].sort((a, b) => ((a - firstDay + 7) % 7) - ((b - firstDay + 7) % 7));
  return [format.list(inOrder.map((weekday) => format.date('weekday', dayNamed(weekday))))];
}

/** `near` is a day of the series. A rule in another system than the calendar's names it. */
export function repeatText(repeat: Repeat, format: Formatter, firstDay: number, near: DayNumber): string {
  const { unit, interval, until, count } = repeat;
  return [
    interval > 1 ? format.text(INTERVAL_KEYS[unit], interval) : format.text(FREQUENCY_KEYS[unit]),
    ...daysText(repeat, format, firstDay, near),
    ...(until === undefined ? [] : [format.text('until', 0, { date: format.date('medium', until) })]),
    ...(count ? [format.text('times', count)] : []),
  ].join(' · ');
}
