// `min` and `max` belong to no region: the view and selection oracles read them.
import { restoring } from './restore.js';
import { bare, goTo, setting, switchesTo } from './view-scenarios.js';
import { drawnDays, hiddenDay, isInBounds, stepped } from './views.js';

/** A Wednesday and a Friday, so that both cut a week. */
export const MIN = '2025-06-04';
export const MAX = '2025-07-04';
export const BOUNDED = [setting('min', MIN), setting('max', MAX)];

export const bounds = {
  initial: { min: null, max: null },

  scenarios: [
    {
      name: 'bounds: steps stop at them, and jumps land on them',
      start: BOUNDED,
      key: (state) => [!stepped(state, 'previous'), !stepped(state, 'next')],
      events: (state) => ({
        ...bare('nav.next', 'nav.previous'),
        ...switchesTo([{ month: 'week', week: 'year', year: 'month' }[state.view]]),
        'go too far': goTo(state.date === MAX ? '2020-01-01' : '2030-01-01'),
      }),
    },
    {
      name: 'bounds: keys, drills and restored states stay inside, and a new bound moves the date',
      start: [setting('min', MIN)],
      key: ({ max }) => max,
      events: (state) => ({
        'go to the day before': goTo('2025-06-03'),
        'open a month outside': { type: 'view.drill', date: '2025-03-01', target: 'month' },
        'restore a late date': restoring(state, { activeDate: { year: 2025, month: 9, day: 1 } }),
        max: setting('max', state.max ? null : MAX),
      }),
    },
    {
      name: 'bounds: a narrow week does not peek past them',
      start: [setting('min', MIN), setting('weekDays', 3), { type: 'view.set', view: 'week' }, goTo('2025-06-08')],
      key: (state) => [!hiddenDay(state, 'previous'), !hiddenDay(state, 'next')],
      events: () => bare('peek.previous', 'peek.next'),
    },
  ],

  // A half-picked range disables more days.
  expected: (state) => ({
    'disabled days': state.rangeStart ? [] : drawnDays(state).filter((day) => !isInBounds(state, day)),
  }),
  observe: (page, state) => ({
    'disabled days': state.rangeStart
      ? []
      : page.parts('disabled', '[data-disabled]').map(({ dataset }) => dataset.date),
  }),
};
