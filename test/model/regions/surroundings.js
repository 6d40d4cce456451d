// The chart's own events: the clock and the element's settings. The element sends them, so the test makes it do so.
import { TODAY, addDays, isDate } from '../support/dates.js';
import { NARROW, WIDE } from '../support/page.js';
import { MAX, MIN } from './bounds.js';
import { assigning } from './view-gestures.js';
import { bare, resize, switchesTo } from './view-scenarios.js';
import { drawnDays } from './views.js';

const SETTINGS = {
  firstDay: { values: [0, 1], cause: (day) => assigning('firstDayOfWeek', day) },
  yearDrillTarget: { values: ['day', 'month'], cause: (target) => assigning('yearDrillTarget', target) },
  ...Object.fromEntries(
    Object.entries({
      months: [1, 2, 3],
      min: [null, MIN],
      max: [null, MAX],
      selectionMode: ['none', 'single', 'range', 'multiple'],
      minNights: [0, 2],
    }).map(([name, values]) => [name, { values, cause: (value) => assigning(name, value) }]),
  ),
  weekDays: {
    values: [3, 7],
    cause: (days) => ({ by: 'a resize', run: (page) => page.resize(days < 7 ? NARROW : WIDE) }),
  },
};

const settingOf = (event) =>
  event.type === 'settings.set' && Object.keys(SETTINGS).find((name) => SETTINGS[name].values.includes(event[name]));

const other = (state, name) => ({
  type: 'settings.set',
  [name]: SETTINGS[name].values.find((value) => value !== state[name]),
});

const isTick = (event) => event.type === 'clock.tick' && isDate(event.today);

export const surroundings = {
  initial: { today: TODAY, firstDay: 1, weekDays: 7, yearDrillTarget: 'month' },

  scenarios: [
    {
      name: 'surroundings: the first day of the week and the width',
      key: ({ firstDay, weekDays }) => [firstDay, weekDays],
      events: (state) => ({
        ...switchesTo([state.view === 'month' ? 'week' : 'month']),
        'first day': other(state, 'firstDay'),
        resize: resize(state),
      }),
    },
    {
      name: 'surroundings: what a day of the year opens',
      start: [{ type: 'view.set', view: 'year' }],
      key: ({ yearDrillTarget }) => yearDrillTarget,
      events: (state) =>
        state.view === 'year'
          ? {
              target: other(state, 'yearDrillTarget'),
              'press a day': { type: 'view.drill', date: addDays(state.date, 3), target: state.yearDrillTarget },
              'open by default': { type: 'view.drill', date: addDays(state.date, 3) },
            }
          : switchesTo(['year']),
    },
    {
      name: 'surroundings: midnight passes',
      key: ({ today, date }) => today === date,
      events: ({ today }) => ({
        ...bare('nav.today'),
        midnight: { type: 'clock.tick', today: addDays(today, 1) },
        'no date': { type: 'clock.tick', today: 'soon' },
        'no weekday': { type: 'settings.set', firstDay: 7 },
        'no days': { type: 'settings.set', weekDays: 0 },
        'no months': { type: 'settings.set', months: 25 },
        'no bound': { type: 'settings.set', min: '2025-06-31' },
        'no mode': { type: 'settings.set', selectionMode: 'some' },
        'no target': { type: 'settings.set', yearDrillTarget: 'year' },
      }),
    },
  ],

  next(_state, event) {
    const name = settingOf(event);
    if (name) return { [name]: event[name] };
    return isTick(event) ? { today: event.today } : {};
  },

  causes(_state, event) {
    const name = settingOf(event);
    if (name) return SETTINGS[name].cause(event[name]);
    if (!isTick(event)) return [];
    return {
      by: 'the clock',
      run({ window: { clock } }) {
        clock.setSystemTime(new Date(`${event.today}T00:00`).getTime());
        clock.tick(60_000);
      },
    };
  },

  expected: (state) => ({ today: drawnDays(state).filter((day) => day === state.today) }),
  observe: (page) => ({ today: page.parts('today').map(({ dataset }) => dataset.date) }),
};
