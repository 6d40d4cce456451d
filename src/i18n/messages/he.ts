import type { Messages } from '../messages.js';

export default {
  calendar: 'לוח שנה',
  today: 'היום',
  previous: 'הקודם',
  next: 'הבא',
  view: 'תצוגה',
  day: 'יום',
  week: 'שבוע',
  month: 'חודש',
  year: 'שנה',
  weekNumber: 'שבוע {n}',
  weekNumberShort: 'שב׳ {n}',
  allDay: 'כל היום',
  noTitle: '(ללא כותרת)',
  close: 'סגירה',
  earlierDays: 'הימים הקודמים',
  laterDays: 'הימים הבאים',
  allDayEntries: 'אירועים של יום שלם',
  more: { one: 'עוד {n}', two: 'עוד {n}', other: 'עוד {n}' },
  entries: { one: 'אירוע אחד', two: 'שני אירועים', other: '{n} אירועים' },
} satisfies Messages;
