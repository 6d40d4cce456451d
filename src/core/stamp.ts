// Any value that names a date or a time, as a `Date` or ISO text.
import { checkedDay, dateText, numberOf } from './date.js';
import { meaningsOf, padded, readSpelling } from './date-spellings.js';
import { isIso } from './entry-span.js';
import { isObject, tagOf, valueNamed, type Fields } from './fields.js';
import { namedZone } from './zone.js';

/** Reads and writes the spellings of `dateFormat`. */
export interface DateFormat {
  /** ISO text, or undefined when no format matches. */
  read(text: string): string | undefined;
  /** ISO text in the spelling of `like`, where one of the formats can say it. */
  write(iso: string, like: string): string;
  /** The milliseconds that a count since 1970 steps by, where a format says. */
  epochUnit?: number | undefined;
}

export type Stamp = string | Date;

export interface ReadStamp {
  stamp: Stamp;
  /** The IANA zone that the value names. */
  zone?: string | undefined;
}

/** As seconds this is the year 2286, and as milliseconds April 1970. Below it, a count may be either. */
const LEAST_MILLISECONDS = 1e10;

export const COUNT = /^-?\d+(?:\.\d+)?$/;
export const DOT_NET_DATE = /^\\?\/Date\((-?\d+)(?:[+-]\d{4})?\)\\?\/$/;
export const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

function ofCount(text: string, unit: number | undefined): ReadStamp | undefined {
  // Twelve digits may also be a date with hours and minutes.
  const isAmbiguous =
    Math.abs(Number(text)) < LEAST_MILLISECONDS || (/^(19|20)\d{10}$/.test(text) && readSpelling(`${text}00`, false));
  return unit || !isAmbiguous ? { stamp: new Date(Number(text) * (unit ?? 1)) } : undefined;
}

function ofText(text: string, format: DateFormat | undefined): ReadStamp | undefined {
  const iso = isIso(text) ? text : format?.read(text);
  if (iso) return { stamp: iso };
  const isCount = COUNT.test(text);
  if (isCount && format?.epochUnit) return ofCount(text, format.epochUnit);
  const ticks = DOT_NET_DATE.exec(text)?.[1];
  if (ticks || (isCount && text.length === 13)) return ofCount(ticks ?? text, 1);
  // Where a format says which comes first, a date that fits only the other order is a fault.
  const spelled = readSpelling(text, !format);
  if (spelled) return { stamp: spelled.iso, zone: spelled.zone };
  return isCount ? ofCount(text, undefined) : undefined;
}

function ofParts(parts: readonly unknown[]): ReadStamp | undefined {
  const [year, month, day, hour, minute, second] = parts.map(numberOf);
  const number = checkedDay(year, month, day);
  if (Number.isNaN(number)) return undefined;
  const clock = [hour, minute ?? 0, ...(second ? [second] : [])].map((part) => padded(String(part))).join(':');
  const stamp = dateText(number) + ((hour ?? null) === null ? '' : `T${clock}`);
  return isIso(stamp) ? { stamp } : undefined;
}

/** The key under which PHP, MongoDB and web APIs wrap a date. */
export const innerKeyOf = (value: Fields): string | undefined =>
  ['$date', 'dateTime', 'date'].find((key) => typeof value[key] === 'string' || typeof value[key] === 'number');

function ofObject(value: Fields, format: DateFormat | undefined): ReadStamp | undefined {
  const tag = tagOf(value);
  if (tag === 'Date') return { stamp: value instanceof Date ? value : new Date(Number(value)) };
  if (tag.startsWith('Temporal.')) return ofText(String(value), undefined);
  const toDate = value.toJSDate ?? value.toDate;
  if (typeof toDate === 'function') {
    const date: unknown = toDate.call(value);
    const zone = valueNamed(value.zone, 'type') === 'iana' ? String(value.zoneName) : undefined;
    return tagOf(date) === 'Date' && Number(date) === Number(date)
      ? { stamp: new Date(Number(date)), zone }
      : undefined;
  }
  if (Array.isArray(value)) return ofParts(value.slice(0, PARTS.length));
  const key = innerKeyOf(value);
  if (!key) {
    const holderOf = (at: number): unknown => (isObject(value.date) ? (at < 3 ? value.date : value.time) : value);
    return ofParts(PARTS.map((name, at) => valueNamed(holderOf(at), name)));
  }
  const zone = valueNamed(value, 'timeZone');
  const inner = readStamp(value[key], format);
  if (value.time || !inner || !zone) return value.time ? undefined : inner;
  const isNamed = typeof zone === 'string' && zone.includes('/') && !!namedZone(zone);
  return isNamed ? { ...inner, zone } : readStamp(`${String(value[key])} ${String(zone)}`, format);
}

/** Undefined for a value that is no date, or that may be either of two. */
export function readStamp(value: unknown, format?: DateFormat): ReadStamp | undefined {
  if (typeof value === 'string') return ofText(value.trim(), format);
  if (isObject(value)) return ofObject(value, format);
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  // As a number, 20260311 may also be a count of seconds.
  const text = String(value);
  return text.length === 8 && !format ? undefined : ofText(text, format);
}

/** What to do about a value that `readStamp` does not read, as the end of a sentence. */
export function cureOf(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (COUNT.test(text)) return "; for seconds since 1970 set dateFormat to 'X', and for milliseconds to 'x'";
  if (meaningsOf(text).length > 1) return '; its day or its month may come first, so set a dateFormat that matches it';
  return /\d/.test(text) && !isIso(text) ? '; for another spelling, set a dateFormat that matches it' : '';
}
