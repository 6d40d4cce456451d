// The latest edits. Steps that the host's own changes have made impossible are passed over.
import { patched } from './patch.js';
import { trackOf, type Edit, type Failure, type Step, type Store } from './store.js';
import { withoutStrays } from './tracks.js';

export type Turn = 'undo' | 'redo';

type Turning = Edit & { step: Step };

function turningOf(store: Store, step: Step): Turning | undefined {
  const [from, to] = step.isUndone ? [step.previous, step.entry] : [step.entry, step.previous];
  const track = trackOf(store, step.key);
  if (!track || !track.current !== !from || (!from && !to)) return undefined;
  const { current } = track;
  return { key: step.key, previous: current, entry: current && to ? patched(current, from!, to) : to, step };
}

/** The edits that would take the next step back or forward. Of a move's two, the one that creates comes first. */
export function nextTurn(store: Store, turn: Turn): Turning[] | undefined {
  const steps = store.steps.filter(({ isUndone }) => isUndone === (turn === 'redo'));
  if (turn === 'undo') steps.reverse();
  for (const group of new Set(steps.map((step) => step.group))) {
    const edits = steps.filter((step) => step.group === group).map((step) => turningOf(store, step));
    if (!edits.includes(undefined)) return edits as Turning[];
  }
  return undefined;
}

export const withoutHistory = (store: Store): Store =>
  store.serial > store.clearedAt
    ? withoutStrays({ ...store, steps: [], failures: [], clearedAt: store.serial })
    : store;

export function withoutFailures(store: Store, goes: (failure: Failure) => boolean = () => true): Store {
  return store.failures.some(goes) ? { ...store, failures: store.failures.filter((one) => !goes(one)) } : store;
}
