import type { DateInput } from '../core/date.js';
import type { LmsCalendar } from '../element/calendar-element.js';
import type { Properties } from '../element/properties.js';

/** What a template can set on `<lms-calendar>`. `undefined` restores a default. */
export type CalendarBindings = {
  // A mapped type sees only what a getter gives, and the setter takes more.
  [Name in keyof Properties]?: (Name extends 'activeDate' ? DateInput : LmsCalendar[Name]) | undefined;
};

export interface InspectorBindings {
  /** The id of the calendar. */
  for?: string | undefined;
}
