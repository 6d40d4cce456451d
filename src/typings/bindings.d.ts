import type { AnyDate } from '../core/date.js';
import type { EntryInput } from '../core/entry.js';
import type { LmsCalendar } from '../element/calendar-element.js';
import type { Properties } from '../element/properties.js';
import type { EntrySource } from '../kit/options.js';

/** A mapped type sees only what a getter gives, and these setters take more. */
interface Inputs extends Record<'activeDate' | 'min' | 'max', AnyDate> {
  entries: readonly EntryInput[];
  source: EntrySource<EntryInput>;
}

/** What a template can set on `<lms-calendar>`. `undefined` restores a default. */
export type CalendarBindings = {
  [Name in keyof Properties]?: (Name extends keyof Inputs ? Inputs[Name] : LmsCalendar[Name]) | undefined;
};

export interface InspectorBindings {
  /** The id of the calendar. */
  for?: string | undefined;
}
