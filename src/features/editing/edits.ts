// From a committed draft to the entries that the host is given, in the host's own shape and spelling.
import type { Draft } from '../../../machines/edit-types.js';
import { ownerOf, type CalendarEntry, type Item } from '../../core/entry.js';
import { respelled, standardized } from '../../core/spelling.js';
import type { Scene } from '../../kit/scene.js';
import { isHidden } from '../../store/context.js';
import { zoneOf, type Reading } from '../../store/entry-list.js';
import { UNNAMED, type Calendar } from '../../store/store.js';
import { createdEntry, editedEntry, randomId } from './rewrite/edit-entry.js';
import { without } from './rewrite/fields.js';
import { endsOf, hasParts, stampsLike, timingOf, type Shaped } from './rewrite/times.js';

/** Undefined when the entry is deleted whole, and the same object when nothing changes. */
export function entryAfter(item: Item, draft: Draft, reading: Reading): CalendarEntry | undefined {
  const original = ownerOf(item);
  const standard = standardized(original, reading.dateFormat);
  const edited = editedEntry({ ...item, [item.series ? 'series' : 'entry']: standard }, draft, zoneOf(reading));
  return edited === standard ? original : edited && respelled(edited, original, reading.dateFormat);
}

/** A member of `calendars` gets ISO text. */
const ISO_ENTRY = { heading: '', start: '2000-01-01T00:00', end: '2000-01-01T01:00' };

/** A new entry. In `entries` it is written as the first one is. */
export function newEntry(draft: Draft, { id, list }: Calendar, { dateFormat, timeZone }: Reading): CalendarEntry {
  const like = id === UNNAMED.entries ? list.entries[0] : ISO_ENTRY;
  const entry = createdEntry(draft, like && standardized(like, dateFormat), timeZone);
  return like && typeof like === 'object' ? respelled(entry, like, dateFormat) : entry;
}

/** An entry for another calendar. It gets a new id: two calendars may be on one server, which deletes the old one next. */
export function movedEntry(original: CalendarEntry, reading: Reading): CalendarEntry {
  const entry = { ...standardized(original, reading.dateFormat), id: randomId() };
  const { start, end } = entry as Shaped;
  if (!hasParts(entry) && typeof start === 'string' && typeof (end ?? '') === 'string') return entry;
  const zone = zoneOf(reading);
  // A `Date` is an instant, which only an offset can say.
  const like = hasParts(entry) ? {} : { start: '2000-01-01T00:00Z' };
  return {
    ...without(entry, hasParts(entry) ? ['date', 'time'] : []),
    ...stampsLike(like, endsOf(timingOf(entry, zone)), zone),
  };
}

/** The calendars that can take a new entry, the one that does by default first. */
export function writableCalendars({ store, snapshot: { context } }: Scene): Calendar[] {
  const [entries, ...others] = store.calendars as [Calendar, ...Calendar[]];
  const named = others.filter(({ editable }) => editable).sort((a, b) => +isHidden(context, a) - +isHidden(context, b));
  return named.length && !entries.list.entries.length ? named : [...named, entries];
}
