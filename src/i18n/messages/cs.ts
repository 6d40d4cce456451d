import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalendář',
  today: 'Dnes',
  previous: 'Předchozí',
  next: 'Další',
  view: 'Zobrazení',
  day: 'Den',
  week: 'Týden',
  month: 'Měsíc',
  year: 'Rok',
  weekNumber: '{n}. týden',
  weekNumberShort: '{n}. t.',
  allDay: 'Celý den',
  noTitle: '(Bez názvu)',
  close: 'Zavřít',
  earlierDays: 'Předchozí dny',
  laterDays: 'Následující dny',
  allDayEntries: 'Celodenní události',
  more: { one: '+{n} další', few: '+{n} další', many: '+{n} další', other: '+{n} dalších' },
  entries: { one: '{n} událost', few: '{n} události', many: '{n} události', other: '{n} událostí' },
} satisfies Messages;
