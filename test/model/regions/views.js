// What each view draws, how far it steps, and what its title says.
import { addDays, addMonths, daysFrom, instant, monthOf, weekOf } from '../support/dates.js';

const format = ({ shown }, options) => new Intl.DateTimeFormat(shown, { ...options, timeZone: 'UTC' });
const MEDIUM = { day: 'numeric', month: 'short', year: 'numeric' };

export const isNarrow = ({ weekDays }) => weekDays < 7;

/** The three days nearest to the active one, or the whole week. */
function weekDays(state) {
  const week = weekOf(state.date, state.firstDay);
  const distance = (day) => Math.abs(instant(day) - instant(state.date));
  return week
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, state.weekDays)
    .sort();
}

export const VIEWS = {
  day: {
    tags: ['timeGrid'],
    step: addDays,
    days: ({ date }) => [date],
    title: (state) =>
      format(
        state,
        isNarrow(state) ? { ...MEDIUM, weekday: 'short' } : { ...MEDIUM, weekday: 'long', month: 'long' },
      ).format(instant(state.date)),
  },
  week: {
    tags: ['timeGrid'],
    step: (date, count) => addDays(date, 7 * count),
    days: weekDays,
    title: (state) => format(state, MEDIUM).formatRange(instant(weekDays(state)[0]), instant(weekDays(state).at(-1))),
  },
  month: {
    tags: [],
    step: addMonths,
    days({ date, firstDay }) {
      const month = monthOf(date);
      return daysFrom(weekOf(month[0], firstDay)[0], weekOf(month.at(-1), firstDay).at(-1));
    },
    title: (state) => format(state, { month: 'long', year: 'numeric' }).format(instant(state.date)),
  },
  year: {
    tags: [],
    step: (date, count) => addMonths(date, 12 * count),
    days: ({ date }) => daysFrom(`${date.slice(0, 4)}-01-01`, `${date.slice(0, 4)}-12-31`),
    title: (state) => format(state, { year: 'numeric' }).format(instant(state.date)),
  },
};

export const visibleDays = (state) => VIEWS[state.view].days(state);
export const hasTimeGrid = ({ view }) => VIEWS[view].tags.includes('timeGrid');
export const isPeeking = (state) => state.view === 'week' && isNarrow(state);
export const hasMoved = (before, after) => before.view !== after.view || before.date !== after.date;

/** The first hidden day of the week on that side, if there is one. */
export function hiddenDay(state, direction) {
  if (!isPeeking(state)) return undefined;
  const week = weekOf(state.date, state.firstDay);
  const shown = weekDays(state);
  return direction === 'next' ? week.find((day) => day > shown.at(-1)) : week.findLast((day) => day < shown[0]);
}
