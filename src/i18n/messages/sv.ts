import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'I dag',
  previous: 'Föregående',
  next: 'Nästa',
  view: 'Vy',
  day: 'Dag',
  week: 'Vecka',
  month: 'Månad',
  year: 'År',
  weekNumber: 'Vecka {n}',
  weekNumberShort: 'v. {n}',
  allDay: 'Heldag',
  noTitle: '(Utan rubrik)',
  close: 'Stäng',
  earlierDays: 'Tidigare dagar',
  laterDays: 'Senare dagar',
  allDayEntries: 'Heldagshändelser',
  more: { one: '+{n} till', other: '+{n} till' },
  entries: { one: '{n} händelse', other: '{n} händelser' },
} satisfies Messages;
