// The rules that can be said in a few words: those that the form makes and the menu tells.
import { GREGORIAN, dayOfMonth, isCalendarSystem, systemOf, type CalendarSystem } from './calendar-system.js';
import {
  DAY_MINUTES,
  dateText,
  dayAt,
  isIntegerIn,
  readDay,
  sequence,
  weekdayOf,
  type DateUnit,
  type DayNumber,
} from './date.js';
import type { CalendarEntry, Span } from './entry.js';
import { readMoment, readSpan } from './entry-span.js';
import { lastDayUntil, isoOfUntil, ruleParts, systemOfScale } from './rule-parts.js';
import { standardized, zoneOf, type Spelling } from './spelling.js';
import { fixedZone, namedZone, type Zone } from './zone.js';

export interface Repeat {
  unit: DateUnit;
  interval: number;
  /** 0 (Sunday) to 6: those of a week, or the one of which `nth` speaks. */
  weekdays: number[];
  /** In a month or year, one of these two names the day. -1 is the last. */
  date?: number | undefined;
  nth?: number | undefined;
  month?: number | undefined;
  isLeapMonth?: boolean | undefined;
  /** The id of the system whose months and years are meant, unless they are the Gregorian ones. */
  calendarSystem?: string | undefined;
  /** Which weeks an interval skips depends on it. */
  firstDay?: number | undefined;
  /** The last day on which it may start. */
  until?: DayNumber | undefined;
  count?: number | undefined;
}

const FREQUENCIES = { day: 'DAILY', week: 'WEEKLY', month: 'MONTHLY', year: 'YEARLY' } as const;
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const OWN_PARTS = {
  day: '',
  week: 'BYDAY',
  month: 'BYDAY BYSETPOS BYMONTHDAY',
  year: 'BYDAY BYSETPOS BYMONTHDAY BYMONTH',
};
/** 29 February may be eight years away. */
const MOST_DAYS_AWAY = 8 * 366;

function lastDayOf(until: string, { start, allDay }: Span, zone: Zone): DayNumber {
  const { wall, hasTime, offset } = readMoment(isoOfUntil(until), zone);
  if (allDay && offset === 0) return lastDayUntil(wall, undefined);
  if (!hasTime || allDay) return dayAt(wall);
  return dayAt((offset === undefined ? wall : zone.toWall(wall - offset)) - (start - dayAt(start) * DAY_MINUTES));
}

/** A day of a leap month goes to the month beside it in other years. A day that a month lacks is left out. */
const skipOf = (repeat: Repeat) => (repeat.isLeapMonth ? systemOf(repeat).leapSkip : undefined);

/** Undefined for any other rule. `first` is on the clocks of `zone`. */
export function readRepeat(rule: string, first: Span, zone: Zone): Repeat | undefined {
  const { FREQ, INTERVAL = 1, COUNT, UNTIL, WKST = 'MO', RSCALE, SKIP, ...by } = Object.fromEntries(ruleParts(rule));
  const calendarSystem = systemOfScale(RSCALE);
  if (!isCalendarSystem(calendarSystem)) return undefined;
  const isWeekdays = FREQ === 'DAILY' && by.BYDAY && Number(INTERVAL) === 1;
  const unit = isWeekdays ? 'week' : (Object.keys(FREQUENCIES) as DateUnit[]).find((one) => FREQUENCIES[one] === FREQ);
  if (!unit || Object.keys(by).some((name) => !OWN_PARTS[unit].split(' ').includes(name))) return undefined;
  const start = systemOf({ calendarSystem }).monthOf(dayAt(first.start));
  const [, place = by.BYSETPOS, names = ''] = /^([+-]?\d)?(.*)$/.exec(by.BYDAY ?? '')!;
  const weekdays = names ? names.split(',').map((name) => WEEKDAYS.indexOf(name)) : [weekdayOf(dayAt(first.start))];
  const repeat: Repeat = { unit, interval: Number(INTERVAL), weekdays, firstDay: WEEKDAYS.indexOf(WKST) };
  if (calendarSystem !== 'gregory') repeat.calendarSystem = calendarSystem;
  if (unit === 'year') {
    repeat.month = Number(by.BYMONTH?.replace(/L$/, '') ?? (Object.keys(by).length ? NaN : start.number));
    if (by.BYMONTH ? by.BYMONTH.endsWith('L') : start.isLeap) repeat.isLeapMonth = true;
  }
  if ((SKIP ?? 'OMIT') !== (skipOf(repeat) ?? 'OMIT')) return undefined;
  if (unit === 'month' || unit === 'year') {
    if (names) repeat.nth = by.BYMONTHDAY || weekdays.length > 1 ? NaN : Number(place);
    else repeat.date = by.BYSETPOS ? NaN : Number(by.BYMONTHDAY ?? dayAt(first.start) - start.from + 1);
  } else if (place) return undefined;
  if (COUNT) repeat.count = Number(COUNT);
  if (UNTIL) repeat.until = COUNT ? NaN : lastDayOf(UNTIL, first, zone);
  const { interval, nth = 1, date = 1, month = 1, count = 1, until = 0 } = repeat;
  const isSound =
    [interval, date, month, count].every((number) => isIntegerIn(number, 1, Infinity)) &&
    [-1, 1, 2, 3, 4].includes(nth) &&
    !Number.isNaN(until) &&
    !weekdays.includes(-1);
  return isSound ? repeat : undefined;
}

/** The day of an entry's start on its own clocks, by which its rule counts. */
export function ownDayOf(standard: CalendarEntry, display: Zone): DayNumber {
  const { start } = standard as { start?: unknown };
  const offset = typeof start === 'string' ? readMoment(start, display).offset : undefined;
  const clocks = namedZone(standard.timeZone || '') ?? (offset === undefined ? display : fixedZone(offset));
  return dayAt((readSpan(standard, clocks) as Span).start);
}

/** Undefined too where its words would name other days than those on which it shows. */
export function repeatOf(series: CalendarEntry, spelling: Spelling): Repeat | undefined {
  const [standard, zone] = [standardized(series, spelling), zoneOf(spelling)];
  const [rule, ...others] = [standard.rrule ?? []].flat();
  const first = readSpan(standard, zone) as Span;
  const dayOf = (stamp: unknown): DayNumber => dayAt(readMoment(stamp, zone).wall);
  const changesDays =
    ownDayOf(standard, zone) !== dayAt(first.start) ||
    standard.overrides?.some(
      ({ range, start, recurrenceId }) => range && start && dayOf(start) !== dayOf(recurrenceId),
    );
  return rule && !others.length && !changesDays ? readRepeat(rule, first, zone) : undefined;
}

/** Which of its month's days of that name a day is, and whether it is the last. */
export function placeInMonth(day: DayNumber, system: CalendarSystem): { nth: number; isLast: boolean } {
  return { nth: Math.ceil(dayOfMonth(system, day) / 7), isLast: day + 7 > system.monthOf(day).to };
}

/** Whether it could begin on a day. */
export function fallsOn(repeat: Repeat, day: DayNumber): boolean {
  const { unit, weekdays, date, nth, month, isLeapMonth = false } = repeat;
  if (unit === 'day') return true;
  const system = systemOf(repeat);
  const { number, isLeap } = system.monthOf(day);
  if (month && (number !== month || isLeap !== isLeapMonth)) return false;
  if (date) return dayOfMonth(system, day) === date;
  const place = placeInMonth(day, system);
  return weekdays.includes(weekdayOf(day)) && (!nth || nth === place.nth || (nth < 0 && place.isLast));
}

/** A series' start counts whatever its rule says, so it has to move on by so many days. */
export const daysToFirst = (repeat: Repeat, from: DayNumber): number =>
  sequence(0, MOST_DAYS_AWAY).find((days) => fallsOn(repeat, from + days)) ?? 0;

/** UNTIL is local. A year's day is left to `start` where that says the same. */
export function ruleOf(repeat: Repeat, allDay: boolean, start: string): string {
  const { unit, interval, weekdays, date, nth, month, firstDay = 1, until, count } = repeat;
  const isImplied = unit === 'year' && !nth && !!start && fallsOn(repeat, readDay(start));
  const parts = {
    RSCALE:
      (unit === 'month' || unit === 'year') && systemOf(repeat) !== GREGORIAN && repeat.calendarSystem!.toUpperCase(),
    FREQ: FREQUENCIES[unit],
    INTERVAL: interval > 1 && interval,
    BYMONTH: !isImplied && month && `${month}${repeat.isLeapMonth ? 'L' : ''}`,
    BYMONTHDAY: !isImplied && date,
    BYDAY: (unit === 'week' || nth) && (nth ?? '') + weekdays.map((weekday) => WEEKDAYS[weekday]).join(),
    WKST: unit === 'week' && interval > 1 && firstDay !== 1 && WEEKDAYS[firstDay],
    SKIP: skipOf(repeat),
    UNTIL: until !== undefined && dateText(until).replaceAll('-', '') + (allDay ? '' : 'T235959'),
    COUNT: count,
  };
  return Object.entries(parts)
    .flatMap(([name, value]) => (value ? `${name}=${value}` : []))
    .join(';');
}
