import type { Messages } from '../messages.js';

export default {
  calendar: 'ক্যালেন্ডার',
  today: 'আজ',
  previous: 'আগের',
  next: 'পরের',
  view: 'ভিউ',
  day: 'দিন',
  week: 'সপ্তাহ',
  month: 'মাস',
  year: 'বছর',
  weekNumber: 'সপ্তাহ {n}',
  weekNumberShort: 'স {n}',
  allDay: 'সারা দিন',
  noTitle: '(শিরোনাম নেই)',
  close: 'বন্ধ করুন',
  earlierDays: 'আগের দিনগুলো',
  laterDays: 'পরের দিনগুলো',
  allDayEntries: 'সারা দিনের ইভেন্ট',
  more: { one: 'আরও {n}টি', other: 'আরও {n}টি' },
  entries: { one: '{n}টি ইভেন্ট', other: '{n}টি ইভেন্ট' },
} satisfies Messages;
