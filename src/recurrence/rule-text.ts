import { GREGORIAN, isCalendarSystem, systemOf } from '../core/calendar-system.js';
import { DAY_MINUTES, isIntegerIn } from '../core/date.js';
import { describe } from '../core/describe.js';
import { readMoment, type Moment } from '../core/entry-span.js';
import { systemOfScale } from '../core/rule-parts.js';
import { fixedZone } from '../core/zone.js';

/** The shortest length of each frequency's period. */
export const PERIOD_SECONDS = {
  SECONDLY: 1,
  MINUTELY: 60,
  HOURLY: 3600,
  DAILY: 86_400,
  WEEKLY: 7 * 86_400,
  MONTHLY: 28 * 86_400,
  YEARLY: 365 * 86_400,
};

/** A rule without its end, under the names that rrule-temporal uses. */
export interface Pattern {
  freq: keyof typeof PERIOD_SECONDS;
  interval: number;
  bySecond?: number[];
  byMinute?: number[];
  byHour?: number[];
  byDay?: string[];
  byMonthDay?: number[];
  byYearDay?: number[];
  byWeekNo?: number[];
  byMonth?: (number | string)[];
  bySetPos?: number[];
  wkst?: string;
  rscale?: string;
  skip?: 'OMIT' | 'BACKWARD' | 'FORWARD';
}

export interface RuleParts {
  pattern: Pattern;
  count?: number;
  until?: Moment;
}

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const NUMBER_LISTS = {
  BYSECOND: ['bySecond', 0, 60],
  BYMINUTE: ['byMinute', 0, 59],
  BYHOUR: ['byHour', 0, 23],
  BYMONTHDAY: ['byMonthDay', -31, 31],
  BYYEARDAY: ['byYearDay', -366, 366],
  BYWEEKNO: ['byWeekNo', -53, 53],
  BYSETPOS: ['bySetPos', -366, 366],
} as const;
const ALL_TIME_SECONDS = 10_000 * 366 * DAY_MINUTES * 60;

function splitParts(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  const compact = text.replace(/\s/g, '').toUpperCase();
  for (const part of compact.replace(/^RRULE:/, '').split(';')) {
    if (!part || part.startsWith('X-')) continue;
    const [, name, value = ''] = /^([A-Z]+)=(.*)$/.exec(part) ?? [];
    if (!name) throw new Error(`has ${describe(part)}, which is not NAME=VALUE`);
    if (parts.has(name) && parts.get(name) !== value) throw new Error(`has ${describe(name)} twice`);
    if (value) parts.set(name, value);
  }
  return parts;
}

/** The library drops or bends values that it cannot use, so every part is checked here first. */
export function readRule(text: string): RuleParts {
  const parts = splitParts(text);
  if (!parts.has('FREQ')) throw new Error('has no FREQ');
  const pattern: Pattern = { freq: 'DAILY', interval: 1 };
  const rule: RuleParts = { pattern };

  for (const [name, value] of parts) {
    const reject = (expected: string): never => {
      throw new Error(`has ${name} ${describe(value)}, where it needs ${expected}`);
    };
    const oneOf = <Word extends string>(words: readonly Word[]): Word =>
      words.find((word) => word === value) ?? reject(`one of ${words.join(', ')}`);
    const positive = (): number => (/^\+?0*[1-9]\d*$/.test(value) ? Number(value) : reject('a whole number from 1'));
    const list = <Value>(read: (word: string) => Value): Value[] => [...new Set(value.split(',').map(read))];
    const numberIn = (word: string, least: number, most: number): number => {
      const number = /^[+-]?\d+$/.test(word) ? Number(word) : NaN;
      return isIntegerIn(number, least, most) && (number !== 0 || least === 0)
        ? number
        : reject(`numbers from ${least} to ${most}${least < 0 ? ', without 0' : ''}`);
    };

    if (name in NUMBER_LISTS) {
      const [key, least, most] = NUMBER_LISTS[name as keyof typeof NUMBER_LISTS];
      pattern[key] = list((word) => numberIn(word, least, most)).sort((a, b) => a - b);
    } else if (name === 'BYMONTH') {
      const isLeapMonth = (word: string): boolean => parts.has('RSCALE') && /^\d\d?L$/.test(word);
      pattern.byMonth = list((word) =>
        isLeapMonth(word) ? word : numberIn(word, 1, /^(ETHIO|COPTIC)/.test(parts.get('RSCALE') ?? '') ? 13 : 12),
      );
    } else if (name === 'BYDAY') {
      pattern.byDay = list((word) => {
        const [nth, day] = [word.slice(0, -2), word.slice(-2)];
        if (!WEEKDAYS.includes(day)) reject('weekdays such as MO or -1FR');
        return nth ? numberIn(nth, -53, 53) + day : day;
      });
    } else if (name === 'UNTIL') {
      const iso = value.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
      rule.until = readMoment(iso, fixedZone(0));
      if (Number.isNaN(rule.until.wall)) reject('a date or time such as 20260331 or 20260331T090000Z');
    } else if (name === 'FREQ') pattern.freq = oneOf(Object.keys(PERIOD_SECONDS) as Pattern['freq'][]);
    else if (name === 'INTERVAL') pattern.interval = positive();
    else if (name === 'COUNT') rule.count = Math.min(positive(), ALL_TIME_SECONDS);
    else if (name === 'WKST') pattern.wkst = oneOf(WEEKDAYS);
    else if (name === 'RSCALE') {
      const calendarSystem = systemOfScale(value);
      if (!isCalendarSystem(calendarSystem)) reject('a calendar that the runtime has, such as HEBREW');
      pattern.rscale = systemOf({ calendarSystem }) === GREGORIAN ? 'GREGORIAN' : value;
    } else if (name === 'SKIP') pattern.skip = oneOf(['OMIT', 'BACKWARD', 'FORWARD'] as const);
    else throw new Error(`has the unknown part ${describe(name)}`);
  }

  const period = PERIOD_SECONDS[pattern.freq];
  if (period < PERIOD_SECONDS.MONTHLY && pattern.byDay?.some((day) => day.length > 2))
    throw new Error('has a numbered BYDAY, which needs FREQ=MONTHLY or YEARLY');
  if (pattern.byWeekNo && pattern.freq !== 'YEARLY') throw new Error('has BYWEEKNO, which needs FREQ=YEARLY');
  if (pattern.skip && !pattern.rscale) throw new Error('has SKIP without RSCALE');
  if (
    /CHINESE|HEBREW|ISLAMIC|DANGI|ETHIO|COPTIC/.test(pattern.rscale ?? '') &&
    pattern.byMonthDay?.every((day) => Math.abs(day) > 30) &&
    !pattern.skip
  )
    throw new Error('never matches a date: no month of its calendar has 31 days');
  // Weeks and days are the same in every system.
  if (period < PERIOD_SECONDS.MONTHLY && !(pattern.byMonth ?? pattern.byMonthDay ?? pattern.byYearDay))
    for (const part of ['rscale', 'skip'] as const) delete pattern[part];
  // Clocks here have no leap seconds.
  if (pattern.bySecond) pattern.bySecond = [...new Set(pattern.bySecond.map((second) => Math.min(second, 59)))];
  // Any longer interval gives the same occurrences, and overflows the library's dates.
  pattern.interval = Math.min(pattern.interval, Math.ceil(ALL_TIME_SECONDS / period));
  return rule;
}
