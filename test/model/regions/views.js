// What each view draws, how far it steps, and what its title says.
import { TODAY, addDays, addMonths, daysFrom, instant, monthOf, weekOf } from '../support/dates.js';

const format = ({ shown }, options) => new Intl.DateTimeFormat(shown, { ...options, timeZone: 'UTC' });
const MEDIUM = { day: 'numeric', month: 'short', year: 'numeric' };

/** The meetings that each query finds. */
export const FOUND = { '': ['review', 'lunch'], RÉVIEW: ['review'], canteen: ['lunch'], nowhere: [] };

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
  agenda: {
    tags: [],
    step: addMonths,
    days: ({ date }) => monthOf(date),
    title: (state) => VIEWS.month.title(state),
  },
};

export const visibleDays = (state) => VIEWS[state.view].days(state);
export const isAgenda = ({ view }) => view === 'agenda';

/** The agenda leaves out days without entries. The shifts are a day after the meetings, and no query finds them. */
export function drawnDays(state) {
  const busy = state.query ? (FOUND[state.query].length ? [TODAY] : []) : [TODAY, addDays(TODAY, 1)];
  return visibleDays(state).filter((day) => !isAgenda(state) || busy.includes(day));
}

/** The agenda's tab stop is on its first day from the active one on, or else on its last. */
export function tabStopDays(state) {
  if (!isAgenda(state)) return [state.date];
  const days = drawnDays(state);
  return days.length ? [days.find((day) => day >= state.date) ?? days.at(-1)] : [];
}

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
