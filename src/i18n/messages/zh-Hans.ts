import type { Messages } from '../messages.js';

export default {
  calendar: '日历',
  today: '今天',
  previous: '上一页',
  next: '下一页',
  view: '视图',
  day: '日',
  week: '周',
  month: '月',
  year: '年',
  weekNumber: '第{n}周',
  weekNumberShort: '{n}周',
  allDay: '全天',
  noTitle: '（无标题）',
  close: '关闭',
  earlierDays: '前几天',
  laterDays: '后几天',
  allDayEntries: '全天日程',
  more: { other: '另有{n}项' },
  entries: { other: '{n}项日程' },
} satisfies Messages;
