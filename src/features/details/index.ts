import { keptEventOf, type CalendarEntry } from '../../core/entry.js';
import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';
import { menuItemOf } from '../../store/context.js';

const isFromFile = (entry: CalendarEntry | undefined): boolean => !!entry && !!keptEventOf(entry);

/** The people, categories and meeting link of an iCalendar event, in its menu. It loads ahead where it can. */
export const details: Feature = {
  wanted: ({ store, snapshot }) =>
    store.calendars.some(({ list }) => isFromFile(list.entries[0])) || isFromFile(menuItemOf(snapshot.context)?.entry),
  code: lazy('details', () => import('./details.js')),
};
