import { daysOfValue, isPickable, problemWithRange } from '../core/selection.js';
import { pickRulesOf } from '../store/context.js';
import type { Scene } from './scene.js';

export type SelectionProblem = 'chooseDate' | 'tooShort' | 'tooLong' | 'unavailable';

/** Why the selection is not valid, as the key of a message. */
export function problemWithSelection({ snapshot: { context }, options }: Scene): SelectionProblem | undefined {
  const { value, rangeStart } = context;
  const rules = pickRulesOf(context);
  const days = daysOfValue(value);
  if (!value) return options.required || rangeStart ? 'chooseDate' : undefined;
  if (value.includes('/')) return problemWithRange(rules, days[0]!, days[1]!);
  return days.every((day) => isPickable(rules, day)) ? undefined : 'unavailable';
}

/** The answer holds while these stay the same. A long range has many days to ask about. */
export function selectionInputs({ snapshot, options }: Scene): unknown[] {
  const { selectionMode, value, rangeStart, min, max, minNights, maxNights } = snapshot.context;
  return [options, selectionMode, value, rangeStart, min, max, minNights, maxNights];
}
