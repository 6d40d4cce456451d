// The rules that are expanded here. The library is slow on the commonest ones, misses weeks that cross New Year, and
// counts other calendars from the start.
import { monthsIn, systemOf, type Month } from '../core/calendar-system.js';
import { dayOf, daysInMonth, sequence, startOfWeek, toDate, weekdayOf, type DayNumber } from '../core/date.js';
import { systemOfScale } from '../core/rule-parts.js';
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

const picksWeekdaysOnly = (pattern: Pattern): boolean =>
  pattern.freq === 'WEEKLY' &&
  Object.keys(pattern)
    .filter((part) => part.startsWith('by'))
    .join() === 'byDay';

/** Each weekday repeats evenly, from its place in the week of the start. */
function onWeekdays(pattern: Pattern, start: number): Expander {
  const placeOf = (weekday: number): number => (weekday - WEEKDAYS.indexOf(pattern.wkst ?? 'MO') + 7) % 7;
  const weekStart = start - placeOf(weekdayOf(dayAtSecond(start))) * DAY;
  const each = [...new Set(pattern.byDay)].map((day) =>
    evenly(pattern, weekStart + placeOf(WEEKDAYS.indexOf(day)) * DAY),
  );
  return (from, to) => each.flatMap((expand) => expand(Math.max(from, start), to)).sort((a, b) => a - b);
}

/** The last of `count` such times, of which the start is always one. Each step has every weekday once. */
export function lastOnWeekdays(pattern: Pattern, start: number, count: number): number {
  if (count === 1) return start;
  const [step, { size }] = [PERIOD_SECONDS.WEEKLY * pattern.interval, new Set(pattern.byDay)];
  const inFirstStep = onWeekdays(pattern, start)(start + 1, start + step);
  return (inFirstStep[(count - 2) % size] ?? Infinity) + Math.floor((count - 2) / size) * step;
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

const codeOf = ({ number, isLeap }: Month): string => `${number}${isLeap ? 'L' : ''}`;

/** Days of the months or years of another system, as RFC 7529 says. */
function byOtherMonths(pattern: Pattern, start: number): Expander {
  const { freq, interval, rscale, byDay, byMonthDay, bySetPos, skip = 'OMIT' } = pattern;
  const system = systemOf({ calendarSystem: systemOfScale(rscale) });
  const [firstDay, withTimes] = [dayAtSecond(start), timed(pattern, start)];
  const origin = system.monthOf(firstDay);
  const codes = pattern.byMonth?.map(String) ?? (freq === 'YEARLY' ? [codeOf(origin)] : undefined);
  const after = ({ to }: Month): Month => system.monthOf(to + 1);
  const yearsTo = (day: DayNumber): number =>
    Math.round((system.yearOf(day).from - system.yearOf(firstDay).from) / system.meanYear);
  const isDue = ({ from }: Month): boolean =>
    interval === 1 || (freq === 'YEARLY' ? yearsTo(from) : system.monthsBetween(firstDay, from)) % interval === 0;

  /** The month itself where it is wanted, and the one that stands in for a leap month after it that the year lacks. */
  function wantedAt(month: Month): Month[] {
    const lacksLeap = freq === 'YEARLY' && !!codes?.includes(`${codeOf(month)}L`) && !after(month).isLeap;
    const standIn = !lacksLeap || skip === 'OMIT' ? [] : [skip === 'BACKWARD' ? month : after(month)];
    const wanted = [...(!codes || codes.includes(codeOf(month)) ? [month] : []), ...standIn];
    return wanted.length && isDue(month) ? wanted : [];
  }
  function daysOf({ from, to }: Month): DayNumber[] {
    const length = to - from + 1;
    const [last, next] = [skip === 'BACKWARD' ? to : to + 1, skip === 'BACKWARD' ? from - 1 : from];
    const dayAt = (date: number): DayNumber[] => {
      if (Math.abs(date) <= length) return [date > 0 ? from + date - 1 : to + date + 1];
      return skip === 'OMIT' ? [] : [date > 0 ? last : next];
    };
    const days =
      byDay && !byMonthDay ? sequence(from, length) : (byMonthDay ?? [firstDay - origin.from + 1]).flatMap(dayAt);
    const places = (day: DayNumber) => ['', Math.floor((day - from) / 7) + 1, -Math.floor((to - day) / 7) - 1];
    return days.filter(
      (day) => !byDay || places(day).some((place) => byDay.includes(place + WEEKDAYS[weekdayOf(day)]!)),
    );
  }
  return (from, to) => {
    if ((to - from) / DAY / 29.5 > MAX_RSCALE_STEPS)
      throw new Error(`takes more than ${figure(MAX_RSCALE_STEPS)} steps to search`);
    // What is skipped forward twice comes from two months before.
    const months = monthsIn(system, { from: dayAtSecond(from) - 62, to: dayAtSecond(to) + 1 });
    const walls = months
      .flatMap(wantedAt)
      .flatMap((month) => withTimes(daysOf(month)).filter((_, at, all) => picks(bySetPos, at + 1, all.length)));
    return ascending(walls).filter((wall) => wall >= Math.max(from, start) && wall <= to);
  };
}

export const isGregorian = ({ rscale = 'GREGORIAN' }: Pattern): boolean => rscale === 'GREGORIAN';

/** Undefined for a pattern that is the library's. */
export function ownExpander(pattern: Pattern, start: number): Expander | undefined {
  const { freq, byDay, byMonth, byMonthDay, byYearDay, byWeekNo, bySetPos, skip } = pattern;
  if (isEven(pattern)) return evenly(pattern, start);
  if (isGregorian(pattern) && picksWeekdaysOnly(pattern)) return onWeekdays(pattern, start);
  if (isGregorian(pattern))
    return byWeekNo && !skip && !byDay?.some((day) => day.length > 2) ? byWeekNumber(pattern, start) : undefined;
  const namesMonths = freq === 'MONTHLY' || (freq === 'YEARLY' && !bySetPos && (!!byMonth || !(byMonthDay ?? byDay)));
  if (namesMonths && !(byYearDay ?? byWeekNo)) return byOtherMonths(pattern, start);
  if (/^(CHINESE|HEBREW|INDIAN)$/.test(pattern.rscale!)) return undefined;
  throw new Error(`cannot be expanded: in the ${pattern.rscale} calendar, only days of a month can be picked`);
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
