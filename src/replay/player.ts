import { transition } from 'xstate';
import { calendarMachine, type CalendarSnapshot } from '../../machines/calendar.js';
import { completed } from '../../machines/context.js';
import type { CalendarContext, ChartEvent } from '../../machines/types.js';
import { messageOf } from '../core/describe.js';
import { handleOf, type Store } from '../store/store.js';
import { withDifference } from './difference.js';
import { SCREEN_STEP, type Checkpoint, type RecordedStep } from './format.js';
import type { JsonObject } from './json.js';
import { StoreReader } from './read-store.js';
import { renewsDays } from './recorder.js';

/** Where a calendar stood after a step. */
export interface Position {
  snapshot: CalendarSnapshot;
  /** What the chart was given; nothing for the start, an ignored event and a step of the screen alone. */
  event?: ChartEvent;
  data: JsonObject;
  screen: JsonObject;
  closed: Set<string>;
}

/** Works out positions with the chart's pure `transition`, so no effect runs. */
export class Player {
  readonly #stores = new StoreReader();

  start({ value, context, data, screen, closed: days }: Checkpoint): Position {
    const closed = new Set(days);
    const whole = completed({ value, context } as never) as unknown as {
      value: typeof value;
      context: CalendarContext;
    };
    const handle = handleOf(this.#stores.read(data, closed), whole.context.data?.revision ?? 0);
    const snapshot = calendarMachine.resolveState({ value: whole.value, context: { ...whole.context, data: handle } });
    return { snapshot, data, screen, closed };
  }

  next(before: Position, step: RecordedStep): Position {
    const data = withDifference(before.data, step.data);
    const screen = withDifference(before.screen, step.screen);
    const closed = renewsDays(step) ? new Set<string>() : before.closed;
    for (const day of step.closed ?? []) closed.add(day);
    if (step.isIgnored || step.event.type === SCREEN_STEP) return { snapshot: before.snapshot, data, screen, closed };
    const store = step.data && this.#stores.read(data, closed);
    const given =
      step.event.type === 'data.update' ? { ...step.event, update: (old: Store) => store ?? old } : step.event;
    const event = given as unknown as ChartEvent;
    return { snapshot: transition(calendarMachine, before.snapshot, event)[0], event, data, screen, closed };
  }
}

/** The start, and the position after each step. Throws an error that names the step that cannot be used. */
export function positionsOf(
  input: Checkpoint,
  steps: readonly RecordedStep[],
  check?: (position: Position) => void,
): Position[] {
  const player = new Player();
  const positions: Position[] = [];
  try {
    for (const step of [undefined, ...steps]) {
      const position = step ? player.next(positions.at(-1)!, step) : player.start(input);
      check?.(position);
      positions.push(position);
    }
  } catch (cause) {
    const place = positions.length ? `step ${positions.length}` : 'its input';
    throw new Error(`${place} cannot be used: ${messageOf(cause)}`, { cause });
  }
  return positions;
}
