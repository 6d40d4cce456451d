import type { Messages } from '../messages.js';

export default {
  calendar: 'Calendário',
  today: 'Hoje',
  previous: 'Anterior',
  next: 'Próximo',
  view: 'Visualização',
  day: 'Dia',
  week: 'Semana',
  month: 'Mês',
  year: 'Ano',
  weekNumber: 'Semana {n}',
  weekNumberShort: 'S{n}',
  allDay: 'Dia inteiro',
  noTitle: '(Sem título)',
  close: 'Fechar',
  earlierDays: 'Dias anteriores',
  laterDays: 'Dias seguintes',
  allDayEntries: 'Eventos de dia inteiro',
  more: { one: 'mais {n}', many: 'mais {n}', other: 'mais {n}' },
  entries: { one: '{n} evento', many: '{n} de eventos', other: '{n} eventos' },
} satisfies Messages;
