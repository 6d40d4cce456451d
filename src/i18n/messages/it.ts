import type { Messages } from '../messages.js';

export default {
  calendar: 'Calendario',
  today: 'Oggi',
  previous: 'Precedente',
  next: 'Successivo',
  view: 'Vista',
  day: 'Giorno',
  week: 'Settimana',
  month: 'Mese',
  year: 'Anno',
  weekNumber: 'Settimana {n}',
  weekNumberShort: 'S{n}',
  allDay: 'Tutto il giorno',
  noTitle: '(Senza titolo)',
  close: 'Chiudi',
  earlierDays: 'Giorni precedenti',
  laterDays: 'Giorni successivi',
  allDayEntries: 'Eventi di tutto il giorno',
  more: { one: '+{n} altro', many: '+{n} altri', other: '+{n} altri' },
  entries: { one: '{n} evento', many: '{n} di eventi', other: '{n} eventi' },
} satisfies Messages;
