// What each view draws, how far it steps, and what its title says.
import {
  FIRST,
  LAST,
  TODAY,
  addDays,
  addMonths,
  daysFrom,
  instant,
  isDate,
  monthOf,
  weekOf,
} from '../support/dates.js';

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

/** The days of the months that the month view shows. */
function monthDays({ date, months, monthOffset }) {
  const first = addMonths(date, -monthOffset);
  return daysFrom(monthOf(first)[0], monthOf(addMonths(first, months - 1)).at(-1));
}

export const BUILT_IN_VIEWS = {
  day: {
    tags: ['timeGrid'],
    hasHours: true,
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
    hasHours: true,
    step: (date, count) => addDays(date, 7 * count),
    days: weekDays,
    title: (state) => format(state, MEDIUM).formatRange(instant(weekDays(state)[0]), instant(weekDays(state).at(-1))),
  },
  month: {
    tags: [],
    step: addMonths,
    days(state) {
      const { months, firstDay } = state;
      const month = monthDays(state);
      return months > 1 ? month : daysFrom(weekOf(month[0], firstDay)[0], weekOf(month.at(-1), firstDay).at(-1));
    },
    title(state) {
      const days = monthDays(state);
      const names = format(state, { month: 'long', year: 'numeric' });
      return state.months > 1
        ? names.formatRange(instant(days[0]), instant(days.at(-1)))
        : names.format(instant(state.date));
    },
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
    title: (state) => BUILT_IN_VIEWS.month.title({ ...state, months: 1, monthOffset: 0 }),
  },
};

function ownView(name, unit, count) {
  const length = unit === 'week' ? 7 : 1;
  function days({ date, firstDay, spanOffset }) {
    const first = addDays(unit === 'week' ? weekOf(date, firstDay)[0] : date, -spanOffset * length);
    return daysFrom(first, addDays(first, count * length - 1));
  }
  return {
    name,
    span: { unit, count },
    tags: [],
    hasHours: unit === 'day',
    step: (date, steps) => addDays(date, steps * count * length),
    days,
    title: (state) => format(state, MEDIUM).formatRange(instant(days(state)[0]), instant(days(state).at(-1))),
  };
}

/** What the host defines through `views`. The first takes a built-in view's name, so that a drill leads to it. */
export const OWN_VIEWS = { threeDays: ownView('day', 'day', 3), fortnight: ownView('fortnight', 'week', 2) };

/** Built in, but without a button or a state of its own. */
export const RESOURCE_VIEWS = {
  timeline: ownView('timeline', 'week', 1),
  // The group, its two rooms, and the entries that are on none of them.
  resources: { ...ownView('resources', 'day', 1), title: BUILT_IN_VIEWS.day.title, columnsPerDay: 4 },
};

export const VIEWS = { ...BUILT_IN_VIEWS, ...OWN_VIEWS, ...RESOURCE_VIEWS };

export const isOwn = ({ view }) => !(view in BUILT_IN_VIEWS);
export const nameOf = ({ view }) => VIEWS[view].name ?? view;

/** The key in `VIEWS` of the view that has this name now, if one has. */
export const viewCalled = ({ hasOwnViews }, name) =>
  Object.keys(OWN_VIEWS).find((view) => hasOwnViews && OWN_VIEWS[view].name === name) ??
  Object.keys({ ...BUILT_IN_VIEWS, ...RESOURCE_VIEWS }).find((view) => view === name);

export const visibleDays = (state) => VIEWS[state.view].days(state);

/** The days that a step leaves behind. */
export function periodOf(state) {
  if (state.view === 'week') return weekOf(state.date, state.firstDay);
  return state.view === 'month' ? monthDays(state) : visibleDays(state);
}

export const nearestInBounds = ({ min, max }, date) => [min ?? FIRST, date, max ?? LAST].sort()[1];
export const isInBounds = (state, date) => nearestInBounds(state, date) === date;

/** Where a step asks to go, if a day within the bounds lies that way. */
export function stepped(state, direction) {
  const period = periodOf(state);
  const date = VIEWS[state.view].step(state.date, direction === 'next' ? 1 : -1);
  const beyond = direction === 'next' ? addDays(period.at(-1), 1) : addDays(period[0], -1);
  return isDate(date) && isInBounds(state, beyond) ? date : undefined;
}

export const isAgenda = ({ view }) => view === 'agenda';

/** The agenda leaves out days without entries. The shifts are a day after the meetings, and no query finds them. */
export function drawnDays(state) {
  const busy = state.query ? (FOUND[state.query].length ? [TODAY] : []) : [TODAY, addDays(TODAY, 1)];
  const days = visibleDays(state).filter((day) => !isAgenda(state) || busy.includes(day));
  return days.flatMap((day) => Array(VIEWS[state.view].columnsPerDay ?? 1).fill(day));
}

/** The agenda's tab stop is on its first day from the active one on, or else on its last. */
export function tabStopDays(state) {
  if (!isAgenda(state)) return [state.date];
  const days = drawnDays(state);
  return days.length ? [days.find((day) => day >= state.date) ?? days.at(-1)] : [];
}

export const hasTimeGrid = ({ view }) => !!VIEWS[view].hasHours;
export const isPeeking = (state) => state.view === 'week' && isNarrow(state);
export const hasMoved = (before, after) => before.view !== after.view || before.date !== after.date;

/** The first hidden day of the week on that side, if there is one. */
export function hiddenDay(state, direction) {
  if (!isPeeking(state)) return undefined;
  const week = weekOf(state.date, state.firstDay).filter((day) => isInBounds(state, day));
  const shown = weekDays(state);
  return direction === 'next' ? week.find((day) => day > shown.at(-1)) : week.findLast((day) => day < shown[0]);
}
