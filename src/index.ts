import { LmsCalendar } from './element/calendar-element.js';
import { plugIns } from './element/plug-ins.js';
import { booking } from './features/booking/index.js';
import { dateField } from './features/date-field/index.js';
import { dateFormat } from './features/date-format/index.js';
import { details } from './features/details/index.js';
import { editing } from './features/editing/index.js';
import { legend } from './features/legend/index.js';
import { overlays } from './features/overlays/index.js';
import { search } from './features/search/index.js';
import { series } from './features/series/index.js';
import { sources } from './features/sources/index.js';
import { agenda } from './views/agenda/index.js';
import { month } from './views/month/index.js';
import { own } from './views/own/index.js';
import { resources } from './views/resources/index.js';
import { day, week } from './views/time-grid/index.js';
import { timeline } from './views/timeline/index.js';
import { year } from './views/year/index.js';

plugIns.views = [day, week, year, month, agenda, own, resources, timeline];
plugIns.features = [dateFormat, series, sources, dateField, legend, search, overlays, details, booking, editing];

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
export type { AnyDate, CalendarDate, CalendarTime, DateInput } from './core/date.js';
export type {
  CalendarChange,
  CalendarDateInterval,
  CalendarEntry,
  CalendarTimeInterval,
  EntryInput,
  EntryOverride,
  EntryProblem,
  SaveContext,
} from './core/entry.js';
export type { DayData, DayDataSource } from './core/day-data.js';
export type { BusinessHours } from './core/hours.js';
export type { CalendarViews, ViewName as CalendarView, ViewSpan } from './core/period.js';
export type { Resource } from './core/resources.js';
export type { CalendarEventMap, CalendarSlot } from './kit/events.js';
export type { CalendarDefinition, EditRule, EntrySource, FormField, ViewDefinition, ViewScene } from './kit/options.js';
export type { MessageOverrides, Messages } from './i18n/messages.js';
