import { toObserver, type InspectionEvent, type Observer, type Subscription } from 'xstate';
import type { CalendarActor } from '../../machines/calendar.js';
import { calledSafely } from '../views/shared/host-input.js';

export type Inspector = Observer<InspectionEvent> | ((event: InspectionEvent) => void);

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
