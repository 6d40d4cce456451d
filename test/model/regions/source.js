// The calendar gets a real `source` function, whose requests stay open until the path says how they end.
import { dateOf } from '../support/dates.js';
import { bare } from './view-scenarios.js';
import { visibleDays } from './views.js';

export const MESSAGE = 'The server is down';
const actorId = 'loadSource.#source';
const ANSWERED = { type: `xstate.done.actor.${actorId}`, actorId };
const FAILED = { type: `xstate.error.actor.${actorId}`, actorId, error: new Error(MESSAGE) };
/** These are not the chart's events: the host sets `source`, and the requests that were given up end after all. */
const ASSIGNED = { type: 'feed.assigned' };
const late = (succeeds) => ({ type: 'feed.late', succeeds });

export const rangeOf = (state) => ({ from: visibleDays(state)[0], to: visibleDays(state).at(-1) });
const nameOf = (state) => Object.values(rangeOf(state)).join();
const load = (state) => ({ type: 'source.load', ...rangeOf(state) });
const isLoading = ({ feed }) => feed.status === 'loading';
const isKnown = (state) => !state.hasFeed || state.outside.answered.includes(nameOf(state));

/** An answer is one entry, in the middle of the month that was asked for. */
const dayFed = ({ to }) => (to < '2025-08' ? '2025-06-18' : '2025-07-16');
const answer = (prefix, range) => [{ id: `${prefix}-${dayFed(range)}`, heading: 'Fed', start: dayFed(range) }];

const openRequests = (page) => page.requests.filter(({ signal, ended }) => !signal.aborted && !ended);

async function assign(page) {
  page.calendar.source = ({ from, to }, { signal }) =>
    new Promise((resolve, reject) =>
      page.requests.push({ from: dateOf(from), to: dateOf(to), signal, resolve, reject }),
    );
  // The code for feeds is downloaded first.
  while (!page.requests.length) await page.frames();
}

function end(page, requests, succeeds, prefix) {
  for (const request of requests) {
    request.ended = true;
    if (succeeds) request.resolve(answer(prefix, request));
    else request.reject(new page.window.Error(MESSAGE));
  }
}

const changed = (state, status, outside) => ({
  feed: { status },
  outside: { ...state.outside, owed: null, ...outside },
});
const started = (state) => changed(state, 'loading', { asked: state.outside.asked + (isKnown(state) ? 0 : 1) });

/** Other days are showing: the element asks for them, or shows what it has and gives up the rest. */
function moved(state) {
  const { outside, feed } = state;
  if (!isKnown(state)) return { outside: { ...outside, owed: load(state) } };
  const owed = feed.status === 'idle' ? null : { type: 'source.cancel' };
  return { outside: { ...outside, owed, fed: dayFed(rangeOf(state)) } };
}

export const source = {
  initial: { feed: { status: 'idle' }, hasFeed: false, outside: { answered: [], asked: 0, fed: null, owed: null } },
  setUp: (page) => void (page.requests = []),

  scenarios: [
    {
      name: 'source: answers, failures, retries, the cache and late answers',
      start: [ASSIGNED],
      key: ({ date, outside }) => [date, outside.answered.toSorted()],
      events: (state) => ({
        step: { type: state.date < '2025-07' ? 'nav.next' : 'nav.previous' },
        'the source answers': isLoading(state) && ANSWERED,
        'the source fails': isLoading(state) && FAILED,
        'old requests are answered': late(true),
        ...bare('source.reload', 'source.cancel'),
        'old requests fail': isLoading(state) && late(false),
        load: load(state),
      }),
    },
    {
      name: 'source: without one, and with malformed events, nothing loads',
      events: (state) => ({
        ...bare('source.reload', 'source.cancel', 'source.load'),
        backwards: { type: 'source.load', from: '2025-06-30', to: '2025-06-01' },
        'no date': { type: 'source.load', from: '2025-06-01', to: '2025-06-31' },
        load: load(state),
      }),
    },
  ],

  next(state, event, before) {
    const { outside, feed, hasFeed } = state;
    switch (event.type) {
      case ASSIGNED.type:
        return { hasFeed: true, ...moved({ ...state, hasFeed: true }) };
      case 'source.load':
        return event.from === rangeOf(state).from && event.to === rangeOf(state).to ? started(state) : {};
      case 'source.reload':
        return hasFeed ? started({ ...state, outside: { ...outside, answered: [] } }) : {};
      case 'source.cancel':
        return feed.status === 'idle' ? {} : changed(state, 'idle');
      case ANSWERED.type: {
        const learnt = { answered: [...outside.answered, nameOf(state)], fed: dayFed(rangeOf(state)) };
        return changed(state, 'idle', isKnown(state) ? {} : learnt);
      }
      case FAILED.type:
        return changed(state, 'failed');
      default:
        return hasFeed && nameOf(state) !== nameOf(before) ? moved(state) : {};
    }
  },
  sequel: (state) => state.outside.owed ?? (isLoading(state) && isKnown(state) ? ANSWERED : []),
  data: ({ hasFeed }) => ({ hasSource: hasFeed }),
  value: ({ feed }) => ({ source: feed.status }),
  tags: ({ feed }) => ({ loading: ['busy'], failed: ['error'] })[feed.status],

  causes(_state, event) {
    if (event === ASSIGNED) return { by: 'assigning source', run: assign };
    if (event === ANSWERED || event === FAILED)
      return { by: 'the source', run: (page) => end(page, openRequests(page), event === ANSWERED, 'fed') };
    if (event.type !== 'feed.late') return [];
    const givenUp = (page) => page.requests.filter(({ signal }) => signal.aborted);
    return { by: 'the source', run: (page) => end(page, givenUp(page), event.succeeds, 'fed-late') };
  },
  gestures: ({ feed }, { type }) =>
    type === 'source.reload' && feed.status === 'failed'
      ? {
          by: 'a click on retry',
          clicks: 'calendar',
          focus: 'retry-button',
          run: (page) => page.click(page.all('[data-action=retry]')[0]),
        }
      : [],

  expected: (state) => ({
    'requests made': state.outside.asked,
    'open requests': isLoading(state) ? [rangeOf(state)] : [],
    'fed entries': visibleDays(state).includes(state.outside.fed) ? [`fed-${state.outside.fed}`] : [],
    'offers a retry': state.feed.status === 'failed' || state.code === 'failed',
  }),
  observe: (page) => ({
    'requests made': page.requests.length,
    'open requests': openRequests(page).map(({ from, to }) => ({ from, to })),
    'fed entries': page.parts('entry', '[data-entry-id^=fed-]').map(({ dataset }) => dataset.entryId),
    'offers a retry': page.all('[data-action=retry]').length > 0,
  }),

  domEvents: { 'source-error': ({ message, calendarId }) => [message.includes(MESSAGE), calendarId] },
  reports: (before, after) =>
    isLoading(before) && after.feed.status === 'failed' ? [['source-error', [true, undefined]]] : [],

  focus: (_before, after, held) => (held === 'retry-button' ? { oneOf: [`day ${after.date}`] } : []),
};
