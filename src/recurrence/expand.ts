import { RRuleTemporal } from 'rrule-temporal';
import { cached } from '../core/cached.js';
import { LAST_DAY } from '../core/date.js';
import { messageOf } from '../core/describe.js';
import { FIRST_MATCH_STEPS, MAX_RSCALE_STEPS, MAX_RSCALE_YEARS, MAX_STEPS, figure } from './limits.js';
import { isGregorian, type Expander } from './own-expanders.js';
import { PERIOD_SECONDS, type Pattern } from './rule-text.js';
import { DAY } from './timing.js';

// The library sees wall times as UTC: given a zone, it would drop an occurrence in a skipped hour.

export const END_OF_TIME = (LAST_DAY + 1) * DAY - 1;
/** Up to this COUNT, listing every occurrence once is quicker than searching. */
const LISTED_COUNT = 60;

const zoned = (wall: number) => ({
  timeZoneId: 'UTC',
  toString: () => `${new Date(wall * 1000).toISOString().slice(0, 19)}+00:00[UTC]`,
});
const isOverLimit = (error: unknown): boolean => messageOf(error).startsWith('Maximum');

function stepLimit(pattern: Pattern): number {
  if (isGregorian(pattern)) return MAX_STEPS;
  return pattern.freq === 'YEARLY' ? MAX_RSCALE_YEARS : MAX_RSCALE_STEPS;
}

function libraryRule(pattern: Pattern, start: number, end?: { count: number; until?: ReturnType<typeof zoned> }) {
  const options = { dtstart: zoned(start), tzid: 'UTC', cache: false, maxIterations: stepLimit(pattern) };
  return new RRuleTemporal({ ...pattern, ...end, ...options });
}

function wallsOf(pattern: Pattern, search: () => { epochMilliseconds: number }[]): number[] {
  try {
    return search().map((at) => at.epochMilliseconds / 1000);
  } catch (error) {
    const reason = isOverLimit(error)
      ? `takes more than ${figure(stepLimit(pattern))} steps to search`
      : `cannot be expanded: ${messageOf(error)}`;
    throw new Error(reason, { cause: error });
  }
}

export function expander(pattern: Pattern, start: number, end?: { count: number }): Expander {
  let rule: RRuleTemporal | undefined;
  return (from, to) =>
    wallsOf(pattern, () =>
      (rule ??= libraryRule(pattern, start, end)).between(new Date(from * 1000), new Date(to * 1000), true),
    );
}

/** The start always counts as the first of `count`, and is left out when the pattern does not give it. */
export function countedExpander(pattern: Pattern, start: number, count: number): Expander {
  const prepare = (): Expander => {
    // The library's `includeDtstart` miscounts for a yearly rule with a numbered BYDAY.
    const left = count - 1 + expander(pattern, start)(start, start).length;
    const picksDates = pattern.byMonth ?? pattern.byMonthDay ?? pattern.byYearDay;
    // Listing rare dates in short steps could reach the limit, far past any range that is asked for.
    const isSparse = picksDates && PERIOD_SECONDS[pattern.freq] <= DAY;
    if (left > LISTED_COUNT || (left > 0 && isSparse)) return expander(pattern, start, { count: left });
    const end = { count: left, until: zoned(END_OF_TIME) };
    const walls = left ? wallsOf(pattern, () => libraryRule(pattern, start, end).all()) : [];
    return (from, to) => walls.filter((wall) => wall >= from && wall <= to);
  };
  let expand: Expander | undefined;
  return (from, to) => (expand ??= prepare())(from, to);
}

function matches(pattern: Pattern, start: number): boolean {
  const ends = { count: 1, dtstart: zoned(start), until: zoned(END_OF_TIME), tzid: 'UTC' };
  const limits = { maxIterations: FIRST_MATCH_STEPS[pattern.freq], maxCandidateEvaluations: MAX_STEPS };
  try {
    return new RRuleTemporal({ ...pattern, ...ends, ...limits }).all().length > 0;
  } catch (error) {
    if (isOverLimit(error)) return false;
    throw new Error(`cannot be expanded: ${messageOf(error)}`, { cause: error });
  }
}

const anyDayMatches = cached((filters: string) =>
  matches({ ...(JSON.parse(filters) as Partial<Pattern>), freq: 'YEARLY', interval: 1 }, 0),
);

/** Whether the pattern gives anything within `FIRST_MATCH_STEPS`. */
export function everMatches(pattern: Pattern, start: number): boolean {
  const { freq, interval, rscale } = pattern;
  const { byMonth, byMonthDay, byYearDay, ...weekly } = pattern;
  const { byDay, byWeekNo, bySetPos } = pattern;
  const picksDates = byMonth ?? byMonthDay ?? byYearDay;
  const period = PERIOD_SECONDS[freq];
  if (period > PERIOD_SECONDS.WEEKLY || (freq === 'WEEKLY' && bySetPos)) {
    // Most rules cannot miss, and are spared the search.
    const isSure = !picksDates && !byWeekNo && !bySetPos && !byDay?.some((day) => !/^(-?[1-4])?\D\D$/.test(day));
    return isSure || matches(pattern, start);
  }
  // Short steps would take too long to reach a rare date, so dates and times of the week are tried apart.
  if ((byMonthDay ?? byYearDay) && !rscale && !anyDayMatches(JSON.stringify({ byMonth, byMonthDay, byYearDay, byDay })))
    return false;
  return (!bySetPos && (interval === 1 || freq === 'WEEKLY')) || matches(weekly, start);
}
