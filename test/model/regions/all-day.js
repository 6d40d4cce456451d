import { bare, goTo, switchesTo } from './view-scenarios.js';
import { hasTimeGrid, visibleDays } from './views.js';

/** A day with more all-day entries than a month's cell or the collapsed area holds. */
export const BUSY_DAY = '2025-06-11';
export const SHIFTS = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => ({
  id: `shift-${n}`,
  heading: `Shift ${n}`,
  start: BUSY_DAY,
}));

/** Three lanes, of which "+N more" takes one. */
const SHOWN_WHEN_COLLAPSED = 2;

const hasToggle = (state) => hasTimeGrid(state) && visibleDays(state).includes(BUSY_DAY);
const toggleOf = (page) => page.all('[data-action=allDay]')[0];

export const allDay = {
  initial: { expanded: false },
  entries: SHIFTS,

  scenarios: [
    {
      name: 'allDay: expanding and collapsing, across views',
      start: [goTo(BUSY_DAY)],
      events: () => ({ ...bare('allDay.toggle'), ...switchesTo(['day', 'week', 'month']) }),
    },
  ],

  next: ({ expanded }, { type }) => (type === 'allDay.toggle' ? { expanded: !expanded } : {}),
  value: ({ expanded }) => ({ allDay: expanded ? 'expanded' : 'collapsed' }),

  gestures: (state, { type }) =>
    type === 'allDay.toggle' && hasToggle(state)
      ? { by: 'a click on the toggle', clicks: 'calendar', focus: 'allDay', run: (page) => page.click(toggleOf(page)) }
      : [],

  expected: (state) => ({
    'all-day area': hasToggle(state)
      ? { expanded: String(state.expanded), entries: state.expanded ? SHIFTS.length : SHOWN_WHEN_COLLAPSED }
      : undefined,
  }),
  observe: (page) => ({
    'all-day area': toggleOf(page) && {
      expanded: toggleOf(page).ariaExpanded,
      entries: page.parts('entry', '[data-entry-id^=shift]:not([part=list] *)').length,
    },
  }),
};
