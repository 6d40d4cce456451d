import { cached } from './cached.js';
import { DAY_MINUTES, MINUTE_MS } from './date.js';

/** Both directions count minutes since 1970-01-01 00:00: an instant in UTC, a wall time on the zone's clocks. */
export interface Zone {
  toWall(instant: number): number;
  /** As RFC 5545 says: a skipped time takes the offset before the gap, a repeated one is its first. */
  toInstant(wall: number): number;
}

// A polyfill that a host loads later for one language would need zone data too.
const { DateTimeFormat } = Intl;
const BLOCK_MINUTES = 4 * DAY_MINUTES;

function zoneOf(offsetAt: (instant: number) => number): Zone {
  // No zone changes its offset and back within a block, so equal ends settle all between.
  const offsetAtBlock = cached((block: number) => offsetAt(block * BLOCK_MINUTES));
  const offset = (instant: number): number => {
    const block = Math.floor(instant / BLOCK_MINUTES);
    const atStart = offsetAtBlock(block);
    return atStart === offsetAtBlock(block + 1) ? atStart : offsetAt(instant);
  };
  return {
    toWall: (instant) => instant + offset(instant),
    toInstant(wall) {
      const before = offset(wall - DAY_MINUTES);
      if (offset(wall - before) === before) return wall - before;
      const after = offset(wall + DAY_MINUTES);
      return wall - (offset(wall - after) === after ? after : before);
    },
  };
}

export const fixedZone = (offset: number): Zone => ({
  toWall: (instant) => instant + offset,
  toInstant: (wall) => wall - offset,
});

/** The zone of an IANA name, or null when the runtime does not know it. */
export const namedZone = cached((timeZone: string): Zone | null => {
  let format: Intl.DateTimeFormat;
  try {
    format = new DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return null;
  }
  return zoneOf(
    cached((instant: number) => {
      const [, sign, hours = 0, minutes = 0] = /GMT(\D)(\d+):(\d+)/.exec(format.format(instant * MINUTE_MS)) ?? [];
      return (sign && sign !== '+' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    }),
  );
});

/** The zone of this machine. Its offsets are cached, so take a new one for each job: people travel. */
export const hostZone = (): Zone => zoneOf((instant) => -Math.trunc(new Date(instant * MINUTE_MS).getTimezoneOffset()));

/** The wall time now, in whole minutes. */
export const hostZoneName = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export const wallNow = (zone: Zone): number => zone.toWall(Math.floor(Date.now() / MINUTE_MS));
