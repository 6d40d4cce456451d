// Notes what an element's actor receives, and gives the same to the bare chart.
import { expect } from 'chai';
import { calendarMachine } from 'statecal/machine';
import { transition } from 'xstate';

/** As text, so that nothing can change it later. The history is in the store, which JSON leaves out. */
const textOf = (snapshot) =>
  JSON.stringify({
    value: snapshot.value,
    context: snapshot.context,
    canTurn: ['history.undo', 'history.redo'].map((type) => snapshot.can({ type })),
  });

export class Tape {
  events = [];
  /** The snapshot when the inspector was connected, and then one for each event. */
  states = [];
  #first;

  /** For the `inspect` property of a calendar in which nothing is under way. */
  inspect = ({ type, actorRef, event, snapshot }) => {
    this.actor ??= actorRef;
    if (actorRef !== this.actor) return;
    if (type === '@xstate.event') this.events.push(event);
    if (type !== '@xstate.snapshot') return;
    this.#first ??= snapshot;
    this.states.push(textOf(snapshot));
  };

  /** Expects the states that the calendar had, step by step, and gives the last snapshot. */
  replay() {
    const { events, states } = this;
    expect(states, 'a snapshot for each event').to.have.length(events.length + 1);
    // A snapshot leads to its machine, and the element's has the element's actors.
    const { value, context } = this.#first;
    const last = events.reduce((before, event, at) => {
      const [after] = transition(calendarMachine, before, event);
      const recent = events.slice(Math.max(0, at - 5), at + 1).map((one) => JSON.stringify(one));
      expect(JSON.parse(textOf(after)), `step ${at}, the last of\n${recent.join('\n')}\n`).to.deep.equal(
        JSON.parse(states[at + 1]),
      );
      return after;
    }, calendarMachine.resolveState({ value, context }));
    expect(last.machine).to.equal(calendarMachine);
    return last;
  }
}
