// What a page with month and week views imports. Both the timings and the size use it.
import '@event-calendar/core/index.css';

export { createCalendar, DayGrid, TimeGrid } from '@event-calendar/core';
