// A recording of version 1. It holds where the calendar stood after each event, and neither entries nor edits.
import { initialTransition, transition, type AnyEventObject } from 'xstate';
import { calendarMachine, type CalendarSnapshot } from '../../machines/calendar.js';
import { areDetails } from '../../machines/menu.js';
import { problemWithSavedState } from '../../machines/saved-state.js';
import type { CalendarContext, ChartEvent } from '../../machines/types.js';
import { isDate, type DateInput } from '../core/date.js';
import { describe } from '../core/describe.js';
import { isObject as isRecord } from './json.js';

const MOST_STEPS = 200;

/** Where a calendar stood. */
export interface OldPosition {
  /** From `saveState`. */
  state: object;
  menu: CalendarContext['menu'];
  list: DateInput | null;
  allDayExpanded: boolean;
}

/** An event and the position after it. The event and its transitions are only ever shown. */
export interface OldStep extends OldPosition {
  at: number;
  event: AnyEventObject | null;
  transitions: { from: string; on: string; to: string | null }[];
}

const isMove = (move: unknown): boolean =>
  isRecord(move) &&
  typeof move.from === 'string' &&
  typeof move.on === 'string' &&
  (move.to === null || typeof move.to === 'string');

const isMenu = (menu: unknown): boolean =>
  isRecord(menu) &&
  ('entryId' in menu
    ? typeof menu.entryId === 'string' && (menu.date === null || isDate(menu.date))
    : areDetails(menu.details));

const FIELD_CHECKS: Record<Exclude<keyof OldStep, 'state'>, (value: unknown) => boolean> = {
  at: (value) => Number.isFinite(value) && (value as number) >= 0,
  event: (value) => value === null || (isRecord(value) && typeof value.type === 'string'),
  transitions: (value) => Array.isArray(value) && value.every(isMove),
  menu: (value) => value === null || isMenu(value),
  list: (value) => value === null || isDate(value),
  allDayExpanded: (value) => typeof value === 'boolean',
};

function readStep(step: unknown, index: number): OldStep {
  const damaged = (problem: string): Error => new Error(`step ${index + 1} cannot be used: ${problem}`);
  if (!isRecord(step)) throw damaged(`it is ${describe(step)}`);
  for (const [name, check] of Object.entries(FIELD_CHECKS)) {
    if (!check(step[name])) throw damaged(`"${name}" is ${name in step ? describe(step[name]) : 'missing'}`);
  }
  const problem = problemWithSavedState(step.state);
  if (problem) throw damaged(problem);
  const { at, event, transitions, state, menu, list, allDayExpanded } = step as unknown as OldStep;
  return { at, event, transitions, state, menu, list, allDayExpanded };
}

export function readOldSteps(steps: unknown): OldStep[] {
  if (!Array.isArray(steps) || !steps.length) throw new Error('it has no steps');
  if (steps.length > MOST_STEPS) throw new Error(`it has ${steps.length} steps; the limit is ${MOST_STEPS}`);
  return steps.map(readStep);
}

/** The events that bring the list, the menu and the all-day area from one position to another. */
export function eventsBetween(from: OldPosition, { menu, list, allDayExpanded }: OldPosition): ChartEvent[] {
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  const events: ChartEvent[] = [];
  if (from.allDayExpanded !== allDayExpanded) events.push({ type: 'allDay.toggle' });
  if (differ(from.list, list)) events.push(list ? { type: 'list.open', date: list } : { type: 'list.close' });
  if (!differ(from.menu, menu)) return events;
  if (!menu) return [...events, { type: 'menu.close' }];
  if ('entryId' in menu) return [...events, { type: 'menu.open', entryId: menu.entryId, date: menu.date ?? undefined }];
  return [...events, { type: 'menu.show', details: menu.details }];
}

export const oldPositionOf = (snapshot: CalendarSnapshot): OldPosition => ({
  state: {},
  menu: snapshot.context.menu,
  list: snapshot.context.listDate,
  allDayExpanded: snapshot.matches({ allDay: 'expanded' }),
});

/** A bare chart in each step's position. */
export function oldSnapshots(steps: readonly OldStep[]): CalendarSnapshot[] {
  let [snapshot] = initialTransition(calendarMachine);
  const send = (event: object) => ([snapshot] = transition(calendarMachine, snapshot, event as ChartEvent));
  return steps.map((step) => {
    send({ type: 'state.restore', state: step.state });
    send({ type: 'xstate.done.actor.loadLocale' });
    eventsBetween(oldPositionOf(snapshot), step).forEach(send);
    return snapshot;
  });
}
