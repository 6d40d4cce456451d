export type { CalendarDate, DateInput } from './date.js';
export { weekNumber, type WeekRule } from './week.js';
