import { toObserver, type InspectionEvent, type Subscription } from 'xstate';
import type { CalendarActor } from '../../machines/calendar.js';
import { calledSafely } from '../kit/host-input.js';
import type { Inspector } from '../kit/options.js';

/** Connects an inspector to an actor that is already running, and tells it what it has missed. */
export function connectInspector(actorRef: CalendarActor, inspector: Inspector): Subscription {
  const observer = toObserver(inspector);
  const next = (event: InspectionEvent): unknown => calledSafely('inspect', () => observer.next?.(event));
  const origin = { actorRef, rootId: actorRef.sessionId };
  const subscription = actorRef.system.inspect(next);
  next({ type: '@xstate.actor', ...origin });
  next({ type: '@xstate.snapshot', ...origin, event: { type: 'xstate.init' }, snapshot: actorRef.getSnapshot() });
  return subscription;
}
