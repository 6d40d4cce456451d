// A collection's members, each an iCalendar file, as entries.
import { messageOf } from '../core/describe.js';
import type { CalendarEntry } from '../core/entry.js';
import { parseIcs, type ParsedIcs } from '../ics/parse.js';
import type { Server } from './server.js';
import { membersOf, multiget, propertyOf, type Member } from './xml.js';

/** Where an entry came from. It travels on the entry, so that a save needs no memory of a load. */
export interface Origin {
  /** The last part of its address. */
  name: string;
  etag: string;
  /** The id that it had. An entry with another is a copy. */
  id: string | undefined;
  /** The rest of its file. */
  rest: string | undefined;
  /** Its file holds other entries too: occurrences without their series. */
  isShared?: true;
}

export type DavEntry = CalendarEntry & { caldav?: Origin };

export interface Resource {
  name: string;
  etag: string;
  rest: string | undefined;
  entries: DavEntry[];
  problems: string[];
}

const MOST_PER_REQUEST = 200;

/** Empty for a collection. */
export const nameIn = (href: string): string => href.slice(href.lastIndexOf('/') + 1);

/** Servers differ in what they escape, even from one answer to the next. */
export const keyOf = (name: string): string =>
  name.replace(/(%[\da-f]{2})+/gi, (codes) =>
    new TextDecoder().decode(Uint8Array.from(codes.slice(1).split('%'), (code) => parseInt(code, 16))),
  );

function parsed(text: string): ParsedIcs {
  try {
    // A calendar may hold to-dos too.
    return /^BEGIN:V(TODO|JOURNAL)/im.test(text) && !/^BEGIN:VEVENT/im.test(text)
      ? { entries: [], problems: [] }
      : parseIcs(text);
  } catch (error) {
    return { entries: [], problems: [{ message: messageOf(error) }] };
  }
}

export function resourceOf(name: string, etag: string, text: string): Resource {
  const { entries, problems, rest } = parsed(text);
  const origin = { name, etag, rest, ...(entries.length > 1 && { isShared: true as const }) };
  return {
    name,
    etag,
    rest,
    entries: entries.map((entry) => ({ ...entry, allDayEnd: 'inclusive', caldav: { ...origin, id: entry.id } })),
    problems: problems.map(({ message }) => `${keyOf(name)}: ${message}`),
  };
}

export const hasContent = (member: Member): boolean => !!propertyOf(member, 'calendar-data');

export const resourceIn = (member: Member): Resource =>
  resourceOf(nameIn(member.href), propertyOf(member, 'getetag'), propertyOf(member, 'calendar-data'));

/** Those of some members that are still there. Unlike a GET, this gives an ETag that no proxy or CORS rule has touched. */
export async function download(server: Server, hrefs: string[], signal?: AbortSignal): Promise<Resource[]> {
  const resources: Resource[] = [];
  for (let at = 0; at < hrefs.length; at += MOST_PER_REQUEST) {
    const answer = await server.ask('REPORT', multiget(hrefs.slice(at, at + MOST_PER_REQUEST)), undefined, signal);
    resources.push(
      ...membersOf(answer)
        .filter((member) => nameIn(member.href) && member.status !== 404)
        .map(resourceIn),
    );
  }
  return resources;
}
