import type { Messages } from '../messages.js';

export default {
  calendar: 'ปฏิทิน',
  today: 'วันนี้',
  previous: 'ก่อนหน้า',
  next: 'ถัดไป',
  view: 'มุมมอง',
  day: 'วัน',
  week: 'สัปดาห์',
  month: 'เดือน',
  year: 'ปี',
  weekNumber: 'สัปดาห์ที่ {n}',
  weekNumberShort: 'ส. {n}',
  allDay: 'ทั้งวัน',
  noTitle: '(ไม่มีชื่อ)',
  close: 'ปิด',
  earlierDays: 'วันก่อนหน้า',
  laterDays: 'วันถัดไป',
  allDayEntries: 'กิจกรรมตลอดวัน',
  more: { other: 'อีก {n} รายการ' },
  entries: { other: '{n} กิจกรรม' },
} satisfies Messages;
