// Every write names the version that it replaces, so the server refuses one that would overwrite another's.
import { randomId, type CalendarChange, type CalendarEntry, type SaveContext } from '../core/entry.js';
import { readMoment } from '../core/entry-span.js';
import { standardized } from '../core/spelling.js';
import { hostZone, hostZoneName } from '../core/zone.js';
import { toIcs } from '../ics/write.js';
import { download, resourceOf, type DavEntry, type Origin, type Resource } from './resources.js';
import { ServerError, conflict, type Server } from './server.js';

/** The file that an entry is to be written into, without that entry. It is new when it has no `etag`. */
type Target = Pick<Resource, 'name' | 'etag' | 'rest' | 'entries'>;

const isStrong = (etag: string): boolean => !!etag && !etag.startsWith('W/');

const read = async (server: Server, name: string): Promise<Resource | undefined> =>
  (await download(server, [server.path + name]))[0];

/** Without what writing it again may change: line ends, the order of lines and the time of writing. */
const linesOf = (event = ''): string[] => event.match(/^(?!DTSTAMP|LAST-MODIFIED|CREATED).+/gm)?.sort() ?? [];

const keptText = (...entries: CalendarEntry[]): string =>
  entries
    .flatMap((entry) => [entry, ...(entry.overrides ?? [])])
    .map(({ icalendar }) => linesOf(icalendar?.event).join('\n'))
    .sort()
    .join('\n\n');

const startOf = (entry: CalendarEntry | undefined): unknown => entry && 'start' in entry && entry.start;
const isTimed = (entry: CalendarEntry | undefined): boolean =>
  typeof startOf(entry) === 'string' && !entry!.allDay && String(startOf(entry)).length > 10;

/** A time without a zone would be another instant for each person who shares the calendar. */
function zoned(entry: CalendarEntry, previous: CalendarEntry | undefined, timeZone: string): CalendarEntry {
  const isNewlyTimed = isTimed(entry) && (previous ? !isTimed(previous) : !entry.icalendar);
  const floats = isNewlyTimed && !entry.timeZone && readMoment(startOf(entry), hostZone()).offset === undefined;
  return floats ? { ...entry, timeZone } : entry;
}

/** Named after the id, so that a creation whose answer was lost cannot be made twice. */
async function newTarget(server: Server, { id, caldav }: DavEntry): Promise<Target> {
  const own = caldav?.id === id ? caldav : undefined;
  const shared = own?.isShared && (await read(server, own.name));
  const name = own?.name ?? `${/^\w[\w-]*$/.test(id!) ? id : randomId()}.ics`;
  return shared || { name, etag: '', rest: own?.rest, entries: [] };
}

async function oldTarget(server: Server, previous: CalendarEntry, origin: Origin | undefined): Promise<Target> {
  if (!origin) throw new Error('the entry has lost its caldav field, which says where it is on the server');
  if (origin.etag && !origin.isShared) return { ...origin, entries: [] };
  // Its ETag is unknown, or has moved on with a neighbour. It may be replaced as long as its own lines are the same.
  const resource = await read(server, origin.name);
  const own = resource?.entries.find((entry) => keptText(entry) === keptText(previous));
  if (!resource || !own) throw conflict();
  if (!resource.etag) throw new Error('the server gives no ETag, so a write could overwrite the change of another');
  return { ...resource, entries: resource.entries.filter((entry) => entry !== own) };
}

/** An earlier try may have arrived, and only its answer been lost. Then the server's refusal is no conflict. */
async function alreadyWritten(server: Server, name: string, body: string): Promise<Resource> {
  const stored = await read(server, name).catch(() => undefined);
  if (stored && keptText(...stored.entries) === keptText(...resourceOf(name, '', body).entries)) return stored;
  throw conflict();
}

async function write(server: Server, { name, etag, rest }: Target, entries: CalendarEntry[]): Promise<Resource> {
  const body = toIcs({ entries, rest });
  const condition: Record<string, string> = etag ? { 'If-Match': etag } : { 'If-None-Match': '*' };
  const headers = { 'Content-Type': 'text/calendar; charset=utf-8', ...condition };
  const reply = await server.send('PUT', { name, headers, body }).catch((error: unknown) => {
    const status = error instanceof ServerError && error.status;
    if (status !== 412) throw etag && status === 404 ? conflict() : error;
  });
  if (!reply) return alreadyWritten(server, name, body);
  if (isStrong(reply.etag)) return resourceOf(name, reply.etag, body);
  // The server has stored something else than it was sent (RFC 4791, 5.3.4). The write stands even if this fails.
  const stored = await read(server, name).catch(() => undefined);
  return stored?.entries.length === entries.length ? stored : resourceOf(name, '', body);
}

async function remove(server: Server, { name, etag }: Target): Promise<void> {
  await server.send('DELETE', { name, headers: { 'If-Match': etag } }).catch((error: unknown) => {
    if (!(error instanceof ServerError && error.status === 404)) throw error;
  });
}

/** Resolves to the entry as the server holds it. */
export async function saved(
  server: Server,
  { type, entry: given, previous: before }: CalendarChange,
  context: Partial<SaveContext> = {},
): Promise<CalendarEntry | undefined> {
  const { timeZone = hostZoneName(), allDayEnd } = context;
  const previous: DavEntry | undefined = type === 'create' ? undefined : (before ?? given);
  const entry = zoned({ ...standardized(given, { allDayEnd }), id: given.id ?? randomId() }, previous, timeZone);
  const target = await (previous ? oldTarget(server, previous, previous.caldav) : newTarget(server, entry));
  if (type === 'delete') {
    await (target.entries.length ? write(server, target, target.entries) : remove(server, target));
    return undefined;
  }
  // Among several, an id tells the place in the file.
  const entries = [...target.entries, entry].sort((one, other) =>
    one.id!.localeCompare(other.id!, 'en', { numeric: true }),
  );
  return (await write(server, target, entries)).entries[entries.indexOf(entry)];
}
