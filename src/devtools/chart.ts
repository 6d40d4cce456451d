// A machine's states and transitions, as the inspector names them. It knows no state or event by name.
import type { AnyStateNode, AnyTransitionDefinition, StateValue } from 'xstate';

/** A transition, by the ids of its states. `on` is empty when it needs no event, and `to` null when it has no target. */
export interface Move {
  from: string;
  on: string;
  to: string | null;
}

export interface ChartState {
  id: string;
  name: string;
  children: ChartState[];
}

export const keyOf = ({ from, on, to }: Move): string => `${from} ${on} ${to ?? ''}`.trim();

export const movesOf = ({ source, eventType, target }: AnyTransitionDefinition): Move[] =>
  (target?.length ? target : [null]).map((node) => ({ from: source.id, on: eventType, to: node?.id ?? null }));

/** XState's own event types, such as `xstate.done.actor.loadLocale`, in two words. */
export function shortName(type: string): string {
  const [, kind, detail] = /^xstate\.(done|error)\.actor\.(.+?)(?:\.\*)?$/.exec(type) ?? [];
  const [, delay] = /^xstate\.after\.([^.]+)/.exec(type) ?? [];
  return kind ? `${kind} ${detail}` : delay ? `after ${delay}` : type;
}

export function guardOf({ guard }: AnyTransitionDefinition): string | undefined {
  if (typeof guard === 'function') return guard.name;
  return typeof guard === 'object' ? (guard as { type: string }).type : guard;
}

export const readChart = ({ id, key, states }: AnyStateNode): ChartState => ({
  id,
  name: key,
  children: Object.values(states).map(readChart),
});

/** The ids of the states that a snapshot's value names, with the state itself. */
export function activeIds(state: ChartState, value: StateValue | undefined): string[] {
  const inner = typeof value === 'string' ? { [value]: {} } : (value ?? {});
  const active = state.children.filter(({ name }) => Object.hasOwn(inner, name));
  return [state.id, ...active.flatMap((child) => activeIds(child, inner[child.name]))];
}
