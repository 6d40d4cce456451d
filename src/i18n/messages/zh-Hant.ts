import type { Messages } from '../messages.js';

export default {
  calendar: '行事曆',
  today: '今天',
  previous: '上一頁',
  next: '下一頁',
  view: '檢視',
  day: '日',
  week: '週',
  month: '月',
  year: '年',
  weekNumber: '第{n}週',
  weekNumberShort: '{n}週',
  allDay: '全天',
  noTitle: '（無標題）',
  close: '關閉',
  earlierDays: '前幾天',
  laterDays: '後幾天',
  allDayEntries: '全天行程',
  more: { other: '另有{n}項' },
  entries: { other: '{n}項行程' },
} satisfies Messages;
