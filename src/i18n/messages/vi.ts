import type { Messages } from '../messages.js';

export default {
  calendar: 'Lịch',
  today: 'Hôm nay',
  previous: 'Trước',
  next: 'Sau',
  view: 'Chế độ xem',
  day: 'Ngày',
  week: 'Tuần',
  month: 'Tháng',
  year: 'Năm',
  weekNumber: 'Tuần {n}',
  weekNumberShort: 'T.{n}',
  allDay: 'Cả ngày',
  noTitle: '(Không có tiêu đề)',
  close: 'Đóng',
  earlierDays: 'Những ngày trước',
  laterDays: 'Những ngày sau',
  allDayEntries: 'Sự kiện cả ngày',
  more: { other: '+{n} mục khác' },
  entries: { other: '{n} sự kiện' },
} satisfies Messages;
