import { addDays, daysFrom, isDate } from '../support/dates.js';
import { MIN } from './bounds.js';
import { restoredBy, restoring } from './restore.js';
import { assigning, clickOn, numberOf } from './view-gestures.js';
import { bare, setting, switchesTo } from './view-scenarios.js';
import { drawnDays, isInBounds } from './views.js';

const [EARLY, LATE] = ['2025-06-09', '2025-06-13'];
const RANGE = `${EARLY}/${LATE}`;
const SEVERAL = `${EARLY} ${LATE}`;
const NOTHING = { picked: '', rangeStart: null };

const pick = (date) => ({ type: 'selection.pick', date });
const set = (value) => ({ type: 'selection.set', value });
const mode = (name) => setting('selectionMode', name);

const FORMS = { single: /^D?$/, range: /^(D\/D)?$/, multiple: /^(D( D)*)?$/, none: /^(D\/D|D( D)*)?$/ };
const fits = ({ selectionMode }, value) =>
  typeof value === 'string' &&
  FORMS[selectionMode].test(value.replace(/[\d-]+/g, (date) => (isDate(date) ? 'D' : '?')));

const daysOf = (value) => (value.includes('/') ? daysFrom(...value.split('/')) : value.split(' ').filter(Boolean));

function afterPick(state, date) {
  const { selectionMode, picked, rangeStart, minNights } = state;
  if (selectionMode === 'none' || !isDate(date) || !isInBounds(state, date)) return {};
  if (selectionMode === 'single') return { picked: date };
  if (selectionMode === 'multiple') {
    const others = daysOf(picked).filter((day) => day !== date);
    return { picked: (picked.includes(date) ? others : [...others, date].sort()).join(' ') };
  }
  if (!rangeStart) return { picked: '', rangeStart: date };
  const ends = [rangeStart, date].sort();
  if (daysFrom(...ends).length > minNights) return { ...NOTHING, picked: ends.join('/') };
  return date === rangeStart ? NOTHING : {};
}

function clearing({ picked, rangeStart, date }) {
  const escape = {
    by: 'the key Escape on a day',
    focus: `day ${date}`,
    run: (page) => page.press('Escape', page.part('day', '[tabindex="0"]')),
  };
  // The button goes with the selection, and hands focus to the active day.
  const button = clickOn('clear-button', { focus: `day ${date}` });
  return rangeStart ? [escape, button] : picked ? [button] : [];
}

export const selection = {
  initial: { ...NOTHING, selectionMode: 'none', minNights: 0 },

  scenarios: [
    {
      name: 'selection: a range, picked either way, refused, taken back and cleared',
      start: [mode('range'), setting('minNights', 2), setting('min', MIN)],
      key: ({ rangeStart }) => rangeStart,
      events: (state) => ({
        'pick the early day': pick(EARLY),
        'pick the late day': pick(LATE),
        'pick too near': state.rangeStart && pick(addDays(state.rangeStart, 1)),
        'pick before min': pick(addDays(MIN, -1)),
        ...bare('selection.clear'),
      }),
    },
    {
      name: 'selection: several days, added and removed',
      start: [mode('multiple')],
      key: ({ picked }) => picked,
      events: () => ({ 'pick the early day': pick(EARLY), 'pick the late day': pick(LATE) }),
    },
    {
      name: 'selection: one day, in every grid',
      start: [mode('single'), pick(EARLY)],
      events: ({ view, picked }) => ({
        'pick the other day': pick(picked === EARLY ? LATE : EARLY),
        'pick it again': pick(picked),
        ...switchesTo([{ month: 'week', week: 'year', year: 'month' }[view]]),
      }),
    },
    {
      name: 'selection: assigned and restored values, and a change of mode',
      start: [mode('range')],
      key: ({ selectionMode }) => selectionMode,
      events: (state) => ({
        mode: mode(state.selectionMode === 'range' ? 'multiple' : 'range'),
        'start a range': state.selectionMode === 'range' && !state.rangeStart && pick(EARLY),
        'set a range': set(RANGE),
        'set several days': set(SEVERAL),
        'set nothing': set(''),
        'restore a range': restoring(state, { value: RANGE }),
      }),
    },
    {
      name: 'selection: without a mode, and with malformed events, nothing is picked',
      key: ({ selectionMode }) => selectionMode,
      events: ({ selectionMode }) => ({
        pick: selectionMode === 'none' ? pick(EARLY) : pick('2025-06-31'),
        'set no date': set('2025-06-31'),
        ...bare('selection.pick', 'selection.set'),
        mode: selectionMode === 'none' && mode('single'),
      }),
    },
  ],

  next(state, event) {
    if (event.type === 'selection.pick') return afterPick(state, event.date);
    if (event.type === 'selection.clear') return NOTHING;
    if (event.type === 'selection.set') return fits(state, event.value) ? { ...NOTHING, picked: event.value } : {};
    const restored = restoredBy(event);
    if (restored) return { ...NOTHING, picked: fits(state, restored.value) ? restored.value : '' };
    return (state.rangeStart ? state.selectionMode === 'range' : fits(state, state.picked)) ? {} : NOTHING;
  },
  value: ({ picked, rangeStart }) => ({ selection: rangeStart ? 'partial' : picked ? 'complete' : 'empty' }),

  gestures(state, { type, date }) {
    if (type === 'selection.clear') return clearing(state);
    if (type !== 'selection.pick' || state.selectionMode === 'none' || !drawnDays(state).includes(date)) return [];
    const focus = `day ${date}`;
    const key = (name) => ({
      by: `the key ${name} on a day`,
      focus,
      run: (page) => page.press(name, page.part('day', `[data-date="${date}"]`)),
    });
    const click = {
      by: 'a click on a day',
      clicks: 'calendar',
      focus: state.view === 'week' ? 'anywhere' : focus,
      run: (page) => page.click(numberOf(page, date)),
    };
    return [click, key('Enter'), key('Space')];
  },
  // Assigning the empty value leaves a half-picked range alone, so that takes `send`.
  calls: (state, { type, value }) =>
    type === 'selection.set' && (value || !state.rangeStart) && value !== undefined ? assigning('value', value) : [],

  expected: (state) => ({
    'value and saved value': [state.picked, state.picked || undefined],
    'selected days': drawnDays(state).filter((day) => daysOf(state.rangeStart ?? state.picked).includes(day)),
  }),
  observe: (page) => ({
    'value and saved value': [page.calendar.value, page.calendar.saveState().value],
    'selected days': page.parts('selected', '[data-selected]').map(({ dataset }) => dataset.date),
  }),

  domEvents: { change: (detail) => detail },
  reports: (before, after, driver) => (driver.isGesture && before.picked !== after.picked ? [['change', null]] : []),
};
