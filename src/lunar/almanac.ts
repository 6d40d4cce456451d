// What `chinese-days` knows, with its mistakes put right and the host's zone taken out.
//
// The library builds its dates at UTC midnight but prints them in the host's zone, so west of Greenwich its tables
// run a day early. Asking by UTC midnight shifts the question in the same way.
import library from 'chinese-days';
import { DAY_MS, dateText, dayOf, isWithin, readDay, toDate, type DayNumber, type DayRange } from '../core/date.js';

/** Earlier, the library has many wrong days; later, its formula for the solar terms ends. */
export const COVERED: DayRange = { from: dayOf(1950, 1, 1), to: dayOf(2099, 12, 31) };

/** Lunar months that the library starts or ends a day away from the new moon. */
const CORRECTED_MONTHS: DayRange[] = [
  { from: dayOf(1996, 6, 16), to: dayOf(1996, 7, 15) },
  { from: dayOf(1996, 7, 16), to: dayOf(1996, 8, 13) },
  { from: dayOf(1996, 8, 14), to: dayOf(1996, 9, 12) },
  { from: dayOf(1996, 9, 13), to: dayOf(1996, 10, 11) },
  { from: dayOf(2060, 4, 30), to: dayOf(2060, 5, 29) },
];

/** The right day of each solar term that the library has a day off. */
const CORRECTED_TERMS: Record<string, string> = {
  '1951-12-22': '1951-12-23',
  '1954-12-08': '1954-12-07',
  '1980-12-21': '1980-12-22',
  '1984-12-21': '1984-12-22',
  '2000-01-22': '2000-01-21',
  '2084-03-20': '2084-03-19',
};

/** The 24 terms in order from January, two to a month. */
const TERMS = library.getSolarTerms('2025-01-03', '2025-12-28');

export interface LunarDate {
  /** In the cycle of sixty, such as 丙午. */
  yearName: string;
  month: number;
  monthName: string;
  isLeapMonth: boolean;
  day: number;
}

export function lunarDateOf(day: DayNumber): LunarDate {
  const corrected = CORRECTED_MONTHS.find((month) => isWithin(day, month));
  const found = library.getLunarDate((corrected ? corrected.from + 15 : day) * DAY_MS);
  return {
    yearName: found.yearCyl,
    month: found.lunarMon,
    monthName: (found.isLeap ? '闰' : '') + found.lunarMonCN,
    isLeapMonth: found.isLeap,
    day: corrected ? day - corrected.from + 1 : found.lunarDay,
  };
}

/** The day that the library prints as this text. */
function dayPrintedAs(text: string): DayNumber {
  const day = readDay(text);
  return library.getDayDetail(day * DAY_MS).date === text ? day : day + 1;
}

export function solarTermOf(day: DayNumber): string | undefined {
  const { year, month, day: dayOfMonth } = toDate(day);
  const { term, name } = TERMS[month * 2 - (dayOfMonth < 15 ? 2 : 1)]!;
  // The library's constant for this term in the 1900s is 28.35 where it should be 8.35.
  const excess = name === '立秋' && year < 2000 ? 20 : 0;
  const date = dateText(dayPrintedAs(library.getSolarTermDate(year, month, term)) - excess);
  return (CORRECTED_TERMS[date] ?? date) === dateText(day) ? name : undefined;
}

/** Mainland China's holiday arrangement for a day, where it has one. */
export function arrangementOf(day: DayNumber): { holiday?: string; workday?: boolean } {
  const { name, work } = library.getDayDetail(day * DAY_MS);
  // 'Spring Festival,春节,4', or only the weekday's name on an ordinary day. Three names come without their 节.
  const holiday = name.split(',')[1]?.replace(/^(清明|端午|中秋)$/, '$1节');
  return holiday ? (work ? { workday: true } : { holiday }) : {};
}
