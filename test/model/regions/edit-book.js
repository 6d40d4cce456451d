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
  /** The change that the host was last asked about. */
  latest: null,
  /** How many it has been asked about, which numbers them. */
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
  const target = targetOf(book, draft);
  const isMeant = ({ start }) => ({ this: start === date, following: start >= date, all: true })[scope];
  const moved = (one, edge) => addDays(one[edge], daysBetween(target[edge], draft[edge] ?? target[edge]));
  const edited = (one) =>
    type === 'edit.delete'
      ? []
      : { heading: draft.heading ?? one.heading, start: moved(one, 'start'), end: moved(one, 'end') };
  const from = shownIn(book)[id];
  return { id, from, to: from.flatMap((one) => (isMeant(one) ? edited(one) : one)) };
}

/** The book once the host has been asked about a draft, or about a step of the history. */
export function proposed(book, draft) {
  const number = book.asked + 1;
  const ask = (change, history) => ({
    ...book,
    ...history,
    asked: number,
    latest: change,
    pending: [...book.pending, change],
  });
  const [, step] = draft.type.split('history.');
  if (!step) {
    const change = { ...changeOf(book, draft), number, isDeletion: draft.type === 'edit.delete' };
    return ask(change, { undo: [...book.undo, change], redo: [] });
  }
  const other = step === 'undo' ? 'redo' : 'undo';
  const { id, from, to } = book[step].at(-1);
  const change = { id, from: to, to: from, number };
  return ask(change, { [step]: book[step].slice(0, -1), [other]: [...book[other], change] });
}

/** The book once its oldest save has ended. */
export function ended(book, isAccepted) {
  const [change, ...pending] = book.pending;
  if (isAccepted) return { ...book, pending, saved: applied(book.saved, change) };
  return { ...book, pending, undo: book.undo.filter((other) => other !== change) };
}
