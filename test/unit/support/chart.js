// Gives a bare chart what the element would: a store, and actors.
import { createActor } from 'xstate';
import { actorsOf } from '../../../machines/actors.ts';
import { calendarMachine } from '../../../machines/index.ts';
import { answered } from '../../../src/store/answers.ts';
import { opened, refused } from '../../../src/store/changes.ts';
import { recorded } from '../../../src/store/history-steps.ts';
import { UNNAMED, calendarOf, listOf, withCalendars } from '../../../src/store/store.ts';
import { withNewTrack } from '../../../src/store/tracks.ts';

export const running = (run, machine = calendarMachine) => machine.provide({ actors: actorsOf(run) });

/** Every child runs until the test ends it. */
export function chart(...events) {
  const effects = [];
  const machine = running(
    (name, input, signal) => new Promise((resolve, reject) => effects.push({ name, input, signal, resolve, reject })),
  );
  const actor = createActor(machine, { input: { today: '2025-06-11' } }).start();
  const now = () => actor.getSnapshot();
  const send = (...more) => (more.forEach((event) => actor.send(event)), now());
  send(...events);
  return { effects, send, now, children: () => Object.keys(now().children) };
}

export const after = (...events) => chart(...events).now();

export const updating = (update, cause = 'test') => ({ type: 'data.update', cause, update });

/** The store with these `entries`, and a calendar for each of the `feeds`: an id, or its settings. */
export function withEntries(store, entries, feeds = []) {
  const next = withCalendars(store, [
    { id: UNNAMED.entries, kind: 'list', editable: true },
    ...feeds.map((feed) => ({ kind: 'ranges', ...(feed.id ? feed : { id: feed, editable: false }) })),
  ]);
  return answered(next, UNNAMED.entries, { list: listOf(next, UNNAMED.entries, entries), askedAt: next.clock });
}

export const giving = (entries, feeds) => updating((store) => withEntries(store, entries, feeds));

/** The store with a new entry that can be undone. The step's number is the store's `serial`. */
export function withStep(store) {
  if (!calendarOf(store, UNNAMED.entries)) return store;
  const [tracking, key] = withNewTrack(store, UNNAMED.entries);
  const next = opened(tracking, { key, previous: undefined, entry: { heading: 'New', start: '2025-06-20' } });
  return recorded(next, next.changes.at(-1));
}

/** The store with a new entry that was not saved, and can be tried again. */
export function withFailedSave(store) {
  const next = withStep(store);
  return next === store ? store : refused(next, next.changes.at(-1), 'offline');
}
