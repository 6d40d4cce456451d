import type { CalendarDate, CalendarTime, DayNumber, DayjsValue } from './date.js';
import { fieldOf, type Field } from './entry-keys.js';

export type CalendarDateInterval = { start: CalendarDate; end: CalendarDate };
export type CalendarTimeInterval = { start: CalendarTime; end: CalendarTime };

/** Whether an `end` without a time names the last day, or the day after it. */
export type AllDayEnd = 'inclusive' | 'exclusive';

/** An event as its iCalendar file had it, so that writing it again loses nothing. Store it whole. */
export type KeptEvent = {
  /** Its content lines, unfolded. */
  event: string;
  /** What its file says about the zones that it uses. */
  zones?: string;
  /** The revisions that it replaced. */
  older?: string;
};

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
  /** `'background'` draws it behind the others, where it takes no clicks and no edits. */
  display?: string;
  /** Makes it an all-day entry, whatever times it has. */
  allDay?: boolean;
  /** What its `end` means when that is a date, in place of the element's `allDayEnd`. */
  allDayEnd?: AllDayEnd;
  /** From `parseIcs`, for `toIcs` and the menu. */
  icalendar?: KeptEvent;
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
  /** It is older than its series, so it shows only while the rule still gives its start. */
  outdated?: boolean;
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
  /** How many days of its length follow the clocks, as those of an iCalendar DURATION do. The rest is exact. */
  clockDays?: number;
  /** On an occurrence: the start that its series gave it, as an override or `exdates` would name it. */
  recurrenceId?: string;
};

export type CalendarEntry = EntryFields & EntryTimes & EntryRecurrence;

type OrDayjs<Value> = Value extends Date
  ? Date | DayjsValue
  : Value extends object
    ? { [Name in keyof Value]: OrDayjs<Value[Name]> }
    : Value;

/** A row as a back end writes it: a start of any kind, and keys in any spelling. */
type Row = { start: string | number | object; heading?: string | null; title?: string | null } & (
  { heading: string | null } | { title: string | null }
);

/** An entry as it may be given. */
export type EntryInput = CalendarEntry | OrDayjs<CalendarEntry> | (Row & Record<string, unknown>);

export const LISTS = ['rdates', 'exdates', 'overrides'] as const;

export const isFilled = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

export const isSeries = ({ rrule, rdates, exdates, overrides }: CalendarEntry): boolean =>
  isFilled(rrule) || isFilled(rdates) || isFilled(exdates) || isFilled(overrides);

/** `crypto.randomUUID` is missing on http pages. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

export interface CalendarChange {
  type: 'create' | 'change' | 'delete';
  /** The new version, or the entry to delete. */
  entry: CalendarEntry;
  previous?: CalendarEntry;
}

/** How the calendar reads an entry that does not say so itself. */
export interface SaveContext {
  /** The IANA zone of its clocks. */
  timeZone: string;
  allDayEnd: AllDayEnd;
}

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
  /** Where the clocks go back during it, and one of its ends is a time that they show twice. */
  clockChange?: ClockChange | undefined;
}

export interface ClockChange {
  /** What the clocks show at the end, which may be earlier than at the start. */
  end: number;
  /** Minutes ahead of UTC, at the start and at the end. */
  offsets: [number, number];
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

/** The same for a field of a host's entry, whatever its key is called. */
export const textIn = (entry: unknown, field: Field): string => textOf(fieldOf(entry, field));

/** Undefined too where the host has a field of its own by that name. */
export const keptEventOf = ({ icalendar }: Pick<EntryFields, 'icalendar'>): KeptEvent | undefined =>
  typeof icalendar?.event === 'string' ? icalendar : undefined;

export const isTentative = (entry: CalendarEntry): boolean =>
  /[\r\n]STATUS(;[^:\r\n]*)?: *TENTATIVE/i.test(keptEventOf(entry)?.event ?? '');

/** The address when it is safe to link to. */
export function safeLink(url: unknown): string | undefined {
  const address = textOf(url).trim();
  return /^(https?:\/\/|mailto:)/i.test(address) ? address : undefined;
}
