import { withEntries, withStep } from '../support/chart.js';
import { day } from '../support/oracle.js';

const ENTRIES = [
  { id: 'a', heading: 'Plain', start: '2025-06-10' },
  { id: 'series', heading: 'Series', start: '2025-06-03', rrule: 'FREQ=WEEKLY' },
  { id: 'locked', heading: 'Locked', start: '2025-06-12', editable: false },
];

export const UPDATES = {
  everything: (store) => withStep(withEntries(store, ENTRIES, ['one', 'two'])),
  'fewer entries': (store) => withEntries(store, structuredClone(ENTRIES.slice(1)), ['one']),
  'no feeds': (store) => withEntries(store, ENTRIES),
  'a closed day': (store) => ({ ...store, isOpen: (one) => one !== day('2025-06-12') }),
};

/** A walk names each update, so that its events can be printed and pasted. */
export const withUpdate = (event) =>
  event?.type === 'data.update' && Object.hasOwn(UPDATES, event.update)
    ? { ...event, update: UPDATES[event.update] }
    : event;
