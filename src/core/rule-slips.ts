// Slips in RRULE text that have one plain meaning.
import { DAY_MINUTES, dayAt, type DayNumber } from './date.js';
import type { Zone } from './zone.js';

/** The rule as RFC 5545 would have it. One without such slips stays as it is. */
export function repairedRule(text: string): string {
  const parts = text
    .replace(/\\([;,])/g, '$1')
    .replace(/[,:](?=\s*(?:INTERVAL|COUNT|UNTIL|WKST|BY[A-Z]+)=)/gi, (mark, at: number) =>
      /^\s*RRULE$/i.test(text.slice(0, at).slice(-20)) ? mark : ';',
    )
    .replace(/,(?=[,;]|$)/g, '')
    .replace(/(?<=[=,\d]\s?)(MON|TUE|WED|THU|FRI|SAT|SUN)(?:(?:S|NES|RS|UR)?DAY)?\b/gi, (day) => day.slice(0, 2));
  // Some programs say "no count" so.
  return /UNTIL=\d/i.test(parts) ? parts.replace(/(^|;)COUNT=(-1|0)(?=;|$)/i, '') : parts;
}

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
