import { GREGORIAN } from './calendar-system.js';
import { DATE_FORMS, isIntegerIn, readDay, startOfWeek, type AnyDate, type DayNumber } from './date.js';
import { describe } from './describe.js';

export interface WeekRule {
  /** 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of a week must lie in the new year for it to be week 1. */
  minimalDays: number;
}

export function weekOf(day: DayNumber, { firstDay, minimalDays }: WeekRule, system = GREGORIAN): number {
  // A week belongs to the year in which this one of its days falls.
  const decidingDay = startOfWeek(day, firstDay) + 7 - minimalDays;
  return Math.floor((decidingDay - system.yearOf(decidingDay).from) / 7) + 1;
}

/** The number of the week that holds a date. The default rule is ISO 8601's. */
export function weekNumber(date: AnyDate, rule: Partial<WeekRule> = {}): number {
  const refusal = (name: string, takes: string, value: unknown) =>
    new RangeError(`weekNumber: ${name} takes ${takes}, not ${describe(value)}`);
  const day = readDay(date);
  if (Number.isNaN(day)) throw refusal('date', DATE_FORMS, date);
  if (typeof rule !== 'object' || !rule) throw refusal('the rule', '{ firstDay, minimalDays }', rule);
  const { firstDay = 1, minimalDays = 4 } = rule;
  if (!isIntegerIn(firstDay, 0, 6)) throw refusal('firstDay', '0 (Sunday) to 6', firstDay);
  if (!isIntegerIn(minimalDays, 1, 7)) throw refusal('minimalDays', '1 to 7', minimalDays);
  return weekOf(day, { firstDay, minimalDays });
}
