import type { Messages } from '../messages.js';

export default {
  calendar: 'カレンダー',
  today: '今日',
  previous: '前へ',
  next: '次へ',
  view: '表示',
  day: '日',
  week: '週',
  month: '月',
  year: '年',
  weekNumber: '第{n}週',
  weekNumberShort: '{n}週',
  allDay: '終日',
  noTitle: '（タイトルなし）',
  close: '閉じる',
  earlierDays: '前の日を表示',
  laterDays: '後の日を表示',
  allDayEntries: '終日の予定',
  more: { other: '他{n}件' },
  entries: { other: '{n}件の予定' },
} satisfies Messages;
