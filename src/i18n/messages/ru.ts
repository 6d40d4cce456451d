import type { Messages } from '../messages.js';

export default {
  calendar: 'Календарь',
  today: 'Сегодня',
  previous: 'Назад',
  next: 'Вперёд',
  view: 'Вид',
  day: 'День',
  week: 'Неделя',
  month: 'Месяц',
  year: 'Год',
  weekNumber: 'Неделя {n}',
  weekNumberShort: 'Нед {n}',
  allDay: 'Весь день',
  noTitle: '(Без названия)',
  close: 'Закрыть',
  earlierDays: 'Предыдущие дни',
  laterDays: 'Следующие дни',
  allDayEntries: 'События на весь день',
  more: { one: 'ещё {n}', few: 'ещё {n}', many: 'ещё {n}', other: 'ещё {n}' },
  entries: { one: '{n} событие', few: '{n} события', many: '{n} событий', other: '{n} события' },
} satisfies Messages;
