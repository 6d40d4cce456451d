import type { AnyDate, CalendarDate } from '../src/core/date.js';
import type { EntryRef, Pointer } from '../src/store/shown.js';

/** Which occurrences of a series an edit applies to. */
export type EditScope = 'this' | 'following' | 'all';

/** What an edit can change. A field that is left out stays as it is. */
export interface EditFields<Time = string> {
  /**
   * On the calendar's own clocks, and given together: `'YYYY-MM-DDTHH:mm'`, or `'YYYY-MM-DD'` for all day, where
   * `end` names the last day. An event also takes Dayjs values.
   */
  start?: Time;
  end?: Time;
  heading?: string;
  content?: string;
  color?: string;
  location?: string;
  /** The writable calendar that it is to be in. */
  calendarId?: string;
  /** The rule of the whole series, or `''` for none. */
  rrule?: string;
  /** The resource that it is to be on, or `''` for none. For several, give `resourceIds`. */
  resourceId?: string | number;
  resourceIds?: readonly (string | number)[];
  /** The host's own fields, as JSON. They are set beside those that the entry has. */
  fields?: Record<string, unknown>;
}

/** `date` chooses among the occurrences of a series. */
export interface EntryTarget {
  entryId: string | number;
  date?: AnyDate;
  /** For an id that several calendars have. */
  calendarId?: string | number;
  /** Internal: the element's own gestures name their entry exactly. */
  pointer?: Pointer;
}

/** The edit that is under way. */
export interface Draft extends EditFields {
  action: 'create' | 'copy' | 'change' | 'delete' | 'undo' | 'redo' | 'retry';
  entryId?: string;
  date?: CalendarDate;
  edge?: 'start' | 'end';
  scope?: EditScope;
}

/** A draft that is committed, with the entry that it is about. */
export type Commit = Draft & { ref?: EntryRef };
