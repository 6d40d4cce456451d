// What a new answer means for the entries that are tracked.
import type { CalendarEntry } from '../core/entry.js';
import { fieldOf, flagOf } from '../core/entry-keys.js';
import type { EntryList } from './entry-list.js';
import { idOf, isRelated, locate, resembles, type Sought } from './identity.js';
import { replayedAll } from './patch.js';
import {
  UNNAMED,
  calendarOf,
  listOf,
  propertyOf,
  trackOf,
  withCalendar,
  type Answer,
  type Store,
  type Track,
} from './store.js';
import { changesOf, settled, withTrack, withVersion, withoutStrays } from './tracks.js';

/** An answer for some days says nothing of an entry that lies, or is about to lie, on others. */
function provesGone(store: Store, track: Track, { range }: Answer): boolean {
  if (!range) return true;
  const isCovered = (entry: CalendarEntry | undefined) =>
    !entry || listOf(store, track.calendarId, [entry]).between(range).length > 0;
  const changes = changesOf(store, track.key);
  return (
    isCovered(track.saved) && changes.every((_, at) => isCovered(replayedAll(track.saved, changes.slice(0, at + 1))))
  );
}

const sought = (track: Track, { arrivedAt = Infinity }: Answer): Sought => ({
  ...track,
  mayHaveNewId: track.unnamedSince !== undefined && arrivedAt >= track.unnamedSince,
});

function refound(store: Store, track: Track, answer: Answer, row: number): Track {
  const entry = answer.list.entries[row];
  const found = { ...track, row, place: entry ? row : track.place };
  // What was accepted after the question was asked is newer than the answer.
  if (answer.askedAt < track.savedAt) return found;
  if (!entry && !provesGone(store, track, answer)) return found;
  const unnamedSince = entry && idOf(entry) !== idOf(track.versions[0]) ? undefined : track.unnamedSince;
  return settled(store, { ...found, unnamedSince, saved: entry, versions: withVersion(track.versions, entry) });
}

/** A new entry goes to `entries`. Once the host's feed has it too, that is its only home. */
function adopted(store: Store, calendarId: string, oldList: EntryList): Store {
  const strays = store.tracks.filter((track) => track.calendarId === UNNAMED.entries && track.isNew);
  if (!strays.length) return store;
  const calendar = calendarOf(store, calendarId)!;
  const claimed = store.tracks.flatMap((track) => (track.calendarId === calendarId ? track.row : []));
  const rows = locate(
    strays.map((track) => sought({ ...track, row: -1 }, calendar)),
    oldList,
    calendar.list,
    claimed,
  );
  return strays.reduce((next, { key }, at) => {
    const track = trackOf(next, key)!;
    const entry = calendar.list.entries[rows[at]!];
    if (!entry || !track.versions.some((version) => resembles(oldList, version, entry))) return next;
    const moved = refound(next, { ...track, calendarId }, calendar, rows[at]!);
    const tracks = next.tracks.map((other) => (other === track ? moved : other));
    // Answers that were asked for before it was saved lack it.
    const changedAt = Math.max(calendarOf(next, calendarId)!.changedAt, track.savedAt);
    const rehomed = withCalendar({ ...next, tracks }, calendarId, { changedAt });
    if (track.row < 0) return rehomed;
    const list = calendarOf(next, UNNAMED.entries)!.list.spliced(track.row, 1, undefined);
    return answered(rehomed, UNNAMED.entries, { list, askedAt: next.clock });
  }, store);
}

/** A new entry's home once the host has answered with `result`: a feed that has it already, or one that takes edits. */
export function housed(store: Store, key: number, result: CalendarEntry): Store {
  const feeds = store.calendars.filter(({ kind }) => kind !== 'list');
  const next = feeds.reduce((before, { id }) => adopted(before, id, listOf(before, id, [])), store);
  const { calendarId, saved } = trackOf(next, key)!;
  if (calendarId !== UNNAMED.entries || saved) return next;
  // Only an entry from a feed needs to say that it is editable.
  const home = feeds.findLast(
    ({ id, list }) => propertyOf(id) && [result, ...list.entries].some((entry) => flagOf(fieldOf(entry, 'editable'))),
  );
  return home ? withTrack(next, key, () => ({ calendarId: home.id })) : next;
}

/** The store once a calendar has a new answer. */
export function answered(store: Store, calendarId: string, given: Answer): Store {
  const calendar = calendarOf(store, calendarId);
  if (!calendar) return store;
  const answer = {
    range: undefined,
    arrivedAt: undefined,
    file: undefined,
    problems: undefined,
    ...given,
    list: given.list.readBy(store.reading),
  };
  // An entry that exists comes first: a server may give a deleted one's id to another.
  const own = store.tracks.filter((track) => track.calendarId === calendarId).sort((a, b) => +!a.saved - +!b.saved);
  const rows = own.length
    ? locate(
        own.map((track) => sought(track, answer)),
        calendar.list,
        answer.list,
      )
    : [];
  const found = new Map(own.map((track, at) => [track, refound(store, track, answer, rows[at]!)]));
  const tracks = store.tracks.map((track) => found.get(track) ?? track);
  const next = withCalendar({ ...store, tracks }, calendarId, answer);
  return calendar.kind === 'list' ? next : adopted(next, calendarId, calendar.list);
}

/** The store once the host has given a calendar a list of its own making. */
export function assigned(store: Store, calendarId: string, answer: Omit<Answer, 'askedAt'>): Store {
  const next = answered(store, calendarId, { ...answer, askedAt: store.clock });
  const own = store.changes.filter(({ key }) => trackOf(store, key)?.calendarId === calendarId);
  if (!own.length || isRelated(calendarOf(store, calendarId)!.list, calendarOf(next, calendarId)!.list)) return next;
  const changes = next.changes.map((change) => (own.includes(change) ? { ...change, hasStrayed: true } : change));
  return withoutStrays({ ...next, changes });
}

/** The store with nothing left of what a calendar held. */
export function emptied(store: Store, calendarId: string): Store {
  const tracks = store.tracks.filter((track) => track.calendarId !== calendarId);
  return answered({ ...store, tracks }, calendarId, { list: listOf(store, calendarId, []), askedAt: store.clock });
}
