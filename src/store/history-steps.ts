// How changes enter and leave the history.
import { overrules } from './failures.js';
import { withoutFailures } from './history.js';
import type { Change, Step, Store } from './store.js';

const MOST_STEPS = 100;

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
