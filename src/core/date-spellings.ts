// Dates as programs and people write them. Only a text with one possible meaning is read.
import { checkedDay, dateText, weekdayOf } from './date.js';
import { namedZone } from './zone.js';

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Hours ahead of UTC. BST, CST, CDT and IST are left out, since each names several zones. */
const ZONE_WORDS = new Map(
  Object.entries({ PST: -8, PDT: -7, MST: -7, MDT: -6, EST: -5, EDT: -4, Z: 0, UT: 0, UTC: 0, GMT: 0, WET: 0 }).concat(
    Object.entries({ WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, JST: 9, KST: 9, AEST: 10, AEDT: 11 }),
  ),
);

const WEEKDAY = String.raw`(?:(?<weekday>(?:mo|tu|we|th|fr|sa|su)[a-z]+)\.?,?\s+)?`;
const YEAR = String.raw`(?<year>\d{4})`;
const MONTH = String.raw`(?<month>\d\d?)`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?<ordinal>st|nd|rd|th)?`;
const SECONDS = String.raw`[:.]?(?<second>\d\d)(?:[.,](?<fraction>\d+))?`;
const TIME = String.raw`(?<hour>\d\d?)(?:[:.]?(?<minute>\d\d)(?:${SECONDS})?)?(?:\s?(?<half>[ap])\.?m\.?)?`;
const OFFSET = String.raw`(?<offset>[+-]\d\d?(?::?\d\d)?)(?:\s\([^)]*\)|\s[a-z]{3,4})?`;
const PLACE = String.raw`\s?\[?(?<zone>[a-z]+(?:/[\w+-]+)+|(?<=\[)(?:UTC|GMT))\]?`;
const ZONE = String.raw`\s?(?<word>[a-z]{1,4}\b)?(?:${OFFSET})?(?:${PLACE})?`;
const CLOCK = String.raw`(?:(?:T|,?\s+(?:at\s)?)${TIME})?${ZONE}(?:\[u-ca=[\w-]+\])?`;

const pattern = (source: string): RegExp => new RegExp(`^${WEEKDAY}${source}$`, 'i');

const PATTERNS = [
  String.raw`${YEAR}[-/.年]\s?(?<month>\d\d?|[a-z]{3,9})[-/.月]\s?${DAY}[.日]?${CLOCK}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)(?:(?:[T ]|(?=\d{6}))${TIME})?${ZONE}`,
  String.raw`${DAY}\.?[-/\s]?${MONTH_NAME},?[-/\s]?${YEAR}${CLOCK}`,
  String.raw`${MONTH_NAME}\s+${DAY},?\s${YEAR}${CLOCK}`,
  String.raw`${MONTH_NAME}\s+${DAY}\s${TIME}${ZONE}\s${YEAR}`,
].map(pattern);

const DAY_OR_MONTH_FIRST = [`${DAY}[-/.] ?${MONTH}`, `${MONTH}[-/.] ?${DAY}`].map((order) =>
  pattern(`${order}[-/.] ?${YEAR}${CLOCK}`),
);

const LONGEST = 120;

export interface SpelledDate {
  iso: string;
  /** The IANA zone that it names. */
  zone: string | undefined;
  /** Its named groups say where each part stands. */
  pattern: RegExp;
}

export const padded = (value: number | string, length = 2): string => String(value).padStart(length, '0');

export const offsetText = (minutes: number): string =>
  `${minutes < 0 ? '-' : '+'}${padded(Math.floor(Math.abs(minutes) / 60))}:${padded(Math.abs(minutes) % 60)}`;

const indexIn = (names: string[], text: string): number =>
  text.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase()));

type Groups = Partial<Record<string, string>>;

/** As ISO text ends; undefined for a zone that is unknown or at odds with the offset. */
function suffixOf({ word, offset, zone }: Groups): string | undefined {
  const hours = word ? ZONE_WORDS.get(word.toUpperCase()) : 0;
  if (hours === undefined || (hours && offset) || (zone && !namedZone(zone))) return undefined;
  if (!offset) return !word ? '' : hours ? offsetText(hours * 60) : 'Z';
  const [, sign, ahead, minutes = '00'] = /^(.)(\d\d??):?(\d\d)?$/.exec(offset)!;
  return `${sign}${padded(ahead!)}:${minutes}`;
}

function readBy(pattern: RegExp, text: string): SpelledDate | undefined {
  const groups: Groups | undefined = pattern.exec(text)?.groups;
  if (!groups) return undefined;
  const { weekday, year, month = '', hour, minute, second, fraction, half, zone } = groups;
  const day = checkedDay(Number(year), Number(month) || indexIn(MONTHS, month) + 1, Number(groups.day));
  const suffix = suffixOf(groups);
  if (Number.isNaN(day) || suffix === undefined) return undefined;
  if (weekday && indexIn(WEEKDAYS, weekday) !== weekdayOf(day)) return undefined;
  if (!hour) return { iso: dateText(day), zone: undefined, pattern };
  if (half && !(Number(hour) >= 1 && Number(hour) <= 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const seconds = second ? `:${second}${fraction ? `.${fraction}` : ''}` : '';
  return { iso: `${dateText(day)}T${padded(hours)}:${minute ?? '00'}${seconds}${suffix}`, zone, pattern };
}

/** What `25/03/2026` and `03/04/2026` may mean: one date, and two. */
export function meaningsOf(text: string): SpelledDate[] {
  const meanings = text.length > LONGEST ? [] : DAY_OR_MONTH_FIRST.flatMap((one) => readBy(one, text) ?? []);
  return meanings[0]?.iso === meanings[1]?.iso ? meanings.slice(0, 1) : meanings;
}

/** Without `takesEitherOrder`, a text that begins with a day's or a month's number is not read. */
export function readSpelling(text: string, takesEitherOrder: boolean): SpelledDate | undefined {
  if (text.length > LONGEST) return undefined;
  for (const one of PATTERNS) {
    const date = readBy(one, text);
    if (date) return date;
  }
  const meanings = takesEitherOrder ? meaningsOf(text) : [];
  return meanings.length === 1 ? meanings[0] : undefined;
}
