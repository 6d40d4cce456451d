import type { AnyActorRef, AnyStateMachine, Snapshot } from 'xstate';

export const hasEventType = (event: unknown): event is { type: string } =>
  typeof (event as { type?: unknown } | null | undefined)?.type === 'string';

const isUsable = (event: unknown): boolean => hasEventType(event) && event.type !== '*';

/** An actor reads `type` itself, outside the machine: null would jam its mailbox for good. */
function screenEvents(actor: AnyActorRef): void {
  const { send } = actor;
  actor.send = (event) => {
    if (isUsable(event) && event.type !== 'xstate.stop') send(event);
  };
}

/**
 * XState stops an actor that is sent an event without a usable type, or an error event that no
 * state handles. This makes a machine, and every machine provided from it, ignore both.
 * `upgrade` completes a snapshot that an earlier release persisted.
 */
export function tolerant<Machine extends AnyStateMachine>(
  machine: Machine,
  upgrade: (persisted: Snapshot<unknown>) => Snapshot<unknown>,
): Machine {
  const transition = machine.transition.bind(machine);
  const getTransitionData = machine.getTransitionData.bind(machine);
  const getInitialSnapshot = machine.getInitialSnapshot.bind(machine);
  const restoreSnapshot = machine.restoreSnapshot.bind(machine);
  const provide = machine.provide.bind(machine);

  machine.getInitialSnapshot = (scope, input) => {
    screenEvents(scope.self);
    return getInitialSnapshot(scope, input);
  };
  machine.restoreSnapshot = (persisted, scope) => {
    screenEvents(scope.self);
    return restoreSnapshot(upgrade(persisted), scope);
  };
  machine.getTransitionData = (snapshot, event) => (isUsable(event) ? getTransitionData(snapshot, event) : []);
  machine.transition = (snapshot, event, scope) =>
    !isUsable(event) || (event.type.startsWith('xstate.error') && !snapshot.can(event))
      ? snapshot
      : transition(snapshot, event, scope);
  machine.provide = (implementations) => tolerant(provide(implementations), upgrade);
  return machine;
}
