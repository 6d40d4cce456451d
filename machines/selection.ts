import { and } from 'xstate';
import { isWithin, readDay, toDate, toDay } from '../src/core/date.js';
import { boundsOf } from '../src/core/period.js';
import {
  daysOfValue,
  isPickable,
  problemWithRange,
  tidyValue,
  valueOfDays,
  type PickRules,
} from '../src/core/selection.js';
import { restoredBy } from './saved-state.js';
import { update, updateIfChanged } from './toolkit.js';
import type { CalendarContext, EventOf, Step } from './types.js';

type Selection = Pick<CalendarContext, 'value' | 'rangeStart'>;

const NOTHING: Selection = { value: '', rangeStart: null };

export const pickRulesOf = (context: CalendarContext, isOpen: PickRules['isOpen']): PickRules => ({
  ...context,
  bounds: boundsOf(context),
  isOpen,
});

/** Makes the guard that asks whether a day can be picked now. Taking a pick back is always allowed. */
export const pickGuard =
  (isOpen: PickRules['isOpen']) =>
  ({ context, event }: Step): boolean => {
    const { selectionMode, rangeStart, value } = context;
    const rules = pickRulesOf(context, isOpen);
    const day = readDay((event as EventOf<'selection.pick'>).date);
    const start = readDay(rangeStart);
    if (selectionMode === 'none' || Number.isNaN(day)) return false;
    if (!rangeStart)
      return isPickable(rules, day) || (selectionMode === 'multiple' && daysOfValue(value).includes(day));
    return (
      (day === start && context.minNights > 0) || !problemWithRange(rules, Math.min(start, day), Math.max(start, day))
    );
  };

/** The selection that an event leads to; undefined for a malformed one. */
function outcome({ context, event }: Step): Selection | undefined {
  const { selectionMode: mode, rangeStart } = context;
  if (event.type !== 'selection.pick') {
    const restored = restoredBy(event);
    const value =
      event.type === 'selection.set'
        ? tidyValue(event.value, mode)
        : restored && (tidyValue(restored.value, mode) ?? '');
    return value === undefined ? value : { ...NOTHING, value };
  }
  const day = readDay(event.date);
  if (mode === 'range') {
    if (!rangeStart) return { ...NOTHING, rangeStart: toDate(day) };
    const start = toDay(rangeStart);
    return day === start && context.minNights ? NOTHING : { ...NOTHING, value: valueOfDays([start, day], '/') };
  }
  const days = new Set(mode === 'multiple' ? daysOfValue(context.value) : []);
  if (!days.delete(day)) days.add(day);
  return { ...NOTHING, value: valueOfDays([...days]) };
}

const givesValue = (step: Step) => !!outcome(step)?.value;
const picks = (test: (step: Step) => boolean) => and(['canPick', test]) as (step: Step) => boolean;

export const selectionGuards = {
  /** The chart knows no day data, so the element supplies a guard that does. */
  canPick: pickGuard(() => true),
  completesSelection: picks(givesValue),
  startsRange: picks((step) => !!outcome(step)!.rangeStart),
  givesValue,
  givesNoValue: (step: Step) => outcome(step)?.value === '',
  /** The mode no longer takes the selection, or the bounds have left the start of a range behind. */
  isOutdated: ({ context, context: { rangeStart, value, selectionMode } }: Step) =>
    rangeStart
      ? selectionMode !== 'range' || !isWithin(toDay(rangeStart), boundsOf(context))
      : !tidyValue(value, selectionMode),
};

export const selectionActions = {
  select: updateIfChanged((step) => outcome(step)!),
  forgetSelection: update(() => NOTHING),
};

const set = [
  { guard: 'givesValue', target: '.complete', actions: 'select' },
  { guard: 'givesNoValue', target: '.empty', actions: 'select' },
] as const;

const clear = { target: 'empty', actions: 'forgetSelection' } as const;
const clearable = { always: { guard: 'isOutdated', ...clear }, on: { 'selection.clear': clear } } as const;

export const selectionRegion = {
  initial: 'empty',
  on: {
    'selection.pick': [
      { guard: 'completesSelection', target: '.complete', actions: 'select' },
      { guard: 'startsRange', target: '.partial', actions: 'select' },
      { guard: 'canPick', target: '.empty', actions: 'select' },
    ],
    'selection.set': set,
    'state.restore': set,
  },
  states: { empty: {}, partial: clearable, complete: clearable },
} as const;
