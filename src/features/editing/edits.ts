// From a committed draft to the entries that the host is given, in the host's own shape and spelling.
import type { Draft } from '../../../machines/edit-types.js';
import { ownerOf, type CalendarEntry, type Item } from '../../core/entry.js';
import { respelled, standardized } from '../../core/spelling.js';
import { zoneOf, type Reading } from '../../store/entry-list.js';
import { createdEntry, editedEntry } from './rewrite/edit-entry.js';

/** Undefined when the entry is deleted whole, and the same object when nothing changes. */
export function entryAfter(item: Item, draft: Draft, reading: Reading): CalendarEntry | undefined {
  const original = ownerOf(item);
  const standard = standardized(original, reading.dateFormat);
  const edited = editedEntry({ ...item, [item.series ? 'series' : 'entry']: standard }, draft, zoneOf(reading));
  return edited === standard ? original : edited && respelled(edited, original, reading.dateFormat);
}

/** A new entry, written as `like` is. */
export function newEntry(
  draft: Draft,
  like: CalendarEntry | undefined,
  { dateFormat, timeZone }: Reading,
): CalendarEntry {
  const entry = createdEntry(draft, like && standardized(like, dateFormat), timeZone);
  return like && typeof like === 'object' ? respelled(entry, like, dateFormat) : entry;
}
