import type { Messages } from '../messages.js';

export default {
  calendar: 'Calendrier',
  today: 'Aujourd’hui',
  previous: 'Précédent',
  next: 'Suivant',
  view: 'Affichage',
  day: 'Jour',
  week: 'Semaine',
  month: 'Mois',
  year: 'Année',
  weekNumber: 'Semaine {n}',
  weekNumberShort: 'S{n}',
  allDay: 'Journée',
  noTitle: '(Sans titre)',
  close: 'Fermer',
  earlierDays: 'Jours précédents',
  laterDays: 'Jours suivants',
  allDayEntries: 'Événements sur la journée',
  more: { one: '+{n} autre', many: '+{n} d’autres', other: '+{n} autres' },
  entries: { one: '{n} événement', many: '{n} d’événements', other: '{n} événements' },
} satisfies Messages;
