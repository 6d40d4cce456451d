// What a new answer means for the entries that are tracked.
import type { CalendarEntry } from '../core/entry.js';
import { locate } from './identity.js';
import { replayed } from './patch.js';
import { calendarOf, listOf, withCalendar, type Answer, type Store, type Track } from './store.js';
import { changesOf, settled, withVersion } from './tracks.js';

/** An answer for some days says nothing of an entry that lies, or is about to lie, on others. */
function provesGone(store: Store, track: Track, { range }: Answer): boolean {
  if (!range) return true;
  const isCovered = (entry: CalendarEntry | undefined) =>
    !entry || listOf(store, track.calendarId, [entry]).between(range).length > 0;
  let version = track.saved;
  return (
    isCovered(version) &&
    changesOf(store, track.key).every((change) => isCovered((version = replayed(version, change))))
  );
}

function refound(store: Store, track: Track, answer: Answer, row: number): Track {
  const entry = answer.list.entries[row];
  const found = { ...track, row, place: entry ? row : track.place };
  // What was accepted after the question was asked is newer than the answer.
  if (answer.askedAt < track.savedAt) return found;
  if (!entry && !provesGone(store, track, answer)) return found;
  return settled(store, { ...found, saved: entry, versions: withVersion(track.versions, entry) });
}

/** The store once a calendar has a new answer. */
export function answered(store: Store, calendarId: string, given: Answer): Store {
  const calendar = calendarOf(store, calendarId);
  if (!calendar) return store;
  const answer = { range: undefined, problems: undefined, ...given, list: given.list.readBy(store.reading) };
  const next = withCalendar(store, calendarId, answer);
  // An entry that exists comes first: a server may give a deleted one's id to another.
  const own = store.tracks.filter((track) => track.calendarId === calendarId).sort((a, b) => +!a.saved - +!b.saved);
  if (!own.length) return next;
  const rows = locate(own, calendar.list, answer.list);
  const found = new Map(own.map((track, at) => [track, refound(store, track, answer, rows[at]!)]));
  return { ...next, tracks: store.tracks.map((track) => found.get(track) ?? track) };
}

/** The store with nothing left of what a calendar held. */
export function emptied(store: Store, calendarId: string): Store {
  const tracks = store.tracks.filter((track) => track.calendarId !== calendarId);
  return answered({ ...store, tracks }, calendarId, { list: listOf(store, calendarId, []), askedAt: store.accepted });
}
