// Writes an entry's events: from its fields alone, or over the lines that it was read from.
import type { CalendarEntry, KeptEvent } from '../core/entry.js';
import { propertyOf, valueOf } from './components.js';
import type { WrittenZones } from './written-zones.js';
import { eventsIn } from './kept-text.js';
import { mergedLines, timeLinesIn } from './merge-lines.js';
import { entryOf, type keptReader, type KeptSource } from './read-kept.js';
import type { identities, Identity } from './uids.js';
import { partsOf, type Part } from './write-event.js';
import { linesOf, named, replaced, wrapped } from './write-lines.js';
import type { Output } from './write-time.js';

/** What the entries of one file share. */
export interface Writing {
  output: Output;
  zones: WrittenZones;
  read: ReturnType<typeof keptReader>;
  identify: ReturnType<typeof identities>;
  /** The present, in UTC. */
  stamp: string;
}

interface Written {
  part: Part;
  source: KeptSource | undefined;
  lines: string[];
  isEdited: boolean;
}

const REPEATS = ['RRULE', 'EXRULE', 'RDATE', 'EXDATE'];

const isOverride = ({ event }: KeptSource): boolean => !!propertyOf(event, 'RECURRENCE-ID');
const isOwn = ({ override }: Part): boolean => !override || !!override.icalendar;
const sequenceOf = ({ source }: Written): number =>
  (source && Math.floor(Number(valueOf(source.event, 'SEQUENCE')))) || 0;

/** The parts that the kept events gave before any edit. */
function partsAsRead(own: KeptSource | undefined, all: (KeptSource | undefined)[], { output }: Writing): Part[] {
  const overrides = all.filter((source) => source && source !== own && isOverride(source)) as KeptSource[];
  const entry = own && entryOf([own, ...overrides]);
  return entry ? partsOf(entry, { ...output, zones: new Set() }) : [];
}

function merged(
  parts: Part[],
  sources: Map<KeptEvent | undefined, KeptSource | undefined>,
  writing: Writing,
): Written[] {
  const asRead = partsAsRead(sources.get(parts[0]!.kept), [...sources.values()], writing);
  const before = new Map(asRead.filter(isOwn).map(({ kept, lines }) => [kept, lines]));
  const zonesFit = [...sources.values()].every((source) => !source || writing.zones.adopt(source.zones));
  // Overrides that no event gave follow a zone which only the file defines. They and its times stand or fall together.
  const hasOwnClocks = !asRead.every(isOwn);
  const timesOf = (all: Part[]): string => all.flatMap(({ lines }) => timeLinesIn(lines)).join();
  const keepsTimes = zonesFit && (!hasOwnClocks || timesOf(asRead) === timesOf(parts));

  return (hasOwnClocks && keepsTimes ? parts.filter(isOwn) : parts).map((part) => {
    const source = sources.get(part.kept);
    if (!source) return { part, source, lines: part.lines, isEdited: true };
    const { lines, isEdited } = mergedLines({
      event: source.event,
      before: before.get(part.kept),
      now: part.lines,
      keepsMeaning: (time) => keepsTimes && writing.zones.readsAlike(time, source.zones),
    });
    const isNewOverride = !!part.override && !isOverride(source);
    return { part, source, lines: isNewOverride ? replaced(lines, REPEATS, []) : lines, isEdited };
  });
}

/** With its UID, and with the marks of a new revision when it has a `sequence`. */
function finished(
  { part, source, lines }: Written,
  { uid, kind }: Identity,
  stamp: string,
  sequence?: number,
): string[] {
  if (!source) return wrapped('VEVENT', [`UID:${uid}`, `DTSTAMP:${stamp}`, ...lines]);
  const set = (name: string, fresh: string[]): void => void (lines = replaced(lines, [name], fresh));
  const isNew = kind === 'copy' || sequence !== undefined;
  if (kind !== 'same' || !propertyOf(source.event, 'UID')) set('UID', [`UID:${uid}`]);
  if (kind !== 'same' && !part.override) set('RECURRENCE-ID', []);
  if (isNew || !propertyOf(source.event, 'DTSTAMP')) set('DTSTAMP', [`DTSTAMP:${stamp}`]);
  if (isNew) {
    set('LAST-MODIFIED', [`LAST-MODIFIED:${stamp}`]);
    set('SEQUENCE', kind === 'copy' ? named(part.lines, ['SEQUENCE']) : [`SEQUENCE:${sequence}`]);
  }
  if (kind === 'copy' && propertyOf(source.event, 'CREATED')) set('CREATED', [`CREATED:${stamp}`]);
  return wrapped('VEVENT', [...lines, ...source.event.children.flatMap(linesOf)]);
}

/** Whether a reader would take an override for one that its series has left behind. */
function losesOverride(events: string[][], { context }: KeptSource): boolean {
  const sources = eventsIn(events.flat().join('\n')).map((event) => ({
    event,
    context,
    position: 0,
    kept: { event: '' },
  }));
  return (entryOf(sources)?.overrides?.filter(({ icalendar }) => icalendar).length ?? 0) < events.length - 1;
}

/** The lines of all the VEVENTs of an entry in standard form. */
export function entryLines(entry: CalendarEntry, writing: Writing): string[] {
  const parts = partsOf(entry, writing.output);
  const sources = new Map([...new Set(parts.map(({ kept }) => kept))].map((kept) => [kept, writing.read(kept)]));
  const written = merged(parts, sources, writing);
  const [first] = written as [Written];
  const identity = writing.identify(entry, first.source?.event, first.part.lines);

  const revisionOf = (one: Written): number | undefined => (one.isEdited ? sequenceOf(one) + 1 : undefined);
  const events = written.map((one) => finished(one, identity, writing.stamp, revisionOf(one)));
  if (identity.kind === 'same' && !written.some(({ isEdited }) => isEdited))
    return [...events.flat(), ...eventsIn(first.part.kept!.older).flatMap(linesOf)];
  if (!first.source || events.length === 1 || !losesOverride(events, first.source)) return events.flat();
  const level = revisionOf(first) ?? sequenceOf(first);
  return written.flatMap((one, at) => {
    const lags = at > 0 && !one.part.override!.outdated && (revisionOf(one) ?? sequenceOf(one)) < level;
    return lags ? finished(one, identity, writing.stamp, level) : events[at]!;
  });
}
