import type { Messages } from '../messages.js';

export default {
  calendar: 'تقویم',
  today: 'امروز',
  previous: 'قبلی',
  next: 'بعدی',
  view: 'نما',
  day: 'روز',
  week: 'هفته',
  month: 'ماه',
  year: 'سال',
  weekNumber: 'هفتهٔ {n}',
  weekNumberShort: 'هـ {n}',
  allDay: 'تمام روز',
  noTitle: '(بدون عنوان)',
  close: 'بستن',
  earlierDays: 'روزهای قبل',
  laterDays: 'روزهای بعد',
  allDayEntries: 'رویدادهای تمام‌روز',
  more: { one: '{n} مورد دیگر', other: '{n} مورد دیگر' },
  entries: { one: '{n} رویداد', other: '{n} رویداد' },
} satisfies Messages;
