import { withAbout } from '../core/about.js';
import { toDay, type CalendarDate } from '../core/date.js';
import type { CalendarChange, CalendarEntry, SaveContext } from '../core/entry.js';
import { NOTHING, describe, loaded } from './load.js';
import { saved } from './save.js';
import { Server, type Access } from './server.js';

interface CalendarFields {
  id: string | number;
  /** Without these two, the server's own are shown. */
  title?: string;
  color?: string;
  hidden?: boolean;
  editable?: boolean;
  refreshSeconds?: number;
}

export type CalDavOptions = CalendarFields & Access;

export interface CalDavCalendar extends CalendarFields {
  source(range: { from: CalendarDate; to: CalendarDate }, options?: { signal?: AbortSignal }): Promise<CalendarEntry[]>;
  save(change: CalendarChange, context?: Partial<SaveContext>): Promise<CalendarEntry | undefined>;
}

/** A member of `calendars` that shows and edits a collection on a CalDAV server. It holds no address or password. */
export function caldav({ url, headers, fetch, ...fields }: CalDavOptions): CalDavCalendar {
  if (!url) throw new TypeError('caldav takes a url: the address of a calendar collection.');
  const server = new Server({ url, headers, fetch });
  let known = NOTHING;
  return {
    ...fields,
    async source({ from, to }, { signal } = {}) {
      const { token, ...about } = await describe(server, signal);
      const now = await loaded(server, known, { token, range: { from: toDay(from), to: toDay(to) }, signal });
      known = now;
      // Those of other days too, so that an entry which another client has moved away is not taken for deleted.
      const resources = [...now.resources.values()];
      return withAbout(
        resources.flatMap(({ entries }) => entries),
        { ...about, problems: resources.flatMap(({ problems }) => problems) },
      );
    },
    save: (change, context) => saved(server, change, context),
  };
}
