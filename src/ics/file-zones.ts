// Decides which zone each TZID of a file stands for.
import { cached } from '../core/cached.js';
import { DAY_MINUTES, dayOf, sequence } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import { fixedZone, namedZone, type Zone } from '../core/zone.js';
import { textIn, unescapeText, type Component } from './components.js';
import { HORIZON_YEAR, readZone, zoneFrom, type Change, type DefinedZone } from './read-zone.js';
import { isAbbreviation, knownZones, offsetInName, zoneByName, zoneByPlace } from './zone-names.js';

export interface FileZone extends Zone {
  /** An IANA zone with the same clocks in these years, both included. */
  nameIn(firstYear: number, lastYear: number): string | undefined;
  /** The file does not define it, and its name is not a standard one. */
  isGuess?: boolean;
  /** Only a zone that the file defines has this. */
  changes?(from: number, before: number): Change[];
}

export type ZoneFinder = (id: string) => FileZone;

const MAX_ID_LENGTH = 300;
const PROBE_MINUTES = 14 * DAY_MINUTES;

const ianaZone = cached((name: string): FileZone => ({ ...namedZone(name)!, nameIn: () => name }));

export const UTC: FileZone = { ...fixedZone(0), nameIn: () => 'UTC' };

export const zoneAtOffset = cached((offset: number): FileZone => ({ ...fixedZone(offset), nameIn: () => undefined }));

function withIanaMatch(zone: DefinedZone, id: string): FileZone {
  const candidates = [zoneByName(id) ?? [], zoneByPlace(id) ?? [], knownZones()].flat();
  const probesIn = cached((year: number) => {
    const start = dayOf(year, 1, 1) * DAY_MINUTES;
    const edges = zone.changes(start, start + 366 * DAY_MINUTES).flatMap(({ at }) => [at - 1, at]);
    return [...edges, ...sequence(0, 27).map((step) => start + step * PROBE_MINUTES)];
  });
  const agreement = cached((name: string) =>
    cached((year: number) =>
      probesIn(year).every((instant) => namedZone(name)?.toWall(instant) === zone.toWall(instant)),
    ),
  );
  const match = cached((years: number) => {
    const firstYear = Math.floor(years / 10_000);
    const span = sequence(firstYear, (years % 10_000) - firstYear + 1);
    return candidates.find((name) => span.every(agreement(name))) ?? '';
  });
  return {
    ...zone,
    nameIn: (firstYear, lastYear) =>
      (firstYear >= 1900 && lastYear <= HORIZON_YEAR && match(firstYear * 10_000 + lastYear)) || undefined,
  };
}

function resolve(id: string, definition: Component | undefined): FileZone | string {
  const unknown = `its time zone ${describe(id)} is unknown`;
  if (id.length > MAX_ID_LENGTH) return unknown;
  const name = zoneByName(id);
  if (name === 'UTC') return UTC;
  // A full name beats its definition, which is often cut short. An abbreviation such as BST is ambiguous.
  if (name && (!definition || (name.includes('/') && !isAbbreviation(id)))) return ianaZone(name);
  let fault = 'the file does not define it';
  try {
    if (definition) return withIanaMatch(readZone(definition), id);
  } catch (error) {
    fault = `its VTIMEZONE is broken: ${messageOf(error)}`;
  }
  const guess = name ?? zoneByPlace(id);
  if (guess) return { ...ianaZone(guess), isGuess: true };
  const offset = offsetInName(id);
  if (offset === undefined || !/\d\)?$/.test(id)) return `${unknown}, and ${fault}`;
  return withIanaMatch(
    zoneFrom(() => [{ at: 0, from: offset, to: offset }]),
    id,
  );
}

export const keyOf = (id: string): string => id.replace(/["\\]/g, '').trim().toLowerCase();

export const definitionsIn = ({ children }: Component): [string, Component][] =>
  children.filter(({ name }) => name === 'VTIMEZONE').map((zone) => [keyOf(textIn(zone, 'TZID') ?? ''), zone]);

/** Such a name says all, so it needs no definition to be read. */
export const isFullName = (id: string): boolean => id.includes('/') && !!namedZone(id);

/** Gives each calendar of a file a finder, which prefers that calendar's definitions and throws for an unknown zone. */
export function zoneFinders(calendars: Component[]): (calendar: Component) => ZoneFinder {
  const anywhere = new Map(calendars.flatMap(definitionsIn));
  // Joined files repeat the same definition once for each event.
  const resolved = new Map<string, FileZone | string>();
  const fingerprint = cached((definition: Component | undefined) =>
    JSON.stringify(definition?.children.map(({ name, properties }) => [name, properties]) ?? ''),
  );
  return (calendar) => {
    const own = new Map(definitionsIn(calendar));
    const find = cached((id: string) => {
      const definition = own.get(keyOf(id)) ?? anywhere.get(keyOf(id));
      const key = id + fingerprint(definition);
      if (!resolved.has(key)) resolved.set(key, resolve(unescapeText(id), definition));
      return resolved.get(key)!;
    });
    return (id) => {
      const zone = find(id);
      if (typeof zone === 'string') throw new Error(zone);
      return zone;
    };
  };
}
