import type { Commit } from '../../../machines/edit-types.js';
import { refusalOf } from '../../core/about.js';
import { messageOf } from '../../core/describe.js';
import type { CalendarEntry } from '../../core/entry.js';
import { definitionOf } from '../../kit/calendars.js';
import { indexedLists, updateStore } from '../../kit/data.js';
import { warn } from '../../kit/host-input.js';
import type { Host } from '../../kit/host.js';
import type { CalendarDefinition } from '../../kit/options.js';
import {
  accepted,
  expecting,
  identified,
  isLive,
  listWith,
  opened,
  refused,
  versionAfter,
  withdrawn,
} from '../../store/changes.js';
import { recorded } from '../../store/history-steps.js';
import { patched } from '../../store/patch.js';
import { UNNAMED, calendarOf, trackOf, type Change, type Edit, type Store } from '../../store/store.js';
import { changesOf } from '../../store/tracks.js';
import { ask, changeOfRequest, contextOf, entryOfAnswer, type Promises, type Request } from './requests.js';

/** What the user is told about. */
export interface Outcome {
  draft: Commit;
  change: Change;
  /** Whether `saving` was told before. */
  wasPending: boolean;
  result: 'refused' | 'saving' | 'saved' | 'failed';
}

interface Save {
  change: Change;
  calendarId: string;
  /** The calendar may be gone by the time that it is this save's turn. */
  definition: CalendarDefinition | undefined;
  tell(result: Outcome['result'], wasPending?: boolean): void;
}

interface Ending {
  isSaved: boolean;
  /** What the host holds afterwards. */
  held: CalendarEntry | undefined;
}

export function warnOfFailure(error: unknown): string {
  const message = messageOf(error);
  warn(`an edit was not saved: ${message}`);
  return message;
}

/** Puts edits to the host, and tells the store how each went. */
export class Saver {
  readonly outcomeListeners = new Set<(outcome: Outcome) => void>();
  /** What each child actor is to do, from when it is asked for until it starts. */
  readonly #jobs = new Map<number, () => Promise<void>>();
  /** Each entry's latest save under way. One that may bring a new id holds back the next. */
  readonly #latest = new Map<number, { ending: Promise<Ending>; holdsBack: boolean }>();

  constructor(private readonly host: Host) {}

  get #store(): Store {
    return this.host.scene.store;
  }

  /** The body of a change's child actor. */
  async run(number: number): Promise<void> {
    const job = this.#jobs.get(number);
    this.#jobs.delete(number);
    await job?.();
  }

  /** Has the entry's next save wait for the one under way. */
  holdBack(key: number): void {
    const latest = this.#latest.get(key);
    if (latest) latest.holdsBack = true;
  }

  /** The edits of one step. Each is sent only if the one before it is saved, so a move creates before it deletes. */
  propose(edits: readonly Edit[], draft: Commit): void {
    let group: number | undefined;
    let before: Promise<Ending> | boolean = true;
    for (const edit of edits) {
      if (!before) return;
      const move = edit !== edits[0] && !edit.entry && { movedTo: edits[0]!.key };
      // Opened first, because a listener may apply the change to `entries` itself.
      updateStore(this.host, 'change', (store) => opened(store, { ...edit, ...move }, group));
      const change = this.#store.changes.at(-1)!;
      const { calendarId } = trackOf(this.#store, edit.key)!;
      const tell: Save['tell'] = (result, wasPending = false) => {
        if (edit === edits[0])
          for (const listener of this.outcomeListeners) listener({ draft, change, wasPending, result });
      };
      group = change.group;
      const save = { change, calendarId, definition: definitionOf(this.host.scene.options, calendarId), tell };
      before = this.#begin(save, before === true ? undefined : before);
    }
  }

  /** Whether it is saved, or the promise of its end. */
  #begin(save: Save, condition: Promise<Ending> | undefined): Promise<Ending> | boolean {
    const { host } = this;
    const { change, calendarId, definition, tell } = save;
    const latest = this.#latest.get(change.key);
    const turn = latest?.holdsBack ? latest.ending : undefined;
    const promises = turn || condition ? undefined : ask(host, change, calendarId);
    if (!promises && !turn && !condition) {
      updateStore(host, 'refused', (store) => withdrawn(store, change));
      tell('refused');
      return false;
    }
    updateStore(host, 'history', (store) => recorded(store, change));
    if (promises && !promises.waits.length && !definition?.save) return this.#acceptNow(save);

    const ending = new Promise<Ending>((resolve) =>
      this.#jobs.set(change.number, async () => {
        const held = turn ? (await turn).held : change.previous;
        const end = { isSaved: false, held };
        try {
          if (condition && !(await condition).isSaved) this.#takeBack(change, this.#failureOf(change.group));
          else await this.#send(save, promises, end);
        } finally {
          if (this.#latest.get(change.key)?.ending === ending) this.#latest.delete(change.key);
          resolve(end);
        }
      }),
    );
    this.#latest.set(change.key, { ending, holdsBack: !promises || !!(promises.response || definition?.save) });
    host.send({ type: 'save.start', change: change.number });
    tell('saving');
    return ending;
  }

  #acceptNow({ change, tell }: Save): true {
    try {
      this.#accept(change);
    } catch (error) {
      this.#takeBack(change, messageOf(error));
      tell('failed');
      throw error;
    }
    tell('saved');
    return true;
  }

  /** Without `asked`, the change has waited for its turn, and the host hears of it only now. */
  async #send(save: Save, asked: Promises | undefined, end: Ending): Promise<void> {
    const { change, calendarId, tell } = save;
    try {
      const request = asked ? change : this.#requestOf(change, end.held);
      end.held = request.previous;
      let result: CalendarEntry | undefined;
      if (request.entry !== request.previous) {
        const promises = asked ?? ask(this.host, request, calendarId);
        if (!promises) {
          this.#takeBack(change, undefined);
          return tell('refused', true);
        }
        result = await this.#resultOf(save, request, promises);
      }
      this.#accept(change, result);
      Object.assign(end, { isSaved: true, held: result ?? request.entry });
    } catch (error) {
      const message = warnOfFailure(error);
      const refusal = refusalOf(error);
      const told = refusal ? this.host.scene.format.text(refusal) : message;
      this.#takeBack(change, told);
      tell('failed', true);
      // The other version has to show, and a second try goes on top of it.
      if (refusal === 'conflict') this.host.send({ type: 'source.reload', calendarId });
      // The chart's error transition shows it.
      throw refusal ? new Error(told, { cause: error }) : error;
    }
    tell('saved', true);
  }

  /** From what the host holds now, so with the id that it gave and with the changes before that failed. */
  #requestOf(change: Change, held: CalendarEntry | undefined): Request {
    const store = this.#store;
    const { previous, entry } = change;
    if (!isLive(store, change))
      return { previous: held, entry: held && previous && entry ? patched(held, previous, entry) : entry };
    const request = { previous: trackOf(store, change.key)!.saved, entry: versionAfter(store, change) };
    if (entry && !request.entry) throw new Error('the entry is no longer there');
    return request;
  }

  async #resultOf({ calendarId, definition: original }: Save, request: Request, { waits, response }: Promises) {
    if (waits.length) await Promise.all(waits);
    const definition = definitionOf(this.host.scene.options, calendarId) ?? original;
    const read = (answer: unknown) => entryOfAnswer(answer, request.entry, this.#store.reading, definition?.map);
    const responded = response && read(await response.promise);
    return read(await definition?.save?.(changeOfRequest(request), contextOf(this.#store.reading))) ?? responded;
  }

  #accept(change: Change, result?: CalendarEntry): void {
    const { host } = this;
    const { key } = change;
    const carriesFailure = changesOf(this.#store, key).some(({ number, message }) => message && number < change.number);
    const saved = result ?? versionAfter(this.#store, change);
    if (isLive(this.#store, change)) {
      if (result) updateStore(host, 'track', (store) => identified(store, change, result));
      if (trackOf(this.#store, key)!.calendarId === UNNAMED.entries) this.#writeBack(key, saved);
    }
    updateStore(host, 'saved', (store) => accepted(store, change, saved));
    // What was reported as not saved has been saved with this.
    if (carriesFailure && !this.#store.failures.length) host.send({ type: 'edit.dismiss' });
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

  #failureOf(group: number): string | undefined {
    return this.#store.failures.find(({ groups }) => groups.includes(group))?.message;
  }

  /** With a message it can be tried again. */
  #takeBack(change: Change, message: string | undefined): void {
    updateStore(this.host, 'failed', (store) => refused(store, change, message));
  }
}
