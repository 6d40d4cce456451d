import { TODAY, dateOf, isDate } from '../support/dates.js';
import { plain } from '../support/page.js';
import { BUSY_DAY, SHIFTS } from './all-day.js';
import { ESCAPE, OUTSIDE_CLICK, openList, smallMoves } from './list.js';
import { clickOn } from './view-gestures.js';
import { bare, switchesTo } from './view-scenarios.js';
import { hasMoved, hasTimeGrid, isAgenda, isNarrow, visibleDays } from './views.js';

const MEETINGS = [
  { id: 'review', heading: 'Review', content: 'Room 2', start: `${TODAY}T10:00`, end: `${TODAY}T11:00` },
  { id: 'lunch', heading: 'Lunch', content: 'Canteen', start: `${TODAY}T12:00`, end: `${TODAY}T13:00` },
];
const GUEST = { id: 'guest', heading: 'Guest', start: '2025-06-13' };
const NOTE = { heading: 'Note', content: 'From the host' };

const entryOf = (id) => [...MEETINGS, ...SHIFTS, GUEST].find((entry) => entry.id === id);
export const openEntry = (entryId, date) => ({ type: 'menu.open', entryId, date });
/** Not the chart's event: the host assigns copies of its entries, with the guest in front or without it. */
const replacing = (hasGuest) => ({ type: 'entries.assigned', hasGuest });
const show = (details) => ({ type: 'menu.show', details });

/** Where a person can press the entry: in the open 'list', in the 'calendar', or nowhere. */
function placeOf(state, id) {
  if (id === GUEST.id && !state.outside.hasGuest) return undefined;
  if (id?.startsWith('shift')) return state.list?.date === BUSY_DAY ? 'list' : undefined;
  const drawsButtons = hasTimeGrid(state) || isAgenda(state) || (state.view === 'month' && !isNarrow(state));
  return entryOf(id) && drawsButtons && visibleDays(state).includes(TODAY) ? 'calendar' : undefined;
}

const focusOn = (id, place) => `${place === 'list' ? 'list ' : ''}entry ${id}`;

function pressEntry(id, place) {
  const { heading, content = '', start } = entryOf(id);
  const fires = [['open-menu', { id, heading, content, date: start.slice(0, 10) }]];
  const filter = `[data-entry-id=${id}]${place === 'list' ? ':is([part=list] *)' : ''}`;
  const click = { ...clickOn('entry', { filter, focus: focusOn(id, place), fires }), clicks: place };
  return [click, { ...click, by: 'Enter on an entry', run: (page) => page.press('Enter', page.part('entry', filter)) }];
}

/** The calendar gives a new entry a random id, which is longer than any here. */
const nameOf = ({ id }) => (id.length > 12 ? 'created' : id);

const isOutside = ({ clicks }) => !!clicks && clicks !== 'menu';

export const menu = {
  /** `{ id?, heading, content? }` while it is open. */
  initial: { menu: null, outside: { hasGuest: false } },
  entries: MEETINGS,

  scenarios: [
    {
      name: 'menu: opening, replacing, closing and moving away',
      key: (state) => state.menu && !state.menu.id,
      events: (state) => ({
        'open an entry': openEntry(state.menu?.id === 'review' ? 'lunch' : 'review'),
        'show a note': show(NOTE),
        ...bare('menu.close'),
        ...smallMoves(state),
      }),
    },
    {
      name: 'menu: above the list',
      events: (state) => ({
        list: state.list ? { type: 'list.close' } : openList(),
        'open a row': state.list && openEntry('shift-2', BUSY_DAY),
        ...bare('menu.close'),
        move: smallMoves(state)['go to the other day'],
      }),
    },
    {
      name: 'menu: on a row of the agenda',
      start: Object.values(switchesTo(['agenda'])),
      key: (state) => state.menu?.id,
      events: (state) => ({
        'open a row': openEntry(state.menu?.id === 'review' ? 'lunch' : 'review'),
        ...bare('menu.close'),
        move: smallMoves(state)['go to the other day'],
      }),
    },
    {
      name: 'menu: it follows its entry through new data, and closes when that has gone',
      key: ({ menu: open, outside }) => [open?.id, outside.hasGuest],
      events: ({ menu: open, outside }) => ({
        'open the guest': !open && openEntry(GUEST.id),
        'open another': !open && openEntry('review'),
        copies: replacing(outside.hasGuest),
        'the guest comes or goes': replacing(!outside.hasGuest),
        close: open && { type: 'menu.close' },
      }),
    },
    {
      name: 'menu: malformed events change nothing',
      events: () => ({
        'open an entry': openEntry('review'),
        'open no entry': openEntry('missing'),
        'open on no date': openEntry('lunch', '2025-06-31'),
        'show no heading': show({ content: 'No heading' }),
        ...bare('menu.open', 'menu.show', 'menu.close'),
      }),
    },
  ],

  next(state, { type, entryId, date, details, hasGuest }, before) {
    if (type === 'entries.assigned')
      return {
        outside: { ...state.outside, hasGuest },
        ...(!hasGuest && state.menu?.id === GUEST.id && { menu: null }),
      };
    if (entryId === GUEST.id && !state.outside.hasGuest) return {};
    if (type === 'menu.open' && entryOf(entryId) && (!date || isDate(date))) return { menu: { ...entryOf(entryId) } };
    if (type === 'menu.show' && details?.heading) return { menu: { ...details } };
    return type === 'menu.close' || hasMoved(before, state) ? { menu: null } : {};
  },
  data: ({ outside }) => (outside.hasGuest ? { entries: [GUEST] } : []),
  value: (state) => ({ menu: state.menu ? 'open' : 'closed' }),
  tags: (state) => (state.menu ? ['overlay'] : []),

  causes(_state, { type, hasGuest }) {
    if (type !== 'entries.assigned') return [];
    return {
      by: 'assigning entries',
      run({ calendar }) {
        const others = calendar.entries.filter(({ id }) => id !== GUEST.id);
        calendar.entries = structuredClone(hasGuest ? [GUEST, ...others] : others);
      },
    };
  },
  gestures(state, event, after) {
    if (after.menu === state.menu) return [];
    if (event.type === 'menu.close') return [{ ...clickOn('menu-close'), clicks: 'menu' }, ESCAPE, OUTSIDE_CLICK];
    const place = event.type === 'menu.open' && placeOf(state, event.entryId);
    return place ? pressEntry(event.entryId, place) : [];
  },
  calls: (_state, { type, details }) =>
    type === 'menu.show' ? { by: 'openMenu', run: ({ calendar }) => calendar.openMenu(details) } : [],
  // A click elsewhere closes the menu, so it cannot stand for an event that leaves the menu open.
  forbids: (gesture, before, after) => isOutside(gesture) && !!before.menu && after.menu === before.menu,

  expected: ({ menu: open }) => ({ menu: open && [open.heading, open.content].filter(Boolean) }),
  observe: (page) => ({
    menu: page.part('menu')
      ? [...page.part('menu').querySelectorAll('bdi')].map((text) => plain(text.textContent))
      : null,
  }),

  domEvents: {
    'open-menu': ({ entry, heading, content, date }) => ({ id: nameOf(entry), heading, content, date: dateOf(date) }),
    'menu-close': (detail) => detail,
  },
  reports: (before, after, driver) => (before.menu && (!after.menu || isOutside(driver)) ? [['menu-close', null]] : []),

  focus(before, after, held) {
    if (held === focusOn(GUEST.id) && before.outside.hasGuest && !after.outside.hasGuest) return { oneOf: ['inside'] };
    if (after.menu && after.menu !== before.menu) return { oneOf: ['menu-close'] };
    if (!before.menu || after.menu || held !== 'menu-close') return [];
    const place = !hasMoved(before, after) && placeOf(after, before.menu.id);
    return { oneOf: [place ? focusOn(before.menu.id, place) : 'inside'] };
  },
};
