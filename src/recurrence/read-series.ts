import { describe } from '../core/describe.js';
import type { CalendarEntry, EntryOverride } from '../core/entry.js';
import { readSpan } from '../core/entry-span.js';
import { namedZone, type Zone } from '../core/zone.js';
import { MAX_RULES } from './limits.js';
import { Rule } from './rule.js';
import {
  DAY,
  checkedMoment,
  entryTiming,
  fieldsOf,
  lengthTo,
  midnightOf,
  secondsOf,
  startAt,
  startOf,
  type Form,
  type Start,
  type Timing,
} from './timing.js';

/** What holds for the occurrences from one original start on, until the next phase. */
export interface Phase extends Form {
  from: Start;
  /** Wall-clock seconds by which they have moved. */
  shift: number;
  fields: object;
  cancelled: boolean;
}

/** One overridden occurrence. */
export interface Change {
  original: Start;
  timing: Timing;
  fields: object;
  cancelled: boolean;
  /** It is shown even when the rule no longer gives the start that it names. */
  standsAlone: boolean;
}

/** A series, checked and on its own clocks. The maps go by the instant of the original start. */
export interface Series {
  first: Timing;
  rules: Rule[];
  /** The first start and `rdates`. */
  dates: Map<number, Start & { length?: number }>;
  isExcluded(start: Start): boolean;
  changes: Map<number, Change>;
  phases: Phase[];
}

interface Context {
  first: Timing;
  named: Zone | undefined;
  display: Zone;
}

function listOf<Value>(value: readonly Value[] | undefined, name: string): readonly Value[] {
  if (value && !Array.isArray(value)) throw new Error(`its ${name} is ${describe(value)}, which is not an array`);
  return value ? [...value] : [];
}

/** Reads a value that names a start. A date without a time takes the series' time of day. */
function readStart(value: unknown, name: string, { first, named, display }: Context): Start & { hasTime: boolean } {
  const moment = checkedMoment(value, name, first.zone ?? named ?? display);
  const { hasTime, offset } = moment;
  let wall = secondsOf(moment.wall);
  if (hasTime && !first.allDay) return { ...startOf(moment, first.zone, display), hasTime };
  // Some programs name a day by the UTC time of its local midnight.
  if (named && offset !== undefined && wall % DAY !== 0) wall = secondsOf(named.toWall(moment.wall - offset));
  return { ...startAt(midnightOf(wall) + first.wall - midnightOf(first.wall), first.zone), hasTime };
}

function readLength(end: unknown, name: string, timing: Omit<Timing, 'length'>, display: Zone): number {
  const length = lengthTo(checkedMoment(end, `${name}.end`, timing.zone ?? display), timing, display);
  if (length < 0 || (length === 0 && timing.allDay)) throw new Error(`${name} ends before it starts`);
  return length;
}

export function movedStart(original: Start, { shift, zone, allDay }: Phase, first: Form): Start {
  if (!shift && zone === first.zone && allDay === first.allDay) return original;
  return startAt(allDay ? midnightOf(original.wall + shift) : original.wall + shift, zone);
}

function overriddenTiming(override: EntryOverride, name: string, kept: Timing, context: Context): Timing {
  const { start, end, timeZone } = override;
  const { first, named, display } = context;
  const own = timeZone ? typeof timeZone === 'string' && namedZone(timeZone) : undefined;
  if (timeZone && !own) throw new Error(`${name}.timeZone ${describe(timeZone)} is unknown`);
  const zone = own || first.zone || named;
  let timing = kept;
  if (start) {
    const moment = checkedMoment(start, `${name}.start`, zone ?? display);
    const allDay = !moment.hasTime;
    const clocks = allDay ? undefined : (zone ?? (moment.offset === undefined ? undefined : display));
    const length = allDay === kept.allDay ? kept.length : Number(allDay) * DAY;
    timing = {
      ...startOf(moment, clocks, display),
      zone: clocks,
      allDay,
      length,
      onClocks: allDay === kept.allDay ? (kept.onClocks ?? 0) : 0,
    };
  }
  if (!end) return timing;
  const measured =
    own && timing.zone ? { ...timing, zone: own, wall: secondsOf(own.toWall(timing.instant / 60)) } : timing;
  return { ...timing, onClocks: 0, length: readLength(end, name, start ? timing : measured, display) };
}

function applyOverrides(series: Series, overrides: readonly EntryOverride[], context: Context): void {
  const { first, dates, phases, changes } = series;
  const ordered = overrides
    .map((override, index) => {
      const name = `overrides[${index}]`;
      if (typeof override !== 'object' || !override) throw new Error(`${name} is ${describe(override)}, not an object`);
      if (override.range && override.range !== 'future')
        throw new Error(`${name}.range is ${describe(override.range)}, which is not "future"`);
      return { override, name, original: readStart(override.recurrenceId, `${name}.recurrenceId`, context) };
    })
    .sort((a, b) => a.original.instant - b.original.instant);

  for (const { override, name, original } of ordered) {
    const phase = phases.at(-1)!;
    const { zone, allDay } = phase;
    const own = dates.get(original.instant)?.length;
    const lengths = own === undefined ? { length: phase.length, onClocks: phase.onClocks ?? 0 } : { length: own };
    const kept = { ...movedStart(original, phase, first), zone, allDay, ...lengths };
    const timing = overriddenTiming(override, name, kept, context);
    const given = Object.entries(fieldsOf(override)).filter(
      ([key, value]) => value !== undefined && !['id', 'recurrenceId', 'range', 'cancelled', 'outdated'].includes(key),
    );
    const fields = { ...phase.fields, ...Object.fromEntries(given) };
    const cancelled = !!(override.cancelled ?? phase.cancelled);
    changes.set(original.instant, {
      original,
      timing,
      fields,
      cancelled,
      standsAlone: !!override.start && !override.outdated,
    });
    if (override.range) {
      // A series that turns all-day moves by whole days, whatever the times of its occurrences.
      const shift = timing.wall - (timing.allDay ? midnightOf(original.wall) : original.wall);
      phases.push({ ...timing, from: original, shift, fields, cancelled });
    }
  }
}

/** Throws a sentence that says why the entry cannot be a series. */
export function readSeries(entry: CalendarEntry, display: Zone): Series {
  const span = readSpan(entry, display);
  if (typeof span === 'string') throw new Error(span);
  const named = (entry.timeZone && namedZone(entry.timeZone)) || undefined;
  const first = entryTiming(entry, span, named, display);
  const context = { first, named, display };

  const texts: readonly unknown[] = Array.isArray(entry.rrule) ? entry.rrule : entry.rrule ? [entry.rrule] : [];
  if (texts.length > MAX_RULES) throw new Error(`it has ${texts.length} rules, and the limit is ${MAX_RULES}`);
  const rules = [...new Set(texts)].map((text) => new Rule(text, first, named));

  const dates: Series['dates'] = new Map([[first.instant, { wall: first.wall, instant: first.instant }]]);
  listOf(entry.rdates, 'rdates').forEach((value, index) => {
    const name = `rdates[${index}]`;
    const period = typeof value === 'object' && value && 'start' in value ? value : undefined;
    const start = readStart(period ? period.start : value, period ? `${name}.start` : name, context);
    const length = period?.end ? readLength(period.end, name, { ...first, ...start }, display) : undefined;
    dates.set(start.instant, length === undefined ? start : { ...start, length });
  });

  const instants = new Set<number>();
  const days = new Set<number>();
  listOf(entry.exdates, 'exdates').forEach((value, index) => {
    const { wall, instant, hasTime } = readStart(value, `exdates[${index}]`, context);
    if (hasTime) instants.add(instant);
    else days.add(midnightOf(wall));
  });

  const from = { wall: -Infinity, instant: -Infinity };
  const series: Series = {
    first,
    rules,
    dates,
    isExcluded: ({ wall, instant }) =>
      instants.size + days.size > 0 && (instants.has(instant) || days.has(midnightOf(wall))),
    changes: new Map(),
    phases: [{ ...first, from, shift: 0, fields: fieldsOf(entry), cancelled: false }],
  };
  applyOverrides(series, listOf(entry.overrides, 'overrides'), context);
  return series;
}
