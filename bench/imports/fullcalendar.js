// What a page with day, week, month and year views imports. Both the timings and the size use it.
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';

export { Calendar } from 'fullcalendar';
export { default as dayGrid } from 'fullcalendar/daygrid';
export { default as timeGrid } from 'fullcalendar/timegrid';
export { default as multiMonth } from 'fullcalendar/multimonth';
export { default as theme } from 'fullcalendar/themes/classic';
