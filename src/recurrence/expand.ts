import { RRuleTemporal } from 'rrule-temporal';
import { cached } from '../core/cached.js';
import { LAST_DAY } from '../core/date.js';
import { messageOf } from '../core/describe.js';
import { FIRST_MATCH_STEPS, MAX_STEPS, figure } from './limits.js';
import { PERIOD_SECONDS, type Pattern } from './rule-text.js';
import { DAY } from './timing.js';

// The library sees wall times as UTC: given a zone, it would drop an occurrence in a skipped hour.

export const END_OF_TIME = (LAST_DAY + 1) * DAY - 1;

const zoned = (wall: number) => ({
  timeZoneId: 'UTC',
  toString: () => `${new Date(wall * 1000).toISOString().slice(0, 19)}+00:00[UTC]`,
});
const isOverLimit = (error: unknown): boolean => messageOf(error).startsWith('Maximum');

/** Gives the wall times from `from` to `to`, both included. */
export type Expander = (from: number, to: number) => number[];

export function expander(pattern: Pattern, start: number, count: number | undefined): Expander {
  const rule = new RRuleTemporal({
    ...pattern,
    ...(count && { count, includeDtstart: true }),
    dtstart: zoned(start),
    tzid: 'UTC',
    cache: false,
    maxIterations: MAX_STEPS,
  });
  return (from, to) => {
    try {
      return rule.between(new Date(from * 1000), new Date(to * 1000), true).map((at) => at.epochMilliseconds / 1000);
    } catch (error) {
      const reason = isOverLimit(error)
        ? `takes more than ${figure(MAX_STEPS)} steps to search`
        : `cannot be expanded: ${messageOf(error)}`;
      throw new Error(reason, { cause: error });
    }
  };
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
