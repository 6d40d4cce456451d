import type { Messages } from '../messages.js';

export default {
  calendar: 'Ημερολόγιο',
  today: 'Σήμερα',
  previous: 'Προηγούμενο',
  next: 'Επόμενο',
  view: 'Προβολή',
  day: 'Ημέρα',
  week: 'Εβδομάδα',
  month: 'Μήνας',
  year: 'Έτος',
  weekNumber: 'Εβδομάδα {n}',
  weekNumberShort: 'Εβδ {n}',
  allDay: 'Όλη μέρα',
  noTitle: '(Χωρίς τίτλο)',
  close: 'Κλείσιμο',
  earlierDays: 'Προηγούμενες ημέρες',
  laterDays: 'Επόμενες ημέρες',
  allDayEntries: 'Ολοήμερα συμβάντα',
  more: { one: '+{n} ακόμη', other: '+{n} ακόμη' },
  entries: { one: '{n} συμβάν', other: '{n} συμβάντα' },
} satisfies Messages;
