import { TODAY, instant, isDate } from '../support/dates.js';
import { plain } from '../support/page.js';
import { BUSY_DAY, SHIFTS } from './all-day.js';
import { clickOn } from './view-gestures.js';
import { bare, goTo, switchesTo } from './view-scenarios.js';
import { hasMoved, hasTimeGrid, visibleDays } from './views.js';

export const ESCAPE = { by: 'the key Escape', run: (page) => page.press('Escape') };
export const OUTSIDE_CLICK = {
  by: 'a click outside',
  clicks: 'calendar',
  focus: 'anywhere',
  run: (page) => page.click(page.part('title')),
};

/** A move that keeps the sample entries in sight, and one that goes nowhere. */
export const smallMoves = ({ date, view }) => ({
  'go to the other day': goTo(date === TODAY ? BUSY_DAY : TODAY),
  stay: goTo(date),
  ...switchesTo([view === 'month' ? 'week' : 'month']),
});

export const openList = (date = BUSY_DAY) => ({ type: 'list.open', date });

const hasMoreButton = (state, date) =>
  date === BUSY_DAY &&
  visibleDays(state).includes(date) &&
  (state.view === 'month' || (hasTimeGrid(state) && !state.expanded));

/** The list's first entry takes focus, or else its close button. */
const firstStop = (date) => (date === BUSY_DAY ? `list entry ${SHIFTS[0].id}` : 'list-close');

export const list = {
  /** `{ date }` while it is open. */
  initial: { list: null },

  scenarios: [
    {
      name: 'list: opening, closing and moving away',
      key: (state) => state.list?.date,
      events: (state) => ({
        'open the busy day': openList(),
        'open an empty day': openList('2025-06-13'),
        'open no date': openList('2025-06-31'),
        ...bare('list.close'),
        ...smallMoves(state),
      }),
    },
  ],

  next(state, event, before) {
    if (event.type === 'list.open' && isDate(event.date)) return { list: { date: event.date } };
    return event.type === 'list.close' || hasMoved(before, state) ? { list: null } : {};
  },
  value: (state) => ({ list: state.list ? 'open' : 'closed' }),
  tags: (state) => (state.list ? ['overlay'] : []),

  gestures(state, event) {
    if (event.type === 'list.open') return hasMoreButton(state, event.date) ? [clickOn('more')] : [];
    if (event.type !== 'list.close' || !state.list) return [];
    // Escape would close a menu above the list instead.
    return [{ ...clickOn('list-close'), clicks: 'list' }, OUTSIDE_CLICK, ...(state.menu ? [] : [ESCAPE])];
  },
  // A click elsewhere closes the list, so it cannot stand for an event that leaves the list open.
  forbids: (gesture, before, after) => gesture.clicks === 'calendar' && !!before.list && after.list === before.list,

  expected: ({ list: open, shown }) => ({
    list: open && {
      heading: plain(new Intl.DateTimeFormat(shown, { dateStyle: 'full', timeZone: 'UTC' }).format(instant(open.date))),
      entries: open.date === BUSY_DAY ? SHIFTS.map(({ id }) => id) : [],
    },
  }),
  observe: (page) => ({
    list: page.part('list')
      ? {
          heading: plain(page.part('list').querySelector('h2').textContent),
          entries: page.parts('entry', ':is([part=list] *)').map(({ dataset }) => dataset.entryId),
        }
      : null,
  }),

  focus(before, after, held) {
    if (after.list && after.list !== before.list) return { oneOf: [firstStop(after.list.date)] };
    if (!before.list || after.list || !held.startsWith('list')) return [];
    const returnsToButton = !hasMoved(before, after) && hasMoreButton(after, before.list.date);
    return { oneOf: returnsToButton ? ['more'] : ['inside'] };
  },
};
