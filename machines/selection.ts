import { readDay, toDate, toDay } from '../src/core/date.js';
import {
  canBeginRange,
  daysOfValue,
  isPickable,
  problemWithRange,
  tidyValue,
  valueOfDays,
} from '../src/core/selection.js';
import { pickRulesOf } from '../src/store/context.js';
import { restoredBy } from './saved-state.js';
import { chart, update, updateIfChanged } from './chart.js';
import type { CalendarContext, EventOf, Step } from './types.js';

type Selection = Pick<CalendarContext, 'value' | 'rangeStart'>;

const NOTHING: Selection = { value: '', rangeStart: null };

/** Whether a day can be picked now. Taking a pick back is always allowed. */
function canPick({ context, event }: Step): boolean {
  const { selectionMode, rangeStart, value } = context;
  const rules = pickRulesOf(context);
  const day = readDay((event as EventOf<'selection.pick'>).date);
  const start = readDay(rangeStart);
  if (selectionMode === 'none' || Number.isNaN(day)) return false;
  if (!rangeStart && selectionMode === 'range') return canBeginRange(rules, day);
  if (!rangeStart) return isPickable(rules, day) || (selectionMode === 'multiple' && daysOfValue(value).includes(day));
  return (
    (day === start && context.minNights > 0) || !problemWithRange(rules, Math.min(start, day), Math.max(start, day))
  );
}

/** The selection that an event leads to; undefined for a malformed one. */
function outcome({ context, event }: Step): Selection | undefined {
  const { selectionMode: mode, rangeStart } = context;
  if (event.type !== 'selection.pick') {
    const restored = restoredBy({ context, event });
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

const guards = {
  canPick,
  completesSelection: (step: Step) => canPick(step) && givesValue(step),
  startsRange: (step: Step) => canPick(step) && !!outcome(step)!.rangeStart,
  givesValue,
  givesNoValue: (step: Step) => outcome(step)?.value === '',
  /** The mode no longer takes the selection, or the start of a range can no longer be picked. */
  isOutdated: ({ context, context: { rangeStart, value, selectionMode } }: Step) =>
    rangeStart
      ? selectionMode !== 'range' || !isPickable(pickRulesOf(context), toDay(rangeStart))
      : !tidyValue(value, selectionMode),
};

const actions = {
  select: updateIfChanged((step) => outcome(step)!),
  forgetSelection: update(() => NOTHING),
};

const set = [
  { guard: 'givesValue', target: '.complete', actions: 'select' },
  { guard: 'givesNoValue', target: '.empty', actions: 'select' },
] as const;

const clear = { target: 'empty', actions: 'forgetSelection' } as const;
const clearable = { always: { guard: 'isOutdated', ...clear }, on: { 'selection.clear': clear } } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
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
});

export const selection = { guards, actions, region };
