import type { Messages } from '../messages.js';

export default {
  calendar: 'Takvim',
  today: 'Bugün',
  previous: 'Önceki',
  next: 'Sonraki',
  view: 'Görünüm',
  day: 'Gün',
  week: 'Hafta',
  month: 'Ay',
  year: 'Yıl',
  weekNumber: '{n}. hafta',
  weekNumberShort: 'Hf {n}',
  allDay: 'Tüm gün',
  noTitle: '(Başlıksız)',
  close: 'Kapat',
  earlierDays: 'Önceki günler',
  laterDays: 'Sonraki günler',
  allDayEntries: 'Tüm gün süren etkinlikler',
  more: { one: '+{n} daha', other: '+{n} daha' },
  entries: { one: '{n} etkinlik', other: '{n} etkinlik' },
} satisfies Messages;
