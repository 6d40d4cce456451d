import type { Effects } from '../../../machines/actors.js';
import type { Commit } from '../../../machines/edit-types.js';
import { updateStore } from '../../kit/data.js';
import type { Host } from '../../kit/host.js';
import { isHidden } from '../../store/context.js';
import { retryOf } from '../../store/failures.js';
import { withoutFailures, nextTurn } from '../../store/history.js';
import { calendarOf, trackOf, type Edit, type Store } from '../../store/store.js';
import { withNewTrack } from '../../store/tracks.js';
import { movedEntry, planOf, type Plan } from './edits.js';
import type { Judge } from './rules/judge.js';
import { warnOfFailure, type Saver } from './saver.js';

/** Works out the edits that a committed draft stands for, and passes on those that the judge allows. */
export class Editor {
  constructor(
    private readonly host: Host,
    private readonly saver: Saver,
    private readonly judge: Judge,
  ) {}

  readonly effects: Partial<Effects> = {
    saveEdit: async (draft) => {
      if (draft?.action === 'retry') this.#retry(draft);
      else if (draft) this.#attempt(() => this.#commit(draft));
    },
    saveChange: ({ change }) => this.saver.run(change),
  };

  get #store(): Store {
    return this.host.scene.store;
  }

  /** `work` gives the reason when it refuses. */
  #attempt(work: () => string | void): void {
    let message;
    try {
      message = work();
    } catch (error) {
      message = warnOfFailure(error);
    }
    // Not thrown: the next edit may have replaced this actor by then.
    if (message !== undefined) this.host.send({ type: 'edit.failed', message });
  }

  /** A failure whose place has been taken meanwhile stays, to be tried once more. */
  #retry(draft: Commit): void {
    for (const failure of this.#store.failures) {
      this.#attempt(() => {
        const edits = retryOf(this.#store, failure);
        const refusal = this.judge.refusalOfTurn(this.host.scene, edits);
        if (refusal) return refusal;
        updateStore(this.host, 'retry', (store) =>
          withoutFailures(store, ({ groups }) => groups[0] === failure.groups[0]),
        );
        return this.saver.propose(edits, { ...draft });
      });
    }
  }

  #commit(draft: Commit): string | void {
    const { scene } = this.host;
    const { action } = draft;
    if (action === 'undo' || action === 'redo') {
      const edits = nextTurn(scene.store, action) ?? [];
      return this.judge.refusalOfTurn(scene, edits) ?? this.saver.propose(edits, draft);
    }
    const plan = planOf(scene, draft);
    return this.judge.refusalOf(scene, plan) ?? this.saver.propose(this.#editsOf(plan), draft);
  }

  #editsOf({ key, previous, entry, calendar }: Plan): Edit[] {
    const store = this.#store;
    if (key === undefined) return [{ key: this.#keyIn(calendar.id), previous, entry }];
    if (!entry || calendar.id === trackOf(store, key)!.calendarId)
      return entry === previous ? [] : [{ key, previous, entry }];
    const moved = movedEntry(entry, calendar, store.reading);
    const created = { key: this.#keyIn(calendar.id), previous: undefined, entry: moved };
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
