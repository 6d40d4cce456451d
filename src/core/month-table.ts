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
} from './date.js';
import { dataOfDay, type DayData, type DayDataSource } from './day-data.js';
import { describe } from './describe.js';
import { canonicalTag } from './locale-tag.js';
import { monthRange, weekStarts } from './period.js';
import { weekOf } from './week.js';

/** Any day of a month, or the month alone as `'YYYY-MM'` or `{ year, month }`. A `Date` is read in the host's zone. */
export type MonthInput = AnyDate | Date | { year: number; month: number };

export interface Day<Data = DayData> extends CalendarDate {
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

/** Checks the options once, and gives the function that builds the table around a day. */
function tableBuilder<Data>(caller: string, options: TableOptions<Data>): (day: DayNumber) => MonthTable<Data> {
  if (!isKind(options, 'Object')) throw refusal(caller, 'the argument', 'an object of options', options);
  const { weekStart = 0, dayData, dayDefaults, locale = 'en' } = options;
  const today = readLocalDay(options.today ?? new Date());
  const tag = typeof locale === 'string' && canonicalTag(locale);
  if (!isIntegerIn(weekStart, 0, 6)) throw refusal(caller, 'weekStart', '0 (Sunday) to 6', weekStart);
  if (Number.isNaN(today)) throw refusal(caller, 'today', `a Date, ${DATE_FORMS}`, options.today);
  if (!tag) throw refusal(caller, 'locale', 'a BCP 47 tag', locale);
  if (!isKind(dayData ?? {}, 'Object') && !isKind(dayData, 'Function'))
    throw refusal(caller, 'dayData', "a record by 'YYYY-MM-DD', or a function that returns a day's data", dayData);
  if (!isKind(dayDefaults ?? {}, 'Object')) throw refusal(caller, 'dayDefaults', 'an object', dayDefaults);

  const conventions = conventionsOf(tag);
  const rule = weekRuleOf(conventions, weekStart);

  function describeDay(day: DayNumber): Day<Data> {
    const text = dateText(day);
    const own = dataOfDay(dayData, day) ?? {};
    if (!isKind(own, 'Object')) throw refusal(caller, `dayData for ${text}`, 'an object', own);
    const { year, month, day: dayOfMonth } = toDate(day);
    const weekday = weekdayOf(day);
    return {
      year,
      month,
      day: dayOfMonth,
      weekday,
      dateText: text,
      timestamp: day * DAY_MS,
      weekNumber: weekOf(day, rule),
      weekend: conventions.weekend.includes(weekday),
      today: day === today,
      past: day < today,
      data: { ...dayDefaults, ...own } as Data,
    };
  }

  return (inMonth) => {
    const month = monthRange(inMonth);
    return weekStarts(month, weekStart).map((first) =>
      sequence(first, 7).map((day) => (isWithin(day, month) ? describeDay(day) : null)),
    );
  };
}

/** The month that holds `date`. */
export function monthTable<Data = DayData>(options: TableOptions<Data> & { date: MonthInput }): MonthTable<Data> {
  return tableBuilder<Data>('monthTable', options)(readMonth('monthTable', 'date', options.date));
}

/** The months from that of `start` to that of `end`, both included, in order under `'YYYY-MM'`. */
export function monthTables<Data = DayData>(
  options: TableOptions<Data> & { start: MonthInput; end: MonthInput },
): Record<string, MonthTable<Data>> {
  const build = tableBuilder<Data>('monthTables', options);
  const start = readMonth('monthTables', 'start', options.start);
  const given = readMonth('monthTables', 'end', options.end);
  const { end: last } = options;
  // A month alone reaches to its last day, so it does not come before a start inside it.
  const isWholeMonth = !isKind(last, 'Date') && Number.isNaN(readDay(last));
  const end = isWholeMonth ? monthRange(given).to : given;
  if (end < start) throw new RangeError(`monthTables: end (${dateText(end)}) is before start (${dateText(start)})`);
  const [from, to] = [toDate(start), toDate(end)];
  const count = (to.year - from.year) * 12 + to.month - from.month + 1;
  if (count > MOST_MONTHS)
    throw new RangeError(`monthTables: the range has ${count} months, and the limit is ${MOST_MONTHS}`);

  const tables: Record<string, MonthTable<Data>> = {};
  for (let day = start; day <= end; day = monthRange(day).to + 1) tables[dateText(day).slice(0, 7)] = build(day);
  return tables;
}
