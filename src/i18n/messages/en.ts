import type { Messages } from '../messages.js';

export default {
  calendar: 'Calendar',
  today: 'Today',
  previous: 'Previous',
  next: 'Next',
  view: 'View',
  day: 'Day',
  week: 'Week',
  month: 'Month',
  year: 'Year',
  weekNumber: 'Week {n}',
  weekNumberShort: 'W{n}',
  allDay: 'All day',
  noTitle: '(No title)',
  close: 'Close',
  earlierDays: 'Earlier days',
  laterDays: 'Later days',
  allDayEntries: 'All-day events',
  more: { one: '+{n} more', other: '+{n} more' },
  entries: { one: '{n} event', other: '{n} events' },
} satisfies Messages;
