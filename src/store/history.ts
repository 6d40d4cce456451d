// The latest edits. Steps that the host's own changes have made impossible are passed over.
import { overrules, withoutFailures } from './failures.js';
import { patched } from './patch.js';
import { trackOf, type Change, type Edit, type Step, type Store } from './store.js';
import { withoutStrays } from './tracks.js';

const MOST_STEPS = 100;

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

const withSteps = (store: Store, steps: Step[]): Store => ({ ...store, steps: steps.slice(-MOST_STEPS) });

/** The history once a change is under way. */
export function recorded(before: Store, change: Change): Store {
  const { key, previous, entry, number, group, step } = change;
  const store = withoutFailures(before, (failure) => overrules(change, failure));
  const { steps } = store;
  if (!step)
    return withSteps(store, [
      ...steps.filter((one) => !one.isUndone),
      { key, previous, entry, number, group, isUndone: false },
    ]);
  return withSteps(
    store,
    steps.map((one) => (one.number === step.number ? { ...one, isUndone: !step.isUndone } : one)),
  );
}

/** A later edit of the same entry carries the refused one with it, so undoing that goes back before both. */
export function withoutStep(store: Store, number: number): Store {
  const step = store.steps.find((one) => one.number === number);
  if (!step) return store;
  const later = store.steps.find((one) => one.key === step.key && one.number > number);
  const others = store.steps.filter((one) => one !== step);
  return withSteps(
    store,
    others.map((one) => (one === later ? { ...one, previous: step.previous } : one)),
  );
}

/** The history as if a change had not been made. */
export function unrecorded(store: Store, { number, step }: Change): Store {
  if (!step) return withoutStep(store, number);
  const known = store.steps.find((one) => one.number === step.number);
  // A new edit may have dropped it as undone, which it turns out not to be.
  if (!known && (step.isUndone || step.number <= store.clearedAt)) return store;
  const steps = [...store.steps.filter((one) => one !== known), { ...(known ?? step), isUndone: step.isUndone }];
  return withSteps(
    store,
    steps.sort((a, b) => a.number - b.number),
  );
}

export const withoutHistory = (store: Store): Store =>
  store.serial > store.clearedAt
    ? withoutStrays({ ...store, steps: [], failures: [], clearedAt: store.serial })
    : store;
