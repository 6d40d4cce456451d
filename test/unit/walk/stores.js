import { opened } from '../../../src/store/changes.ts';
import { nextTurn } from '../../../src/store/history.ts';
import { recorded } from '../../../src/store/history-steps.ts';
import { withEntries, withFailedSave, withStep } from '../support/chart.js';
import { day } from '../support/oracle.js';

const ENTRIES = [
  { id: 'a', heading: 'Plain', start: '2025-06-10' },
  { id: 'series', heading: 'Series', start: '2025-06-03', rrule: 'FREQ=WEEKLY' },
  { id: 'locked', heading: 'Locked', start: '2025-06-12', editable: false },
];

const FEEDS = [
  { id: 'one', editable: true },
  { id: 'two', hidden: true },
];

export function withUndoneStep(store) {
  const next = withStep(store);
  const undoing = opened(next, nextTurn(next, 'undo')[0]);
  return recorded(undoing, undoing.changes.at(-1));
}

export const UPDATES = {
  everything: (store) => withUndoneStep(withFailedSave(withStep(withEntries(store, ENTRIES, FEEDS)))),
  'fewer entries': (store) => withEntries(store, structuredClone(ENTRIES.slice(1)), FEEDS.slice(0, 1)),
  'no feeds': (store) => withEntries(store, ENTRIES),
  'a failed save': withFailedSave,
  'a closed day': (store) => ({ ...store, isOpen: (one) => one !== day('2025-06-12') }),
};

/** A walk names each update, so that its events can be printed and pasted. */
export const withUpdate = (event) =>
  event?.type === 'data.update' && Object.hasOwn(UPDATES, event.update)
    ? { ...event, update: UPDATES[event.update] }
    : event;
