import { dayOf, startOfWeek, toDate, type DayNumber } from './date.js';

export interface WeekRule {
  /** 0 (Sunday) to 6. */
  firstDay: number;
  /** How many days of a week must lie in the new year for it to be week 1. */
  minimalDays: number;
}

export function weekOf(day: DayNumber, { firstDay, minimalDays }: WeekRule): number {
  // A week belongs to the year in which this one of its days falls.
  const decidingDay = startOfWeek(day, firstDay) + 7 - minimalDays;
  return Math.floor((decidingDay - dayOf(toDate(decidingDay).year, 1, 1)) / 7) + 1;
}
