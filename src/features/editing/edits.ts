// From a committed draft to the entries that the host is given, in the host's own shape and spelling.
import type { Commit, Draft, EditScope } from '../../../machines/edit-types.js';
import { ownerOf, randomId, textOf, type CalendarEntry, type Item } from '../../core/entry.js';
import { toItem } from '../../core/entry-index.js';
import { isObject } from '../../core/fields.js';
import { standardized, zoneOf } from '../../core/spelling.js';
import type { Scene } from '../../kit/scene.js';
import { isHidden } from '../../store/context.js';
import type { Reading } from '../../store/entry-list.js';
import { itemOf, unsavedItemOf } from '../../store/shown.js';
import { UNNAMED, calendarOf, editableOf, trackOf, type Calendar } from '../../store/store.js';
import { createdEntry, editedEntry, spanOf } from './rewrite/edit-entry.js';
import { alone, withRule } from './rewrite/edit-rule.js';
import { without } from './rewrite/fields.js';
import { namedLike, respelled, withoutAliases } from './rewrite/respell.js';
import { endsOf, hasParts, stampsLike, timingOf, type Shaped } from './rewrite/times.js';

const scopeOf = ({ scope, rrule }: Draft): EditScope => scope ?? (rrule === undefined ? 'this' : 'all');

/** Undefined when the entry is deleted whole, and the same object when nothing changes. */
export function entryAfter(shown: Item, draft: Draft, reading: Reading): CalendarEntry | undefined {
  const { action, rrule } = draft;
  const [original, zone] = [ownerOf(shown), zoneOf(reading)];
  const standard = standardized(original, reading);
  let item: Item = { ...shown, [shown.series ? 'series' : 'entry']: standard };
  if (action === 'copy') item = { ...item, series: undefined, entry: { ...alone(item, zone), id: randomId() } };
  else if (rrule === '') item = { ...item, series: undefined, entry: alone(item, zone) };
  let edited = editedEntry(item, { ...draft, scope: scopeOf(draft) }, zone);
  if (edited && rrule) edited = withRule(edited, rrule, reading);
  return edited === standard ? original : edited && respelled(edited, { given: original, standard }, original, reading);
}

/** A member of `calendars` gets ISO text. */
const ISO_ENTRY = { heading: '', start: '2000-01-01T00:00', end: '2000-01-01T01:00' };

/** A new entry. In `entries` it is written as the first one is, and elsewhere with that one's keys. */
export function newEntry(draft: Draft, calendar: Calendar, reading: Reading): CalendarEntry {
  const [like] = calendar.list.entries;
  const isNamed = calendar.id !== UNNAMED.entries;
  const single = createdEntry(draft, isNamed ? ISO_ENTRY : like && standardized(like, reading), reading.timeZone);
  const entry = draft.rrule ? withRule(single, draft.rrule, reading) : single;
  if (isNamed) return inCalendar(entry, calendar, reading);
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

/** What a draft would do. */
export interface Plan {
  /** The entry that it changes or deletes, unless it makes a new one. */
  key?: number;
  previous: CalendarEntry | undefined;
  entry: CalendarEntry | undefined;
  /** The one that it is to be in. */
  calendar: Calendar;
  /** Where the entry, or the occurrence that is edited, is to lie. */
  place: Item;
  isOneOccurrence?: boolean;
}

export function planOf(scene: Scene, draft: Commit): Plan {
  const { store, format } = scene;
  const { action, ref } = draft;
  const item = ref && (itemOf(store, ref) ?? unsavedItemOf(store, ref));
  if (action !== 'create' && !item) throw new Error('the entry is no longer there');
  const track = ref && trackOf(store, ref.key);
  const own = track && calendarOf(store, track.calendarId);
  const usual = own && (action !== 'copy' || editableOf(own)) ? own : writableCalendars(scene)[0];
  const calendar = draft.calendarId ? calendarOf(store, draft.calendarId) : usual;
  if (!calendar) throw new Error('the calendar is no longer there');
  const place = draft.start ? toItem({} as CalendarEntry, '', spanOf(draft, zoneOf(store.reading))) : item!;
  if (!item) {
    const heading = textOf(draft.fields?.heading) || format.text('newEntry');
    return { calendar, place, previous: undefined, entry: newEntry({ heading, ...draft }, calendar, store.reading) };
  }
  const entry = entryAfter(item, draft, store.reading);
  if (action === 'copy')
    return {
      calendar,
      place,
      previous: undefined,
      entry: calendar === own ? entry : movedEntry(entry!, calendar, store.reading),
    };
  const isOneOccurrence = !!item.series && scopeOf(draft) === 'this' && draft.rrule === undefined;
  return { key: ref!.key, calendar, place, previous: track!.current && ownerOf(item), entry, isOneOccurrence };
}
