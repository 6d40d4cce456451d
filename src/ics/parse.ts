import { DAY_MINUTES } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import type { CalendarEntry } from '../core/entry.js';
import { tagOf } from '../core/fields.js';
import { parameterOf, propertyOf, readCalendars, textIn, valueOf, type Component } from './components.js';
import { zoneFinders } from './file-zones.js';
import { unfoldedText } from './lines.js';
import { toEntryOnOwnClocks } from './own-clocks.js';
import { readPeriod, readRecurrence, readTexts, readTime, type CalendarContext, type Time } from './read-event.js';
import { occurrenceText, occurrenceTime, toEntry, wallIn, type Edit, type Series } from './to-entry.js';
import { readRule, readStamp } from './values.js';
import { lastDayUntil } from '../core/rule-slips.js';

export type ParsedIcs = {
  entries: CalendarEntry[];
  problems: { message: string }[];
  /** The calendar's own name and colour, where it gives them. */
  name?: string;
  color?: string;
};

/** One VEVENT. `position` counts from 1 through the file. */
type Source = { event: Component; context: CalendarContext; position: number };
type Report = (message: string) => void;

const MAX_MEGABYTES = 100;
const PROPERTIES = new Set(
  `UID SUMMARY DESCRIPTION LOCATION URL COLOR X-STATECAL-COLOR STATUS SEQUENCE DTSTAMP LAST-MODIFIED DTSTART DTEND
  DURATION RRULE EXRULE RDATE EXDATE RECURRENCE-ID TZID TZOFFSETFROM TZOFFSETTO X-WR-TIMEZONE NAME X-WR-CALNAME
  X-APPLE-CALENDAR-COLOR`.split(/\s+/),
);

/** Text, or bytes in any container. */
export type IcsInput = string | ArrayBufferView | ArrayBuffer;

function contentOf(input: IcsInput): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (tagOf(input).endsWith('ArrayBuffer')) return new Uint8Array(input);
  throw new TypeError(`parseIcs takes a string or a Uint8Array, or an ArrayBuffer, not ${describe(input)}.`);
}

function calendarsIn(input: string | Uint8Array, charset: string | undefined): Component[] {
  if (input.length > MAX_MEGABYTES * 2 ** 20)
    throw new RangeError(`The calendar is larger than the limit of ${MAX_MEGABYTES} MB.`);
  const text = unfoldedText(input, charset).trimStart();
  if (text.startsWith('<') && /<(!doctype html|html|head|body|form|script|meta|div)\b/i.test(text.slice(0, 4096))) {
    throw new Error(
      'This is an HTML page, not a calendar. It may be a login page: use the public address of the .ics file.',
    );
  }
  const calendars = readCalendars(text, PROPERTIES);
  if (calendars.length) return calendars;
  const found = text ? `it has no BEGIN:VCALENDAR line, and starts with ${describe(text.slice(0, 40))}` : 'it is empty';
  throw new Error(`This is not an iCalendar file: ${found}.`);
}

function nameOf({ event, position }: Source): string {
  const name = textIn(event, 'SUMMARY') || valueOf(event, 'UID');
  const uid = valueOf(event, 'UID');
  return `Event ${position}${name && ` ${describe(name)}`}${uid && uid !== name ? ` (UID ${describe(uid)})` : ''}`;
}

/** Reports a fault of one event instead of throwing it. */
function attempt<Result>(source: Source, report: Report, read: () => Result): Result | undefined {
  try {
    if (!source.event.closed) throw new Error('it has no END:VEVENT line');
    if (source.event.isOverfull) throw new Error('it has more than the limit of 1,000,000 lines');
    if (source.event.stray)
      source.context.report(`its line ${describe(source.event.stray)} is no property, so it is ignored`);
    return read();
  } catch (error) {
    report(`${nameOf(source)} was left out: ${messageOf(error)}.`);
    return undefined;
  }
}

const isCancelled = ({ event }: Source): boolean => valueOf(event, 'STATUS').toUpperCase() === 'CANCELLED';

const sequenceOf = ({ event }: Source): number => Number(valueOf(event, 'SEQUENCE')) || 0;

/** Sorts as text: by SEQUENCE, then by the time of the last change. */
const revisionOf = (source: Source): string =>
  String(sequenceOf(source)).padStart(12, '0') +
  valueOf(source.event, 'LAST-MODIFIED') +
  valueOf(source.event, 'DTSTAMP');

/** The newest revisions. Some feeds give different events one UID, so a tie keeps all that differ. */
function newest(sources: Source[]): Source[] {
  if (sources.length < 2) return sources;
  const best = sources.map(revisionOf).reduce((most, revision) => (revision > most ? revision : most));
  const keyOf = ({ event }: Source): string => `${valueOf(event, 'DTSTART')} ${valueOf(event, 'SUMMARY')}`;
  return [
    ...new Map(
      sources.filter((source) => revisionOf(source) === best).map((source) => [keyOf(source), source]),
    ).values(),
  ];
}

function readEdit(source: Source, start?: Time): Edit {
  const { event } = source;
  const context = start?.zone ? { ...source.context, defaultZone: start.zone } : source.context;
  const id = propertyOf(event, 'RECURRENCE-ID')!;
  const recurrenceId = readTime(id, context);
  const hasTimes = !isCancelled(source) && ['DTSTART', 'DTEND', 'DURATION'].some((name) => propertyOf(event, name));
  return {
    recurrenceId,
    isFuture: parameterOf(id, 'RANGE')?.toUpperCase() === 'THISANDFUTURE',
    isCancelled: isCancelled(source),
    texts: readTexts(event),
    period: hasTimes ? readPeriod(event, context, recurrenceId) : undefined,
  };
}

/** The newest override of each occurrence, by the occurrence's name. */
function readEdits(sources: Source[], start: Time | undefined, report: Report): Map<string, [Edit, Source]> {
  const edits = new Map<string, [Edit, Source]>();
  for (const source of sources) {
    attempt(source, report, () => {
      const edit = readEdit(source, start);
      // An occurrence may begin a change to all later ones, and have one of its own as well.
      const key = `${occurrenceText(edit.recurrenceId, start ?? edit.recurrenceId)} ${edit.isFuture}`;
      const rival = edits.get(key)?.[1];
      if (!rival || revisionOf(source) >= revisionOf(rival)) edits.set(key, [edit, source]);
    });
  }
  return edits;
}

/** The latest start that a series can have, on its own clocks; undefined when only counting tells. */
function lastStartOf({ period: { start }, rules, rdates }: Series): number | undefined {
  const ends = rules.map(readRule).map((rule) => {
    if (rule.has('COUNT')) return NaN;
    if (!rule.has('UNTIL')) return Infinity;
    const { wall, hasTime, isUtc } = readStamp(rule.get('UNTIL')!, 'UNTIL');
    if (isUtc) return start.hasTime ? (start.zone?.toWall(wall) ?? wall) : lastDayUntil(wall, undefined) * DAY_MINUTES;
    return hasTime ? wall : wall + DAY_MINUTES - 1 / 60;
  });
  const dates = rdates.map((date) => wallIn('start' in date ? date.start : occurrenceTime(date, start), start));
  const last = [...ends, ...dates].reduce((most, wall) => Math.max(most, wall), start.wall);
  return Number.isNaN(last) ? undefined : last;
}

/** The overrides of a series, without those that a later revision of it has cut off. */
function editsOf(series: Series, master: Source, overrides: Source[], report: Report): Edit[] {
  const { start } = series.period;
  const last = lastStartOf(series);
  const isRuleLost = !series.rules.length && !!propertyOf(master.event, 'RRULE');
  return [...readEdits(overrides, start, report).values()].flatMap(([edit, source]) => {
    if (isRuleLost || sequenceOf(source) >= sequenceOf(master)) return edit;
    if (last === undefined) return { ...edit, isOutdated: true };
    return wallIn(occurrenceTime(edit.recurrenceId, start), start) > last + 1 / 120 ? [] : edit;
  });
}

function readEntry(source: Source, overrides: Source[], report: Report): CalendarEntry {
  const { event, context } = source;
  const id = propertyOf(event, 'RECURRENCE-ID');
  const period = readPeriod(event, context, id && readTime(id, context));
  // An override stands for one occurrence, even when it repeats its series' rule.
  const { rules, rdates, exdates } = id ? { rules: [], rdates: [], exdates: [] } : readRecurrence(event, context);
  const series: Series = { texts: readTexts(event), period, rules, rdates, exdates, edits: [] };
  if (overrides.length) series.edits = editsOf(series, source, overrides, report);
  if (propertyOf(event, 'EXRULE')) report(`${nameOf(source)} has an EXRULE, which RFC 5545 withdrew. It was ignored.`);
  return toEntry(series) ?? toEntryOnOwnClocks(series);
}

/** The entries of the events that share a UID. */
function entriesOf(sources: Source[], report: Report): CalendarEntry[] {
  const overrides = sources.filter(({ event }) => propertyOf(event, 'RECURRENCE-ID'));
  const masters = newest(sources.filter(({ event }) => !propertyOf(event, 'RECURRENCE-ID')));
  const owner = masters.find(({ event }) => propertyOf(event, 'RRULE')) ?? masters[0];
  const entries = masters.flatMap((source) =>
    isCancelled(source)
      ? []
      : (attempt(source, report, () => readEntry(source, source === owner ? overrides : [], report)) ?? []),
  );
  if (entries.length || masters.some(isCancelled)) return entries;
  return [...readEdits(overrides, undefined, report).values()].flatMap(([edit, source]) =>
    edit.isCancelled ? [] : (attempt(source, report, () => readEntry(source, [], report)) ?? []),
  );
}

function eventsByUid(calendars: Component[], report: Report): Map<string | number, Source[]> {
  const finderFor = zoneFinders(calendars);
  const groups = new Map<string | number, Source[]>();
  let position = 0;
  for (const calendar of calendars) {
    const findZone = finderFor(calendar);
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
        context: { findZone, defaultZone, report: (fault) => report(`${nameOf(source)}: ${fault}.`) },
      };
      if (!groups.get(key)?.push(source)) groups.set(key, [source]);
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

/** Reads the events of an iCalendar file. Throws only when it is no calendar, or past a limit. */
export function parseIcs(input: IcsInput, options?: { charset?: string | undefined }): ParsedIcs {
  const calendars = calendarsIn(contentOf(input), options?.charset);
  const own = (...names: string[]) => names.map((name) => textIn(calendars[0]!, name)?.trim()).find(Boolean);
  const [name, color] = [own('NAME', 'X-WR-CALNAME'), own('COLOR', 'X-APPLE-CALENDAR-COLOR')];
  const parsed: ParsedIcs = { entries: [], problems: [], ...(name && { name }), ...(color && { color }) };
  // An override without its series is read twice.
  const messages = new Set<string>();
  const report: Report = (message) =>
    messages.has(message) || (messages.add(message), parsed.problems.push({ message }));
  const otherContent = otherContentOf(calendars);
  if (otherContent) report(otherContent);
  for (const [uid, sources] of eventsByUid(calendars, report)) {
    entriesOf(sources, report).forEach((entry, index) =>
      parsed.entries.push(typeof uid === 'string' ? { id: index ? `${uid}#${index + 1}` : uid, ...entry } : entry),
    );
  }
  return parsed;
}
