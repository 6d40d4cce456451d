import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'I dag',
  previous: 'Forrige',
  next: 'Neste',
  view: 'Visning',
  day: 'Dag',
  week: 'Uke',
  month: 'Måned',
  year: 'År',
  weekNumber: 'Uke {n}',
  weekNumberShort: 'Uke {n}',
  allDay: 'Hele dagen',
  noTitle: '(Uten tittel)',
  close: 'Lukk',
  earlierDays: 'Tidligere dager',
  laterDays: 'Senere dager',
  allDayEntries: 'Heldagshendelser',
  more: { one: '+{n} til', other: '+{n} til' },
  entries: { one: '{n} hendelse', other: '{n} hendelser' },
} satisfies Messages;
