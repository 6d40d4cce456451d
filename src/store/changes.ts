// The changes that are being saved. Each carries the earlier ones to the same entry, so of several the latest accepted
// wins, in whatever order they end.
import type { CalendarEntry } from '../core/entry.js';
import type { EntryList } from './entry-list.js';
import { housed } from './answers.js';
import { withFailure } from './failures.js';
import { unrecorded, withoutStep } from './history-steps.js';
import { idOf } from './identity.js';
import { replayedAll } from './patch.js';
import {
  UNNAMED,
  calendarOf,
  trackOf,
  withCalendar,
  type Change,
  type Edit,
  type Step,
  type Store,
  type Track,
} from './store.js';
import { changesOf, withTrack, withVersion } from './tracks.js';

const changeOf = ({ changes }: Store, number: number): Change | undefined =>
  changes.find((change) => change.number === number);

/** Whether its acceptance would still change what the store holds. */
export const isLive = (store: Store, { key, number }: Change): boolean =>
  changeOf(store, number)?.status === 'pending' && !!trackOf(store, key);

/** Shows an edit. It is the last of the store's changes. */
export function opened(store: Store, edit: Edit & { step?: Step }, group?: number): Store {
  const number = store.serial + 1;
  const next = {
    ...store,
    serial: number,
    changes: [...store.changes, { ...edit, number, group: group ?? number, status: 'pending' as const }],
  };
  if (edit.previous) return withTrack(next, edit.key);
  const clock = store.clock + 1;
  return withTrack({ ...next, clock }, edit.key, () => ({ isNew: true, unnamedSince: clock }));
}

/** What the host holds once it has accepted a change. */
export function versionAfter(store: Store, { key, number }: Change): CalendarEntry | undefined {
  const changes = changesOf(store, key).filter((change) => change.number <= number);
  return replayedAll(trackOf(store, key)?.saved, changes);
}

/** A calendar's list with a tracked entry in another version, or without it. */
export function listWith(store: Store, key: number, version: CalendarEntry | undefined): EntryList {
  const { calendarId, row, place } = trackOf(store, key)!;
  return calendarOf(store, calendarId)!.list.spliced(row < 0 ? place : row, Number(row >= 0), version);
}

/** Lets the store recognise a version when it turns up in a list. */
export const expecting = (store: Store, key: number, version: CalendarEntry | undefined): Store =>
  withTrack(store, key, ({ versions }) => ({ versions: withVersion(versions, version) }));

/** The host has said which id a change's entry has. That overrules whatever was guessed from how entries look. */
export function identified(before: Store, { key }: Change, result: CalendarEntry): Store {
  const named = withTrack(expecting(before, key, result), key, () => ({ unnamedSince: undefined }));
  const store = trackOf(named, key)!.calendarId === UNNAMED.entries ? housed(named, key, result) : named;
  const track = trackOf(store, key)!;
  const { entries } = calendarOf(store, track.calendarId)!.list;
  const id = idOf(result);
  if (!id || id === idOf(entries[track.row])) return store;
  const row = entries.findIndex((entry) => idOf(entry) === id);
  const isBeingCreated = (other: Track) =>
    !!other.saved && changesOf(store, other.key).some(({ previous }, at) => !at && !previous);
  const released = ({ saved, versions }: Track) => ({
    row: -1,
    saved: undefined,
    versions: versions.filter((one) => idOf(one) !== idOf(saved)),
  });
  const holder = store.tracks.find((other) => row >= 0 && other.calendarId === track.calendarId && other.row === row);
  let next = isBeingCreated(track) ? withTrack(store, key, released) : store;
  // An entry that was touched before it was known to be this one gives way to it.
  if (holder) next = withTrack(next, holder.key, released);
  return row < 0 ? next : withTrack(next, key, () => ({ row, place: row }));
}

/** The store once the host holds `saved`, as the result of a change. */
export function accepted(store: Store, { key, number }: Change, saved: CalendarEntry | undefined): Store {
  const isCounted = changeOf(store, number)?.status === 'pending';
  const changes = store.changes.flatMap((change): Change | [] => {
    if (change.number === number) return [];
    if (!isCounted || change.key !== key || change.number > number) return change;
    return change.status === 'refused' ? [] : { ...change, status: 'overtaken' };
  });
  const track = trackOf(store, key);
  if (!isCounted || !track) return { ...store, changes };
  const savedAt = store.clock + 1;
  const next = withCalendar({ ...store, changes, clock: savedAt }, track.calendarId, { changedAt: savedAt });
  return withTrack(next, key, ({ versions }) => ({ saved, savedAt, versions: withVersion(versions, saved) }));
}

/** The store without a change that never got into the history. */
export const withdrawn = (store: Store, { key, number }: Change): Store =>
  withTrack({ ...store, changes: store.changes.filter((change) => change.number !== number) }, key);

/** The store once the host has refused a change. It goes on showing while a later one carries it. */
export function refused(store: Store, change: Change, message?: string): Store {
  const { key, number, step } = change;
  const isOvertaken = changeOf(store, number)?.status === 'overtaken';
  const changes = store.changes.flatMap((other): Change | [] =>
    other.number !== number ? other : isOvertaken ? [] : { ...other, status: 'refused', message },
  );
  let next = step ? { ...store, changes } : withoutStep({ ...store, changes }, number);
  const own = changesOf(next, key);
  const ended = own.slice(own.findLastIndex(({ status }) => status !== 'refused') + 1);
  const wanted = trackOf(next, key)?.current;
  for (const last of ended.toReversed()) next = withdrawn(unrecorded(next, last), last);
  return ended.length
    ? withFailure(
        withTrack(next, key, () => ({ unsaved: wanted })),
        ended,
      )
    : next;
}
