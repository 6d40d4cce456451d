import { TODAY, dateOf, isDate } from '../support/dates.js';
import { plain } from '../support/page.js';
import { restoredBy } from './restore.js';
import { viewCalls, viewGestures } from './view-gestures.js';
import { viewScenarios } from './view-scenarios.js';
import { RESOURCE_VIEWS, isOwn, nameOf, nearestInBounds, stepped, viewCalled } from './views.js';
import { VIEWS, drawnDays, hasMoved, hiddenDay, isAgenda, isPeeking, tabStopDays, visibleDays } from './views.js';

const DIRECTIONS = ['previous', 'next'];

const ends = (days) => [days[0], days.at(-1)];

/** Where an event asks to go. */
function request(state, event) {
  const direction = event.type.split('.')[1];
  switch (event.type) {
    case 'view.set':
      return { view: event.view, date: state.date };
    case 'view.drill': {
      const { target = state.view === 'year' ? state.yearDrillTarget : 'day' } = event;
      return { view: ['day', 'week', 'month'].find((name) => name === target), date: event.date };
    }
    case 'nav.next':
    case 'nav.previous':
      return { view: nameOf(state), date: stepped(state, direction) };
    case 'settings.set':
      return { view: nameOf(state), date: state.date };
    case 'nav.today':
      return { view: nameOf(state), date: state.today };
    case 'nav.goto':
      return { view: nameOf(state), date: event.date };
    case 'peek.next':
    case 'peek.previous':
      return { view: nameOf(state), date: hiddenDay(state, direction) };
    default: {
      const { view, date } = restoredBy(event) ?? {};
      return { view, date };
    }
  }
}

export const view = {
  initial: { view: 'month', date: TODAY },
  scenarios: viewScenarios,
  gestures: viewGestures,
  calls: viewCalls,

  next(state, event) {
    const wanted = request(state, event);
    const shown = viewCalled(state, wanted.view);
    return shown && isDate(wanted.date) ? { view: shown, date: nearestInBounds(state, wanted.date) } : {};
  },

  value(state) {
    if (isOwn(state)) return { view: 'custom' };
    return { view: state.view === 'week' ? { week: isPeeking(state) ? 'peek' : 'full' } : state.view };
  },
  tags: (state) => [...VIEWS[state.view].tags, ...(isPeeking(state) ? ['peeking'] : [])],

  expected: (state) => ({
    title: plain(VIEWS[state.view].title(state)),
    'visible days': drawnDays(state),
    'the day that is the tab stop': tabStopDays(state),
    'pressed view': state.view in RESOURCE_VIEWS ? [] : [nameOf(state)],
    'enabled steps': DIRECTIONS.filter((direction) => stepped(state, direction)),
    'peek arrows': DIRECTIONS.filter((direction) => hiddenDay(state, direction)),
    'view and activeDate': [nameOf(state), state.date],
  }),
  observe: (page) => ({
    title: page.text('title'),
    'visible days': page.parts('day').map(({ dataset }) => dataset.date),
    'the day that is the tab stop': page
      .all('[part~=day]:is([tabindex="0"], :has([tabindex="0"])), .track[tabindex="0"]')
      .map(({ dataset }) => dataset.date),
    'pressed view': page.parts('view-button', '[aria-pressed=true]').map(({ dataset }) => dataset.view),
    'enabled steps': DIRECTIONS.filter((direction) => page.part(`${direction}-button`, ':enabled')),
    'peek arrows': DIRECTIONS.filter((direction) => page.part(`peek-${direction}`)),
    'view and activeDate': [page.calendar.view, dateOf(page.calendar.activeDate)],
  }),

  domEvents: {
    switchdate: (detail) => ({ ...detail }),
    switchview: (detail) => ({ ...detail }),
    jumptoday: ({ date }) => dateOf(date),
    expand: (detail) => ({ ...detail, date: dateOf(detail.date) }),
    'peek-navigate': (detail) => ({ ...detail, date: dateOf(detail.date) }),
    'range-change': ({ from, to }) => [dateOf(from), dateOf(to)],
  },
  reports(before, after) {
    const range = ends(visibleDays(after));
    return String(range) === String(ends(visibleDays(before))) ? [] : [['range-change', range]];
  },

  focus(before, after, held) {
    const activeDay = `day ${after.date}`;
    // The agenda's days take no focus, so what loses its place there goes to a row or to the header.
    if (
      isAgenda(after) &&
      hasMoved(before, after) &&
      /^(peek-|day|week-number|month-name|entry|more|allDay)/.test(held)
    )
      return {
        oneOf: [...(held.startsWith('entry') ? [held] : []), 'entry review', 'entry shift-1', 'view-button agenda'],
      };
    // A button that reaches a bound is disabled, and cannot keep focus.
    if (DIRECTIONS.some((direction) => held === `${direction}-button` && !stepped(after, direction)))
      return { oneOf: [isAgenda(after) ? 'inside' : activeDay] };
    if (held.startsWith('peek-')) {
      const arrows = DIRECTIONS.filter((direction) => hiddenDay(after, direction)).map((name) => `peek-${name}`);
      return { oneOf: [arrows.includes(held) ? held : (arrows[0] ?? activeDay)] };
    }
    if (/^(day|week-number|month-name)/.test(held)) return hasMoved(before, after) ? { oneOf: [activeDay] } : [];
    // Any other control inside the view keeps focus for as long as it is drawn.
    const redrawn = hasMoved(before, after) || before.weekDays !== after.weekDays;
    return redrawn && /^(entry|more|allDay)/.test(held) ? { oneOf: [held, activeDay] } : [];
  },
};
