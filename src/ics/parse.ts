import { describe } from '../core/describe.js';
import type { CalendarEntry } from '../core/entry.js';
import { tagOf } from '../core/fields.js';
import { atOnce, type Steps } from '../core/steps.js';
import { readingCalendars, textIn, valueOf, type Component } from './components.js';
import { zoneFinders } from './file-zones.js';
import { eventKeepers, restOf, takenBy } from './keep.js';
import { unfoldedText } from './lines.js';
import { entriesOf, nameOf, type Report, type Source } from './read-entries.js';
import type { CalendarContext } from './read-event.js';

export type ParsedIcs = {
  entries: CalendarEntry[];
  problems: { message: string }[];
  /** The calendar's own name and colour, where it gives them. */
  name?: string;
  color?: string;
  /** All of the file that no entry holds, for `toIcs`. */
  rest?: string;
};

const MAX_MEGABYTES = 100;

/** Text, or bytes in any container. */
export type IcsInput = string | ArrayBufferView | ArrayBuffer;

function contentOf(input: IcsInput): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (tagOf(input).endsWith('ArrayBuffer')) return new Uint8Array(input);
  throw new TypeError(`parseIcs takes a string or a Uint8Array, or an ArrayBuffer, not ${describe(input)}.`);
}

function* textOfFile(input: string | Uint8Array, charset: string | undefined): Steps<string> {
  if (input.length > MAX_MEGABYTES * 2 ** 20)
    throw new RangeError(`The calendar is larger than the limit of ${MAX_MEGABYTES} MB.`);
  const text = (yield* unfoldedText(input, charset)).trimStart();
  if (text.startsWith('<') && /<(!doctype html|html|head|body|form|script|meta|div)\b/i.test(text.slice(0, 4096))) {
    throw new Error(
      'This is an HTML page, not a calendar. It may be a login page: use the public address of the .ics file.',
    );
  }
  return text;
}

function* calendarsIn(text: string): Steps<Component[]> {
  const calendars = yield* readingCalendars(text, 'read');
  if (calendars.length) return calendars;
  const found = text ? `it has no BEGIN:VCALENDAR line, and starts with ${describe(text.slice(0, 40))}` : 'it is empty';
  throw new Error(`This is not an iCalendar file: ${found}.`);
}

function* eventsByUid(text: string, calendars: Component[], report: Report): Steps<Map<string | number, Source[]>> {
  const finderFor = zoneFinders(calendars);
  const keeperFor = eventKeepers(text, calendars);
  const groups = new Map<string | number, Source[]>();
  let position = 0;
  for (const calendar of calendars) {
    const findZone = finderFor(calendar);
    const keep = keeperFor(calendar);
    let defaultZone: CalendarContext['defaultZone'];
    const zoneId = valueOf(calendar, 'X-WR-TIMEZONE');
    try {
      if (zoneId) defaultZone = findZone(zoneId);
    } catch {
      report(`The calendar's X-WR-TIMEZONE ${describe(zoneId)} is unknown, so times without a zone stay as written.`);
    }
    if (!calendar.closed) report('The calendar has no END:VCALENDAR line, so the file may be cut short.');
    for (const event of calendar.children) {
      if (event.name !== 'VEVENT') continue;
      position++;
      const key = textIn(event, 'UID')?.trim() || position;
      const source: Source = {
        event,
        position,
        kept: keep(event),
        context: { findZone, defaultZone, report: (fault) => report(`${nameOf(source)}: ${fault}.`) },
      };
      if (!groups.get(key)?.push(source)) groups.set(key, [source]);
      yield;
    }
  }
  return groups;
}

const NO_EVENTS = { VTODO: 'to-dos', VJOURNAL: 'journal entries', VFREEBUSY: 'free and busy times' };

/** Why a calendar without events shows nothing, where it holds something else. */
function otherContentOf(calendars: Component[]): string | undefined {
  const holds = (kind: string): boolean => calendars.some(({ children }) => children.some(({ name }) => name === kind));
  const others = Object.entries(NO_EVENTS).flatMap(([kind, words]) => (holds(kind) ? `${words} (${kind})` : []));
  return others.length && !holds('VEVENT')
    ? `The calendar has no events, only ${others.join(' and ')}, which are not shown.`
    : undefined;
}

export function* parsingIcs(input: IcsInput, charset: string | undefined): Steps<ParsedIcs> {
  const text = yield* textOfFile(contentOf(input), charset);
  const calendars = yield* calendarsIn(text);
  const own = (...names: string[]) => names.map((name) => textIn(calendars[0]!, name)?.trim()).find(Boolean);
  const [name, color] = [own('NAME', 'X-WR-CALNAME'), own('COLOR', 'X-APPLE-CALENDAR-COLOR')];
  const parsed: ParsedIcs = { entries: [], problems: [], ...(name && { name }), ...(color && { color }) };
  // An override without its series is read twice.
  const messages = new Set<string>();
  const report: Report = (message) =>
    messages.has(message) || (messages.add(message), parsed.problems.push({ message }));
  const otherContent = otherContentOf(calendars);
  if (otherContent) report(otherContent);
  const taken: Component[] = [];
  for (const [uid, sources] of yield* eventsByUid(text, calendars, report)) {
    const entries = entriesOf(sources, report);
    for (const { event } of takenBy(entries, sources)) taken.push(event);
    entries.forEach((entry, index) =>
      parsed.entries.push(typeof uid === 'string' ? { id: index ? `${uid}#${index + 1}` : uid, ...entry } : entry),
    );
    yield;
  }
  return { ...parsed, rest: restOf(text, taken) };
}

/** Reads the events of an iCalendar file. Throws only when it is no calendar, or past a limit. */
export function parseIcs(input: IcsInput, options?: { charset?: string | undefined }): ParsedIcs {
  return atOnce(parsingIcs(input, options?.charset));
}
