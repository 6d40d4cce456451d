import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'Heute',
  previous: 'Zurück',
  next: 'Weiter',
  view: 'Ansicht',
  day: 'Tag',
  week: 'Woche',
  month: 'Monat',
  year: 'Jahr',
  weekNumber: 'Kalenderwoche {n}',
  weekNumberShort: 'KW {n}',
  allDay: 'Ganztägig',
  noTitle: '(Ohne Titel)',
  close: 'Schließen',
  earlierDays: 'Frühere Tage',
  laterDays: 'Spätere Tage',
  allDayEntries: 'Ganztägige Termine',
  more: { one: '+{n} weiterer', other: '+{n} weitere' },
  entries: { one: '{n} Termin', other: '{n} Termine' },
} satisfies Messages;
