import { dateText, isDate, isDayjs, isWithin, readDay, type DayNumber, type DayRange } from './date.js';

export const SELECTION_MODES = ['none', 'single', 'range', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

export const VALUE_FORMS = "'YYYY-MM-DD', two such dates in order around a slash, or dates joined by spaces";

/** The days that a value names: for a range, its two ends. */
export const daysOfValue = (value: string): DayNumber[] =>
  value
    .split(/[\s/]+/)
    .filter(Boolean)
    .map(readDay);

export const valueOfDays = (days: DayNumber[], separator = ' '): string =>
  days
    .sort((a, b) => a - b)
    .map(dateText)
    .join(separator);

/** The value as the calendar writes it, or undefined when it is none of this mode's. `none` takes every form. */
export function tidyValue(value: unknown, mode: SelectionMode = 'none'): string | undefined {
  if (isDayjs(value) && isDate(value)) return tidyValue(dateText(readDay(value)), mode);
  if (typeof value !== 'string') return undefined;
  const isRange = value.includes('/');
  const days = isRange ? value.split('/').map(readDay) : daysOfValue(value);
  if (days.some(Number.isNaN)) return undefined;
  if (isRange) {
    const fits = days.length === 2 && days[0]! <= days[1]! && (mode === 'range' || mode === 'none');
    return fits ? valueOfDays(days, '/') : undefined;
  }
  return days.length > (mode === 'range' ? 0 : mode === 'single' ? 1 : Infinity)
    ? undefined
    : valueOfDays([...new Set(days)]);
}

/** What decides whether days can be picked. */
export interface PickRules {
  bounds: DayRange;
  minNights: number;
  maxNights: number | null;
  /** `isLast` is true for the day on which a range of at least one night ends. */
  isOpen(day: DayNumber, isLast: boolean): boolean;
}

export const isPickable = (rules: PickRules, day: DayNumber, isLast = false): boolean =>
  isWithin(day, rules.bounds) && rules.isOpen(day, isLast);

/** Whether a first pick can become a range, forwards or backwards. */
export const canBeginRange = (rules: PickRules, day: DayNumber): boolean =>
  isPickable(rules, day) &&
  (!rules.minNights ||
    [day, day - rules.minNights].some((from) => !problemWithRange(rules, from, from + rules.minNights)));

/** Why a range cannot be picked, as the key of a message; undefined when it can. */
export function problemWithRange(
  rules: PickRules,
  from: DayNumber,
  to: DayNumber,
): 'tooShort' | 'tooLong' | 'unavailable' | undefined {
  if (to - from < rules.minNights) return 'tooShort';
  if (to - from > (rules.maxNights ?? Infinity)) return 'tooLong';
  for (let day = from; day <= to; day++) if (!isPickable(rules, day, day === to && to > from)) return 'unavailable';
  return undefined;
}
