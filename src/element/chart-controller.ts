import type { ReactiveControllerHost } from 'lit';
import { createActor } from 'xstate';
import { actorsOf, type RunEffect } from '../../machines/actors.js';
import { calendarMachine, type CalendarActor, type CalendarSnapshot } from '../../machines/calendar.js';
import { hasEventType } from '../../machines/tolerant.js';

type StepListener = (snapshot: CalendarSnapshot, previous: CalendarSnapshot) => void;

/**
 * Joins a Lit host to an actor, which runs from the start and outlives any detaching.
 *
 * An actor queues what it is sent during a step. So listeners and effects wait until it is at rest: then what they
 * send takes effect at once, and what they read is current.
 */
export class ChartController {
  readonly actor: CalendarActor;
  readonly listeners: StepListener[] = [];
  readonly #waiting: (() => void)[] = [];
  #isTelling = false;

  constructor(host: ReactiveControllerHost, run: RunEffect) {
    const actors = actorsOf((...effect) => new Promise((resolve) => this.#atRest(() => resolve(run(...effect)))));
    const actor = (this.actor = createActor(calendarMachine.provide({ actors })).start());

    let latest = actor.getSnapshot();
    let steps = 0;
    actor.subscribe((snapshot) => {
      steps++;
      if (snapshot === latest) return;
      const previous = latest;
      latest = snapshot;
      this.#atRest(() => this.listeners.forEach((listener) => listener(snapshot, previous)));
      host.requestUpdate();
    });

    const deliver = actor.send.bind(actor);
    actor.send = (event) => {
      // XState's own events, such as the one that stops an actor, are not a host's to send.
      if (!hasEventType(event) || event.type.startsWith('xstate.')) return;
      const before = steps;
      deliver(event);
      if (steps > before) this.#tell();
    };
  }

  #atRest(job: () => void): void {
    // For a step that a child actor or a timer has caused.
    if (this.#waiting.push(job) === 1) queueMicrotask(() => this.#tell());
  }

  #tell(): void {
    if (this.#isTelling) return;
    this.#isTelling = true;
    try {
      while (this.#waiting.length) this.#waiting.shift()!();
    } finally {
      this.#isTelling = false;
    }
  }
}
