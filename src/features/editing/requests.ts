// What the host is asked about one change, and what its answer means.
import { describe } from '../../core/describe.js';
import { textOf, type CalendarEntry, type Span } from '../../core/entry.js';
import { readSpan } from '../../core/entry-span.js';
import { plainCopy, standardized } from '../../core/spelling.js';
import { calendarDetail } from '../../kit/calendars.js';
import { allows } from '../../kit/events.js';
import { warn } from '../../kit/host-input.js';
import type { Host } from '../../kit/host.js';
import type { CalendarChange, CalendarDefinition } from '../../kit/options.js';
import { zoneOf, type Reading } from '../../store/entry-list.js';
import type { Edit } from '../../store/store.js';
import { timesOf } from './gestures/draft.js';

export type Request = Pick<Edit, 'previous' | 'entry'>;

/** What the listeners want awaited. */
export interface Promises {
  waits: unknown[];
  /** The one whose result replaces the entry. */
  response?: { promise: unknown };
}

const spanOf = (entry: CalendarEntry, reading: Reading): Span | string =>
  readSpan(standardized(entry, reading.dateFormat), zoneOf(reading));

export const changeOfRequest = ({ entry, previous }: Request): CalendarChange =>
  entry && previous
    ? { type: 'change', entry, previous }
    : { type: entry ? 'create' : 'delete', entry: (entry ?? previous)! };

/** Fires the edit's DOM event. Undefined when a listener refuses. */
export function ask({ element, scene }: Host, request: Request, calendarId: string): Promises | undefined {
  const promises: Promises = { waits: [] };
  let isDispatching = true;
  const keep = (name: string, promise: unknown): void => {
    if (!isDispatching)
      return warn(`${name} must be called before the listener returns; this edit has already counted`);
    promises.waits.push(promise);
    if (name === 'respondWith') promises.response = { promise };
  };
  const { type, ...entries } = changeOfRequest(request);
  const span = spanOf(entries.entry, scene.store.reading);
  const isAllowed = allows(element, `entry-${type}`, {
    ...entries,
    ...(typeof span === 'string' ? { start: '', end: '' } : timesOf(span)),
    ...calendarDetail(calendarId),
    waitUntil: (promise) => keep('waitUntil', promise),
    respondWith: (promise) => keep('respondWith', promise),
  });
  isDispatching = false;
  return isAllowed ? promises : undefined;
}

/** The entry that the host's answer puts in place of the one that was sent, if any. Throws for a failed response. */
export function entryOfAnswer(
  answer: unknown,
  sent: CalendarEntry | undefined,
  reading: Reading,
  map: CalendarDefinition['map'],
): CalendarEntry | undefined {
  if (typeof answer !== 'object' || !answer) return undefined;
  // `fetch` resolves whatever the status.
  if (Object.prototype.toString.call(answer) === '[object Response]') {
    const { ok, status, statusText } = answer as Response;
    if (!ok) throw new Error(`the server answered ${status} ${statusText}`.trim());
    return undefined;
  }
  if (!sent) return undefined;
  const entry = (map && !('heading' in answer) ? mappedOrSame(answer, map) : answer) as CalendarEntry;
  const span = spanOf(entry, reading);
  if (typeof span !== 'string') return entry;
  // The save has succeeded all the same, and an id alone is worth having.
  const { id } = answer as { id?: string };
  if (textOf(id)) return { ...plainCopy(sent), id };
  warn(`a save gave ${describe(answer)}, which is no entry (${span}); the entry stays as it was sent`);
  return undefined;
}

function mappedOrSame(row: object, map: NonNullable<CalendarDefinition['map']>): unknown {
  try {
    return map(row);
  } catch {
    return row;
  }
}
