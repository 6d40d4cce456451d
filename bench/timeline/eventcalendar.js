import { START, offerRound, stage } from './round.js';
import { createCalendar, ResourceTimeline } from '@event-calendar/core';
import '@event-calendar/core/index.css';

let calendar;

offerRound({
  convert: (booking) => booking,
  selector: '.ec-event',
  actions: {
    first({ resources, entries }) {
      calendar = createCalendar(stage, [ResourceTimeline], {
        view: 'resourceTimelineWeek',
        date: START,
        firstDay: 1,
        height: '900px',
        slotDuration: '01:00',
        slotWidth: 32,
        scrollTime: '00:00',
        resources,
        events: entries,
      });
    },
    next: () => calendar.next(),
  },
});
