import { readDay, toDate } from '../src/core/date.js';
import { messageOf } from '../src/core/describe.js';
import { textOf } from '../src/core/entry.js';
import { isHidden, storeOf } from '../src/store/context.js';
import { UNNAMED, propertyOf, type Calendar } from '../src/store/store.js';
import { chart, update, updateIfChanged } from './chart.js';
import { restoredBy } from './saved-state.js';
import type { CalendarContext, ChildEvent, EventOf, Step } from './types.js';

const LOAD = 'loadSource.';

/** The calendars that load. A chart without data has one. */
const feedsOf = (context: CalendarContext): string[] =>
  storeOf(context)?.calendars.flatMap(({ id, kind }) => (kind === 'list' ? [] : id)) ?? [UNNAMED.source];

/** The calendars whose load an event starts, and those whose load or failure it leaves alone. */
function planOf({ context, event }: Step): { start: string[]; keep: string[] } {
  const feeds = feedsOf(context);
  const among = (ids: unknown) => feeds.filter((id) => Array.isArray(ids) && ids.includes(id));
  if (event.type === 'source.load') return { start: event.start ? among(event.start) : feeds, keep: among(event.keep) };
  if (event.type !== 'source.reload') return { start: [], keep: [] };
  const { calendarId } = event;
  return { start: calendarId === undefined ? feeds : among([textOf(calendarId)]), keep: feeds };
}

function toggledBy({ context, event }: Step): Calendar | undefined {
  const id = textOf((event as EventOf<'calendar.toggle'>).calendarId);
  return storeOf(context)?.calendars.find((calendar) => calendar.id === id && !propertyOf(id));
}

const queryOf = (step: Step): unknown =>
  step.event.type === 'search.set' ? step.event.query : restoredBy(step) && (restoredBy(step)!.query ?? '');

const guards = {
  hasSource: (step: Step) => planOf(step).start.length > 0,
  namesRange({ event }: Step) {
    const { from, to } = event as EventOf<'source.load'>;
    return readDay(from) <= readDay(to);
  },
  loadsHaveEnded: ({ context }: Step) => !context.loads.length,
  loadsHaveFailed: ({ context }: Step) => !context.loads.length && context.loadErrors.length > 0,
  namesCalendar: (step: Step) => !!toggledBy(step),
  namesQuery: (step: Step) => typeof queryOf(step) === 'string',
};

const actions = {
  requestRange: update(({ event }) => {
    const { from, to } = event as EventOf<'source.load'>;
    return { sourceRange: { from: toDate(readDay(from)), to: toDate(readDay(to)) } };
  }),
  requestVisibleRange: update(() => ({ sourceRange: null })),
  /** Stopping a load aborts its request, so a late answer replaces nothing. */
  replaceLoads: chart.enqueueActions(({ context, event, enqueue }) => {
    const { start, keep } = planOf({ context, event });
    const stays = (id: string) => keep.includes(id) && !start.includes(id);
    for (const id of context.loads) if (!stays(id)) enqueue.stopChild(LOAD + id);
    for (const calendarId of start) {
      const input = { ...context.sourceRange, calendarId, isReload: event.type === 'source.reload' };
      enqueue.spawnChild('loadSource', { id: LOAD + calendarId, input });
    }
    enqueue.assign({
      loads: [...context.loads.filter(stays), ...start],
      loadErrors: context.loadErrors.filter(({ calendarId }) => stays(calendarId)),
    });
  }),
  endLoad: chart.enqueueActions(({ context, event, enqueue }) => {
    const { actorId } = event as ChildEvent;
    enqueue.assign({ loads: context.loads.filter((id) => LOAD + id !== actorId) });
    enqueue.stopChild(actorId);
  }),
  rememberLoadError: update(({ context, event }) => {
    const { actorId, error } = event as ChildEvent & { error: unknown };
    return {
      loadErrors: [...context.loadErrors, { calendarId: actorId.slice(LOAD.length), message: messageOf(error) }],
    };
  }),
  showSourceError: update(({ context }) => ({ sourceError: context.loadErrors[0]!.message })),
  forgetSourceError: update(() => ({ sourceError: null })),
  toggleCalendar: update((step) => {
    const { context } = step;
    const calendar = toggledBy(step)!;
    const hides = !isHidden(context, calendar);
    const listed = (ids: readonly string[], has: boolean) => [
      ...ids.filter((id) => id !== calendar.id),
      ...(has ? [calendar.id] : []),
    ];
    return {
      hiddenCalendars: listed(context.hiddenCalendars, hides),
      shownCalendars: listed(context.shownCalendars, !hides && !!calendar.hidden),
    };
  }),
  restoreCalendars: updateIfChanged((step) => {
    const { hiddenCalendars = [], shownCalendars = [] } = restoredBy(step)!;
    return { hiddenCalendars: hiddenCalendars.map(textOf), shownCalendars: shownCalendars.map(textOf) };
  }),
  rememberQuery: updateIfChanged((step) => ({ query: queryOf(step) as string })),
};

const cancel = { target: 'idle', actions: 'replaceLoads' } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'idle',
  on: {
    'source.load': { guard: 'namesRange', target: '.loading', actions: ['requestRange', 'replaceLoads'] },
    'source.reload': { guard: 'hasSource', target: '.loading', actions: ['requestVisibleRange', 'replaceLoads'] },
    'calendar.toggle': { guard: 'namesCalendar', actions: 'toggleCalendar' },
    'search.set': { guard: 'namesQuery', actions: 'rememberQuery' },
    'state.restore': { guard: 'namesQuery', actions: ['rememberQuery', 'restoreCalendars'] },
  },
  states: {
    idle: {},
    loading: {
      tags: 'busy',
      always: [
        { guard: 'loadsHaveFailed', target: 'failed' },
        { guard: 'loadsHaveEnded', target: 'idle' },
      ],
      on: {
        'xstate.done.actor.loadSource.*': { actions: 'endLoad' },
        'xstate.error.actor.loadSource.*': { actions: ['endLoad', 'rememberLoadError'] },
        'source.cancel': cancel,
      },
    },
    failed: { tags: 'error', entry: 'showSourceError', exit: 'forgetSourceError', on: { 'source.cancel': cancel } },
  },
});

export const source = { guards, actions, region };
