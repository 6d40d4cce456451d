import type { Messages } from '../messages.js';

export default {
  calendar: '캘린더',
  today: '오늘',
  previous: '이전',
  next: '다음',
  view: '보기',
  day: '일',
  week: '주',
  month: '월',
  year: '년',
  weekNumber: '{n}주 차',
  weekNumberShort: '{n}주',
  allDay: '종일',
  noTitle: '(제목 없음)',
  close: '닫기',
  earlierDays: '이전 날짜',
  laterDays: '다음 날짜',
  allDayEntries: '종일 일정',
  more: { other: '외 {n}개' },
  entries: { other: '일정 {n}개' },
} satisfies Messages;
