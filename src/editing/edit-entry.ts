import type { Draft } from '../../machines/edit-types.js';
import type { CalendarEntry, Item } from '../core/entry.js';
import type { Zone } from '../core/zone.js';
export declare function editedEntry(item: Item, draft: Draft, display: Zone): CalendarEntry | undefined;
export declare function createdEntry(
  draft: Draft,
  like: CalendarEntry | undefined,
  timeZone: string | undefined,
): CalendarEntry;
