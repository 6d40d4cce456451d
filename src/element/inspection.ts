import { toObserver, type AnyActorRef, type InspectionEvent, type Subscription } from 'xstate';
import type { CalendarActor } from '../../machines/calendar.js';
import { calledSafely } from '../kit/host-input.js';
import type { Inspector } from '../kit/options.js';

/** Connects an inspector to an actor that is already running, and tells it what it has missed. */
export function connectInspector(root: CalendarActor, inspector: Inspector): Subscription {
  const observer = toObserver(inspector);
  const next = (event: InspectionEvent): unknown => calledSafely('inspect', () => observer.next?.(event));
  const subscription = root.system.inspect(next);
  // A viewer has no place for the events of an actor that it was never told of.
  const announce = (actorRef: AnyActorRef): void => {
    const origin = { actorRef, rootId: root.sessionId };
    next({ type: '@xstate.actor', ...origin });
    next({ type: '@xstate.snapshot', ...origin, event: { type: 'xstate.init' }, snapshot: actorRef.getSnapshot() });
  };
  for (const actor of [root, ...Object.values(root.getSnapshot().children)]) if (actor) announce(actor);
  return subscription;
}
