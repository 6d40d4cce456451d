import { offerFullCalendar } from './fullcalendar-round.js';

// Counts the overlapping entries that a column cannot hold, as this package does.
offerFullCalendar({ eventMaxStack: 4 });
