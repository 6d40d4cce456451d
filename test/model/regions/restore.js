// `state.restore` belongs to no region: the oracles of all that it restores ask `restoredBy`.
import { addDays, dateOf, fieldsOf, isDate } from '../support/dates.js';
import { bare } from './view-scenarios.js';
import { BUILT_IN_VIEWS, VIEWS, nameOf } from './views.js';

/** `{ view, date, locale, query, value, hiddenCalendars, shownCalendars }` when the event holds a sound saved state. */
export function restoredBy({ type, state }) {
  if (type !== 'state.restore' || state?.version !== 1) return undefined;
  const { view, activeDate, locale, query = '', value = '', hiddenCalendars = [], shownCalendars = [] } = state;
  if (typeof query !== 'string' || typeof value !== 'string') return undefined;
  if (![hiddenCalendars, shownCalendars].every(Array.isArray)) return undefined;
  const date = dateOf(activeDate);
  return view in VIEWS && isDate(date) && /^[a-z]{2}$/.test(locale)
    ? { view, date, locale, query, value, hiddenCalendars, shownCalendars }
    : undefined;
}

/** Restores the present state, with these changes. */
export const restoring = (state, changes) => ({
  type: 'state.restore',
  state: { version: 1, view: nameOf(state), activeDate: fieldsOf(state.date), locale: state.load.tag, ...changes },
});

const elsewhere = (state, changes) => restoring(state, { activeDate: fieldsOf(addDays(state.date, 40)), ...changes });

export const restore = {
  scenarios: [
    {
      name: 'restore: every view from every view',
      events: (state) => ({
        ...Object.fromEntries(
          Object.keys(BUILT_IN_VIEWS).map((view) => [`restore ${view}`, elsewhere(state, { view })]),
        ),
        'restore what is showing': restoring(state),
      }),
    },
    {
      name: 'restore: a sound state closes the menu, and a damaged one changes nothing',
      events: (state) => ({
        menu: { type: 'menu.show', details: { heading: 'Note' } },
        ...bare('state.restore'),
        newer: elsewhere(state, { version: 2, locale: 'de' }),
        'no view': elsewhere(state, { view: 'decade', locale: 'de' }),
        'no date': restoring(state, { view: 'day', activeDate: fieldsOf('2025-02-30'), locale: 'de' }),
        'no locale': elsewhere(state, { view: 'day', locale: 'not a locale' }),
        'no query': elsewhere(state, { view: 'day', query: 42 }),
        'no value': elsewhere(state, { view: 'day', value: 42 }),
        'no hidden calendars': elsewhere(state, { view: 'day', hiddenCalendars: 'work' }),
        sound: elsewhere(state),
      }),
    },
  ],

  calls: (_state, { type, state }) =>
    type === 'state.restore' ? { by: 'restoreState', run: ({ calendar }) => calendar.restoreState(state) } : [],

  expected: (state) => ({ 'saved state': [1, nameOf(state), state.date] }),
  observe({ calendar }) {
    const { version, view, activeDate } = calendar.saveState();
    return { 'saved state': [version, view, dateOf(activeDate)] };
  },
};
