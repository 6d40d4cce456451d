import type { CalendarSnapshot } from '../../../../machines/calendar.js';
import type { EditTarget } from '../../../../machines/edit-types.js';
import { DAY_MINUTES, MINUTE_MS, dateText, dayAt, toDate, type DayNumber } from '../../../core/date.js';
import type { CalendarEntry, Item, Span } from '../../../core/entry.js';
import { toItem } from '../../../core/entry-index.js';
import { readSpan } from '../../../core/entry-span.js';
import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';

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

/** Whether two items are the same entry, or the same occurrence of a series. */
export const isSameItem = (a: Item, b: Item): boolean => a.id === b.id && isSameSpan(a, b);

const wallText = (minutes: number): string => new Date(minutes * MINUTE_MS).toISOString().slice(0, 16);

/** A span as the chart's events give it. */
export const timesOf = ({ start, end, allDay }: Span): Record<Edge, string> =>
  allDay
    ? { start: dateText(dayAt(start)), end: dateText(dayAt(end - 1)) }
    : { start: wallText(start), end: wallText(end) };

/** Names an item for the chart. Ids need not be unique, so this also records which one is meant. */
export function aimAt(runtime: Runtime, item: Item): EditTarget {
  runtime.entries.pressed = item;
  return { entryId: item.id, date: toDate(item.firstDay) };
}

export const isGesture = ({ value }: CalendarSnapshot): boolean =>
  ['creating', 'moving', 'resizing'].includes(value.edit);

/** The entry as the draft would leave it, and as it is now. */
export function drafted(runtime: Runtime, editor: Editor): { item: Item; original: Item | undefined } | undefined {
  const { snapshot, locale, zone } = runtime;
  const { draft } = snapshot.context;
  if (!draft || draft.action === 'delete' || !snapshot.hasTag('editing')) return undefined;
  const original = editor.itemOf(draft);
  const span = draft.start ? readSpan({ start: draft.start, end: draft.end }, zone) : isGesture(snapshot) && original;
  if (!span || typeof span === 'string') return undefined;
  const heading = draft.heading ?? (original ? original.entry.heading : locale.format.text('newEntry'));
  const entry = { heading, color: draft.color ?? original?.entry.color } as CalendarEntry;
  return { item: toItem(entry, original?.id ?? '', span), original };
}

/** Commits the draft, unless it would change nothing: a series must not ask about that. */
export function finish(runtime: Runtime, editor: Editor): void {
  const { item, original } = drafted(runtime, editor) ?? {};
  runtime.send({ type: !item || (original && isSameSpan(item, original)) ? 'edit.cancel' : 'edit.commit' });
}
