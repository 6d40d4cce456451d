// README.md states each of these.

export const MAX_RULES = 20;
/** Every five minutes. A denser rule must end within `MAX_DENSE_TOTAL` occurrences. */
export const MAX_PER_DAY = 288;
export const MAX_DENSE_TOTAL = 10_000;
/** For one range: a year of the densest endless rule fits. */
export const MAX_PER_SERIES = 110_000;
export const MAX_PER_RANGE = 1_000_000;
/** Periods (years, months, weeks and so on, by FREQ) searched for one range. */
export const MAX_STEPS = 110_000;
/** The same in another calendar (RSCALE), where steps are slow and always count from the start. */
export const MAX_RSCALE_STEPS = 5000;
export const MAX_RSCALE_YEARS = 300;
/** Periods searched for a rule's first match, by FREQ. */
export const FIRST_MATCH_STEPS = {
  YEARLY: 100,
  MONTHLY: 500,
  WEEKLY: 500,
  DAILY: 2000,
  HOURLY: 2000,
  MINUTELY: 2000,
  SECONDLY: 2000,
};

export const figure = (count: number): string => count.toLocaleString('en');
