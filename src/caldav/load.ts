// Loads a collection range by range, and keeps what it has up to date by sync token.
import type { About } from '../core/about.js';
import type { DayRange } from '../core/date.js';
import { download, hasContent, keyOf, nameIn, resourceIn, type Resource } from './resources.js';
import { ServerError, type Server } from './server.js';
import { PROPERTIES, childrenOf, membersOf, nameOf, propertyOf, rangeQuery, syncQuery, textIn } from './xml.js';

/** Never changed, so that loads which overlap cannot mix what they have seen. */
export interface Known {
  /** The resources are at least this new. Empty for a server without tokens, of which nothing is kept. */
  token: string;
  ranges: readonly DayRange[];
  resources: ReadonlyMap<string, Resource>;
}

export const NOTHING: Known = { token: '', ranges: [], resources: new Map() };

/** The server compares in UTC, and two zones can be more than a day apart. */
const SPARE_DAYS = 2;
const MOST_PAGES = 50;
const WRITES = ['all', 'write', 'write-content', 'bind'];

export async function describe(server: Server, signal?: AbortSignal): Promise<About & { token: string }> {
  const [own] = membersOf(await server.ask('PROPFIND', PROPERTIES, 0, signal));
  const type = own?.properties.get('resourcetype');
  if (!own || (type && !childrenOf(type).some((kind) => /^(calendar|subscribed)$/.test(nameOf(kind)))))
    throw new Error('url is no calendar collection. It may be the folder that holds the calendars');
  const privileges = childrenOf(own.properties.get('current-user-privilege-set')).flatMap((one) => childrenOf(one));
  return {
    name: propertyOf(own, 'displayname') || undefined,
    color: propertyOf(own, 'calendar-color') || undefined,
    isReadOnly: privileges.length > 0 && !privileges.some((privilege) => WRITES.includes(nameOf(privilege))),
    token: propertyOf(own, 'sync-token'),
  };
}

const withResources = (known: Known, fresh: Resource[], gone: string[] = []): Known => {
  const resources = new Map(known.resources);
  for (const href of gone) resources.delete(keyOf(nameIn(href)));
  for (const resource of fresh) resources.set(keyOf(resource.name), resource);
  return { ...known, resources };
};

/** Undefined when the server cannot say what has changed. */
async function synced(server: Server, before: Known, signal?: AbortSignal): Promise<Known | undefined> {
  let known = before;
  for (let page = 0; page < MOST_PAGES; page++) {
    const answer = await server.ask('REPORT', syncQuery(known.token), 0, signal).catch((error: unknown) => {
      // RFC 6578 refuses an unknown token with 403 or 409, and servers with other codes too.
      if (error instanceof ServerError && error.refusal !== 'signIn') return undefined;
      throw error;
    });
    const token = textIn(answer, 'sync-token');
    if (!answer || !token) return undefined;
    const members = membersOf(answer);
    const differing = members.filter((member) => {
      const name = nameIn(member.href);
      const etag = propertyOf(member, 'getetag');
      return name && member.status !== 507 && (!etag || etag !== known.resources.get(keyOf(name))?.etag);
    });
    const changed = differing.filter(({ status }) => status !== 404).map(({ href }) => href);
    const gone = differing.map(({ href }) => href);
    known = { ...withResources(known, await download(server, changed, signal), gone), token };
    // It says with 507 that there is more.
    if (!members.some(({ status }) => status === 507)) return known;
  }
  return undefined;
}

async function withRange(server: Server, known: Known, range: DayRange, signal?: AbortSignal): Promise<Known> {
  const query = rangeQuery({ from: range.from - SPARE_DAYS, to: range.to + SPARE_DAYS });
  const all = membersOf(await server.ask('REPORT', query, 1, signal));
  if (all.some(({ status }) => status === 507)) throw new Error('the server will not list so many entries at once');
  const members = all.filter(({ href, status }) => nameIn(href) && status !== 404);
  const bare = members.filter((member) => !hasContent(member)).map(({ href }) => href);
  const resources = [...members.filter(hasContent).map(resourceIn), ...(await download(server, bare, signal))];
  return { ...withResources(known, resources), ranges: [...known.ranges, range] };
}

/** `token` was given before anything is asked here, so a change in between is told of again at the next load. */
export async function loaded(
  server: Server,
  before: Known,
  { token, range, signal }: { token: string; range: DayRange; signal?: AbortSignal | undefined },
): Promise<Known> {
  const kept = !token || !before.token ? undefined : token === before.token ? before : synced(server, before, signal);
  const known = (await kept) ?? { ...NOTHING, token };
  const isCovered = known.ranges.some(({ from, to }) => from <= range.from && range.to <= to);
  return isCovered ? known : withRange(server, known, range, signal);
}
