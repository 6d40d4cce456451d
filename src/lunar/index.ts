import { cached } from '../core/cached.js';
import { isWithin, type DayNumber } from '../core/date.js';
import { COVERED, arrangementOf, lunarDateOf, solarTermOf, type LunarDate } from './almanac.js';

export interface LunarDay {
  /** The short line for a cell: a major festival, else a solar term, else a new month's name, else the day. */
  text: string;
  /** The full lunar date with its festival and term, for the accessible name. */
  name: string;
  /** The name of a public holiday in mainland China. */
  holiday?: string;
  /** A weekend day on which people work, to make up for a holiday. */
  workday?: boolean;
}

/** By lunar month and day. The library's own list does not tell the major ones from dozens of minor ones. */
const FESTIVALS: Record<string, string> = {
  '1-1': '春节',
  '1-15': '元宵节',
  '2-2': '龙抬头',
  '5-5': '端午节',
  '7-7': '七夕',
  '7-15': '中元节',
  '8-15': '中秋节',
  '9-9': '重阳节',
  '12-8': '腊八节',
};

/** Every character of these texts that has a traditional form. */
const SIMPLIFIED = '农历闰腊节龙头阳惊蛰谷满种处劳动国庆战争胜纪';
const TRADITIONAL = '農曆閏臘節龍頭陽驚蟄穀滿種處勞動國慶戰爭勝紀';

const isTraditional = cached((locale: string) => new Intl.Locale(locale).maximize().script === 'Hant');
const toTraditional = (text: string): string =>
  text.replace(/./g, (character) => TRADITIONAL[SIMPLIFIED.indexOf(character)] ?? character);

function dayName(day: number): string {
  if (day === 20) return '二十';
  if (day === 30) return '三十';
  return '初十廿'.charAt((day - 1) / 10) + '一二三四五六七八九十'.charAt((day - 1) % 10);
}

function festivalOf(day: DayNumber, date: LunarDate): string | undefined {
  // The year's last month has 29 days or 30.
  if (date.month === 12 && date.day >= 29 && lunarDateOf(day + 1).month === 1) return '除夕';
  return date.isLeapMonth ? undefined : FESTIVALS[`${date.month}-${date.day}`];
}

/** A day in the Chinese calendar, in the locale's script; undefined outside the years 1950 to 2099. */
export function lunarOf(day: DayNumber, locale: string): LunarDay | undefined {
  if (!isWithin(day, COVERED)) return undefined;
  const write = isTraditional(locale) ? toTraditional : String;
  const date = lunarDateOf(day);
  const occasions = [festivalOf(day, date), solarTermOf(day)].filter(Boolean);
  const { holiday, workday } = arrangementOf(day);
  return {
    text: write(occasions[0] ?? (date.day === 1 ? date.monthName : dayName(date.day))),
    name: write([`农历${date.yearName}年${date.monthName}${dayName(date.day)}`, ...occasions].join('，')),
    ...(holiday && { holiday: write(holiday) }),
    ...(workday && { workday }),
  };
}
