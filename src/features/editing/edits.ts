// From a committed draft to the entries that the host is given, in the host's own shape and spelling.
import type { Draft } from '../../../machines/edit-types.js';
import { ownerOf, randomId, type CalendarEntry, type Item } from '../../core/entry.js';
import { isObject } from '../../core/fields.js';
import { standardized, zoneOf } from '../../core/spelling.js';
import type { Scene } from '../../kit/scene.js';
import { isHidden } from '../../store/context.js';
import type { Reading } from '../../store/entry-list.js';
import { UNNAMED, editableOf, type Calendar } from '../../store/store.js';
import { createdEntry, editedEntry } from './rewrite/edit-entry.js';
import { without } from './rewrite/fields.js';
import { namedLike, respelled, withoutAliases } from './rewrite/respell.js';
import { endsOf, hasParts, stampsLike, timingOf, type Shaped } from './rewrite/times.js';

/** Undefined when the entry is deleted whole, and the same object when nothing changes. */
export function entryAfter(item: Item, draft: Draft, reading: Reading): CalendarEntry | undefined {
  const original = ownerOf(item);
  const standard = standardized(original, reading);
  const edited = editedEntry({ ...item, [item.series ? 'series' : 'entry']: standard }, draft, zoneOf(reading));
  return edited === standard ? original : edited && respelled(edited, { given: original, standard }, original, reading);
}

/** A member of `calendars` gets ISO text. */
const ISO_ENTRY = { heading: '', start: '2000-01-01T00:00', end: '2000-01-01T01:00' };

/** A new entry. In `entries` it is written as the first one is, and elsewhere with that one's keys. */
export function newEntry(draft: Draft, calendar: Calendar, reading: Reading): CalendarEntry {
  const [like] = calendar.list.entries;
  if (calendar.id !== UNNAMED.entries)
    return inCalendar(createdEntry(draft, ISO_ENTRY, reading.timeZone), calendar, reading);
  const entry = createdEntry(draft, like && standardized(like, reading), reading.timeZone);
  return respelled(entry, undefined, isObject(like) ? like : entry, reading);
}

const inCalendar = (entry: CalendarEntry, { list }: Calendar, reading: Reading): CalendarEntry =>
  respelled(entry, undefined, namedLike(list.entries[0]), reading);

/** An entry for another calendar. It gets a new id: two calendars may be on one server, which deletes the old one next. */
export function movedEntry(original: CalendarEntry, calendar: Calendar, reading: Reading): CalendarEntry {
  const entry = { ...withoutAliases(standardized(original, reading), original), id: randomId() };
  const { start, end } = entry as Shaped;
  if (!hasParts(entry) && typeof start === 'string' && typeof (end ?? '') === 'string')
    return inCalendar(entry, calendar, reading);
  const zone = zoneOf(reading);
  // A `Date` is an instant, which only an offset can say.
  const like = hasParts(entry) ? {} : { start: '2000-01-01T00:00Z' };
  const times = stampsLike(like, endsOf(timingOf(entry, zone)), zone);
  return inCalendar({ ...without(entry, hasParts(entry) ? ['date', 'time'] : []), ...times }, calendar, reading);
}

/** The calendars that can take a new entry, the one that does by default first. */
export function writableCalendars({ store, snapshot: { context } }: Scene): Calendar[] {
  const [entries, ...others] = store.calendars as [Calendar, ...Calendar[]];
  const named = others.filter(editableOf).sort((a, b) => +isHidden(context, a) - +isHidden(context, b));
  return named.length && !entries.list.entries.length ? named : [...named, entries];
}
