import { offerRound, stage } from './round.js';
import { createCalendar, DayGrid, TimeGrid } from '../imports/eventcalendar.js';
import { START, toEvent } from './data.js';

let calendar;

offerRound({
  convert: toEvent,
  selectors: { entry: '.ec-event' },
  actions: {
    first(events) {
      calendar = createCalendar(stage, [DayGrid, TimeGrid], {
        view: 'dayGridMonth',
        date: START,
        firstDay: 1,
        height: '900px',
        dayMaxEvents: true,
        events,
      });
    },
    next: () => calendar.next(),
    week: () => calendar.setOption('view', 'timeGridWeek'),
  },
});
