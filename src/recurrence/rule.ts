import { describe, messageOf } from '../core/describe.js';
import { lastDayUntil } from '../core/rule-parts.js';
import type { Zone } from '../core/zone.js';
import { END_OF_TIME, countedExpander, everMatches, expander } from './expand.js';
import { FIRST_MATCH_STEPS, MAX_DENSE_TOTAL, MAX_PER_DAY, MAX_STEPS, figure } from './limits.js';
import { counted, isEven, isGregorian, lastOnWeekdays, ownExpander, type Expander } from './own-expanders.js';
import { PERIOD_SECONDS, readRule, type Pattern, type RuleParts } from './rule-text.js';
import { DAY, midnightOf, secondsOf, startAt, type Timing } from './timing.js';

/** About this many occurrences are expanded at a time, so that a caller at its limit can stop. */
const BATCH = 2000;

/** The most occurrences that a pattern can give in a day. */
function mostPerDay({ freq, interval, byHour, byMinute, bySecond, bySetPos }: Pattern): number {
  const period = PERIOD_SECONDS[freq];
  let periods = 1;
  let perPeriod = 1;
  for (const [unit, all, chosen] of [
    [3600, 24, byHour],
    [60, 60, byMinute],
    [1, 60, bySecond],
  ] as const) {
    if (unit >= period) periods *= chosen?.length ?? all;
    else perPeriod *= chosen?.length ?? 1;
  }
  if (bySetPos && perPeriod > MAX_PER_DAY) throw new Error(`has BYSETPOS among more than ${MAX_PER_DAY} times a day`);
  return Math.min(periods, Math.ceil(DAY / (period * interval))) * Math.min(perPeriod, bySetPos?.length ?? Infinity);
}

/** The most days that a pattern can pick in one of its periods. */
function mostDaysPerPeriod({ freq, byDay, byMonth, byMonthDay, byYearDay, byWeekNo }: Pattern): number {
  if (PERIOD_SECONDS[freq] <= DAY) return 1;
  if (freq === 'WEEKLY') return byDay?.length ?? (byMonthDay || byYearDay ? 7 : 1);
  if (byYearDay || byWeekNo) return 371;
  const perMonth = byMonthDay?.length ?? byDay?.reduce((sum, day) => sum + (day.length > 2 ? 1 : 5), 0) ?? 1;
  return freq === 'MONTHLY' ? perMonth : perMonth * (byMonth?.length ?? (byDay || byMonthDay ? 12 : 1));
}

/** About what share of all days a pattern picks. */
function shareOfDays(pattern: Pattern): number {
  const { freq, interval, byDay, byMonth, byMonthDay, byYearDay, byWeekNo, bySetPos } = pattern;
  const share = (list: unknown[] | undefined, of: number): number => Math.min(1, (list?.length ?? of) / of);
  const steps = Math.min(1, DAY / (PERIOD_SECONDS[freq] * interval));
  const months = freq === 'YEARLY' ? 1 : share(byMonth, 12);
  if (PERIOD_SECONDS[freq] <= DAY)
    return steps * months * share(byDay, 7) * share(byMonthDay, 30) * share(byYearDay, 365);
  const ofYear = byYearDay?.length ?? (byWeekNo && byWeekNo.length * (byDay?.length ?? 1));
  return steps * months * Math.min(ofYear ?? mostDaysPerPeriod(pattern), bySetPos?.length ?? Infinity);
}

/** One RRULE of a series, on the series' own clocks. */
export class Rule {
  readonly #text: string;
  readonly #first: Timing;
  readonly #expand: Expander;
  /** Counting is slow, so it is left to ranges that reach `from`, before which COUNT cannot run out. */
  readonly #counted: { from: number; expand: Expander } | undefined;
  readonly #step: number;
  readonly #batchSeconds: number;
  readonly #perDay: number;
  readonly #count: number;
  #lastWall = END_OF_TIME;
  #lastInstant = Infinity;

  /** `named` is the entry's `timeZone`, which an all-day series needs only to read UNTIL. */
  constructor(text: unknown, first: Timing, named: Zone | undefined) {
    if (typeof text !== 'string') throw new Error(`its rrule is ${describe(text)}, which is not text`);
    this.#text = text;
    this.#first = first;
    try {
      const { pattern, count, until } = readRule(text);
      // RFC 5545 says to ignore these when the start is a date.
      if (first.allDay) for (const part of ['byHour', 'byMinute', 'bySecond'] as const) delete pattern[part];
      if (until) this.#endAt(until, named);
      const perDay = mostPerDay(pattern);
      this.#step = PERIOD_SECONDS[pattern.freq] * pattern.interval;
      const seconds = this.#lastWall - first.wall;
      const isPlain = !pattern.byHour && !pattern.byMinute && !pattern.bySecond;
      const most = Math.min(count ?? Infinity, isPlain ? seconds / this.#step : Math.ceil(seconds / DAY) * perDay);
      if (perDay > MAX_PER_DAY && most > MAX_DENSE_TOTAL) {
        throw new Error(
          `gives more than ${MAX_PER_DAY} occurrences a day, and does not end within ${figure(MAX_DENSE_TOTAL)}`,
        );
      }
      this.#perDay = perDay * shareOfDays(pattern);
      this.#count = count ?? Infinity;
      const own = ownExpander(pattern, first.wall);
      const matchesWithin = (days: number): boolean =>
        own!(first.wall, Math.min(first.wall + days * DAY, END_OF_TIME)).length > 0;
      const isWeekly = pattern.freq === 'WEEKLY';
      if (own && !isWeekly ? ![0, 800, 36_600].some(matchesWithin) : !everMatches(pattern, first.wall))
        throw new Error(`never matches a date (the search stops at ${figure(FIRST_MATCH_STEPS[pattern.freq])} steps)`);
      this.#batchSeconds = isGregorian(pattern) ? Math.ceil(BATCH / perDay) * DAY : Infinity;
      this.#expand = own ?? expander(pattern, first.wall);
      if (count && isEven(pattern)) {
        this.#lastWall = Math.min(this.#lastWall, first.wall + (count - 1) * this.#step);
      } else if (count && own && isWeekly) {
        this.#lastWall = Math.min(this.#lastWall, lastOnWeekdays(pattern, first.wall, count));
      } else if (count && own) {
        this.#expand = counted(own, first.wall, count);
      } else if (count) {
        const periods = Math.floor((count - 1) / (perDay * mostDaysPerPeriod(pattern))) - 2;
        const from = pattern.rscale ? -Infinity : first.wall + periods * this.#step;
        this.#counted = { from, expand: countedExpander(pattern, first.wall, count) };
      }
    } catch (error) {
      throw this.#named(error);
    }
  }

  /** About how many times it gives from `from` to `to`, without a search. */
  estimate(from: number, to: number): number {
    const seconds = Math.min(to, this.#lastWall) - Math.max(from, this.#first.wall);
    const before = (Math.max(0, from - this.#first.wall) / DAY) * this.#perDay;
    return Math.max(0, Math.min((seconds / DAY) * this.#perDay, this.#count - before));
  }

  /** The wall times from `from` to `to`, both included. */
  *between(from: number, to: number): Generator<number> {
    const { wall: start, zone, allDay } = this.#first;
    const opens = Math.max(from, start);
    const closes = Math.min(allDay ? midnightOf(to) + DAY - 1 : to, this.#lastWall);
    const counting = this.#counted && closes >= this.#counted.from ? this.#counted.expand : undefined;
    // The library may count from the start each time that it is asked, so it is asked once.
    const batch = counting ? Infinity : this.#batchSeconds;
    try {
      if (!counting && (closes - opens) / Math.max(this.#step, DAY) > MAX_STEPS)
        throw new Error(`takes more than ${figure(MAX_STEPS)} steps to search`);
      for (let at = opens; at <= closes; at += batch) {
        for (const wall of (counting ?? this.#expand)(at, Math.min(closes, at + batch - 1))) {
          const isNearEnd = wall > this.#lastInstant - DAY;
          if (!isNearEnd || startAt(wall, zone).instant <= this.#lastInstant) yield allDay ? midnightOf(wall) : wall;
        }
      }
    } catch (error) {
      throw this.#named(error);
    }
  }

  #endAt({ wall, hasTime, offset }: NonNullable<RuleParts['until']>, named: Zone | undefined): void {
    const { zone, allDay } = this.#first;
    let last = secondsOf(wall) + (hasTime ? 0 : DAY - 1);
    if (offset !== undefined && zone) {
      this.#lastInstant = secondsOf(wall - offset);
      // An hour more, for an UNTIL in the second pass of a repeated hour.
      last = secondsOf(zone.toWall(wall - offset)) + 3600;
    } else if (offset !== undefined && allDay && (named || !offset)) {
      last = (lastDayUntil(wall - offset, named) + 1) * DAY - 1;
    }
    this.#lastWall = Math.min(last, END_OF_TIME);
  }

  #named(error: unknown): Error {
    return new Error(`its rrule ${describe(this.#text)} ${messageOf(error)}`, { cause: error });
  }
}
