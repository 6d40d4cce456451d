// The types and actors that every region shares. Each region extends this with its own guards and actions.
import { assign, setup, type ActionFunction } from 'xstate';
import { actorsOf } from './actors.js';
import type { CalendarContext, CalendarInput, CalendarTag, ChartEvent, ChildEvent, Step } from './types.js';

export const chart = setup({
  types: {} as {
    context: CalendarContext;
    events: ChartEvent | ChildEvent;
    input: CalendarInput | void;
    tags: CalendarTag;
  },
  actors: actorsOf(async () => {}),
});

type Event = Step['event'];
type Action<Params extends {} | undefined> = ActionFunction<
  CalendarContext,
  Event,
  Event,
  Params,
  never,
  never,
  never,
  never,
  never
>;

/** An action that changes context. */
export const update = <Params extends {} | undefined = undefined>(
  change: (step: Step, params: Params) => Partial<CalendarContext>,
): Action<Params> => assign((step: Step, params: Params) => change(step, params)) as Action<Params>;

/**
 * Like `update`, but leaves the snapshot as it is when nothing differs, so that two calendars
 * which copy each other come to rest. Otherwise it also raises `then`.
 */
export const updateIfChanged = (change: (step: Step) => Partial<CalendarContext>, then?: ChartEvent) =>
  chart.enqueueActions(({ context, event, enqueue }) => {
    const changes = Object.entries(change({ context, event })).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(context[name as keyof CalendarContext]),
    );
    if (!changes.length) return;
    enqueue.assign(Object.fromEntries(changes));
    if (then) enqueue.raise(then);
  });
