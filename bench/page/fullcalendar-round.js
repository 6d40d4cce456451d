import { offerRound, stage } from './round.js';
import { Calendar, dayGrid, multiMonth, theme, timeGrid } from '../imports/fullcalendar.js';
import { START, toEvent } from './data.js';

let calendar;

export function showFullCalendar(events, settings, plugins = []) {
  calendar = new Calendar(stage, {
    plugins: [dayGrid, timeGrid, multiMonth, theme, ...plugins],
    initialView: 'dayGridMonth',
    initialDate: START,
    headerToolbar: { start: 'title', end: 'today prev,next' },
    firstDay: 1,
    height: 900,
    dayMaxEvents: true,
    // The all-day row has no height to fit into, so `true` would not limit it.
    views: { timeGridWeek: { dayMaxEvents: 3 } },
    eventClass: 'entry',
    moreLinkClass: 'more',
    events,
    ...settings,
  });
  calendar.render();
}

export const offerFullCalendar = (settings) =>
  offerRound({
    convert: toEvent,
    selectors: { entry: '.entry', year: '.more' },
    actions: {
      first: (events) => showFullCalendar(events, settings),
      next: () => calendar.next(),
      week: () => calendar.changeView('timeGridWeek'),
      year: () => calendar.changeView('multiMonthYear'),
    },
  });
