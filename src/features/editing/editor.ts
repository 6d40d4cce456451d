import type { Effects } from '../../../machines/actors.js';
import type { Commit } from '../../../machines/edit-types.js';
import { messageOf } from '../../core/describe.js';
import { ownerOf, type CalendarEntry } from '../../core/entry.js';
import { indexedLists, updateStore } from '../../kit/data.js';
import { allows } from '../../kit/events.js';
import { warn } from '../../kit/host-input.js';
import type { Host } from '../../kit/host.js';
import {
  accepted,
  changeOf,
  expecting,
  listWith,
  opened,
  refused,
  versionAfter,
  withdrawn,
} from '../../store/changes.js';
import { nextTurn, recorded } from '../../store/history.js';
import { itemOf } from '../../store/shown.js';
import { UNNAMED, calendarOf, trackOf, type Change, type Edit, type Store } from '../../store/store.js';
import { withNewTrack } from '../../store/tracks.js';
import { entryAfter, newEntry } from './edits.js';

/** What the user is told about. */
export interface Outcome {
  draft: Commit;
  change: Change;
  /** Whether `saving` was told before. */
  wasPending: boolean;
  result: 'refused' | 'saving' | 'saved' | 'failed';
}

/** Carries out the drafts that the chart commits: puts each to the host, and tells the store how it went. */
export class Editor {
  readonly outcomeListeners = new Set<(outcome: Outcome) => void>();
  /** What each child actor is to do, from when it is asked for until it starts. */
  readonly #saves = new Map<number, () => Promise<void>>();

  constructor(private readonly host: Host) {}

  readonly effects: Partial<Effects> = {
    saveEdit: async (draft) => {
      try {
        const edit = draft && this.#editOf(draft);
        if (edit) this.#propose(edit, draft);
      } catch (error) {
        // Not thrown: the next edit may have replaced this actor by then.
        this.host.send({ type: 'edit.failed', message: this.#warn(error) });
      }
    },
    saveChange: async ({ change }) => {
      const save = this.#saves.get(change);
      this.#saves.delete(change);
      await save?.();
    },
  };

  get #store(): Store {
    return this.host.scene.store;
  }

  #editOf(draft: Commit): Edit | undefined {
    const store = this.#store;
    const { action, ref } = draft;
    if (action === 'undo' || action === 'redo') return nextTurn(store, action);
    if (action === 'create') {
      const heading = this.host.scene.format.text('newEntry');
      const entry = newEntry({ heading, ...draft }, calendarOf(store, UNNAMED.entries)!.list.entries[0], store.reading);
      updateStore(this.host, 'track', (before) => withNewTrack(before, UNNAMED.entries)[0]);
      return { key: this.#store.serial, previous: undefined, entry };
    }
    const item = ref && itemOf(store, ref);
    if (!item) throw new Error('the entry is no longer there');
    const [previous, entry] = [ownerOf(item), entryAfter(item, draft, store.reading)];
    return entry === previous ? undefined : { key: ref.key, previous, entry };
  }

  #propose(edit: Edit, draft: Commit): void {
    const { host } = this;
    // Opened first, because a listener may apply the change to `entries` itself.
    updateStore(host, 'change', (store) => opened(store, edit));
    const change = this.#store.changes.at(-1)!;
    const waits = this.#ask(change);
    const tell = (result: Outcome['result'], wasPending = false): void => {
      for (const listener of this.outcomeListeners) listener({ draft, change, wasPending, result });
    };
    if (!waits) {
      updateStore(host, 'refused', (store) => withdrawn(store, change));
      return tell('refused');
    }
    updateStore(host, 'history', (store) => recorded(store, change));
    const fail = (wasPending: boolean): void => {
      updateStore(host, 'failed', (store) => refused(store, change));
      tell('failed', wasPending);
    };
    if (!waits.length) {
      try {
        this.#accept(change);
      } catch (error) {
        fail(false);
        throw error;
      }
      return tell('saved');
    }
    const answer = Promise.all(waits);
    this.#saves.set(change.number, async () => {
      try {
        await answer;
        this.#accept(change);
      } catch (error) {
        fail(true);
        this.#warn(error);
        throw error;
      }
      tell('saved', true);
    });
    host.send({ type: 'save.start', change: change.number });
    tell('saving');
  }

  /** What the host wants awaited, or undefined when it refuses. */
  #ask({ entry, previous }: Change): unknown[] | undefined {
    const waits: unknown[] = [];
    let isDispatching = true;
    const waitUntil = (promise: unknown): void => {
      if (isDispatching) waits.push(promise);
      else warn('waitUntil must be called before the listener returns; this edit has already counted');
    };
    const name = entry ? (previous ? 'entry-change' : 'entry-create') : 'entry-delete';
    const detail = { entry: (entry ?? previous)!, ...(entry && previous && { previous }), waitUntil };
    const isAllowed = allows(this.host.element, name, detail);
    isDispatching = false;
    return isAllowed ? waits : undefined;
  }

  #accept(change: Change): void {
    const store = this.#store;
    const saved = versionAfter(store, change);
    const isCounted = changeOf(store, change.number)?.status === 'pending';
    if (isCounted && trackOf(store, change.key)?.calendarId === UNNAMED.entries) this.#writeBack(change.key, saved);
    updateStore(this.host, 'saved', (before) => accepted(before, change, saved));
  }

  /** Through the property, where a subclass or a framework may be watching. */
  #writeBack(key: number, version: CalendarEntry | undefined): void {
    const given = () => calendarOf(this.#store, UNNAMED.entries)!.list.given;
    const before = given();
    const list = listWith(this.#store, key, version);
    indexedLists.set(list.given, list);
    updateStore(this.host, 'track', (store) => expecting(store, key, version));
    Object.assign(this.host.element, { entries: list.given });
    // A list past the limit is refused with no more than a warning.
    if (given() === before) throw new Error('entries did not take the new list');
  }

  #warn(error: unknown): string {
    const message = messageOf(error);
    warn(`an edit was not saved: ${message}`);
    return message;
  }
}
