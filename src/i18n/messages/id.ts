import type { Messages } from '../messages.js';

export default {
  calendar: 'Kalender',
  today: 'Hari ini',
  previous: 'Sebelumnya',
  next: 'Berikutnya',
  view: 'Tampilan',
  day: 'Hari',
  week: 'Minggu',
  month: 'Bulan',
  year: 'Tahun',
  weekNumber: 'Minggu ke-{n}',
  weekNumberShort: 'Mg {n}',
  allDay: 'Seharian',
  noTitle: '(Tanpa judul)',
  close: 'Tutup',
  earlierDays: 'Hari-hari sebelumnya',
  laterDays: 'Hari-hari berikutnya',
  allDayEntries: 'Acara sepanjang hari',
  more: { other: '+{n} lagi' },
  entries: { other: '{n} acara' },
} satisfies Messages;
