import { createActor, fromPromise } from 'xstate';
import { calendarMachine } from '../../machines/calendar.js';
import type { Position } from '../replay/player.js';
import { eventsBetween, oldPositionOf, type OldPosition } from '../replay/version-1.js';
import { movesOf, type Move } from './chart.js';
import type { Inspectable } from './target.js';

/**
 * Puts the calendar in a position of version 1, and says what could not be brought back. It sends only events
 * that change what is shown: a recorded event may have saved something, and must not run twice.
 */
export function returnTo(calendar: Inspectable, position: OldPosition): string | undefined {
  const { actor } = calendar;
  if (!calendar.restoreState(position.state)) return 'The calendar refused this step. The console says why.';
  for (const event of eventsBetween(oldPositionOf(actor.getSnapshot()), position)) {
    if (event.type === 'menu.open' && !actor.getSnapshot().can(event)) {
      actor.send({ type: 'menu.close' });
      return `This step had the menu open for the entry "${event.entryId}", which this calendar does not have.`;
    }
    actor.send(event);
  }
  return undefined;
}

/** The transitions that led to each position. `transition` does not tell them, so an actor whose children never end goes along. */
export function movesAlong(positions: readonly Position[]): Move[][] {
  const never = fromPromise<void, never>(() => new Promise(() => {}));
  const actors = Object.fromEntries(Object.keys(calendarMachine.implementations.actors).map((name) => [name, never]));
  const moves: Move[] = [];
  const actor = createActor(calendarMachine.provide({ actors }), {
    snapshot: positions[0]!.snapshot,
    clock: { setTimeout: () => 0, clearTimeout() {} },
    inspect(report) {
      if (report.type === '@xstate.microstep') moves.push(...report._transitions.flatMap(movesOf));
    },
  }).start();
  const all = positions.map(({ event }) => {
    if (event) actor.send(event);
    return moves.splice(0);
  });
  actor.stop();
  return all;
}
