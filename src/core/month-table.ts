import { GREGORIAN, dayOfMonth, isCalendarSystem, monthsIn, systemIdOf, systemOf } from './calendar-system.js';
import { conventionsOf, weekRuleOf } from './conventions.js';
import {
  DATE_FORMS,
  DAY_MS,
  checkedDay,
  dateText,
  isDayjs,
  isIntegerIn,
  isWithin,
  readDay,
  sequence,
  toDate,
  weekdayOf,
  type CalendarDate,
  type AnyDate,
  type DayNumber,
  type DayRange,
} from './date.js';
import { dataOfDay, type DayData, type DayDataSource } from './day-data.js';
import { describe } from './describe.js';
import { canonicalTag } from './locale-tag.js';
import { supported, weekStarts } from './period.js';
import { weekOf } from './week.js';

/** Any day of a month, or the month alone as `'YYYY-MM'` or `{ year, month }`. A `Date` is read in the host's zone. */
export type MonthInput = AnyDate | Date | { year: number; month: number };

export interface Day<Data = DayData> extends CalendarDate {
  /** With a `calendarSystem`: the day's number in that system's month. The other fields stay Gregorian. */
  dayOfMonth?: number;
  /** 0 (Sunday) to 6. */
  weekday: number;
  /** `'YYYY-MM-DD'` */
  dateText: string;
  /** The day's midnight in UTC, in milliseconds, so it is the same on every host. */
  timestamp: number;
  weekNumber: number;
  weekend: boolean;
  today: boolean;
  /** Before today. */
  past: boolean;
  /** `dayDefaults`, overridden by the day's `dayData`. */
  data: Data;
}

/** Rows of 7, with `null` in the places of other months. */
export type MonthTable<Data = DayData> = (Day<Data> | null)[][];

export interface TableOptions<Data = DayData> {
  /** 0 (Sunday, the default) to 6. */
  weekStart?: number;
  dayData?: DayDataSource<Partial<NoInfer<Data>>>;
  dayDefaults?: NoInfer<Data>;
  /** The host's date unless given. */
  today?: AnyDate | Date;
  /** Gives the weekend days and the rule for week 1. `'en'` unless given. */
  locale?: string;
  /** Whose months the tables are. `'gregory'` unless given. */
  calendarSystem?: string;
}

/** A thousand years. */
const MOST_MONTHS = 12_000;
const MONTH_FORMS = `a Date, 'YYYY-MM', { year, month }, ${DATE_FORMS}`;

const refusal = (caller: string, name: string, takes: string, value: unknown) =>
  new RangeError(`${caller}: ${name} takes ${takes}, not ${describe(value)}`);

/** Not by `instanceof`, which fails for an object from another frame. */
const isKind = (value: unknown, kind: string): boolean => Object.prototype.toString.call(value) === `[object ${kind}]`;

function readLocalDay(value: unknown): DayNumber {
  if (!isKind(value, 'Date')) return readDay(value);
  const date = value as Date;
  return checkedDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

/** A day of the month that the value names. */
function readMonth(caller: string, name: string, value: unknown): DayNumber {
  const { year, month, day = 1 } = Object(value) as Partial<CalendarDate>;
  const found =
    typeof value === 'string'
      ? readDay(value.trim().replace(/^\d{4}-\d\d$/, '$&-01'))
      : readLocalDay(isKind(value, 'Date') || isDayjs(value) ? value : { year, month, day });
  if (Number.isNaN(found)) throw refusal(caller, name, MONTH_FORMS, value);
  return found;
}

/** Checks the options once, and gives their system with the function that builds a month's table. */
function tableBuilder<Data>(caller: string, options: TableOptions<Data>) {
  if (!isKind(options, 'Object')) throw refusal(caller, 'the argument', 'an object of options', options);
  const { weekStart = 0, dayData, dayDefaults, locale = 'en', calendarSystem = 'gregory' } = options;
  const today = readLocalDay(options.today ?? new Date());
  const tag = typeof locale === 'string' && canonicalTag(locale);
  if (!isIntegerIn(weekStart, 0, 6)) throw refusal(caller, 'weekStart', '0 (Sunday) to 6', weekStart);
  if (Number.isNaN(today)) throw refusal(caller, 'today', `a Date, ${DATE_FORMS}`, options.today);
  if (!tag) throw refusal(caller, 'locale', 'a BCP 47 tag', locale);
  if (!isKind(dayData ?? {}, 'Object') && !isKind(dayData, 'Function'))
    throw refusal(caller, 'dayData', "a record by 'YYYY-MM-DD', or a function that returns a day's data", dayData);
  if (!isKind(dayDefaults ?? {}, 'Object')) throw refusal(caller, 'dayDefaults', 'an object', dayDefaults);

  if (calendarSystem !== 'auto' && !isCalendarSystem(calendarSystem))
    throw refusal(caller, 'calendarSystem', "'auto', or a Unicode calendar id that the runtime has", calendarSystem);

  const system = systemOf({ calendarSystem: systemIdOf(calendarSystem, tag) });
  const conventions = conventionsOf(tag);
  const rule = weekRuleOf(conventions, weekStart);

  function describeDay(day: DayNumber): Day<Data> {
    const text = dateText(day);
    const own = dataOfDay(dayData, day) ?? {};
    if (!isKind(own, 'Object')) throw refusal(caller, `dayData for ${text}`, 'an object', own);
    const weekday = weekdayOf(day);
    return {
      ...toDate(day),
      ...(options.calendarSystem && { dayOfMonth: dayOfMonth(system, day) }),
      weekday,
      dateText: text,
      timestamp: day * DAY_MS,
      weekNumber: weekOf(day, rule, system),
      weekend: conventions.weekend.includes(weekday),
      today: day === today,
      past: day < today,
      data: { ...dayDefaults, ...own } as Data,
    };
  }

  const build = ({ from, to }: DayRange): MonthTable<Data> =>
    weekStarts({ from, to }, weekStart).map((first) =>
      sequence(first, 7).map((day) => (isWithin(day, supported(from, to)) ? describeDay(day) : null)),
    );
  return { system, build };
}

/** The month that holds `date`. */
export function monthTable<Data = DayData>(options: TableOptions<Data> & { date: MonthInput }): MonthTable<Data> {
  const { system, build } = tableBuilder<Data>('monthTable', options);
  return build(system.monthOf(readMonth('monthTable', 'date', options.date)));
}

/** The months from that of `start` to that of `end`, both included, in order under `'YYYY-MM'`, or in another system under their first dates. */
export function monthTables<Data = DayData>(
  options: TableOptions<Data> & { start: MonthInput; end: MonthInput },
): Record<string, MonthTable<Data>> {
  const { system, build } = tableBuilder<Data>('monthTables', options);
  const start = readMonth('monthTables', 'start', options.start);
  const given = readMonth('monthTables', 'end', options.end);
  const { end: last } = options;
  // A month alone reaches to its last day, so it does not come before a start inside it.
  const isWholeMonth = !isKind(last, 'Date') && Number.isNaN(readDay(last));
  const end = isWholeMonth ? GREGORIAN.monthOf(given).to : given;
  if (end < start) throw new RangeError(`monthTables: end (${dateText(end)}) is before start (${dateText(start)})`);
  const count = system.monthsBetween(start, end) + 1;
  if (count > MOST_MONTHS)
    throw new RangeError(`monthTables: the range has ${count} months, and the limit is ${MOST_MONTHS}`);

  // Two months of another system may begin in one Gregorian month.
  const keyOf = ({ from }: DayRange): string => dateText(from).slice(0, system === GREGORIAN ? 7 : 10);
  return Object.fromEntries(monthsIn(system, { from: start, to: end }).map((month) => [keyOf(month), build(month)]));
}
