// Everything that the calendar holds about entries. A store never changes: each function here gives the next one.
import type { About } from '../core/about.js';
import type { DayNumber, DayRange } from '../core/date.js';
import type { CalendarEntry } from '../core/entry.js';
import { EntryList, type Entries, type Reading } from './entry-list.js';

/** The calendars that the properties of the same names make. */
export const UNNAMED = { entries: '#entries', src: '#src', source: '#source' } as const;

export interface CalendarSettings {
  id: string;
  /** Given whole, downloaded whole, or asked for by range. */
  kind: 'list' | 'file' | 'ranges';
  /** When it does not say, its entries are read-only unless they opt in. */
  editable?: boolean | undefined;
  /** Until the user says otherwise. */
  hidden?: boolean | undefined;
  title?: string | undefined;
  color?: string | undefined;
}

/** What a calendar's host or server last said. */
export interface Answer {
  list: EntryList;
  /** The store's `clock` when it was asked for: it cannot have seen a later change. */
  askedAt: number;
  /** The same when it arrived, for one that comes back from a cache: it cannot hold an entry created since. */
  arrivedAt?: number | undefined;
  /** The days that it speaks of, unless all. */
  range?: DayRange | undefined;
  /** What a file or a server says of the calendar. */
  file?: Omit<About, 'problems'> | undefined;
  /** Why parts of it could not be read. */
  problems?: readonly string[] | undefined;
}

export interface Calendar extends CalendarSettings, Answer {
  /** The store's `clock` after its latest change. */
  changedAt: number;
}

/** One entry through all its versions, once something holds on to it. */
export interface Track {
  key: number;
  calendarId: string;
  /** Where it stands in the calendar's answer, or -1. */
  row: number;
  /** Where it last stood, so that undoing a deletion puts it back there. */
  place: number;
  /** What the host holds, as far as is known; undefined when it holds none. */
  saved: CalendarEntry | undefined;
  savedAt: number;
  /** `saved` with the pending changes. */
  current: CalendarEntry | undefined;
  /** The version whose creation failed. A form that is open on it stays, and can send it again. */
  unsaved?: CalendarEntry | undefined;
  /** The forms in which it may turn up in an answer, the latest first. */
  versions: Entries;
  /** It was created here. */
  isNew: boolean;
  /** The `clock` when its creation began, for as long as the host may yet give it another id. */
  unnamedSince?: number | undefined;
  /** Other entries have had its id too. */
  sharesId: boolean;
}

/** Without `previous` it creates the entry, and without `entry` it deletes it. */
export interface Edit {
  key: number;
  previous: CalendarEntry | undefined;
  entry: CalendarEntry | undefined;
  /** For the deletion that ends a move: the key of the copy in the other calendar. */
  movedTo?: number | undefined;
}

/** An edit in the history. */
export interface Step extends Edit {
  number: number;
  /** The two halves of a move between calendars share it. */
  group: number;
  isUndone: boolean;
}

/** An edit on its way to the host. */
export interface Change extends Edit {
  number: number;
  group: number;
  /** The step that it undoes or redoes, as that was before. */
  step?: Step;
  /** One that was refused still shows while a later change carries it. One that was overtaken no longer matters. */
  status: 'pending' | 'refused' | 'overtaken';
  /** Why it failed. */
  message?: string | undefined;
  /** The host has since given an unrelated list. */
  hasStrayed?: boolean;
}

export interface Failure {
  groups: readonly number[];
  edits: readonly Edit[];
  message: string;
}

export interface Store {
  reading: Reading;
  calendars: readonly Calendar[];
  /** The one used longest ago first. */
  tracks: readonly Track[];
  changes: readonly Change[];
  steps: readonly Step[];
  failures: readonly Failure[];
  /** The latest number that a track or a change was given, and what it was when the history was last cleared. */
  serial: number;
  clearedAt: number;
  /** Goes up when a creation begins and when a change is accepted, so that an answer can be dated against both. */
  clock: number;
  /** Whether a day can be picked, as far as its data says. `isLast` is for the day on which a stay ends. */
  isOpen(day: DayNumber, isLast: boolean): boolean;
  /** The days that it has refused so far, for a recorder. A half is added where it was asked about a last day. */
  closedDays: ReadonlySet<number>;
}

export const EMPTY: Store = {
  reading: {},
  calendars: [],
  tracks: [],
  changes: [],
  steps: [],
  failures: [],
  serial: 0,
  clearedAt: 0,
  clock: 0,
  isOpen: () => true,
  closedDays: new Set(),
};

/** What the chart's context holds. As JSON it is the revision alone. */
export interface StoreHandle {
  readonly revision: number;
  readonly store?: Store;
}

export const handleOf = (store: Store, revision: number): StoreHandle =>
  Object.defineProperty({ revision }, 'store', { value: store });

export const calendarOf = ({ calendars }: Store, id: string): Calendar | undefined =>
  calendars.find((calendar) => calendar.id === id);

/** A server that takes no writes overrules the host. */
export const editableOf = (calendar: Calendar | undefined): boolean | undefined =>
  !calendar || calendar.file?.isReadOnly ? false : calendar.editable;

export const trackOf = ({ tracks }: Store, key: number): Track | undefined => tracks.find((track) => track.key === key);

export const withCalendar = (store: Store, id: string, fields: Partial<Calendar>): Store => ({
  ...store,
  calendars: store.calendars.map((calendar) => (calendar.id === id ? { ...calendar, ...fields } : calendar)),
});

/** The property that made a calendar, unless it has a name. */
export const propertyOf = (calendarId: string): keyof typeof UNNAMED | undefined =>
  (Object.keys(UNNAMED) as (keyof typeof UNNAMED)[]).find((name) => UNNAMED[name] === calendarId);

export function listOf({ reading }: Store, calendarId: string, entries: Entries): EntryList {
  const prefix = calendarId === UNNAMED.entries ? '#' : `#${propertyOf(calendarId) ?? calendarId}-`;
  return new EntryList(entries, { calendarId, unnamed: (row) => prefix + row }, reading);
}

export function readBy(store: Store, ways: Reading): Store {
  const reading = { ...store.reading, ...ways };
  const calendars = store.calendars.map((calendar) => ({ ...calendar, list: calendar.list.readBy(reading) }));
  return { ...store, reading, calendars };
}

/** Calendars that stay keep their entries. Those that go take their tracks with them. */
export function withCalendars(store: Store, wanted: readonly CalendarSettings[]): Store {
  const calendars = wanted.map((settings) => {
    const known = calendarOf(store, settings.id);
    if (known) return { ...known, ...settings };
    return { ...settings, list: listOf(store, settings.id, []), askedAt: store.clock, changedAt: 0 };
  });
  const ids = new Set(wanted.map(({ id }) => id));
  return { ...store, calendars, tracks: store.tracks.filter(({ calendarId }) => ids.has(calendarId)) };
}
