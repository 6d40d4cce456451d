import { assign, createMachine, raise, type ActionFunction, type setup as fullSetup } from 'xstate';
import type { CalendarContext, ChartEvent, Step } from './types.js';

export type Action<Params = undefined> = ActionFunction<
  CalendarContext,
  ChartEvent,
  ChartEvent,
  Params & ({} | undefined),
  never,
  never,
  never,
  never,
  never
>;

/** XState's `setup` with its types, but without the action creators that it keeps a bundler from dropping. */
export const setup = ((implementations: never) => ({
  createMachine: (config: never) => createMachine(config, implementations),
})) as unknown as typeof fullSetup;

/** An action that changes context. */
export const update = <Params = undefined>(
  change: (step: Step, params: Params) => Partial<CalendarContext>,
): Action<Params> => assign((step: Step, params: Params) => change(step, params)) as Action<Params>;

/**
 * An action that stands for others, chosen as it runs. It has the shape of XState 5's `enqueueActions`, which would
 * bring every other action creator into the first load.
 */
const expanding = <Params>(choose: (step: Step, params: Params) => unknown[]): Action<Params> =>
  Object.assign(() => {}, {
    type: 'xstate.enqueueActions',
    resolve: (_scope: unknown, snapshot: unknown, step: Step, params: Params) => [
      snapshot,
      undefined,
      choose(step, params),
    ],
  }) as Action<Params>;

/**
 * Like `update`, but leaves the snapshot as it is when nothing differs, so that two calendars
 * which copy each other come to rest. Otherwise it also raises `then`.
 */
export const updateIfChanged = <Params = undefined>(
  change: (step: Step, params: Params) => Partial<CalendarContext>,
  then?: ChartEvent,
): Action<Params> =>
  expanding<Params>((step, params) => {
    const changes = change(step, params);
    if (JSON.stringify({ ...step.context, ...changes }) === JSON.stringify(step.context)) return [];
    return then ? [assign(changes), raise(then)] : [assign(changes)];
  });
