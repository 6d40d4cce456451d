// Reads and edits entries as the element does, without one.
import { entryAfter } from '../../../src/features/editing/edits.ts';
import { expand } from '../../../src/recurrence/series-index.ts';
import { EMPTY, listOf } from '../../../src/store/store.ts';
import { range } from './oracle.js';

const YEAR = range('2026-01-01', '2026-12-31');
const readingOf = (ways) => ({ timeZone: 'UTC', expand, ...ways });
const text = (minutes, length) => new Date(minutes * 60_000).toISOString().slice(5, length);

export const listed = (entries, ways) => listOf({ ...EMPTY, reading: readingOf(ways) }, '#entries', entries);

/** Each occurrence in 2026 as `03-11T09:00 03-11T10:00`, or as its first and last day; or why there is none. */
export function timesOf(entry, ways) {
  const list = listed([entry], ways);
  const times = list
    .between(YEAR)
    .map(({ start, end, allDay }) =>
      allDay ? `${text(start, 10)} ${text(end - 1, 10)}` : `${text(start, 16)} ${text(end, 16)}`,
    );
  return [...list.index.problems, ...list.seriesProblems][0]?.message ?? times.join(', ');
}

/** The entry after a change to its `nth` occurrence. */
export const edited = (entry, fields, ways, nth = 0) =>
  entryAfter(listed([entry], ways).between(YEAR)[nth], { action: 'change', ...fields }, readingOf(ways));
