// What the host is asked about one change, and what its answer means.
import { describe } from '../../core/describe.js';
import { textIn, type CalendarChange, type CalendarEntry, type SaveContext, type Span } from '../../core/entry.js';
import { fieldOf, keysOf } from '../../core/entry-keys.js';
import { plainCopy, tagOf } from '../../core/fields.js';
import { readEntry } from '../../core/read-entry.js';
import { zoneOf } from '../../core/spelling.js';
import { looksLikeEntry } from '../../core/unwrap.js';
import { hostZoneName } from '../../core/zone.js';
import { calendarDetail } from '../../kit/calendars.js';
import { allows } from '../../kit/events.js';
import { warn } from '../../kit/host-input.js';
import type { Host } from '../../kit/host.js';
import type { CalendarDefinition } from '../../kit/options.js';
import type { Reading } from '../../store/entry-list.js';
import type { Edit } from '../../store/store.js';
import { timesOf } from './times.js';

export type Request = Pick<Edit, 'previous' | 'entry'>;

/** What the listeners want awaited. */
export interface Promises {
  waits: unknown[];
  /** The one whose result replaces the entry. */
  response?: { promise: unknown };
}

const spanOf = (entry: CalendarEntry, reading: Reading): Span | string => readEntry(entry, zoneOf(reading), reading);

export const changeOfRequest = ({ entry, previous }: Request): CalendarChange =>
  entry && previous
    ? { type: 'change', entry, previous }
    : { type: entry ? 'create' : 'delete', entry: (entry ?? previous)! };

export const contextOf = ({ timeZone = hostZoneName(), allDayEnd = 'inclusive' }: Reading): SaveContext => ({
  timeZone,
  allDayEnd,
});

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
  if (tagOf(answer) === 'Response') {
    const { ok, status, statusText } = answer as Response;
    if (!ok) throw new Error(`the server answered ${status} ${statusText}`.trim());
    return undefined;
  }
  if (!sent) return undefined;
  const row = rowIn(answer);
  const entry = (map && !('heading' in row) ? mappedOrSame(row, map) : row) as CalendarEntry;
  const span = spanOf(entry, reading);
  if (typeof span !== 'string') return entry;
  // The save has succeeded all the same, and an id alone is worth having.
  if (textIn(row, 'id')) return { ...plainCopy(sent), [keysOf(sent).id ?? 'id']: fieldOf(row, 'id') };
  warn(`a save gave ${describe(answer)}, which is no entry (${span}); the entry stays as it was sent`);
  return undefined;
}

/** Some servers wrap one row as they do a list. */
function rowIn(answer: object): object {
  const rows = looksLikeEntry(answer) || textIn(answer, 'id') ? [] : Object.values(answer).filter(looksLikeEntry);
  return rows.length === 1 ? (rows[0] as object) : answer;
}

function mappedOrSame(row: object, map: NonNullable<CalendarDefinition['map']>): unknown {
  try {
    return map(row);
  } catch {
    return row;
  }
}
