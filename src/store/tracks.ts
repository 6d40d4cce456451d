import type { CalendarEntry } from '../core/entry.js';
import type { Entries, StoredItem } from './entry-list.js';
import { idOf } from './identity.js';
import { replayedAll } from './patch.js';
import { calendarOf, trackOf, type Change, type Store, type Track } from './store.js';

const MOST_VERSIONS = 32;
/** Kept beyond those that changes and the history need. The menu and the draft hold the latest. */
const RECENT_TRACKS = 100;

export const withVersion = (versions: Entries, entry: CalendarEntry | undefined): Entries =>
  !entry || versions[0] === entry
    ? versions
    : [entry, ...versions.filter((other) => other !== entry)].slice(0, MOST_VERSIONS);

/** The changes that show on an entry, the oldest first. */
export const changesOf = ({ changes }: Store, key: number): Change[] =>
  changes.filter((change) => change.key === key && change.status !== 'overtaken');

/** The track with what shows worked out anew. */
export function settled(store: Store, track: Track): Track {
  const current = replayedAll(track.saved, changesOf(store, track.key));
  return {
    ...track,
    current,
    unsaved: current ? undefined : track.unsaved,
    versions: withVersion(track.versions, current),
  };
}

export const withTrack = (store: Store, key: number, fields: (track: Track) => Partial<Track> = () => ({})): Store => ({
  ...store,
  tracks: store.tracks.map((track) => (track.key === key ? settled(store, { ...track, ...fields(track) }) : track)),
});

/** Changes that began before the host switched lists and cleared the history have no place in the new list. */
export function withoutStrays(store: Store): Store {
  const strays = store.changes.filter(
    ({ hasStrayed, number, status }) => hasStrayed && number <= store.clearedAt && status !== 'overtaken',
  );
  if (!strays.length) return store;
  const changes = store.changes.flatMap((change): Change | [] =>
    !strays.includes(change) ? change : change.status === 'refused' ? [] : { ...change, status: 'overtaken' },
  );
  return strays.reduce((next, { key }) => withTrack(next, key), { ...store, changes } as Store);
}

function withLatest(store: Store, latest: Track): Store {
  const needed = new Set(
    [...store.changes, ...store.steps, ...store.failures.flatMap(({ edits }) => edits)].map(({ key }) => key),
  );
  const tracks = store.tracks.filter(
    ({ key, savedAt, calendarId }, at, { length }) =>
      key !== latest.key &&
      (at >= length - RECENT_TRACKS || needed.has(key) || savedAt > calendarOf(store, calendarId)!.askedAt),
  );
  return { ...store, tracks: [...tracks, latest] };
}

/** The key of an item of this store, if it is tracked. */
export const keyOf = ({ tracks }: Store, { list: { home }, row }: StoredItem): number | undefined =>
  home.key ?? tracks.find((track) => track.calendarId === home.calendarId && track.row === row)?.key;

/** Adds a track for a row of a calendar's answer, or without one for an entry that is yet to be created. */
export function withNewTrack(store: Store, calendarId: string, row = -1): [Store, key: number] {
  const { entries } = calendarOf(store, calendarId)!.list;
  const saved = entries[row];
  const id = idOf(saved);
  const key = store.serial + 1;
  const track: Track = {
    key,
    calendarId,
    row,
    place: saved ? row : Infinity,
    saved,
    savedAt: 0,
    current: saved,
    versions: withVersion([], saved),
    isNew: !saved,
    sharesId: !!id && entries.some((entry, at) => at !== row && idOf(entry) === id),
  };
  return [withLatest({ ...store, serial: key }, track), key];
}

/** From now on the store follows this item's entry through new data. */
export function tracked(store: Store, item: StoredItem): [Store, key: number] {
  const key = keyOf(store, item);
  if (key === undefined) return withNewTrack(store, item.list.home.calendarId, item.row);
  return [withLatest(store, trackOf(store, key)!), key];
}
