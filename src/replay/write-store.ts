// A store as JSON. `read-store.ts` is its other half.
import type { CalendarEntry } from '../core/entry.js';
import { givenResourceIds } from '../core/resources.js';
import { hostZoneName } from '../core/zone.js';
import type { EntryList } from '../store/entry-list.js';
import { calendarOf, type Edit, type Store } from '../store/store.js';
import type { Json, JsonObject } from './json.js';
import { ENTRY_FIELDS, plain } from './plain.js';
import { withStamps } from './stamps.js';

/** Stands for the very entry that a track's row holds. */
export const IN_ROW = 'row';

export const listName = (calendarId: string): string => `of ${calendarId}`;

/** Writes one store after another. What has not changed is written once, and stays the same object. */
export class StoreWriter {
  /** A list that reads entries as the store does. */
  #reader: EntryList | undefined;
  #timeZone = '';
  #written = new WeakMap<object, Json>();

  constructor(private readonly text: boolean) {}

  /** `isEdited` says that a new list is the calendar's own work, so that its entries have not changed behind its back. */
  write(store: Store, isEdited = false): JsonObject {
    const { reading, calendars, tracks, changes, steps, failures, serial, clearedAt, clock } = store;
    if (reading !== this.#reader?.reading) this.#readBy(calendars[0]!.list.readBy(reading));
    const edit = ({ previous, entry, ...rest }: Edit & { step?: Edit }): JsonObject => ({
      ...this.#plain({ ...rest, step: undefined }),
      previous: this.#entry(previous),
      entry: this.#entry(entry),
      ...(rest.step && { step: edit(rest.step) }),
    });
    return {
      timeZone: this.#timeZone,
      expands: !!reading.expand,
      serial,
      clearedAt,
      clock,
      calendars: calendars.map(({ id, kind, editable, hidden, title, color, file, askedAt, changedAt }) =>
        this.#plain({
          id,
          kind,
          editable,
          hidden,
          title,
          color,
          askedAt,
          changedAt,
          file: file && { color: null, ...file },
        }),
      ),
      lists: Object.fromEntries(calendars.map(({ id, list }) => [listName(id), this.#list(list, isEdited)])),
      tracks: tracks.map((track) => {
        const { key, calendarId, row, place, savedAt, isNew, sharesId } = track;
        const inRow = calendarOf(store, calendarId)!.list.entries[row];
        const version = (entry: CalendarEntry | undefined) => (entry && entry === inRow ? IN_ROW : this.#entry(entry));
        const versions = {
          saved: version(track.saved),
          current: version(track.current),
          unsaved: version(track.unsaved),
        };
        return { ...this.#plain({ key, calendarId, row, place, savedAt, isNew, sharesId }), ...versions };
      }),
      changes: changes.map((change) => this.#once(change, edit)),
      steps: steps.map((step) => this.#once(step, edit)),
      failures: failures.map((one) =>
        this.#once(one, ({ edits, ...rest }) => ({ ...this.#plain(rest), edits: edits.map(edit) })),
      ),
    };
  }

  #readBy(reader: EntryList): void {
    this.#reader = reader;
    // The machine that replays may be in another zone.
    this.#timeZone = reader.reading.timeZone ?? hostZoneName();
    this.#written = new WeakMap();
  }

  #plain(value: object): JsonObject {
    return plain(value, { text: this.text });
  }

  #once<Value extends object>(value: Value, write: (value: Value) => Json): Json {
    if (!this.#written.has(value)) this.#written.set(value, write(value));
    return this.#written.get(value)!;
  }

  #list(list: EntryList, isEdited: boolean): Json {
    return this.#once(list, () =>
      Array.from(list.entries, (entry) => {
        if (!isEdited && entry) this.#written.delete(entry);
        return this.#entry(entry);
      }),
    );
  }

  /** Null for none, and for one that the calendar refuses. */
  #entry(entry: CalendarEntry | undefined): Json {
    if (typeof entry !== 'object' || !entry) return null;
    return this.#once(entry, () => {
      const standard = this.#reader!.standardOf(entry);
      if (!standard) return null;
      // A `Date` does not mean what its text would.
      const marked = withStamps(standard, (stamp) => (stamp instanceof Date ? { instant: stamp.getTime() } : stamp));
      // Beside `start`, these two are the host's own.
      const own =
        marked.start && !(marked.date as { start?: unknown } | undefined)?.start
          ? { date: undefined, time: undefined }
          : {};
      // Their keys may be spelled in any way.
      const resourceIds = givenResourceIds(marked);
      const resources = resourceIds.length > 0 && !('resourceId' in marked) && { resourceIds };
      return plain(this.text ? marked : { ...marked, ...own, ...resources }, {
        text: this.text,
        fields: this.text ? undefined : ENTRY_FIELDS,
      });
    });
  }
}
