import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'Vandaag',
  previous: 'Vorige',
  next: 'Volgende',
  view: 'Weergave',
  day: 'Dag',
  week: 'Week',
  month: 'Maand',
  year: 'Jaar',
  weekNumber: 'Week {n}',
  weekNumberShort: 'Wk {n}',
  allDay: 'Hele dag',
  noTitle: '(Geen titel)',
  close: 'Sluiten',
  earlierDays: 'Eerdere dagen',
  laterDays: 'Latere dagen',
  allDayEntries: 'Afspraken voor de hele dag',
  more: { one: '+{n} meer', other: '+{n} meer' },
  entries: { one: '{n} afspraak', other: '{n} afspraken' },
} satisfies Messages;
