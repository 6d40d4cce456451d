import type { Messages } from '../messages.js';

export default {
  calendar: 'Calendario',
  today: 'Hoy',
  previous: 'Anterior',
  next: 'Siguiente',
  view: 'Vista',
  day: 'Día',
  week: 'Semana',
  month: 'Mes',
  year: 'Año',
  weekNumber: 'Semana {n}',
  weekNumberShort: 'S{n}',
  allDay: 'Todo el día',
  noTitle: '(Sin título)',
  close: 'Cerrar',
  earlierDays: 'Días anteriores',
  laterDays: 'Días siguientes',
  allDayEntries: 'Eventos de todo el día',
  more: { one: '+{n} más', many: '+{n} más', other: '+{n} más' },
  entries: { one: '{n} evento', many: '{n} de eventos', other: '{n} eventos' },
} satisfies Messages;
