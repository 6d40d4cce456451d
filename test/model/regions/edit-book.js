// The oracle's entries, the saves under way and the history. Entries are whole days in June, listed by occurrence.
import { addDays, instant } from '../support/dates.js';

export const ENTRIES = [
  { id: 'fair', heading: 'Fair', start: '2025-06-17', end: '2025-06-18' },
  { id: 'trip', heading: 'Trip', start: '2025-06-03', end: '2025-06-04' },
  { id: 'class', heading: 'Class', start: '2025-06-09', end: '2025-06-09', rrule: 'FREQ=WEEKLY;COUNT=3' },
];
/** The occurrence that is edited. That of the series is its second, so that all three scopes differ. */
export const DATES = { fair: '2025-06-17', trip: '2025-06-03', class: '2025-06-16' };

const CLASSES = ['2025-06-09', '2025-06-16', '2025-06-23'].map((day) => ({ heading: 'Class', start: day, end: day }));

export const OPENED = {
  saved: { fair: [ENTRIES[0]], trip: [ENTRIES[1]], class: CLASSES, created: [] },
  pending: [],
  undo: [],
  redo: [],
  /** The changes that were rejected and can be tried again, each with its `message`. */
  failed: [],
  /** The changes that the host has been asked about. */
  told: [],
  /** How many changes have begun, which numbers them. */
  asked: 0,
};

const applied = (entries, { id, to }) => ({ ...entries, [id]: to });
export const shownIn = ({ saved, pending }) => pending.reduce(applied, saved);
export const targetOf = (book, { entryId, date }) => shownIn(book)[entryId]?.find(({ start }) => start === date);

const daysBetween = (from, to) => (instant(to) - instant(from)) / 86_400_000;

function changeOf(book, draft) {
  const { type, entryId: id, date, scope = 'this', heading = 'New event' } = draft;
  if (type === 'edit.create')
    return { id: 'created', from: [], to: [{ heading, start: draft.start.slice(0, 10), end: draft.end.slice(0, 10) }] };
  // Its creation has failed, so the form makes it again.
  if (draft.drawn && !targetOf(book, draft)) return { id, from: [], to: [{ ...draft.drawn, heading }] };
  const target = targetOf(book, draft);
  if (type === 'edit.copy')
    return { id: 'created', from: [], to: [{ heading: target.heading, start: draft.start, end: draft.end }] };
  const isMeant = ({ start }) => ({ this: start === date, following: start >= date, all: true })[scope];
  const moved = (one, edge) => addDays(one[edge], daysBetween(target[edge], draft[edge] ?? target[edge]));
  const edited = (one) =>
    type === 'edit.delete'
      ? []
      : { heading: draft.heading ?? one.heading, start: moved(one, 'start'), end: moved(one, 'end') };
  const from = shownIn(book)[id];
  return { id, from, to: from.flatMap((one) => (isMeant(one) ? edited(one) : one)) };
}

/** A change waits for its turn behind one that holds it back, and then holds back the next. */
function begun(book, fields) {
  const { pending, failed, told } = book;
  const isQueued = !!pending.findLast(({ id }) => id === fields.id)?.holdsBack;
  const change = { ...fields, number: book.asked + 1, isQueued, holdsBack: isQueued };
  return {
    ...book,
    asked: change.number,
    pending: [...pending, change],
    failed: failed.filter(({ id }) => id !== change.id),
    told: isQueued ? told : [...told, change],
  };
}

function recorded(book, { id, from, to, isDeletion }) {
  const next = begun(book, { id, from, to, isDeletion });
  return { ...next, undo: [...book.undo, next.pending.at(-1)], redo: [] };
}

/** The book once a draft, a step of the history or a retry is under way. */
export function proposed(book, draft) {
  if (draft.type === 'edit.retry') return book.failed.reduce(recorded, book);
  const [, step] = draft.type.split('history.');
  if (!step) return recorded(book, { ...changeOf(book, draft), isDeletion: draft.type === 'edit.delete' });
  const other = step === 'undo' ? 'redo' : 'undo';
  const { id, from, to, isDeletion } = book[step].at(-1);
  const next = begun(book, { id, from: to, to: from, isDeletion, isTurn: true });
  return { ...next, [step]: book[step].slice(0, -1), [other]: [...book[other], next.pending.at(-1)] };
}

/** The book once the form has opened on the entry whose creation is under way. */
export const holdingBack = (book) => ({
  ...book,
  pending: book.pending.map((change) => (change.id === 'created' ? { ...change, holdsBack: true } : change)),
});

/** The book once its oldest save has ended: with a `message` it failed, and the entry's next change carries it. */
export function ended(book, message) {
  const [change, ...pending] = book.pending;
  const later = pending.find(({ id }) => id === change.id);
  const carrying = (one) =>
    message && one.number === later?.number ? { ...one, from: change.from, carriesFailure: true } : one;
  const next = {
    ...book,
    pending: pending.map(carrying),
    told: later?.isQueued ? [...book.told, carrying(later)] : book.told,
  };
  if (!message) return { ...next, saved: applied(book.saved, change) };
  return {
    ...next,
    undo: book.undo.filter(({ number }) => number !== change.number).map(carrying),
    failed: later ? book.failed : [...book.failed, { ...change, message }],
  };
}
