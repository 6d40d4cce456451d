// Finds the IANA zone that a TZID names.
import { DAY_MINUTES, dayOf } from '../core/date.js';
import { namedZone } from '../core/zone.js';
import { WINDOWS_ZONES } from './windows-zones.js';

/** Words of Outlook's display names that are no city of the IANA database. */
const PLACES = Object.entries({
  'eastern time': 'America/New_York',
  'central time': 'America/Chicago',
  'mountain time': 'America/Denver',
  'pacific time': 'America/Los_Angeles',
  'atlantic time': 'America/Halifax',
  'central america': 'America/Guatemala',
  'coordinated universal time': 'UTC',
  'west central africa': 'Africa/Lagos',
  'abu dhabi': 'Asia/Dubai',
  'new delhi': 'Asia/Kolkata',
  alaska: 'America/Anchorage',
  arizona: 'America/Phoenix',
  beijing: 'Asia/Shanghai',
  brasilia: 'America/Sao_Paulo',
  hawaii: 'Pacific/Honolulu',
  indiana: 'America/Indianapolis',
  kathmandu: 'Asia/Kathmandu',
  newfoundland: 'America/St_Johns',
  saskatchewan: 'America/Regina',
  yangon: 'Asia/Yangon',
  yukon: 'America/Whitehorse',
});

/** Runtimes take three letters as Java did, so that BST is Dhaka. These have one plain meaning; IST and CST have several. */
const ABBREVIATIONS = new Map(
  Object.entries({
    'Europe/London': 'BST',
    'Europe/Lisbon': 'WET WEST',
    'Europe/Brussels': 'CET CEST MET MEZ MESZ',
    'Europe/Athens': 'EET EEST',
    'Europe/Moscow': 'MSK',
    'America/New_York': 'ET EST EDT',
    'America/Chicago': 'CT CDT',
    'America/Denver': 'MT MDT',
    'America/Phoenix': 'MST',
    'America/Los_Angeles': 'PT PST PDT',
    'Pacific/Honolulu': 'HST',
    'Asia/Tokyo': 'JST',
    'Asia/Seoul': 'KST',
    'Asia/Hong_Kong': 'HKT',
    'Asia/Singapore': 'SGT',
    'Asia/Shanghai': 'PRC',
    'Australia/Sydney': 'AET AEDT',
    'Pacific/Auckland': 'NZ NZST NZDT',
    'Africa/Johannesburg': 'SAST',
  }).flatMap(([zone, words]) => words.split(' ').map((word) => [word, zone] as const)),
);

export const isAbbreviation = (id: string): boolean => /^[a-z]{3}$/i.test(id) || ABBREVIATIONS.has(id.toUpperCase());

let zones: string[] | undefined;
let places: (readonly [string, string])[] | undefined;

/** The main zones come first. */
export const knownZones = (): string[] =>
  (zones ??= [...new Set([...WINDOWS_ZONES.values(), ...Intl.supportedValuesOf('timeZone')])]);

const knownPlaces = (): (readonly [string, string])[] =>
  (places ??= knownZones()
    .filter((name) => !name.startsWith('Etc/') && name.includes('/'))
    .map((name) => [name.split('/').at(-1)!.toLowerCase().replace(/[_-]/g, ' '), name] as const)
    .concat(PLACES)
    .map(([place, name]) => [` ${place} `, name] as const));

/** An IANA name, one behind a prefix such as `/mozilla.org/20050126_1/`, or a Windows name. */
export function zoneByName(id: string): string | undefined {
  const windows = WINDOWS_ZONES.get(
    id
      .toLowerCase()
      .replace(/ (standard|daylight) time/, '')
      .replace(/ \d$/, ''),
  );
  if (/^(utc|uct|gmt|z)$/i.test(id)) return 'UTC';
  if (isAbbreviation(id)) return ABBREVIATIONS.get(id.toUpperCase());
  if (windows && (/ time/i.test(id) || !namedZone(id))) return windows;
  const path = id.split('/');
  return [3, 2, 1]
    .map((length) => path.slice(-length).join('/'))
    .find((name) => /^[a-z]/i.test(name) && namedZone(name));
}

/** The offset in `GMT+2` or `(UTC+05:30) …`. */
export function offsetInName(id: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^\(?(?:UTC|GMT)? ?([+-])(\d\d?)(?:[:.]?(\d\d))?(?!\d)/i.exec(id) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

/** The zone of a place in a display name such as `(UTC+01:00) Amsterdam, Berlin`. */
export function zoneByPlace(id: string): string | undefined {
  const words = ` ${id.toLowerCase().replace(/[^a-z]+/g, ' ')} `;
  const offset = offsetInName(id);
  const hasOffset = (name: string): boolean =>
    [2010, 2025].some((year) =>
      [1, 7].some((month) => {
        const instant = dayOf(year, month, 1) * DAY_MINUTES;
        return namedZone(name)?.toWall(instant) === instant + offset!;
      }),
    );
  return knownPlaces().find(([place, name]) => words.includes(place) && (offset === undefined || hasOffset(name)))?.[1];
}
