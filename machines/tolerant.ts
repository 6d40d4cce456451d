import type { AnyStateMachine } from 'xstate';

export const hasEventType = (event: unknown): event is { type: string } =>
  typeof (event as { type?: unknown } | null | undefined)?.type === 'string';

/**
 * XState stops an actor that is sent an event without a type, or an error event that no state
 * handles. This makes a machine, and every machine provided from it, ignore both.
 */
export function tolerant<Machine extends AnyStateMachine>(machine: Machine): Machine {
  const transition = machine.transition.bind(machine);
  const getTransitionData = machine.getTransitionData.bind(machine);
  const provide = machine.provide.bind(machine);

  machine.getTransitionData = (snapshot, event) => (hasEventType(event) ? getTransitionData(snapshot, event) : []);
  machine.transition = (snapshot, event, scope) =>
    !hasEventType(event) || (event.type.startsWith('xstate.error') && !snapshot.can(event))
      ? snapshot
      : transition(snapshot, event, scope);
  machine.provide = (implementations) => tolerant(provide(implementations));
  return machine;
}
