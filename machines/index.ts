export { calendarMachine, type CalendarActor, type CalendarSnapshot } from './calendar.js';
export type { CalendarContext, CalendarEvent, CalendarInput, CalendarTag } from './types.js';
export type { SavedState } from './saved-state.js';
