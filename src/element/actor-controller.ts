import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { createActor } from 'xstate';
import type { CalendarActor, CalendarSnapshot, calendarMachine } from '../../machines/calendar.js';
import { hasEventType } from '../../machines/tolerant.js';
import type { ChartEvent } from '../../machines/types.js';

/** Joins a Lit host to an actor, which runs from the start and outlives any detaching. */
export class ActorController implements ReactiveController {
  readonly actor: CalendarActor;

  constructor(
    host: ReactiveControllerHost,
    machine: typeof calendarMachine,
    onChange: (snapshot: CalendarSnapshot, previous: CalendarSnapshot) => void,
  ) {
    const actor = (this.actor = createActor(machine).start());
    const deliver = actor.send.bind(actor);
    // XState's own events, such as the one that stops an actor, are not a host's to send.
    actor.send = (event) => {
      if (hasEventType(event) && !event.type.startsWith('xstate.')) deliver(event);
    };

    let latest = actor.getSnapshot();
    actor.subscribe((snapshot) => {
      if (snapshot === latest) return;
      const previous = latest;
      latest = snapshot;
      host.requestUpdate();
      onChange(snapshot, previous);
    });
    host.addController(this);
  }

  get snapshot(): CalendarSnapshot {
    return this.actor.getSnapshot();
  }

  send(event: ChartEvent): void {
    this.actor.send(event);
  }

  hostConnected?(): void;
}
