import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'I dag',
  previous: 'Forrige',
  next: 'Næste',
  view: 'Visning',
  day: 'Dag',
  week: 'Uge',
  month: 'Måned',
  year: 'År',
  weekNumber: 'Uge {n}',
  weekNumberShort: 'Uge {n}',
  allDay: 'Hele dagen',
  noTitle: '(Uden titel)',
  close: 'Luk',
  earlierDays: 'Tidligere dage',
  laterDays: 'Senere dage',
  allDayEntries: 'Heldagsbegivenheder',
  more: { one: '+{n} mere', other: '+{n} flere' },
  entries: { one: '{n} begivenhed', other: '{n} begivenheder' },
} satisfies Messages;
