import type { Messages } from '../messages.js';

export default {
  calendar: 'कैलेंडर',
  today: 'आज',
  previous: 'पिछला',
  next: 'अगला',
  view: 'दृश्य',
  day: 'दिन',
  week: 'सप्ताह',
  month: 'महीना',
  year: 'वर्ष',
  weekNumber: 'सप्ताह {n}',
  weekNumberShort: 'स. {n}',
  allDay: 'पूरे दिन',
  noTitle: '(बिना शीर्षक)',
  close: 'बंद करें',
  earlierDays: 'पिछले दिन',
  laterDays: 'अगले दिन',
  allDayEntries: 'पूरे दिन के कार्यक्रम',
  more: { one: '+{n} और', other: '+{n} और' },
  entries: { one: '{n} कार्यक्रम', other: '{n} कार्यक्रम' },
} satisfies Messages;
