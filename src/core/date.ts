import { cached } from './cached.js';

/** A day of the Gregorian calendar. `month` runs from 1 to 12. */
export type CalendarDate = { year: number; month: number; day: number };
export type CalendarTime = { hour: number; minute: number };
/** A `CalendarDate` or `'YYYY-MM-DD'`. */
export type DateInput = CalendarDate | string;

/** What is used of a Dayjs value, so that no host needs its types. */
export interface DayjsValue {
  year(): number;
  month(): number;
  date(): number;
  toDate(): Date;
  add(amount: number, unit: 'millisecond'): DayjsValue;
}

/** Any way to give a day. The calendar gives back a `CalendarDate`. */
export type AnyDate = DateInput | DayjsValue;

export function isDayjs(value: unknown): value is DayjsValue {
  const { toDate, date } = (value ?? {}) as Partial<DayjsValue>;
  return typeof toDate === 'function' && typeof date === 'function';
}

/** Days since 1970-01-01. Grid arithmetic uses these, so it never meets a time zone. */
export type DayNumber = number;
/** Both ends are included. */
export type DayRange = { from: DayNumber; to: DayNumber };

export const DAY_MINUTES = 1440;
export const MINUTE_MS = 60_000;
export const DAY_MS = DAY_MINUTES * MINUTE_MS;
/** 0001-01-01 */
export const FIRST_DAY = -719_162;
/** 9999-12-31 */
export const LAST_DAY = 2_932_896;
export const DATE_FORMS = "{ year, month, day } or 'YYYY-MM-DD', in the years 1 to 9999";

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export const isIntegerIn = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

export const isSupportedDay = (day: DayNumber): boolean => day >= FIRST_DAY && day <= LAST_DAY;

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Integer arithmetic, because `Date.UTC` misreads years below 100. */
export function dayOf(year: number, month: number, day: number): DayNumber {
  const marchYear = month > 2 ? year : year - 1;
  const leapDays = (marchYear >> 2) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469;
}

/** The day number, or NaN when there is no such day. */
export function checkedDay(year: unknown, month: unknown, day: unknown): DayNumber {
  return isIntegerIn(year, 1, 9999) && isIntegerIn(month, 1, 12) && isIntegerIn(day, 1, daysInMonth(year, month))
    ? dayOf(year, month, day)
    : NaN;
}

export const toDay = ({ year, month, day }: CalendarDate): DayNumber => dayOf(year, month, day);

export function toDate(day: DayNumber): CalendarDate {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The time of day of a count of minutes. */
export function toTime(minutes: number): CalendarTime {
  const ofDay = minutes - dayAt(minutes) * DAY_MINUTES;
  return { hour: Math.floor(ofDay / 60), minute: ofDay % 60 };
}

/** The day on which a count of minutes since 1970-01-01 00:00 falls. */
export const dayAt = (minutes: number): DayNumber => Math.floor(minutes / DAY_MINUTES);

/** Digits that came as text are their number. Anything else stays as it is. */
export const numberOf = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;

/** Reads any form of `AnyDate`; NaN for anything else. */
export function readDay(value: unknown): DayNumber {
  if (typeof value === 'string') {
    const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(value.trim());
    return match ? checkedDay(Number(match[1]), Number(match[2]), Number(match[3])) : NaN;
  }
  const date = value as Partial<CalendarDate> | null | undefined;
  const day = checkedDay(numberOf(date?.year), numberOf(date?.month), numberOf(date?.day));
  return Number.isNaN(day) && isDayjs(value) ? checkedDay(value.year(), value.month() + 1, value.date()) : day;
}

export const isDate = (value: unknown): value is AnyDate => !Number.isNaN(readDay(value));

/** `'YYYY-MM-DD'` */
export const dateText = cached((day: DayNumber): string => new Date(day * DAY_MS).toISOString().slice(0, 10));

/** 0 is Sunday. */
export const weekdayOf = (day: DayNumber): number => (((day + 4) % 7) + 7) % 7;

export const startOfWeek = (day: DayNumber, firstDay: number): DayNumber => day - weekdayOf(day - firstDay);

export type DateUnit = 'day' | 'week' | 'month' | 'year';

/** Keeps the day of the month where it exists, and otherwise takes the month's last. */
export function addUnits(day: DayNumber, count: number, unit: DateUnit): DayNumber {
  if (unit === 'day' || unit === 'week') return day + count * (unit === 'day' ? 1 : 7);
  const date = toDate(day);
  const months = date.year * 12 + date.month - 1 + count * (unit === 'year' ? 12 : 1);
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  return dayOf(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** A loop, since `Array.from` takes many times as long. */
export function sequence(from: number, length: number): number[] {
  const numbers = [];
  for (let index = 0; index < length; index++) numbers.push(from + index);
  return numbers;
}

export const daysOf = ({ from, to }: DayRange): DayNumber[] => sequence(from, to - from + 1);

export const isWithin = (day: DayNumber, { from, to }: DayRange): boolean => day >= from && day <= to;
