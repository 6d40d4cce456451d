// Which months the month view shows. `monthOffset` counts those before the active one.
import { addMonths, fieldsOf, isDate } from '../support/dates.js';
import { MAX, MIN } from './bounds.js';
import { restoredBy } from './restore.js';
import { bare, goTo, setting } from './view-scenarios.js';
import { stepped } from './views.js';

const monthsBetween = (from, to) => {
  const [a, b] = [from, to].map(fieldsOf);
  return (b.year - a.year) * 12 + b.month - a.month;
};

const page = ({ date }, count) => ({ ...goTo(addMonths(date, count)), nearest: true });

function wantedOffset(state, event, before) {
  const { type, date, nearest } = event;
  if (nearest || type === 'settings.set') return before.monthOffset + monthsBetween(before.date, state.date);
  const jumps =
    type === 'nav.today' || (['nav.goto', 'view.drill'].includes(type) && isDate(date)) || restoredBy(event);
  return jumps ? 0 : before.monthOffset;
}

export const months = {
  initial: { months: 1, monthOffset: 0 },

  scenarios: [
    {
      name: 'months: steps shift them all, keys only when they leave them, and jumps start them anew',
      start: [setting('months', 2)],
      key: (state) => [state.months, state.monthOffset],
      events: (state) => ({
        'a page on': page(state, 1),
        'a page back': page(state, -1),
        ...bare('nav.next', 'nav.today'),
        count: setting('months', state.months === 2 ? 3 : 2),
      }),
    },
    {
      name: 'months: steps stop when the last one holds the bound',
      start: [setting('months', 2), goTo('2025-05-10'), setting('max', MAX)],
      key: (state) => [state.min, !stepped(state, 'next')],
      events: (state) => ({ ...bare('nav.next', 'nav.previous'), min: setting('min', state.min ? null : MIN) }),
    },
  ],

  next(state, event, before) {
    const room = state.min ? monthsBetween(state.min, state.date) : Infinity;
    return { monthOffset: Math.max(0, Math.min(wantedOffset(state, event, before), state.months - 1, room)) };
  },
};
