// The store that some JSON stands for. `write-store.ts` is its other half.
import { dateText } from '../core/date.js';
import type { CalendarEntry } from '../core/entry.js';
import { namedZone } from '../core/zone.js';
import { expand } from '../recurrence/series-index.js';
import type { EntryList, Reading } from '../store/entry-list.js';
import {
  EMPTY,
  UNNAMED,
  listOf,
  type Calendar,
  type Change,
  type Failure,
  type Step,
  type Store,
  type Track,
} from '../store/store.js';
import { isObject, type Json, type JsonObject } from './json.js';
import { withStamps } from './stamps.js';
import { IN_ROW, listName } from './write-store.js';

function objectsIn(list: Json | undefined, name: string): JsonObject[] {
  if (!Array.isArray(list) || !list.every(isObject)) throw new TypeError(`its ${name} are no list of objects`);
  return list;
}

/** Reads one store after another. A list that has not changed is not indexed again. */
export class StoreReader {
  #reading: Reading = {};
  readonly #entries = new WeakMap<object, CalendarEntry>();
  readonly #lists = new WeakMap<object, EntryList>();

  /** `closed` may grow after the store is made, as the live one learns of days when it is asked. */
  read(data: JsonObject, closed: ReadonlySet<string>): Store {
    const { timeZone, expands, lists, serial, clearedAt, clock } = data;
    if (typeof timeZone !== 'string' || !namedZone(timeZone)) throw new RangeError('its time zone is unknown');
    if (timeZone !== this.#reading.timeZone || !!expands !== !!this.#reading.expand)
      this.#reading = { timeZone, ...(expands && { expand }) };
    const base = {
      ...EMPTY,
      reading: this.#reading,
      serial: Number(serial),
      clearedAt: Number(clearedAt),
      clock: Number(clock),
    };
    const calendars = objectsIn(data.calendars, 'calendars').map((calendar) => {
      const id = String(calendar.id);
      return { ...calendar, id, list: this.#list(base, id, isObject(lists) ? lists[listName(id)] : null) } as Calendar;
    });
    if (calendars[0]?.id !== UNNAMED.entries) throw new TypeError('it lacks the calendar of entries');
    const edit = <Edit>({ previous, entry, step, ...rest }: JsonObject): Edit =>
      ({
        ...rest,
        previous: this.#entry(previous),
        entry: this.#entry(entry),
        ...(isObject(step) && { step: edit(step) }),
      }) as Edit;
    return {
      ...base,
      calendars,
      tracks: objectsIn(data.tracks, 'tracks').map((track) => this.#track(track, calendars)),
      changes: objectsIn(data.changes, 'changes').map(edit<Change>),
      steps: objectsIn(data.steps, 'steps').map(edit<Step>),
      failures: objectsIn(data.failures, 'failures').map(
        ({ groups, edits, message }) =>
          ({ groups, message: String(message), edits: objectsIn(edits, 'edits').map(edit) }) as Failure,
      ),
      isOpen: (day, isLast) => !closed.has(dateText(day) + (isLast ? '+' : '')),
    };
  }

  #track(track: JsonObject, calendars: Calendar[]): Track {
    const calendar = calendars.find(({ id }) => id === track.calendarId);
    if (!calendar) throw new TypeError('an entry is tracked in a calendar that it lacks');
    const version = (entry: Json | undefined) =>
      entry === IN_ROW ? calendar.list.entries[Number(track.row)] : this.#entry(entry);
    const { saved, current, unsaved, place = Infinity } = track;
    const versions = { saved: version(saved), current: version(current), unsaved: version(unsaved), versions: [] };
    return { ...(track as unknown as Track), place: Number(place), ...versions };
  }

  #list(store: Store, calendarId: string, rows: Json | undefined): EntryList {
    if (!Array.isArray(rows)) throw new TypeError(`it lacks the entries of the calendar "${calendarId}"`);
    const known = this.#lists.get(rows);
    const list =
      known?.home.calendarId === calendarId
        ? known.readBy(store.reading)
        : listOf(
            store,
            calendarId,
            rows.map((row) => this.#entry(row)!),
          );
    this.#lists.set(rows, list);
    return list;
  }

  #entry(json: Json | undefined): CalendarEntry | undefined {
    if (!isObject(json)) return undefined;
    const revived = (stamp: unknown) =>
      isObject(stamp) && 'instant' in stamp ? new Date(Number(stamp.instant)) : stamp;
    if (!this.#entries.has(json)) this.#entries.set(json, withStamps(json, revived) as CalendarEntry);
    return this.#entries.get(json);
  }
}
