// The text forms of times and rules, for reading and writing. Times count minutes, as in `Zone`.
import { cached } from '../core/cached.js';
import { checkedDay, dateText, DAY_MINUTES, dayAt, isSupportedDay, toDate } from '../core/date.js';
import { padded, readSpelling } from '../core/date-spellings.js';
import { describe } from '../core/describe.js';
import { readMoment } from '../core/entry-span.js';
import { repairedRule } from '../core/rule-slips.js';
import { fixedZone } from '../core/zone.js';
import { modernRule } from './old-forms.js';

export interface Stamp {
  wall: number;
  hasTime: boolean;
  isUtc: boolean;
  /** For a time that was written with an offset, which RFC 5545 does not allow. `wall` is in UTC then. */
  offset?: number;
}

export const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)(?:T([01]\d|2[0-4]):?([0-5]\d)(?::?([0-5]\d|60)(?:\.\d+)?)?)?(Z)?$/i;

/** In a spelling other than RFC 5545's. */
function readSlip(text: string): Stamp | undefined {
  const iso = readSpelling(
    text
      .trim()
      .replace(/ZZ$/, 'Z')
      .replace(/(?<=\d{8})TZ?$/, ''),
    false,
  )?.iso;
  const { wall, hasTime, offset } = readMoment(iso, fixedZone(0));
  if (Number.isNaN(wall)) return undefined;
  return { wall: wall - (offset ?? 0), hasTime, isUtc: offset !== undefined, ...(offset && { offset }) };
}

export function readStamp(text: string, name: string): Stamp {
  const [, year, month, day, hour, minute = 0, second = 0, utc] = STAMP.exec(text.trim()) ?? [];
  const slip = !year && readSlip(text);
  if (slip) return slip;
  const time = Number(hour ?? 0) * 60 + Number(minute) + Math.min(59, Number(second)) / 60;
  const wall = checkedDay(Number(year), Number(month), Number(day)) * DAY_MINUTES + time;
  if (Number.isNaN(wall) || time > DAY_MINUTES) throw new Error(`its ${name} ${describe(text)} is not a date or time`);
  return { wall, hasTime: !!hour, isUtc: !!utc && !!hour };
}

export const offsetText = (offset: number, separator = ''): string =>
  (offset < 0 ? '-' : '+') + padded(Math.floor(Math.abs(offset) / 60)) + separator + padded(Math.abs(offset) % 60);

export const yearAt = (minutes: number): number => toDate(dayAt(minutes)).year;

export const midnightOf = (minutes: number): number => dayAt(minutes) * DAY_MINUTES;

/** Seconds are fractions of a minute, so sums need not be exact. */
export const isSameTime = (one: number, other: number): boolean => Math.abs(one - other) < 1 / 120;

const dayText = cached(dateText);
const clockText = cached((seconds: number) => new Date(seconds * 1000).toISOString().slice(10, 19));

/** `2025-06-02` or `2025-06-02T09:00:00` */
export function isoText(minutes: number, hasTime = true): string {
  const seconds = Math.round(minutes * 60);
  const day = dayAt(seconds / 60);
  if (!isSupportedDay(day)) throw new Error('it lies outside the years 1 to 9999');
  if (!hasTime) return dayText(day);
  return dayText(day) + clockText(seconds - day * DAY_MINUTES * 60);
}

/** `20250602` or `20250602T090000` */
export const stampText = (minutes: number, hasTime = true): string => isoText(minutes, hasTime).replace(/[-:]/g, '');

const numbers =
  (least: number, most: number, signed = false) =>
  (value: string): boolean =>
    value.split(',').every((item) => {
      const size = signed ? Math.abs(Number(item)) : Number(item);
      return /^[+-]?\d+$/.test(item) && size >= least && size <= most;
    });

const RULE_PARTS: Record<string, (value: string) => boolean> = {
  FREQ: (value) => /^(SECONDLY|MINUTELY|HOURLY|DAILY|WEEKLY|MONTHLY|YEARLY)$/.test(value),
  UNTIL: (value) => !!readStamp(value, 'UNTIL'),
  COUNT: (value) => /^0*[1-9]\d*$/.test(value),
  INTERVAL: (value) => /^0*[1-9]\d*$/.test(value),
  BYSECOND: numbers(0, 60),
  BYMINUTE: numbers(0, 59),
  BYHOUR: numbers(0, 23),
  BYDAY: (value) => value.split(',').every((day) => /^([+-]?\d\d?)?(SU|MO|TU|WE|TH|FR|SA)$/.test(day)),
  BYMONTHDAY: numbers(1, 31, true),
  BYYEARDAY: numbers(1, 366, true),
  BYWEEKNO: numbers(1, 53, true),
  BYMONTH: (value) => numbers(1, 13)(value.replaceAll('L', '')),
  BYSETPOS: numbers(1, 366, true),
  WKST: (value) => WEEKDAYS.includes(value),
  RSCALE: (value) => /^[A-Z-]+$/.test(value),
  SKIP: (value) => /^(OMIT|BACKWARD|FORWARD)$/.test(value),
};

export type Rule = Map<string, string>;

/** The parts of a rule, with FREQ first. */
export function readRule(text: string): Rule {
  const rule: Rule = new Map([['FREQ', '']]);
  for (const part of repairedRule(modernRule(text))
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/^RRULE:/, '')
    .split(';')) {
    const [name = '', value] = part.split('=');
    if (!name || value === '' || name.startsWith('X-')) continue;
    if (!value || !Object.hasOwn(RULE_PARTS, name) || !RULE_PARTS[name]!(value))
      throw new Error(`its rule has ${describe(part)}, which RFC 5545 does not allow`);
    if (rule.get(name) && rule.get(name) !== value) throw new Error(`its rule has ${describe(name)} twice`);
    rule.set(name, value);
  }
  if (/13/.test(rule.get('BYMONTH') ?? '') && !rule.has('RSCALE'))
    throw new Error(`its rule has "BYMONTH=${rule.get('BYMONTH')}", which RFC 5545 does not allow`);
  if (rule.has('UNTIL') && !STAMP.test(rule.get('UNTIL')!)) {
    const { wall, hasTime, isUtc } = readStamp(rule.get('UNTIL')!, 'UNTIL');
    rule.set('UNTIL', stampText(wall, hasTime) + (isUtc ? 'Z' : ''));
  }
  if (!rule.get('FREQ')) throw new Error(`its rule ${describe(text)} has no FREQ`);
  return rule;
}

export const ruleText = (rule: Rule): string => [...rule].map((part) => part.join('=')).join(';');
