// What a page with day, week and month views imports; there is no year view. Both the timings and the size use it.
import '@event-calendar/core/index.css';

export { createCalendar, DayGrid, TimeGrid } from '@event-calendar/core';
