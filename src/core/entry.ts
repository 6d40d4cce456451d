import type { CalendarDate, CalendarTime, DayNumber, DayjsValue } from './date.js';

export type CalendarDateInterval = { start: CalendarDate; end: CalendarDate };
export type CalendarTimeInterval = { start: CalendarTime; end: CalendarTime };

export type EntryFields = {
  id?: string;
  heading: string;
  content?: string;
  /** Any CSS colour. */
  color?: string;
  location?: string;
  /** Shown as a link when it is http, https or mailto. */
  url?: string;
  /** An IANA name. Without it, or an offset, the times are wall-clock times in any zone. */
  timeZone?: string;
  /** In an editable calendar: `false` protects the entry, and `true` frees one that came from a feed. */
  editable?: boolean;
  /** Accepted from Kalendus data, and ignored. */
  isContinuation?: boolean;
  /** Accepted from Kalendus data, and ignored. */
  continuation?: unknown;
};

export type EntryTimes =
  | { date: CalendarDateInterval; time?: CalendarTimeInterval }
  | {
      /** ISO 8601: a date, a local time, or a time with an offset. */
      start: string | Date;
      /** A date without a time names the last day. */
      end?: string | Date;
    };

/**
 * Changes one occurrence of a series. Without `start` it keeps its time; without `end`, its length.
 * Its times are in its own `timeZone`, or else the series'.
 */
export type EntryOverride = Partial<Omit<EntryFields, 'id'>> & {
  /** The start that the rule gives the occurrence. */
  recurrenceId: string | Date;
  /** Applies the change to all later occurrences too. */
  range?: 'future';
  cancelled?: boolean;
  start?: string | Date;
  end?: string | Date;
};

/** What makes an entry a series. Times without an offset are in the entry's `timeZone`. */
export type EntryRecurrence = {
  /** One or more RFC 5545 rules, such as `'FREQ=WEEKLY;BYDAY=MO'`. */
  rrule?: string | readonly string[];
  /** Further starts, or periods. */
  rdates?: readonly (string | Date | { start: string | Date; end: string | Date })[];
  /** Starts to leave out. A date without a time leaves out that whole day. */
  exdates?: readonly (string | Date)[];
  overrides?: readonly EntryOverride[];
  /** On an occurrence: the start that its series gave it, as an override or `exdates` would name it. */
  recurrenceId?: string;
};

export type CalendarEntry = EntryFields & EntryTimes & EntryRecurrence;

type OrDayjs<Value> = Value extends Date
  ? Date | DayjsValue
  : Value extends object
    ? { [Name in keyof Value]: OrDayjs<Value[Name]> }
    : Value;

/** An entry as it may be given: with a Dayjs value wherever a `Date` goes. */
export type EntryInput = CalendarEntry | OrDayjs<CalendarEntry>;

export const isSeries = ({ rrule, rdates, exdates, overrides }: CalendarEntry): boolean =>
  !!(rrule || rdates || exdates || overrides);

/** Why an entry was left out. */
export type EntryProblem = {
  index: number;
  id?: string;
  message: string;
  /** Where the entry came from, unless from `entries`. */
  feed?: 'src' | 'source';
  /** The member of `calendars` that it came from. */
  calendarId?: string;
};

/** Wall-clock minutes since 1970-01-01 00:00. `end` is excluded; an all-day span covers whole days. */
export interface Span {
  start: number;
  end: number;
  allDay: boolean;
}

/** An entry at its place in the calendar. */
export interface Item extends Span {
  entry: CalendarEntry;
  /** The host's entry, when `entry` is one of its occurrences. */
  series?: CalendarEntry;
  /** The host's id, or one made from the entry's position. */
  id: string;
  /** The place of the host's entry in its list. */
  row: number;
  firstDay: DayNumber;
  lastDay: DayNumber;
}

/** The host's entry that an item comes from. */
export const ownerOf = (item: Item): CalendarEntry => item.series ?? item.entry;

/** Whatever a host put in a text field, only text comes out. */
export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** The address when it is safe to link to. */
export function safeLink(url: unknown): string | undefined {
  const address = textOf(url).trim();
  return /^(https?:\/\/|mailto:)/i.test(address) ? address : undefined;
}
