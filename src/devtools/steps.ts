// What there is to say about a step.
import { getNextTransitions, getStateNodes } from 'xstate';
import { dateText, isDate, readDay } from '../core/date.js';
import { guardOf, keyOf, movesOf, shortName, type Move } from './chart.js';
import type { Timeline } from './timeline.js';

export type Step = Pick<Timeline['steps'][number], 'at' | 'event' | 'transitions'>;
export type History = Pick<Timeline, 'chart' | 'cursor' | 'snapshotAt'> & { readonly steps: readonly Step[] };

const isPlainDate = (value: unknown): boolean => typeof value === 'object' && isDate(value);

/** JSON, with dates as people write them. */
export const show = (value: unknown): string =>
  JSON.stringify(value, (_key, inner: unknown) => (isPlainDate(inner) ? dateText(readDay(inner)) : inner)) ?? 'unset';

export const nameOf = ({ event }: Step): string => (event ? shortName(event.type) : 'start');

export function payloadOf({ event }: Step): string {
  if (event?.type === 'data.update' && typeof event.cause === 'string') return event.cause;
  // The name of a child actor's event holds its id.
  return Object.entries(event ?? {})
    .filter(([key, value]) => key !== 'type' && key !== 'actorId' && value !== undefined)
    .map(([key, value]) => `${key}: ${show(value)}`)
    .join(', ');
}

export const isIgnored = ({ event, transitions }: Step): boolean =>
  !!event && event.type !== 'screen' && !transitions.length;

const takes = (descriptor: string, type: string): boolean =>
  descriptor === '*' ||
  (descriptor.endsWith('.*') ? `${type}.`.startsWith(descriptor.slice(0, -1)) : descriptor === type);

/** Why a step took no transition. Each one that was on offer must have been refused, so no guard runs again. */
export function refusalAt(history: History, index: number): { text: string; moves: Move[] } | undefined {
  const step = history.steps[index]!;
  if (!isIgnored(step)) return undefined;
  const offered = getNextTransitions(history.snapshotAt(index)).filter(
    (transition) => transition.guard && transition.eventType && takes(transition.eventType, step.event!.type),
  );
  const guards = [...new Set(offered.map((transition) => guardOf(transition) || 'a guard without a name'))];
  const text = guards.length ? `refused by ${guards.join(', ')}` : 'no active state handles it';
  return { text, moves: offered.flatMap(movesOf) };
}

/** The latest step up to the cursor that concerns a region. New data and typing follow a step at once, and would hide it. */
export function leadingIndex({ chart, steps, cursor }: History): number {
  const isQuiet = (step: Step): boolean =>
    !isIgnored(step) && step.transitions.every(({ from, to }) => from === chart.id && !to);
  let index = cursor;
  while (index > 0 && isQuiet(steps[index]!)) index--;
  return index;
}

/** The keys of the moves to light. */
export function lightsOf(history: History): { taken: Set<string>; refused: Set<string> } {
  const { steps, cursor } = history;
  const lead = leadingIndex(history);
  return {
    taken: new Set([...steps[lead]!.transitions, ...steps[cursor]!.transitions].map(keyOf)),
    refused: new Set(refusalAt(history, lead)?.moves.map(keyOf)),
  };
}

export interface Change {
  path: string;
  before: unknown;
  after: unknown;
}

const hasFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isPlainDate(value);

export function changesBetween(before: unknown, after: unknown, path = ''): Change[] {
  if (!hasFields(before) || !hasFields(after)) return show(before) === show(after) ? [] : [{ path, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    changesBetween(before[key], after[key], path ? `${path}.${key}` : key),
  );
}

export interface Child {
  id: string;
  status: 'running' | 'done' | 'error' | 'stopped';
}

const endOf = ({ event }: Step, id: string) =>
  (['done', 'error'] as const).find((kind) => event?.type === `xstate.${kind}.actor.${id}`);

/** An invoked actor that has ended stays among the children until its state is left. Its own status is today's. */
function runningAt(history: History, index: number): string[] {
  const { children, machine, value } = history.snapshotAt(index);
  const states = getStateNodes(machine.root, value);
  return Object.keys(children).filter((id) => {
    const home = states.find(({ invoke }) => invoke.some((actor) => actor.id === id));
    if (!home) return true;
    const starts = ({ transitions }: Step): boolean => transitions.some(({ to }) => to === home.id);
    const latest = history.steps.findLast((step, at) => at <= index && (starts(step) || endOf(step, id)));
    return !latest || starts(latest);
  });
}

/** The child actors that run after the cursor's step, and those that it ended. */
export function childrenOf(history: History): Child[] {
  const { steps, cursor } = history;
  const [before, after] = [runningAt(history, Math.max(0, cursor - 1)), runningAt(history, cursor)];
  return [...new Set([...before, ...after])].map((id) => ({
    id,
    status: after.includes(id) ? 'running' : (endOf(steps[cursor]!, id) ?? 'stopped'),
  }));
}
