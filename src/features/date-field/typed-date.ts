// A date as people type it in their own language.
import { DAY_MS, checkedDay, dayOf, sequence, toDate, type DayNumber } from '../../core/date.js';
import { intl } from '../../i18n/intl.js';

type Part = 'year' | 'month' | 'day';

const formatOf = (locale: string, options: Intl.DateTimeFormatOptions) =>
  intl('DateTimeFormat', locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });

const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;

export const exampleOf = (locale: string, day: DayNumber): string => formatOf(locale, NUMERIC).format(day * DAY_MS);

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

const wordsIn = (text: string): string => (folded(text).match(/[\p{L}\p{M}]+/gu) ?? []).join(' ');

/** The month that the words name, in full or by their first letters; 0 for none. */
function monthIn(text: string, locale: string): number {
  const words = wordsIn(text);
  const styles = (['long', 'short'] as const).flatMap((month) => [{ month }, { month, day: 'numeric' as const }]);
  const namesOf = (month: number): string[] =>
    styles
      .flatMap((style) => formatOf(locale, style).formatToParts(dayOf(2024, month, 1) * DAY_MS))
      .flatMap(({ type, value }) => (type === 'month' && !/\p{Nd}/u.test(value) && wordsIn(value)) || []);
  const among = (fits: (name: string) => boolean) => sequence(1, 12).filter((month) => namesOf(month).some(fits));
  const whole = among((name) => ` ${words} `.includes(` ${name} `));
  const found = whole.length
    ? whole
    : among((name) => words.split(' ').some((word) => word.length > 2 && name.startsWith(word)));
  return found.length === 1 ? found[0]! : 0;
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

/** NaN for text that is none. A year that is left out is that of `near`, and a day the first. */
export function readTypedDate(text: string, locale: string, near: DayNumber): DayNumber {
  const numbers = numbersIn(text, locale);
  const month = monthIn(text, locale);
  const date = { ...toDate(near), ...(month && { month }), day: 1 };
  const inLocale = formatOf(locale, NUMERIC)
    .formatToParts(0)
    .flatMap(({ type }) => (type in NUMERIC ? (type as Part) : []));
  let order: Part[] = (numbers[0]?.length ?? 0) > 2 ? ['year', 'month', 'day'] : inLocale;
  if (month) order = order.filter((part) => part !== 'month');
  const yearAt = numbers.findIndex(({ length }) => length > 2);
  if (numbers.length < order.length) order = order.filter((part) => part !== (yearAt < 0 ? 'year' : 'day'));
  if (yearAt >= 0) order = order.filter((part): boolean => part !== 'year').toSpliced(yearAt, 0, 'year');
  if (numbers.length > order.length || (!month && numbers.length < (yearAt < 0 ? 2 : 1))) return NaN;
  if (!month && numbers.length === 1) date.month = 1;
  numbers.forEach(
    (digits, at) => (date[order[at]!] = Number(digits) + (order[at] === 'year' && digits.length < 3 ? 2000 : 0)),
  );
  return checkedDay(date.year, date.month, date.day);
}
