import type { LitElement } from 'lit';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { DrillTarget } from '../../machines/types.js';
import type { CalendarDate } from '../core/date.js';
import type { CalendarEntry, CalendarTimeInterval, EntryProblem } from '../core/entry.js';
import type { ViewName } from '../core/period.js';
import { windowOf } from './page.js';

export type Direction = 'next' | 'previous';

export interface EditDetail {
  /** The new version, or the entry to delete. For an occurrence, its whole series. */
  entry: CalendarEntry;
  /** Its times on the calendar's clocks: `'YYYY-MM-DDTHH:mm'`, or for all day its first and last date. */
  start: string;
  end: string;
  /** For an entry in a member of `calendars`. */
  calendarId?: string;
  /** Shows the edit as saving until the promise ends. A rejection takes it back. */
  waitUntil(promise: PromiseLike<unknown>): void;
  /** The same, and what the promise resolves to replaces the entry, id and all. */
  respondWith(promise: PromiseLike<unknown>): void;
}

export interface CalendarSlot {
  date: CalendarDate;
  /** In the hours of the time grid: `'HH:mm'`, snapped to `snapMinutes`. */
  time?: string;
  /** In a resource's row or column. */
  resourceId?: string | number;
}

/** A user's gesture, reported before it takes effect. `preventDefault()` stops it. */
export interface GestureDetails {
  /** The user asks for the next or previous period. */
  switchdate: { direction: Direction };
  /** The user asks for another view. */
  switchview: { view: ViewName };
  /** The user asks for today. */
  jumptoday: { date: CalendarDate };
  /** The user opens a day, or from the year view a week or a month. */
  expand: { date: CalendarDate; drillTarget?: DrillTarget };
  /** The user presses a day's empty space. */
  'slot-click': CalendarSlot;
  /** The user asks for the hidden days of a peeking week. */
  'peek-navigate': { date: CalendarDate; direction: Direction };
  /** The user opens an entry. `stopPropagation()` stops the built-in menu too. */
  'open-menu': {
    heading: string;
    content: string;
    time: CalendarTimeInterval | undefined;
    displayTime: string;
    date: CalendarDate;
    anchorRect: DOMRect;
    entry: CalendarEntry;
    calendarId?: string;
  };
  /** An entry is about to be added, also by undo or redo. */
  'entry-create': EditDetail;
  /** An entry is about to be replaced, also by undo or redo. */
  'entry-change': EditDetail & { previous: CalendarEntry };
  /** An entry is about to be removed, also by undo or redo. */
  'entry-delete': EditDetail;
}

/** What happened, whoever caused it. */
export interface ReportDetails {
  /** The chart has a new snapshot. */
  'state-change': { snapshot: CalendarSnapshot };
  /** The first or last visible day changed. */
  'range-change': { from: CalendarDate; to: CalendarDate };
  /** The menu closed. */
  'menu-close': null;
  /** A locale's text is showing. */
  'locale-ready': { locale: string };
  /** A locale could not be loaded; the previous text stays. */
  'locale-error': { locale: string; message: string };
  /** Some entries cannot be right, and are left out. */
  'entries-rejected': { problems: EntryProblem[] };
  /** A feed could not be loaded; what was shown stays. */
  'source-error': { message: string; calendarId?: string };
  /** The user changed `value`. */
  change: null;
  /** An entry took focus. */
  'clear-other-selections': { exceptEntry: CalendarEntry };
}

type Details = GestureDetails & ReportDetails;

export type CalendarEventMap = { [Name in keyof Details]: CustomEvent<Details[Name]> };

export function report<Name extends keyof ReportDetails>(host: Node, name: Name, detail: ReportDetails[Name]): void {
  host.dispatchEvent(new (windowOf(host).CustomEvent)(name, { detail, bubbles: true, composed: true }));
}

/** Whether the host lets the gesture take effect. */
export function allows<Name extends keyof GestureDetails>(
  { renderRoot }: LitElement,
  name: Name,
  detail: GestureDetails[Name],
): boolean {
  const event = new (windowOf(renderRoot).CustomEvent)(name, {
    detail,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  if (name === 'open-menu') {
    // An event forgets that it was stopped once its dispatch ends, so stopping has to cancel it.
    for (const stop of ['stopPropagation', 'stopImmediatePropagation'] as const) {
      event[stop] = () => {
        event.preventDefault();
        Event.prototype[stop].call(event);
      };
    }
  }
  // Kalendus acts on a gesture inside its shadow root, so its pages stop one by catching the event on the way in.
  let hasArrived = name.startsWith('entry-');
  const arrive = () => (hasArrived = true);
  renderRoot.addEventListener(name, arrive);
  const isAllowed = renderRoot.dispatchEvent(event);
  renderRoot.removeEventListener(name, arrive);
  return isAllowed && hasArrived;
}
