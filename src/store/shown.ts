// What shows: each calendar's answer, with the current version of every tracked entry that differs from it.
import { dayAt, type DayNumber, type DayRange } from '../core/date.js';
import { ownerOf, type CalendarEntry } from '../core/entry.js';
import { fieldOf, flagOf } from '../core/entry-keys.js';
import { tallyByDay } from '../core/lane-layout.js';
import { EntryList, type StoredItem } from './entry-list.js';
import { locate } from './identity.js';
import { calendarOf, editableOf, trackOf, type Calendar, type Store, type Track } from './store.js';
import { keyOf } from './tracks.js';

/** Names a tracked entry, and for a series one of its occurrences. Plain JSON, for the chart's context. */
export interface EntryRef {
  key: number;
  day: DayNumber;
  recurrenceId?: string;
}

/** Names an entry for one event, exactly: ids may be missing or repeated. */
export interface Pointer {
  calendarId: string;
  row: number;
  key?: number;
  start: number;
}

interface Layer {
  list: EntryList;
  skipped?: Set<number>;
}

/** How far from where it was an occurrence is looked for. */
const NEARBY_DAYS = 62;

const ownLists = new WeakMap<CalendarEntry, EntryList>();
const knownLayers = new WeakMap<Store, Layer[]>();

/** A list of one version of a tracked entry. */
export function ownList(store: Store, { key, calendarId, place }: Track, version: CalendarEntry): EntryList {
  const known = ownLists.get(version);
  if (known?.home.key === key && known.reading === store.reading) return known;
  const { unnamed } = calendarOf(store, calendarId)!.list.home;
  const list = new EntryList([version], { calendarId, key, unnamed: () => unnamed(place) }, store.reading);
  ownLists.set(version, list);
  return list;
}

function layersOf(store: Store): Layer[] {
  let layers = knownLayers.get(store);
  if (layers) return layers;
  layers = store.calendars.flatMap(({ id, list }) => {
    const differing = store.tracks.filter(
      (track) => track.calendarId === id && track.current !== list.entries[track.row],
    );
    if (!differing.length) return [{ list }];
    const own = differing.flatMap((track) => (track.current ? { list: ownList(store, track, track.current) } : []));
    return [{ list, skipped: new Set(differing.map(({ row }) => row)) }, ...own];
  });
  knownLayers.set(store, layers);
  return layers;
}

/** Two stores show the same while these are the same. */
export const inputsOf = (store: Store): unknown[] =>
  layersOf(store).flatMap(({ list, skipped }) => [list, ...(skipped ?? [])]);

export const hasSeries = (store: Store): boolean =>
  layersOf(store).some(({ list }) => list.index.seriesRows.length > 0);

const withoutBackgrounds = ({ list: { index }, skipped }: Layer): Set<number> | undefined =>
  index.backgroundRows.size ? new Set([...index.backgroundRows, ...(skipped ?? [])]) : skipped;

export const itemsBetween = (store: Store, range: DayRange): StoredItem[] =>
  ([] as StoredItem[]).concat(
    ...layersOf(store).map(({ list, skipped }) => {
      const [items, { backgroundRows }] = [list.between(range), list.index];
      const shows = ({ row }: StoredItem): boolean => !skipped?.has(row) && !backgroundRows.has(row);
      return skipped || backgroundRows.size ? items.filter(shows) : items;
    }),
  );

export const isBackground = ({ list, row }: StoredItem): boolean => list.index.backgroundRows.has(row);

export const backgroundsBetween = (store: Store, range: DayRange): StoredItem[] =>
  layersOf(store).flatMap(({ list, skipped }) =>
    list.index.backgroundRows.size
      ? list.between(range).filter((item) => isBackground(item) && !skipped?.has(item.row))
      : [],
  );

/** How many entries each day has. */
export const countsIn = (store: Store, range: DayRange): number[] =>
  tallyByDay(range, (add) =>
    layersOf(store).forEach((layer) => layer.list.count(range, add, withoutBackgrounds(layer))),
  );

/** The entry with this id: in the first of `ranges` that has it, or else anywhere. */
export function findById(store: Store, id: string, ranges: DayRange[]): StoredItem | undefined {
  for (const range of ranges) {
    const item = itemsBetween(store, range).find((one) => one.id === id);
    if (item) return item;
  }
  for (const { list, skipped } of layersOf(store)) {
    for (let row = 0; row < list.entries.length; row++) {
      const item = list.entries[row] && !skipped?.has(row) && list.index.idAt(row) === id && list.first(row);
      if (item) return item;
    }
  }
  return undefined;
}

export const pointerTo = ({ list: { home }, row, start }: StoredItem): Pointer => ({
  calendarId: home.calendarId,
  row,
  ...(home.key && { key: home.key }),
  start,
});

export function itemAt(store: Store, { calendarId, row, key, start }: Pointer): StoredItem | undefined {
  const { list } =
    layersOf(store).find(({ list: { home } }) => home.calendarId === calendarId && home.key === key) ?? {};
  const first = list?.first(row);
  if (!first?.series) return first;
  return list!
    .between({ from: dayAt(start), to: dayAt(start) })
    .find((item) => item.row === row && item.start === start);
}

/** The item of a row. For a series it is the occurrence of that name, or else another on its day. */
export function occurrenceIn(
  list: EntryList,
  row: number,
  { day, recurrenceId }: Omit<EntryRef, 'key'>,
): StoredItem | undefined {
  const first = list.first(row);
  if (!first?.series) return first;
  const around = (days: number) =>
    list.between({ from: day - days, to: day + days }).filter((item) => item.row === row);
  const onDay = around(0);
  if (!recurrenceId) return onDay[0] ?? first;
  const isMeant = ({ entry }: StoredItem) => entry.recurrenceId === recurrenceId;
  return onDay.find(isMeant) ?? around(NEARBY_DAYS).find(isMeant) ?? onDay[0];
}

/** What a reference stands for now; undefined once it is gone. */
export function itemOf(store: Store, ref: EntryRef): StoredItem | undefined {
  const track = trackOf(store, ref.key);
  if (!track?.current) return undefined;
  const { list } = calendarOf(store, track.calendarId)!;
  return track.current === list.entries[track.row]
    ? occurrenceIn(list, track.row, ref)
    : occurrenceIn(ownList(store, track, track.current), 0, ref);
}

/** The same for an entry whose creation has failed. */
export function unsavedItemOf(store: Store, ref: EntryRef): StoredItem | undefined {
  const track = trackOf(store, ref.key);
  return track?.unsaved && occurrenceIn(ownList(store, track, track.unsaved), 0, ref);
}

export const occurrenceOf = ({ series, entry, firstDay }: StoredItem): Omit<EntryRef, 'key'> => ({
  day: firstDay,
  ...(series && entry.recurrenceId && { recurrenceId: entry.recurrenceId }),
});

/** What an item of an earlier store has become in this one; undefined once it is gone. */
export function follow(store: Store, item: StoredItem): StoredItem | undefined {
  const { list: oldList, row: oldRow } = item;
  const { calendarId, key } = oldList.home;
  const which = occurrenceOf(item);
  if (key) return itemOf(store, { key, ...which });
  const { list } = calendarOf(store, calendarId) ?? {};
  if (!list) return undefined;
  const owner = ownerOf(item);
  const isSameList = list.index === oldList.index;
  const track =
    !isSameList && store.tracks.find((one) => one.calendarId === calendarId && one.versions.includes(owner));
  if (track) return itemOf(store, { key: track.key, ...which });
  const sought = { row: oldRow, place: oldRow, versions: [owner], sharesId: false };
  const row = isSameList ? oldRow : locate([sought], oldList, list)[0]!;
  if (row < 0) return undefined;
  const rowKey = keyOf(store, { ...item, list, row });
  return rowKey ? itemOf(store, { key: rowKey, ...which }) : occurrenceIn(list, row, which);
}

/** Whether two items of one store are the same entry, or the same occurrence of a series. */
export const isSameItem = (a: StoredItem | undefined, b: StoredItem | undefined): boolean =>
  !!a && !!b && a.list === b.list && a.row === b.row && a.start === b.start;

/** An entry may opt in or out, unless its calendar refuses. One that does not goes by its calendar, or was created here. */
export function isEditable(store: Store, item: StoredItem): boolean {
  if (isBackground(item)) return false;
  const editable = editableOf(calendarOf(store, item.list.home.calendarId));
  const own = fieldOf(item.entry, 'editable') ?? '';
  if (editable === false || own !== '') return editable !== false && (flagOf(own) ?? !!own);
  return editable ?? !!trackOf(store, keyOf(store, item) ?? 0)?.isNew;
}

/** The store without some of its calendars, for the questions above. */
export const only = (store: Store, shows: (calendar: Calendar) => boolean): Store =>
  store.calendars.every(shows) ? store : { ...store, calendars: store.calendars.filter(shows) };
