import { START, offerRound, stage } from './round.js';
import 'temporal-polyfill/global';
import { Calendar } from 'fullcalendar';
import theme from 'fullcalendar/themes/classic';
import resourceTimeline from 'fullcalendar-scheduler/resource-timeline';
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';

let calendar;

offerRound({
  convert: (booking) => booking,
  selector: '.entry',
  actions: {
    first({ resources, entries }) {
      calendar = new Calendar(stage, {
        plugins: [resourceTimeline, theme],
        initialView: 'resourceTimelineWeek',
        initialDate: START,
        headerToolbar: { start: 'title', end: 'today prev,next' },
        firstDay: 1,
        height: 900,
        slotDuration: '01:00',
        slotMinWidth: 32,
        scrollTime: '00:00',
        virtualization: true,
        eventClass: 'entry',
        resources,
        events: entries,
      });
      calendar.render();
    },
    next: () => calendar.next(),
  },
});
