import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalenteri',
  today: 'Tänään',
  previous: 'Edellinen',
  next: 'Seuraava',
  view: 'Näkymä',
  day: 'Päivä',
  week: 'Viikko',
  month: 'Kuukausi',
  year: 'Vuosi',
  weekNumber: 'Viikko {n}',
  weekNumberShort: 'Vk {n}',
  allDay: 'Koko päivä',
  noTitle: '(Ei otsikkoa)',
  close: 'Sulje',
  earlierDays: 'Aiemmat päivät',
  laterDays: 'Myöhemmät päivät',
  allDayEntries: 'Koko päivän tapahtumat',
  more: { one: '+{n} muu', other: '+{n} muuta' },
  entries: { one: '{n} tapahtuma', other: '{n} tapahtumaa' },
} satisfies Messages;
