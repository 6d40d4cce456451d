import { offerFullCalendar } from './fullcalendar-round.js';

offerFullCalendar();
