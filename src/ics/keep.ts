// Cuts a file into what each entry keeps and the rest. The pieces are slices, so they cost next to no memory.
import { cached } from '../core/cached.js';
import type { CalendarEntry, KeptEvent } from '../core/entry.js';
import { parameterOf, propertyOf, textIn, type Component } from './components.js';
import { definitionsIn, isFullName, keyOf } from './file-zones.js';
import { isCancelled, type Source } from './read-entries.js';

const neededDefinitions = (calendar: Component): [string, Component][] =>
  definitionsIn(calendar).filter(([, zone]) => zone.closed && !isFullName(textIn(zone, 'TZID')?.trim() ?? ''));

/** Gives each calendar of a file the function that tells what one of its events keeps. */
export function eventKeepers(
  text: string,
  calendars: Component[],
): (calendar: Component) => (event: Component) => KeptEvent {
  const textOf = ({ from, to }: Component): string => text.slice(from, to);
  const anywhere = new Map(calendars.flatMap(neededDefinitions));
  return (calendar) => {
    const own = new Map(neededDefinitions(calendar));
    const fallback = propertyOf(calendar, 'X-WR-TIMEZONE')?.value.trim();
    const zonesOf = cached((ids: string): string => {
      const keys = new Set([...ids.split('\n'), fallback ?? ''].map(keyOf));
      const definitions = [...keys].flatMap((key) => own.get(key) ?? anywhere.get(key) ?? []);
      return [...(fallback ? [`X-WR-TIMEZONE:${fallback}`] : []), ...definitions.map(textOf)].join('\r\n');
    });
    return (event) => {
      let ids = '';
      if (anywhere.size)
        for (const property of event.properties) if (property.parameters) ids += `${parameterOf(property, 'TZID')}\n`;
      const zones = zonesOf(ids);
      return zones ? { event: textOf(event), zones } : { event: textOf(event) };
    };
  };
}

/** The events that these entries hold. Older revisions go with the first, or they would show once it is deleted. */
export function takenBy(entries: CalendarEntry[], sources: Source[]): Source[] {
  if (!entries.length || sources.length === 1) return entries.length ? sources : [];
  const parts = entries.flatMap((entry) => [entry, ...(entry.overrides ?? [])]);
  const held = new Set(parts.map(({ icalendar }) => icalendar));
  const older = sources.filter(
    (source) => !held.has(source.kept) && !source.isLeftOut && source.event.closed && !isCancelled(source),
  );
  if (older.length) entries[0]!.icalendar!.older = older.map(({ kept }) => kept.event).join('\r\n');
  return sources.filter(({ kept }) => held.has(kept)).concat(older);
}

/** The text without some of its components. */
export function restOf(text: string, taken: Component[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { from, to } of taken.sort((one, other) => one.from - other.from)) {
    // Mostly no more than a line break lies between two.
    if (from - at > 2) pieces.push(text.slice(at, from));
    at = to;
  }
  return [...pieces, text.slice(at)].join('');
}
