import { DAY_MINUTES, dayAt, type DayNumber } from './date.js';
import type { Zone } from './zone.js';

export type RuleParts = Map<string, string>;

/** The parts of a rule, in capitals. It checks nothing. */
export function ruleParts(rule: string): RuleParts {
  const parts = rule
    .replace(/\s/g, '')
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';');
  return new Map(parts.map((part) => part.split('=') as [string, string]).filter(([, value]) => value));
}

export const isoOfUntil = (until: string): string =>
  until.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');

/** RFC 7529 also takes CLDR's other names for a system. */
const ALIASES: Record<string, string> = {
  GREGORIAN: 'gregory',
  'ETHIOPIC-AMETE-ALEM': 'ethioaa',
  ISLAMICC: 'islamic-civil',
};

export const systemOfScale = (rscale = 'GREGORIAN'): string => ALIASES[rscale] ?? rscale.toLowerCase();

const SECOND = 1 / 60;

/**
 * The last day of an all-day series whose UNTIL is a time in UTC. The first or last second of a UTC day stands for that
 * date. Without a zone, another such edge is that of a local day: Exchange writes its first second, Google its last.
 */
export function lastDayUntil(instant: number, zone: Zone | undefined): DayNumber {
  const isOn = (time: number, step: number): boolean => Math.round(time * 60) % (step * 60) === 0;
  const nearestMidnight = (time: number): DayNumber => dayAt(time + DAY_MINUTES / 2 - SECOND);
  if (isOn(instant, DAY_MINUTES) || isOn(instant + SECOND, DAY_MINUTES)) return dayAt(instant);
  if (zone) return dayAt(zone.toWall(instant));
  if (isOn(instant + SECOND, 15)) return nearestMidnight(instant + SECOND) - 1;
  return isOn(instant, 15) ? nearestMidnight(instant) : dayAt(instant);
}
