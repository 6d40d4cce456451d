// Reads again what `parseIcs` left on an entry. It may have been stored anywhere since, so it is trusted no more than a file.
import { cached } from '../core/cached.js';
import { textOf, type CalendarEntry, type KeptEvent } from '../core/entry.js';
import { valueOf, type Component } from './components.js';
import { zoneFinders } from './file-zones.js';
import { entriesOf, type Source } from './read-entries.js';
import type { CalendarContext } from './read-event.js';
import { calendarOf, eventsIn } from './kept-text.js';

export interface KeptSource extends Source {
  /** A calendar with nothing but what its file said about its zones. */
  zones: Component;
}

function readZones(text: string): Pick<KeptSource, 'zones' | 'context'> {
  const zones = calendarOf(text);
  const findZone = zoneFinders([zones])(zones);
  const context: CalendarContext = { findZone, defaultZone: undefined, report() {} };
  try {
    const id = valueOf(zones, 'X-WR-TIMEZONE');
    if (id) context.defaultZone = findZone(id);
  } catch {
    // It was reported when the file was read.
  }
  return { zones, context };
}

/** The entries of one file share their zones, which are slow to read. */
export function keptReader(): (kept: KeptEvent | undefined) => KeptSource | undefined {
  const zonesOf = cached(readZones);
  return (kept) => {
    const [event] = eventsIn(kept?.event);
    return event && { event, kept: kept!, position: 0, ...zonesOf(textOf(kept!.zones)) };
  };
}

/** The entry that some events make; the first is its own. */
export const entryOf = (sources: Source[]): CalendarEntry | undefined =>
  entriesOf(sources, () => {}).find(({ icalendar }) => icalendar === sources[0]!.kept);
