// The rules that are expanded here: the library misses weeks that cross New Year, and counts other calendars from the start.
import { cached } from '../core/cached.js';
import { DAY_MS, dayOf, daysInMonth, sequence, startOfWeek, toDate, weekdayOf, type DayNumber } from '../core/date.js';
import { MAX_RSCALE_STEPS, figure } from './limits.js';
import { PERIOD_SECONDS, type Pattern } from './rule-text.js';
import { DAY } from './timing.js';

/** Gives the wall times from `from` to `to`, both included. */
export type Expander = (from: number, to: number) => number[];

const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

const dayAtSecond = (wall: number): DayNumber => Math.floor(wall / DAY);
const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** Whether a list that may count from the end has the place `at`, which counts from 1. */
const picks = (list: number[] | undefined, at: number, length: number): boolean =>
  !list || list.includes(at) || list.includes(at - length - 1);

/** Whether a pattern's occurrences are all exactly one step apart. */
export const isEven = (pattern: Pattern): boolean =>
  PERIOD_SECONDS[pattern.freq] <= PERIOD_SECONDS.WEEKLY && !Object.keys(pattern).some((part) => part.startsWith('by'));

function evenly({ freq, interval }: Pattern, start: number): Expander {
  const step = PERIOD_SECONDS[freq] * interval;
  return (from, to) => {
    const first = Math.max(0, Math.ceil((from - start) / step));
    return sequence(first, Math.floor((to - start) / step) - first + 1).map((count) => start + count * step);
  };
}

/** Gives days their times of day. */
function timed({ byHour, byMinute, bySecond }: Pattern, start: number): (days: DayNumber[]) => number[] {
  const time = start - dayAtSecond(start) * DAY;
  const times = (byHour ?? [Math.floor(time / 3600)]).flatMap((hour) =>
    (byMinute ?? [Math.floor(time / 60) % 60]).flatMap((minute) =>
      (bySecond ?? [time % 60]).map((second) => hour * 3600 + minute * 60 + second),
    ),
  );
  return (days) => ascending(days).flatMap((day) => times.map((seconds) => day * DAY + seconds));
}

/** A week belongs to the year that has four of its days, with all seven. */
function byWeekNumber(pattern: Pattern, start: number): Expander {
  const { interval, byWeekNo, byMonth, byMonthDay, byYearDay, bySetPos, wkst = 'MO' } = pattern;
  const [firstDay, startDay, withTimes] = [WEEKDAYS.indexOf(wkst), dayAtSecond(start), timed(pattern, start)];
  const byDay = pattern.byDay ?? (byMonthDay || byYearDay ? WEEKDAYS : [WEEKDAYS[weekdayOf(startDay)]]);
  const firstWeekOf = (year: number): DayNumber => startOfWeek(dayOf(year, 1, 4), firstDay);
  const yearOf = (day: DayNumber): number => toDate(startOfWeek(day, firstDay) + 3).year;
  function weeksOf(year: number): DayNumber[] {
    const count = (firstWeekOf(year + 1) - firstWeekOf(year)) / 7;
    return sequence(1, count).flatMap((week) => (picks(byWeekNo, week, count) ? firstWeekOf(year) + week * 7 - 7 : []));
  }
  function isWanted(day: DayNumber): boolean {
    const date = toDate(day);
    return (
      byDay.includes(WEEKDAYS[weekdayOf(day)]!) &&
      (byMonth?.includes(date.month) ?? true) &&
      picks(byMonthDay, date.day, daysInMonth(date.year, date.month)) &&
      picks(byYearDay, day - dayOf(date.year, 1, 0), 337 + daysInMonth(date.year, 2))
    );
  }
  const startsInOwnWeek = weeksOf(yearOf(startDay)).includes(startOfWeek(startDay, firstDay));
  const firstYear = startsInOwnWeek ? yearOf(startDay) : toDate(startDay).year;
  return (from, to) =>
    sequence(yearOf(dayAtSecond(from)), yearOf(dayAtSecond(to)) - yearOf(dayAtSecond(from)) + 1)
      .filter((year) => (year - firstYear) % interval === 0)
      .flatMap((year) =>
        withTimes(weeksOf(year).flatMap((week) => sequence(week, 7).filter(isWanted))).filter((_, at, all) =>
          picks(bySetPos, at + 1, all.length),
        ),
      )
      .filter((wall) => wall >= Math.max(from, start) && wall <= to);
}

/** A month of another calendar. `code` is as BYMONTH has it, such as `5` and `5L`. */
type Month = { first: DayNumber; length: number; year: number; code: string };

const HEBREW_MONTHS = ['Ti', 'He', 'Ki', 'Te', 'Sh', 'Ad', 'Ni', 'Iy', 'Si', 'Ta', 'Av', 'El'];

const monthsOf = cached((rscale: string) => {
  const month = rscale === 'HEBREW' ? 'long' : 'numeric';
  const options = { calendar: rscale.toLowerCase(), timeZone: 'UTC', year: 'numeric', month, day: 'numeric' } as const;
  const format = new Intl.DateTimeFormat('en', options);
  const partsOf = (day: DayNumber): Partial<Record<string, string>> =>
    Object.fromEntries(format.formatToParts(day * DAY_MS).map(({ type, value }) => [type, value]));
  return cached((day: DayNumber): Month => {
    const { year, relatedYear, month: name = '', day: number } = partsOf(day);
    const first = day - Number(number) + 1;
    const digits = /\d+/.exec(name)?.[0] ?? HEBREW_MONTHS.indexOf(name.slice(0, 2)) + 1;
    const code = name === 'Adar I' ? '5L' : `${digits}${/\d\D/.test(name) ? 'L' : ''}`;
    // No month has more than 31 days, so the 32nd lies in the next.
    const length = 32 - Number(partsOf(first + 31).day);
    if (!(length > 0 && Number(digits)))
      throw new Error(`cannot be expanded: the runtime lacks the ${rscale} calendar`);
    return { first, length, year: Number(relatedYear ?? year), code };
  }, 2 * MAX_RSCALE_STEPS);
});

/** Dates of the months or years of a Chinese, Hebrew or Indian calendar, as RFC 7529 says. */
function byOtherMonths(pattern: Pattern, start: number): Expander {
  const { freq, interval, rscale, skip = 'OMIT' } = pattern;
  const [monthAt, withTimes] = [monthsOf(rscale!), timed(pattern, start)];
  const origin = monthAt(dayAtSecond(start));
  const codes = pattern.byMonth?.map(String) ?? (freq === 'YEARLY' ? [origin.code] : undefined);
  const dates = pattern.byMonthDay ?? [dayAtSecond(start) - origin.first + 1];
  const meanLength = rscale === 'INDIAN' ? 30.436875 : 29.530589;
  const after = ({ first, length }: Month): Month => monthAt(first + length);

  function isDue({ first, year }: Month): boolean {
    return (freq === 'YEARLY' ? year - origin.year : Math.round((first - origin.first) / meanLength)) % interval === 0;
  }
  /** The month itself where it is wanted, and the one that stands in for a leap month after it that the year lacks. */
  function wantedAt(month: Month): Month[] {
    const lacksLeap = freq === 'YEARLY' && !!codes?.includes(`${month.code}L`) && !after(month).code.endsWith('L');
    const standIn = !lacksLeap || skip === 'OMIT' ? [] : [skip === 'BACKWARD' ? month : after(month)];
    return isDue(month) ? [...(!codes || codes.includes(month.code) ? [month] : []), ...standIn] : [];
  }
  function daysOf({ first, length }: Month): DayNumber[] {
    const spare = skip === 'OMIT' ? [] : [first + length - Number(skip === 'BACKWARD')];
    return dates.flatMap((date) => (date > length ? spare : first + (date > 0 ? date - 1 : length + date)));
  }
  return (from, to) => {
    if ((to - from) / DAY / meanLength > MAX_RSCALE_STEPS)
      throw new Error(`takes more than ${figure(MAX_RSCALE_STEPS)} steps to search`);
    const days: DayNumber[] = [];
    // What is skipped forward twice comes from two months before.
    for (let month = monthAt(dayAtSecond(from) - 62); month.first * DAY <= to; month = after(month))
      days.push(...wantedAt(month).flatMap(daysOf));
    return withTimes(days).filter((wall) => wall >= Math.max(from, start) && wall <= to);
  };
}

export const isGregorian = ({ rscale = 'GREGORIAN' }: Pattern): boolean => rscale === 'GREGORIAN';

/** Undefined for a pattern that is the library's. */
export function ownExpander(pattern: Pattern, start: number): Expander | undefined {
  const { freq, byDay, byMonth, byMonthDay, byYearDay, byWeekNo, bySetPos, skip } = pattern;
  if (isEven(pattern)) return evenly(pattern, start);
  if (isGregorian(pattern))
    return byWeekNo && !skip && !byDay?.some((day) => day.length > 2) ? byWeekNumber(pattern, start) : undefined;
  const picksDatesAlone = !(byDay ?? byYearDay ?? byWeekNo ?? bySetPos) && !byMonthDay?.some((date) => date < -29);
  const namesMonths = freq === 'MONTHLY' || (freq === 'YEARLY' && (!!byMonth || !byMonthDay));
  return picksDatesAlone && namesMonths ? byOtherMonths(pattern, start) : undefined;
}

/** The first `count` of an expander's times, of which the start is always one. */
export function counted(expand: Expander, start: number, count: number): Expander {
  let [left, countedTo, last] = [count - 1, start, start];
  return (from, to) => {
    while (left > 0 && countedTo < to) {
      const walls = expand(countedTo + 1, (countedTo += 366 * DAY)).slice(0, left);
      left -= walls.length;
      last = walls.at(-1) ?? last;
    }
    return from > last ? [] : expand(from, Math.min(to, last));
  };
}
