// What the user did and the host did not save. It is kept until it is tried again, dismissed or overruled.
import { patched, replayedAll } from './patch.js';
import { trackOf, type Change, type Edit, type Failure, type Store } from './store.js';

const MOST_FAILURES = 100;

/** `changes` are those to one entry that were taken back together. The two halves of a move make one failure. */
export function withFailure(store: Store, changes: readonly Change[]): Store {
  const failed = changes.slice(0, changes.findLastIndex(({ message }) => message !== undefined) + 1);
  const last = failed.at(-1);
  if (!last) return store;
  const other = store.failures.find(({ groups }) => failed.some(({ group }) => groups.includes(group)));
  const failure: Failure = {
    groups: [...(other?.groups ?? []), ...failed.map(({ group }) => group)],
    edits: [
      ...(other?.edits ?? []),
      ...failed.map(({ key, previous, entry, movedTo }) => ({ key, previous, entry, movedTo })),
    ],
    message: last.message!,
  };
  return { ...store, failures: [...store.failures.filter((one) => one !== other), failure].slice(-MOST_FAILURES) };
}

export const failureOf = ({ failures }: Store, key: number): Failure | undefined =>
  failures.findLast(({ edits }) => edits.some((edit) => edit.key === key));

/** Whether a new edit makes a failure pointless, or says something else about the same fields. */
export function overrules({ key, previous, entry }: Edit, { edits }: Failure): boolean {
  if (!entry && edits.some(({ movedTo }) => movedTo === key)) return true;
  const own = edits.filter((edit) => edit.key === key);
  if (!own.length) return false;
  const retried = replayedAll(entry, own);
  return !previous || !entry || !retried || retried === entry || patched(retried, previous, entry) !== retried;
}

/** The edits that try a failure again, on top of the entries as they are now. */
export function retryOf(store: Store, { edits }: Failure): Edit[] {
  const tracks = [...new Set(edits.map(({ key }) => key))].map((key) => trackOf(store, key));
  // Half a move would be a deletion.
  const lacksCopy = ({ movedTo }: Edit) =>
    movedTo && !trackOf(store, movedTo)?.current && !edits.some(({ key }) => key === movedTo);
  if (tracks.includes(undefined) || edits.some(lacksCopy)) return [];
  return tracks.flatMap((track) => {
    const { key, current: previous } = track!;
    const own = edits.filter((edit) => edit.key === key);
    const entry = replayedAll(previous, own);
    return entry === previous ? [] : { key, previous, entry, movedTo: own.at(-1)!.movedTo };
  });
}
