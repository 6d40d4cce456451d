import { fromPromise } from 'xstate';
import { readDay, toDate } from '../src/core/date.js';
import { messageOf } from '../src/core/describe.js';
import { restoredBy } from './saved-state.js';
import { update, updateIfChanged } from './toolkit.js';
import type { CalendarContext, DateRange, EventOf, Step } from './types.js';

export const sourceLoader = (load: (range: DateRange | null, signal: AbortSignal) => Promise<void>) =>
  fromPromise<void, DateRange | null>(({ input, signal }) => load(input, signal));

export const sourceActors = { loadSource: sourceLoader(async () => {}) };

const queryOf = ({ event }: Step): unknown =>
  event.type === 'search.set' ? event.query : restoredBy(event) && (restoredBy(event)!.query ?? '');

export const sourceGuards = {
  /** The chart knows no feed, so the element supplies the real answer. */
  hasSource: (): boolean => true,
  namesRange({ event }: Step) {
    const { from, to } = event as EventOf<'source.load'>;
    return readDay(from) <= readDay(to);
  },
  namesQuery: (step: Step) => typeof queryOf(step) === 'string',
};

export const sourceActions = {
  /** The element empties its cache here. */
  forgetAnswers: (): void => {},
  requestRange: update(({ event }) => {
    const { from, to } = event as EventOf<'source.load'>;
    return { sourceRange: { from: toDate(readDay(from)), to: toDate(readDay(to)) } };
  }),
  requestVisibleRange: update(() => ({ sourceRange: null })),
  rememberSourceError: update(({ event }) => ({ sourceError: messageOf((event as { error?: unknown }).error) })),
  forgetSourceError: update(() => ({ sourceError: null })),
  rememberQuery: updateIfChanged((step) => ({ query: queryOf(step) as string })),
};

const search = { guard: 'namesQuery', actions: 'rememberQuery' } as const;

export const sourceRegion = {
  initial: 'idle',
  on: {
    // Entering `loading` anew aborts the request before it, so a late answer replaces nothing.
    'source.load': { guard: 'namesRange', target: '.loading', actions: 'requestRange' },
    'source.reload': { guard: 'hasSource', target: '.loading', actions: ['forgetAnswers', 'requestVisibleRange'] },
    'search.set': search,
    'state.restore': search,
  },
  states: {
    idle: {},
    loading: {
      tags: 'busy',
      invoke: {
        id: 'loadSource',
        src: 'loadSource',
        input: ({ context }: { context: CalendarContext }) => context.sourceRange,
        onDone: 'idle',
        onError: { target: 'failed', actions: 'rememberSourceError' },
      },
      on: { 'source.cancel': 'idle' },
    },
    failed: { tags: 'error', exit: 'forgetSourceError', on: { 'source.cancel': 'idle' } },
  },
} as const;
