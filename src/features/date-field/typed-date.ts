// A date as people type it, in their own language and the calendar's system.
import { GREGORIAN, addYears, monthsIn, type Month } from '../../core/calendar-system.js';
import { DAY_MS, isSupportedDay, readDay, sequence, toDate, type DayNumber } from '../../core/date.js';
import type { Formatter } from '../../i18n/formatter.js';
import { intl } from '../../i18n/intl.js';

type Part = 'year' | 'month' | 'day';

const formatOf = (
  { locale, calendarSystem }: Pick<Formatter, 'locale' | 'calendarSystem'>,
  options: Intl.DateTimeFormatOptions,
) => intl('DateTimeFormat', locale, { ...options, calendar: calendarSystem, timeZone: 'UTC' });

const yearNumberOf = ({ calendarSystem }: Formatter, day: DayNumber): number =>
  Number(/\d+/.exec(formatOf({ locale: 'en', calendarSystem }, { year: 'numeric' }).format(day * DAY_MS)));

export function exampleOf(format: Formatter, day: DayNumber): string {
  const { system, locale, calendarSystem } = format;
  if (calendarSystem === 'gregory')
    return formatOf(format, { year: 'numeric', month: 'numeric', day: 'numeric' }).format(day * DAY_MS);
  // `Intl` would add an era, and write some numbers in letters.
  const months = monthsIn(system, { from: system.yearOf(day).from, to: day });
  const numbers = { year: yearNumberOf(format, day), month: months.length, day: day - months.at(-1)!.from + 1 };
  return format
    .dateOrder()
    .map((part) => intl('NumberFormat', locale, { useGrouping: false }).format(numbers[part]))
    .join('/');
}

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u0654]/g, '')
    .toLowerCase();

const wordsIn = (text: string): string => (folded(text).match(/[\p{L}\p{M}]+/gu) ?? []).join(' ');

/** The one of these months that the words name, in full or by their first letters. */
function monthIn(text: string, format: Formatter, months: Month[]): Month | undefined {
  const words = wordsIn(text);
  const styles = (['long', 'short'] as const).flatMap((month) => [{ month }, { month, day: 'numeric' as const }]);
  const namesOf = ({ from }: Month): string[] =>
    styles
      .flatMap((style) => formatOf(format, style).formatToParts(from * DAY_MS))
      .flatMap(({ type, value }) => (type === 'month' && !/\p{Nd}/u.test(value) && wordsIn(value)) || []);
  const among = (fits: (name: string) => boolean) => months.filter((month) => namesOf(month).some(fits));
  const whole = among((name) => ` ${words} `.includes(` ${name} `));
  const found = whole.length
    ? whole
    : among((name) => words.split(' ').some((word) => word.length > 2 && name.startsWith(word)));
  return found.length === 1 ? found[0] : undefined;
}

function numbersIn(text: string, locale: string): string[] {
  const own = sequence(0, 10).map((digit) => intl('NumberFormat', locale).format(digit));
  return (
    text
      .normalize('NFKC')
      .replace(/\p{Nd}/gu, (digit) => String(own.includes(digit) ? own.indexOf(digit) : digit))
      .match(/\d+/g) ?? []
  );
}

/** Which number is which part; undefined when they are too many or too few. */
function partsOf(numbers: string[], format: Formatter, hasMonth: boolean): Partial<Record<Part, string>> | undefined {
  let order: Part[] = (numbers[0]?.length ?? 0) > 2 ? ['year', 'month', 'day'] : format.dateOrder();
  if (hasMonth) order = order.filter((part) => part !== 'month');
  const yearAt = numbers.findIndex(({ length }) => length > 2);
  if (numbers.length < order.length) order = order.filter((part) => part !== (yearAt < 0 ? 'year' : 'day'));
  if (yearAt >= 0) order = order.filter((part): boolean => part !== 'year').toSpliced(yearAt, 0, 'year');
  if (numbers.length > order.length || (!hasMonth && numbers.length < (yearAt < 0 ? 2 : 1))) return undefined;
  return Object.fromEntries(numbers.map((digits, at) => [order[at], digits]));
}

/** NaN for text that is none. A year that is left out is that of `near`, and a month or day the first. */
export function readTypedDate(text: string, format: Formatter, near: DayNumber): DayNumber {
  const { system } = format;
  const thisYear = yearNumberOf(format, near);
  const iso = readDay(text);
  // In that spelling, a year that is nearer to the Gregorian one is Gregorian.
  if (Math.abs(toDate(iso).year - toDate(near).year) <= Math.abs(toDate(iso).year - thisYear)) return iso;

  const monthsOf = (day: DayNumber): Month[] => monthsIn(system, system.yearOf(day));
  // Some names are only in leap years.
  const years = system === GREGORIAN ? [near] : sequence(0, 3).map((count) => addYears(system, near, count));
  const hasMonth = years.some((day) => monthIn(text, format, monthsOf(day)));
  const parts = partsOf(numbersIn(text, format.locale), format, hasMonth);
  if (!parts) return NaN;
  const { year: digits = String(thisYear), month: place = 1, day = 1 } = parts;
  const year = Number(digits) + (digits.length < 3 ? thisYear - (thisYear % 100) : 0);
  if (year < 1 || year > 15_000) return NaN;
  const months = monthsOf(addYears(system, near, year - thisYear));
  const month = hasMonth ? monthIn(text, format, months) : months[Number(place) - 1];
  const found = month ? month.from + Number(day) - 1 : NaN;
  return month && found >= month.from && found <= month.to && isSupportedDay(found) ? found : NaN;
}
