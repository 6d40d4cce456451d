// Months and years. Days are the same in every system, so these two questions are all that sets one apart.
import { cached } from './cached.js';
import { DAY_MS, dayOf, daysInMonth, toDate, type DayNumber, type DayRange } from './date.js';

/** A leap month has the number of the month before it, as in RFC 7529. */
export interface Month extends DayRange {
  number: number;
  isLeap: boolean;
}

export interface CalendarSystem {
  monthOf(day: DayNumber): Month;
  yearOf(day: DayNumber): DayRange;
  /** How many months after that of `from` the month of `to` is. */
  monthsBetween(from: DayNumber, to: DayNumber): number;
  /** In days. */
  meanYear: number;
  /** Which way a leap month's days go in a year without it. */
  leapSkip: 'BACKWARD' | 'FORWARD';
}

const SOLAR_YEAR = 365.2425;
const LUNAR_MONTH = 29.530589;

export const GREGORIAN: CalendarSystem = {
  monthOf(day) {
    const { year, month, day: date } = toDate(day);
    return { from: day - date + 1, to: day - date + daysInMonth(year, month), number: month, isLeap: false };
  },
  yearOf(day) {
    const { year } = toDate(day);
    return { from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) };
  },
  monthsBetween(from, to) {
    const [a, b] = [toDate(from), toDate(to)];
    return (b.year - a.year) * 12 + b.month - a.month;
  },
  meanYear: SOLAR_YEAR,
  leapSkip: 'BACKWARD',
};

// A polyfill that a host loads later for one language knows no other system.
const { DateTimeFormat } = Intl;
/** `Intl` names these even when it is asked for their numbers. */
const HEBREW_MONTHS = ['Ti', 'He', 'Ki', 'Te', 'Sh', 'Ad', 'Ni', 'Iy', 'Si', 'Ta', 'Av', 'El'];
const REMEMBERED_DAYS = 10_000;

function fromIntl(calendar: string): CalendarSystem {
  const isHebrew = calendar === 'hebrew';
  const isLunar = isHebrew || /^(islamic|chinese|dangi)/.test(calendar);
  const monthsInYear = /^(coptic|ethio)/.test(calendar) ? 13 : 12;
  const options = { calendar, timeZone: 'UTC', month: isHebrew ? 'long' : 'numeric', day: 'numeric' } as const;
  const format = new DateTimeFormat('en', options);
  const partsOf = (day: DayNumber): Partial<Record<string, string>> =>
    Object.fromEntries(format.formatToParts(day * DAY_MS).map(({ type, value }) => [type, value]));

  let latest: Month | undefined;
  const monthAround = cached((day: DayNumber): Month => {
    const { month: name = '', day: date } = partsOf(day);
    const from = day - Number(date) + 1;
    const isAdarI = name === 'Adar I';
    const number = isHebrew ? HEBREW_MONTHS.indexOf(name.slice(0, 2)) + 1 - Number(isAdarI) : Number(/\d+/.exec(name));
    // No month has more than 31 days, and no two have fewer together, so the 32nd lies in the next.
    const to = from + 31 - Number(partsOf(from + 31).day);
    // Whatever a runtime makes of far years, a month holds its day, so that no walk stands still.
    return { from: Math.min(from, day), to: Math.max(to, day), number, isLeap: isAdarI || /\d\D/.test(name) };
  }, REMEMBERED_DAYS);
  const monthOf = (day: DayNumber): Month =>
    latest && latest.from <= day && day <= latest.to ? latest : (latest = monthAround(day));

  const opensYear = ({ number, isLeap }: Month): boolean => number <= 1 && !isLeap;
  return {
    monthOf,
    yearOf(day) {
      let [first, last] = [monthOf(day), monthOf(day)];
      while (!opensYear(first)) first = monthOf(first.from - 1);
      while (!opensYear(monthOf(last.to + 1))) last = monthOf(last.to + 1);
      return { from: first.from, to: last.to };
    },
    monthsBetween(from, to) {
      const [a, b] = [monthOf(from), monthOf(to)];
      if (isLunar) return Math.round((b.from - a.from) / LUNAR_MONTH);
      const months = b.number - a.number;
      return Math.round((b.from - a.from - months * 30) / SOLAR_YEAR) * monthsInYear + months;
    },
    meanYear: calendar.startsWith('islamic') ? 12 * LUNAR_MONTH : SOLAR_YEAR,
    leapSkip: isHebrew ? 'FORWARD' : 'BACKWARD',
  };
}

/** These only count their years in another way. */
const hasGregorianMonths = (id: string): boolean => ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'].includes(id);

const knownSystems = cached(() => Intl.supportedValuesOf('calendar'));
const localSystem = cached((locale: string) => new DateTimeFormat(locale).resolvedOptions().calendar);

export const isCalendarSystem = (id: unknown): id is string =>
  id === 'gregory' || knownSystems(0).includes(id as string);

const systems = cached((id: string): CalendarSystem => (hasGregorianMonths(id) ? GREGORIAN : fromIntl(id)));

export const systemOf = ({ calendarSystem = 'gregory' }: { calendarSystem?: string | undefined }): CalendarSystem =>
  systems(calendarSystem);

/** For `'auto'`, the one that a locale uses. */
export function systemIdOf(given: string, locale: string): string {
  const id = given === 'auto' ? localSystem(locale) : given;
  return isCalendarSystem(id) ? id : 'gregory';
}

export const dayOfMonth = (system: CalendarSystem, day: DayNumber): number => day - system.monthOf(day).from + 1;

/** The months that touch the range. */
export function monthsIn(system: CalendarSystem, { from, to }: DayRange): Month[] {
  const months = [];
  for (let day = from; day <= to; day = months.at(-1)!.to + 1) months.push(system.monthOf(day));
  return months;
}

/** The same day of another month where that has it, and otherwise its last. */
export const sameDayIn = (system: CalendarSystem, day: DayNumber, { from, to }: DayRange): DayNumber =>
  Math.min(to, from + dayOfMonth(system, day) - 1);

export function addMonths(system: CalendarSystem, day: DayNumber, count: number): DayNumber {
  let month = system.monthOf(day);
  for (let left = Math.abs(count); left > 0; left--) month = system.monthOf(count > 0 ? month.to + 1 : month.from - 1);
  return sameDayIn(system, day, month);
}

export function addYears(system: CalendarSystem, day: DayNumber, count: number): DayNumber {
  const { number, isLeap } = system.monthOf(day);
  const months = monthsIn(system, system.yearOf(system.yearOf(day).from + Math.round((count + 0.5) * system.meanYear)));
  const numbered = (wanted: number, leap: boolean) =>
    months.find((one) => one.number === wanted && one.isLeap === leap);
  const standIn = numbered(number + Number(system.leapSkip === 'FORWARD'), false);
  return sameDayIn(system, day, numbered(number, isLeap) ?? standIn ?? months.at(-1)!);
}
