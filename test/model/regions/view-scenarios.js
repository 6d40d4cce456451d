import { FIRST, LAST, addDays, weekOf } from '../support/dates.js';
import { BUILT_IN_VIEWS, VIEWS, hiddenDay, isNarrow, visibleDays } from './views.js';

/** Events that need nothing but their type, each under that name. */
export const bare = (...types) => Object.fromEntries(types.map((type) => [type, { type }]));

export const switchesTo = (views = Object.keys(BUILT_IN_VIEWS)) =>
  Object.fromEntries(views.map((view) => [`show ${view}`, { type: 'view.set', view }]));

export const goTo = (date) => ({ type: 'nav.goto', date });
export const setting = (name, value) => ({ type: 'settings.set', [name]: value });
export const resize = (state) => ({ type: 'settings.set', weekDays: isNarrow(state) ? 7 : 3 });

const drill = (date, target) => ({ type: 'view.drill', date, target });

const atLimit = (date, outward) => ({
  name: `view: no step leads past ${date}`,
  start: [goTo(date)],
  events: () => ({ ...switchesTo(), ...bare(outward) }),
});

export const viewScenarios = [
  {
    name: 'view: switching, stepping and drilling',
    events: (state) => ({
      ...switchesTo(),
      ...bare('nav.next', 'nav.previous', 'nav.today', 'peek.next'),
      'go to the next day': goTo(addDays(state.date, 1)),
      'go a page on': goTo(VIEWS[state.view].step(state.date, 1)),
      'go to the end of the week': goTo(weekOf(state.date, state.firstDay).at(-1)),
      'go a week back': goTo(addDays(state.date, -7)),
      'open the active day': drill(state.date, 'day'),
      'open another day': drill(visibleDays(state).at(-1), 'day'),
      'open a week': drill(weekOf(addDays(state.date, 7), state.firstDay)[0], 'week'),
      'open a month': drill(`${state.date.slice(0, 4)}-03-01`, 'month'),
      'open by default': drill(addDays(state.date, 2)),
    }),
  },
  {
    name: 'view: a narrow week peeks',
    key: (state) => [isNarrow(state), !hiddenDay(state, 'previous'), !hiddenDay(state, 'next')],
    events: (state) => ({
      ...switchesTo(['day', 'week']),
      ...bare('peek.next', 'peek.previous', 'nav.next'),
      'go to the next day': goTo(addDays(state.date, 1)),
      resize: resize(state),
    }),
  },
  {
    name: 'view: a step keeps the day of the month where it exists',
    start: [goTo('2024-01-31')],
    key: ({ date }) => date.slice(8),
    events: ({ view }) => ({
      ...bare('nav.next', 'nav.previous'),
      ...switchesTo([view === 'month' ? 'year' : 'month']),
    }),
  },
  atLimit(FIRST, 'nav.previous'),
  atLimit(LAST, 'nav.next'),
  {
    name: 'view: malformed events change nothing',
    events: ({ date }) => ({
      ...switchesTo(['month', 'year']),
      ...bare('view.set', 'view.drill', 'nav.goto', 'no.such.event'),
      'show no view': { type: 'view.set', view: 'decade' },
      'go to no date': goTo('2025-02-30'),
      'open no date': drill('2025-13-01'),
      'open in no view': drill(addDays(date, 1), 'year'),
    }),
  },
];
