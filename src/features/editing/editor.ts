import type { Effects } from '../../../machines/actors.js';
import type { Commit } from '../../../machines/edit-types.js';
import { ownerOf } from '../../core/entry.js';
import { updateStore } from '../../kit/data.js';
import type { Host } from '../../kit/host.js';
import { isHidden } from '../../store/context.js';
import { retryOf, withoutFailures } from '../../store/failures.js';
import { nextTurn } from '../../store/history.js';
import { itemOf, unsavedItemOf } from '../../store/shown.js';
import { calendarOf, trackOf, type Edit, type Store } from '../../store/store.js';
import { withNewTrack } from '../../store/tracks.js';
import { entryAfter, movedEntry, newEntry, writableCalendars } from './edits.js';
import { warnOfFailure, type Saver } from './saver.js';

/** Works out the edits that a committed draft stands for. */
export class Editor {
  constructor(
    private readonly host: Host,
    private readonly saver: Saver,
  ) {}

  readonly effects: Partial<Effects> = {
    saveEdit: async (draft) => {
      if (draft?.action === 'retry') this.#retry(draft);
      else if (draft) this.#propose(() => this.#editsOf(draft), draft);
    },
    saveChange: ({ change }) => this.saver.run(change),
  };

  get #store(): Store {
    return this.host.scene.store;
  }

  #propose(editsOf: () => Edit[], draft: Commit): void {
    try {
      this.saver.propose(editsOf(), draft);
    } catch (error) {
      // Not thrown: the next edit may have replaced this actor by then.
      this.host.send({ type: 'edit.failed', message: warnOfFailure(error) });
    }
  }

  #retry(draft: Commit): void {
    const { failures } = this.#store;
    updateStore(this.host, 'retry', withoutFailures);
    for (const failure of failures) this.#propose(() => retryOf(this.#store, failure), { ...draft });
  }

  #editsOf(draft: Commit): Edit[] {
    const { scene } = this.host;
    const { store, format } = scene;
    const { action, ref } = draft;
    if (action === 'undo' || action === 'redo') return nextTurn(store, action) ?? [];
    if (action === 'create') {
      const calendar = draft.calendarId ? calendarOf(store, draft.calendarId) : writableCalendars(scene)[0];
      if (!calendar) throw new Error('the calendar is no longer there');
      const entry = newEntry({ heading: format.text('newEntry'), ...draft }, calendar, store.reading);
      return [{ key: this.#keyIn(calendar.id), previous: undefined, entry }];
    }
    const item = ref && (itemOf(store, ref) ?? unsavedItemOf(store, ref));
    if (!item) throw new Error('the entry is no longer there');
    const { key, calendarId, current } = trackOf(store, ref.key)!;
    const [previous, entry] = [current && ownerOf(item), entryAfter(item, draft, store.reading)];
    if (!entry || !draft.calendarId || draft.calendarId === calendarId)
      return entry === previous ? [] : [{ key, previous, entry }];
    const target = calendarOf(store, draft.calendarId);
    if (!target) throw new Error('the calendar is no longer there');
    const created = {
      key: this.#keyIn(draft.calendarId),
      previous: undefined,
      entry: movedEntry(entry, target, store.reading),
    };
    if (!previous)
      updateStore(this.host, 'moved', (before) => withoutFailures(before, ({ edits }) => edits[0]!.key === key));
    return previous ? [created, { key, previous, entry: undefined }] : [created];
  }

  /** The key of an entry that is about to be created, in a calendar that then has to show. */
  #keyIn(calendarId: string): number {
    const { host } = this;
    if (isHidden(host.scene.snapshot.context, calendarOf(this.#store, calendarId)!))
      host.send({ type: 'calendar.toggle', calendarId });
    updateStore(host, 'track', (store) => withNewTrack(store, calendarId)[0]);
    return this.#store.serial;
  }
}
