// Makes entries of the events that share a UID: the newest revision, with its overrides.
import { DAY_MINUTES } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import type { CalendarEntry, KeptEvent } from '../core/entry.js';
import { lastDayUntil } from '../core/rule-parts.js';
import { parameterOf, propertyOf, textIn, valueOf, type Component } from './components.js';
import { toEntryOnOwnClocks } from './own-clocks.js';
import { readPeriod, readRecurrence, readTexts, readTime, type CalendarContext, type Time } from './read-event.js';
import { occurrenceText, occurrenceTime, toEntry, wallIn, type Edit, type Series } from './to-entry.js';
import { readRule, readStamp } from './values.js';

/** One VEVENT. */
export interface Source {
  event: Component;
  context: CalendarContext;
  /** Counts from 1 through the file. */
  position: number;
  kept: KeptEvent;
  isLeftOut?: boolean;
}

export type Report = (message: string) => void;

export function nameOf({ event, position }: Source): string {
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
    source.isLeftOut = true;
    report(`${nameOf(source)} was left out: ${messageOf(error)}.`);
    return undefined;
  }
}

export const isCancelled = ({ event }: Source): boolean => valueOf(event, 'STATUS').toUpperCase() === 'CANCELLED';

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
    kept: source.kept,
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
  const entry = toEntry(series) ?? toEntryOnOwnClocks(series);
  entry.icalendar = source.kept;
  return entry;
}

export function entriesOf(sources: Source[], report: Report): CalendarEntry[] {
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
