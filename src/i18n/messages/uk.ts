import type { Messages } from '../messages.js';

export default {
  calendar: 'Календар',
  today: 'Сьогодні',
  previous: 'Назад',
  next: 'Далі',
  view: 'Вигляд',
  day: 'День',
  week: 'Тиждень',
  month: 'Місяць',
  year: 'Рік',
  weekNumber: 'Тиждень {n}',
  weekNumberShort: 'Тиж {n}',
  allDay: 'Весь день',
  noTitle: '(Без назви)',
  close: 'Закрити',
  earlierDays: 'Попередні дні',
  laterDays: 'Наступні дні',
  allDayEntries: 'Події на весь день',
  more: { one: 'ще {n}', few: 'ще {n}', many: 'ще {n}', other: 'ще {n}' },
  entries: { one: '{n} подія', few: '{n} події', many: '{n} подій', other: '{n} події' },
} satisfies Messages;
