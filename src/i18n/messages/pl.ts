import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalendarz',
  today: 'Dziś',
  previous: 'Wstecz',
  next: 'Dalej',
  view: 'Widok',
  day: 'Dzień',
  week: 'Tydzień',
  month: 'Miesiąc',
  year: 'Rok',
  weekNumber: 'Tydzień {n}',
  weekNumberShort: 'T{n}',
  allDay: 'Cały dzień',
  noTitle: '(Bez tytułu)',
  close: 'Zamknij',
  earlierDays: 'Wcześniejsze dni',
  laterDays: 'Późniejsze dni',
  allDayEntries: 'Wydarzenia całodniowe',
  more: { one: '+{n} inne', few: '+{n} inne', many: '+{n} innych', other: '+{n} innego' },
  entries: { one: '{n} wydarzenie', few: '{n} wydarzenia', many: '{n} wydarzeń', other: '{n} wydarzenia' },
} satisfies Messages;
