// The query is part of the chart's `source` region.
import { keyboard } from '../../browser/support/driver.js';
import { TODAY } from '../support/dates.js';
import { restoredBy, restoring } from './restore.js';
import { switchesTo } from './view-scenarios.js';
import { FOUND, hasMoved, isAgenda, visibleDays } from './views.js';

const find = (query) => ({ type: 'search.set', query });

const typing = (query) => ({
  by: 'typing in the search field',
  focus: 'search',
  async run(page) {
    await page.press('ControlOrMeta+a', page.part('search'));
    await (query ? keyboard('insertText', query) : page.press('Backspace'));
  },
});

const CLEARING = {
  by: 'a click on the notice',
  clicks: 'calendar',
  focus: 'clearSearch',
  run: (page) => page.click(page.part('search-notice').querySelector('button')),
};

export const search = {
  initial: { query: '' },

  scenarios: [
    {
      name: 'search: setting, clearing and restoring the query, across views',
      key: ({ query }) => query,
      events: (state) => ({
        ...switchesTo([isAgenda(state) ? 'month' : 'agenda']),
        'find a heading': find('RÉVIEW'),
        'find nothing': find('nowhere'),
        clear: find(''),
        'find no text': find(42),
        'restore a query': restoring(state, { query: 'canteen' }),
        'restore no query': restoring(state),
      }),
    },
  ],

  next(_state, event) {
    const { query } = event.type === 'search.set' ? event : (restoredBy(event) ?? {});
    return typeof query === 'string' ? { query } : {};
  },

  gestures(state, { type, query }) {
    if (type !== 'search.set' || typeof query !== 'string') return [];
    if (isAgenda(state)) return typing(query);
    return state.query && !query ? CLEARING : [];
  },

  expected: (state) => ({
    meetings: state.view !== 'year' && visibleDays(state).includes(TODAY) ? FOUND[state.query] : [],
    'search field': isAgenda(state) ? state.query : undefined,
    'search notice': (!isAgenda(state) && state.query) || undefined,
    'saved query': state.query || undefined,
  }),
  observe: (page) => ({
    meetings: FOUND[''].filter((id) => page.part('entry', `[data-entry-id=${id}]`)),
    'search field': page.part('search')?.value,
    'search notice': page.part('search-notice')?.querySelector('bdi').textContent,
    'saved query': page.calendar.saveState().query,
  }),

  focus(before, after, held) {
    const isGone = held === 'search' ? !isAgenda(after) : held === 'clearSearch';
    const mayBeGone = held.startsWith('entry') && before.query !== after.query && !hasMoved(before, after);
    return isGone || mayBeGone ? { oneOf: ['inside'] } : [];
  },
};
