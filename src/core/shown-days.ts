// The days that are left when some weekdays are hidden. Each has a place, and the places have no gaps.
import { cached } from './cached.js';
import { daysOf, isIntegerIn, sequence, weekdayOf, type DayNumber, type DayRange } from './date.js';

export interface ShownDays {
  perWeek: number;
  has(day: DayNumber): boolean;
  /** A hidden day has the place of the next that shows. */
  placeOf(day: DayNumber): number;
  dayAt(place: number): DayNumber;
  /** So many shown days on, or back. */
  add(day: DayNumber, count: number): DayNumber;
  in(range: DayRange): DayNumber[];
  countIn(range: DayRange): number;
  /** From its first shown day to its last. */
  trim(range: DayRange): DayRange;
}

export const areWeekdays = (value: unknown): value is number[] =>
  Array.isArray(value) && Array.from(value).every((weekday) => isIntegerIn(weekday, 0, 6));

/** At least one has to show. */
export const canBeHidden = (value: unknown): boolean => areWeekdays(value) && new Set(value).size < 7;

/** The first Sunday of 1970. */
const SUNDAY = 3;

const withoutWeekdays = cached((hidden: string): ShownDays => {
  const weekdays = sequence(0, 7).filter((weekday) => !hidden.includes(String(weekday)));
  const perWeek = weekdays.length;
  const before = sequence(0, 7).map((weekday) => weekdays.filter((one) => one < weekday).length);
  const has = (day: DayNumber): boolean => weekdays.includes(weekdayOf(day));
  const placeOf = (day: DayNumber): number => Math.floor((day - SUNDAY) / 7) * perWeek + before[weekdayOf(day)]!;
  function dayAt(place: number): DayNumber {
    const week = Math.floor(place / perWeek);
    return SUNDAY + week * 7 + weekdays[place - week * perWeek]!;
  }
  return {
    perWeek,
    has,
    placeOf,
    dayAt,
    add: (day, count) => dayAt(count > 0 ? placeOf(day + 1) + count - 1 : placeOf(day) + count),
    in: (range) => daysOf(range).filter(has),
    countIn: ({ from, to }) => placeOf(to + 1) - placeOf(from),
    trim: ({ from, to }) => ({ from: dayAt(placeOf(from)), to: dayAt(placeOf(to + 1) - 1) }),
  };
});

export const shownDaysOf = ({ hiddenDays = [] }: { hiddenDays?: readonly number[] }): ShownDays =>
  withoutWeekdays(hiddenDays.join(''));
