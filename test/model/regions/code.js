// The reader of `dateFormat` really is downloaded, and the gate fails each request until the path says otherwise.
import { endDownload, holdDownloads } from '../support/gate.js';
import { smallMoves } from './list.js';
import { clickOn } from './view-gestures.js';
import { bare } from './view-scenarios.js';
import { hasMoved, visibleDays } from './views.js';

const TYPED = { id: 'typed', heading: 'Typed', start: '25|06|13' };
const FAILED = { type: 'code.failed', name: 'dateFormat' };
/** These are not the chart's events: the host needs the code, its server comes back, and it arrives. */
const WANTED = { type: 'code.wanted' };
const RECOVERED = { type: 'code.served' };
const ARRIVED = { type: 'code.arrived' };

const withReader = ({ outside }, reader) => ({ outside: { ...outside, reader } });

export const code = {
  initial: { code: 'ready', outside: { reader: 'unwanted', servesCode: false } },

  scenarios: [
    {
      name: 'code: a failed download is tried again only on a retry or a move',
      setUp: () => holdDownloads(/\/chunks\/date-format-/),
      key: ({ outside }) => [outside.reader, outside.servesCode],
      events: (state) => ({
        stay: smallMoves(state).stay,
        ...bare('code.failed', 'code.retry'),
        move: smallMoves(state)['go to the other day'],
        'the host needs it': state.outside.reader === 'unwanted' && WANTED,
        'the server comes back': state.code === 'failed' && !state.outside.servesCode && RECOVERED,
      }),
    },
  ],

  next(state, event, before) {
    if (event === WANTED) return withReader(state, 'wanted');
    if (event === ARRIVED) return withReader(state, 'there');
    if (event === RECOVERED) return { outside: { ...state.outside, servesCode: true } };
    if (event === FAILED) return { code: 'failed' };
    return event.type === 'code.retry' || hasMoved(before, state) ? { code: 'ready' } : {};
  },
  sequel({ code: status, outside }) {
    if (status !== 'ready' || outside.reader !== 'wanted') return [];
    return outside.servesCode ? ARRIVED : FAILED;
  },
  allows: (page, sequel) =>
    sequel === ARRIVED || sequel === FAILED ? endDownload(page, 'date-format', sequel === ARRIVED) : [],
  value: (state) => ({ code: state.code }),
  tags: (state) => (state.code === 'failed' ? ['error'] : []),

  causes(_state, event) {
    if (event === RECOVERED) return { by: 'the server', run() {} };
    if (event !== WANTED) return [];
    return {
      by: 'assigning dateFormat',
      run: ({ calendar }) => Object.assign(calendar, { dateFormat: 'YY|MM|DD', entries: [...calendar.entries, TYPED] }),
    };
  },
  gestures: (state, { type }) => (type === 'code.retry' && state.code === 'failed' ? clickOn('retry-button') : []),

  expected: (state) => ({
    'shows the entry that needs the code':
      state.outside.reader === 'there' && visibleDays(state).includes('2025-06-13'),
    'says that something did not load': state.code === 'failed' || state.feed.status === 'failed',
  }),
  observe: (page) => ({
    'shows the entry that needs the code': !!page.part('entry', '[data-entry-id=typed]'),
    'says that something did not load': !!page.part('error'),
  }),
};
