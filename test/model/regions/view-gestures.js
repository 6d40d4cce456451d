// How a person causes each of the view region's events. An empty list means that nobody can, in this state.
import { addDays, instant, isDate, weekOf } from '../support/dates.js';
import {
  RESOURCE_VIEWS,
  VIEWS,
  hasMoved,
  hasTimeGrid,
  hiddenDay,
  isAgenda,
  isOwn,
  periodOf,
  viewCalled,
  visibleDays,
} from './views.js';

/** A click on a part, which then has focus. */
export const clickOn = (name, { filter, focus = name, fires } = {}) => ({
  by: `a click on ${name}`,
  clicks: 'calendar',
  focus,
  fires,
  run: (page) => page.click(page.part(name, filter)),
});

/** The middle of a day may hold an entry, so a click goes to the day's number. In the year, that is the cell. */
export const numberOf = (page, date) =>
  page.all(`[part~=day] time[datetime="${date}"], [part=weekday] time[datetime="${date}"]`)[0] ??
  page.part('day', `[data-date="${date}"]`);

const keyOnActiveDay = (state, key, fires) => ({
  by: `the key ${key}`,
  focus: `day ${state.date}`,
  fires,
  run: (page) => page.press(key, page.part('day', '[tabindex="0"]')),
});

const pageKey = ({ view }, direction) =>
  `${view === 'year' ? 'Shift+' : ''}${direction === 'next' ? 'PageDown' : 'PageUp'}`;

/** Keys that move the active day. They fire `switchdate` when they leave the period. */
function dayKeys(state, date) {
  const week = weekOf(state.date, state.firstDay);
  const forward = state.shown === 'ar' ? -1 : 1;
  const leadsTo = {
    ArrowRight: addDays(state.date, forward),
    ArrowLeft: addDays(state.date, -forward),
    ArrowDown: !hasTimeGrid(state) && addDays(state.date, 7),
    ArrowUp: !hasTimeGrid(state) && addDays(state.date, -7),
    Home: week[0],
    End: week.at(-1),
    [pageKey(state, 'next')]: VIEWS[state.view].step(state.date, 1),
    [pageKey(state, 'previous')]: VIEWS[state.view].step(state.date, -1),
  };
  const fires = periodOf(state).includes(date)
    ? []
    : [['switchdate', { direction: date > state.date ? 'next' : 'previous' }]];
  return Object.keys(leadsTo)
    .filter((key) => leadsTo[key] === date)
    .map((key) => keyOnActiveDay(state, key, fires));
}

function drills(state, { date, target }) {
  const inYear = state.view === 'year';
  if (state.view === 'day' || isAgenda(state) || !visibleDays(state).includes(date)) return [];
  const fires = [['expand', inYear ? { date, drillTarget: target } : { date }]];
  const clicking = (name, find) => ({ ...clickOn(name, { fires }), run: (page) => page.click(find(page)) });
  const cell = (page) => page.part('day', `[data-date="${date}"]`);
  const opensDays = target === (inYear ? state.yearDrillTarget : 'day');
  const startsMonth = date.endsWith('-01');
  const startsRow = startsMonth || instant(date).getUTCDay() === state.firstDay;
  const number = (page) => numberOf(page, date);
  return [
    opensDays && { ...clicking('day', number), focus: hasTimeGrid(state) ? 'anywhere' : `day ${date}` },
    opensDays && date === state.date && keyOnActiveDay(state, 'Enter', fires),
    inYear &&
      target === 'week' &&
      startsRow &&
      clicking('week-number', (page) => cell(page).parentElement.querySelector('[part=week-number]')),
    inYear &&
      target === 'month' &&
      startsMonth &&
      clicking('month-name', (page) => page.parts('month-name')[instant(date).getUTCMonth()]),
  ].filter(Boolean);
}

export function viewGestures(state, event, after) {
  const direction = event.type.split('.')[1];
  switch (event.type) {
    case 'view.set': {
      const { view } = event;
      if (!viewCalled(state, view) || view in RESOURCE_VIEWS) return [];
      const fires = [['switchview', { view }]];
      return [clickOn('view-button', { filter: `[data-view=${view}]`, focus: `view-button ${view}`, fires })];
    }
    case 'nav.next':
    case 'nav.previous': {
      if (!hasMoved(state, after) && (state.min || state.max))
        return [clickOn(`${direction}-button`, { focus: 'anywhere' })];
      // At the first and the last date the button is disabled, but a key can still ask.
      if (!hasMoved(state, after)) return isAgenda(state) ? [] : [keyOnActiveDay(state, pageKey(state, direction), [])];
      const fires = [['switchdate', { direction }]];
      return [clickOn(`${direction}-button`, { fires })];
    }
    case 'nav.today':
      return [clickOn('today-button', { fires: [['jumptoday', state.today]] })];
    case 'nav.goto':
      // Keys shift several months, or a host's span, only as far as needed.
      return isDate(event.date) && !isAgenda(state) && ((state.months === 1 && !isOwn(state)) || event.nearest)
        ? dayKeys(state, event.date)
        : [];
    case 'view.drill':
      return drills(state, event);
    case 'peek.next':
    case 'peek.previous': {
      const date = hiddenDay(state, direction);
      return date ? [clickOn(`peek-${direction}`, { fires: [['peek-navigate', { date, direction }]] })] : [];
    }
    default:
      return [];
  }
}

export const assigning = (name, value) => ({
  by: `assigning ${name}`,
  run: ({ calendar }) => void (calendar[name] = value),
});

export function viewCalls(_state, { type, view, date, nearest }) {
  // The property would remember this name until `views` defines it, which the event does not.
  if (type === 'view.set' && view && view !== 'fortnight') return assigning('view', view);
  return type === 'nav.goto' && date && !nearest ? assigning('activeDate', date) : [];
}
