import { LmsCalendar } from './element/calendar-element.js';

// Plain Node has no registry, and a page may import two copies.
if (globalThis.customElements && !customElements.get('lms-calendar')) {
  customElements.define('lms-calendar', LmsCalendar);
}

declare global {
  interface HTMLElementTagNameMap {
    'lms-calendar': LmsCalendar;
  }
}

export { LmsCalendar, LmsCalendar as default };
export type { CalendarActor, CalendarContext, CalendarEvent, CalendarSnapshot, SavedState } from '../machines/index.js';
export type { CalendarDate, CalendarTime, DateInput } from './core/date.js';
export type {
  CalendarDateInterval,
  CalendarEntry,
  CalendarTimeInterval,
  EntryOverride,
  EntryProblem,
} from './core/entry.js';
export type { DayData, DayDataSource } from './core/day-data.js';
export type { View as CalendarView } from './core/period.js';
export type { CalendarEventMap } from './element/events.js';
export type { EntrySource } from './element/properties.js';
export type { MessageOverrides, Messages } from './i18n/messages.js';
