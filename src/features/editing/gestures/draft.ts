import type { CalendarSnapshot } from '../../../../machines/calendar.js';
import { DAY_MINUTES, MINUTE_MS, clamp, dateText, dayAt, type DayNumber } from '../../../core/date.js';
import { textIn, type CalendarEntry, type Item, type Span } from '../../../core/entry.js';
import { toItem } from '../../../core/entry-index.js';
import { boundsOf } from '../../../core/period.js';
import { readSpan } from '../../../core/entry-span.js';
import { zoneOf } from '../../../core/spelling.js';
import type { Host, Point, Spot } from '../../../kit/host.js';
import { calendarColor, colorOf } from '../../../kit/calendars.js';
import { showsForm } from '../../../kit/data.js';
import { calendarOf } from '../../../store/store.js';
import { writableCalendars } from '../edits.js';
import { draftItemOf } from '../../../store/context.js';
import type { StoredItem } from '../../../store/entry-list.js';

export type Edge = 'start' | 'end';

/** The length of an entry that had no times before. */
export const HOUR = 60;

export const wholeDays = (from: DayNumber, to: DayNumber): Span => ({
  start: from * DAY_MINUTES,
  end: (to + 1) * DAY_MINUTES,
  allDay: true,
});

export const timed = (start: number, length: number): Span => ({ start, end: start + length, allDay: false });

export const shifted = ({ start, end, allDay }: Span, minutes: number): Span => ({
  start: start + minutes,
  end: end + minutes,
  allDay,
});

export const isSameSpan = (a: Span, b: Span): boolean =>
  a.start === b.start && a.end === b.end && a.allDay === b.allDay;

const wallText = (minutes: number): string => new Date(minutes * MINUTE_MS).toISOString().slice(0, 16);

/** A span as the chart's events give it. */
export const timesOf = ({ start, end, allDay }: Span): Record<Edge, string> =>
  allDay
    ? { start: dateText(dayAt(start)), end: dateText(dayAt(end - 1)) }
    : { start: wallText(start), end: wallText(end) };

export const isGesture = (snapshot: CalendarSnapshot): boolean =>
  ['creating', 'moving', 'resizing'].includes(snapshot.value.edit) && !showsForm(snapshot);

/** The entry as the draft would leave it, and as it is now. */
export function drafted(host: Host): { item: Item; original: StoredItem | undefined } | undefined {
  const { snapshot, format, store } = host.scene;
  const { draft } = snapshot.context;
  if (!draft || draft.action === 'delete' || !snapshot.hasTag('editing')) return undefined;
  const original = draftItemOf(snapshot.context);
  const span = draft.start
    ? readSpan({ start: draft.start, end: draft.end }, zoneOf(store.reading))
    : isGesture(snapshot) && original;
  if (!span || typeof span === 'string') return undefined;
  const heading = draft.heading ?? (original ? textIn(original.entry, 'heading') : format.text('newEntry'));
  const home = draft.calendarId ? calendarOf(store, draft.calendarId) : !original && writableCalendars(host.scene)[0];
  const color =
    (draft.color ?? textIn(original?.entry, 'color')) ||
    (home ? calendarColor(home) : original && colorOf(host.scene, original));
  const entry = { heading, color } as CalendarEntry;
  return { item: toItem(entry, original?.id ?? '', span), original };
}

/** The visible spot nearest to a point, inside the bounds. */
export function spotAt(host: Host, point: Point, inHours?: boolean): Spot | undefined {
  const spot = host.view?.spotAt?.(host.root, point, inHours);
  const { from, to } = boundsOf(host.scene.snapshot.context);
  return spot && { ...spot, day: clamp(spot.day, from, to) };
}

/** Commits the draft, unless it would change nothing: a series must not ask about that. */
export function finish(host: Host): void {
  const { item, original } = drafted(host) ?? {};
  // A heading is what opens the form.
  if (item && !original && host.scene.options.createOn === 'save')
    return host.send({ type: 'edit.preview', heading: '' });
  host.send({ type: !item || (original && isSameSpan(item, original)) ? 'edit.cancel' : 'edit.commit' });
}
