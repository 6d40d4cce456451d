import { offerDrag } from './drag.js';
import interaction from 'fullcalendar/interaction';
import { toEvent } from './data.js';
import { showFullCalendar } from './fullcalendar-round.js';

let changes = 0;

offerDrag({
  convert: toEvent,
  selector: '.entry',
  show: (events) =>
    showFullCalendar(
      events,
      { initialView: 'timeGridWeek', eventMaxStack: 4, editable: true, eventDrop: () => changes++ },
      [interaction],
    ),
  wasMoved: () => changes === 1,
});
