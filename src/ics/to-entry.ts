// Puts the times of an event and its overrides into one zone, in the shape of an entry.
import { DAY_MINUTES } from '../core/date.js';
import type { CalendarEntry, EntryFields, EntryOverride, EntryRecurrence, KeptEvent } from '../core/entry.js';
import { UTC } from './file-zones.js';
import { instantOf, type Period, type Recurrence, type Texts, type Time } from './read-event.js';
import { isoText, isSameTime, midnightOf, readRule, readStamp, yearAt } from './values.js';

export type Edit = {
  recurrenceId: Time;
  isFuture: boolean;
  isCancelled: boolean;
  texts: Texts;
  period?: Period;
  isOutdated?: boolean;
  kept: KeptEvent;
};
export type Series = { texts: Texts; period: Period; edits: Edit[] } & Recurrence;

/** Zones with rules are the same every year from here on. */
const SETTLED_YEAR = 2037;

/** `time` on the clocks of `start`. */
export const wallIn = (time: Time, { zone }: Time): number =>
  zone && time.zone && time.zone !== zone ? zone.toWall(instantOf(time)) : time.wall;

const utcText = (time: Time): string => `${isoText(instantOf(time))}Z`;

/** Local text, unless that would name another instant, as in the second of a repeated hour. */
function timeText(time: Time, start: Time): string {
  if (!start.zone) return isoText(time.wall);
  const wall = wallIn(time, start);
  if (start.zone === UTC) return `${isoText(wall)}Z`;
  const isExact = !time.zone || time.zone === start.zone || isSameTime(start.zone.toInstant(wall), instantOf(time));
  return isExact ? isoText(wall) : utcText(time);
}

function periodText({ start, end }: Period, frame: Time): { start: string; end: string } {
  if (!start.hasTime) return { start: isoText(start.wall, false), end: isoText(end.wall - DAY_MINUTES, false) };
  const text = { start: timeText(start, frame), end: timeText(end, frame) };
  if (frame.zone && text.start.includes('T00:00:00') && text.end.includes('T23:59')) {
    // An entry from 00:00 to 23:59 is all day and never shifts. Another offset keeps this one an instant.
    const instant = instantOf({ ...end, zone: end.zone ?? frame.zone });
    text.end = isoText(instant).includes('T23:59') ? `${isoText(instant - 60)}-01:00` : `${isoText(instant)}Z`;
  }
  return text;
}

/** Names an occurrence in the way its series names its start, whichever way the file did. */
export function occurrenceTime(time: Time, start: Time): Time {
  if (start.hasTime) return time.hasTime ? time : { ...start, wall: time.wall + start.wall - midnightOf(start.wall) };
  // Exchange writes a local midnight in UTC.
  return { ...start, wall: midnightOf(time.zone === UTC ? time.wall + DAY_MINUTES / 2 - 1 : time.wall) };
}

export function occurrenceText(time: Time, start: Time): string {
  const own = occurrenceTime(time, start);
  return own.hasTime ? timeText(own, start) : isoText(own.wall, false);
}

const inUtc = (time: Time): Time => (time.zone ? { ...time, wall: instantOf(time), zone: UTC } : time);

/** A period by itself: in an IANA zone with the same clocks, or else in UTC. */
function ownTimes(period: Period): { start: string; end: string; timeZone?: string } {
  const { start, end } = period;
  if (!start.zone) return periodText(period, start);
  const timeZone = start.zone.nameIn(yearAt(start.wall), yearAt(end.wall));
  return { ...periodText(period, timeZone ? start : inUtc(start)), timeZone: timeZone ?? 'UTC' };
}

/** An override replaces its occurrence, so what it lacks is emptied. Only a missing heading is inherited. */
function changedTexts(own: Texts, series: Texts): Texts {
  const changed: Texts = own.heading === undefined || own.heading === series.heading ? {} : { heading: own.heading };
  for (const name of ['content', 'location', 'url', 'color'] as const) {
    if (own[name] !== series[name]) changed[name] = own[name] ?? '';
  }
  return changed;
}

function toOverride(
  { recurrenceId, isFuture, isCancelled, texts, period, isOutdated, kept }: Edit,
  start: Time,
  inherited: Texts,
): EntryOverride {
  const override: EntryOverride = { recurrenceId: occurrenceText(recurrenceId, start) };
  if (isFuture) override.range = 'future';
  if (isOutdated) override.outdated = true;
  if (isCancelled) return { ...override, cancelled: true, icalendar: kept };
  const times = period && (start.zone ? periodText(period, start) : ownTimes(period));
  return { ...override, ...changedTexts(texts, inherited), ...times, icalendar: kept };
}

/** In order, because each inherits from the last "this and future" before it. */
function toOverrides({ texts, period: { start }, edits }: Series): EntryOverride[] {
  let inherited = texts;
  return edits
    .map((edit) => ({ edit, wall: wallIn(occurrenceTime(edit.recurrenceId, start), start) }))
    .sort((one, other) => one.wall - other.wall)
    .map(({ edit }) => {
      const override = toOverride(edit, start, inherited);
      if (edit.isFuture && !edit.isCancelled) inherited = { heading: inherited.heading, ...edit.texts };
      return override;
    });
}

/** The IANA zone that has the series' clocks for as long as it runs. */
function zoneNameOf({ period: { start }, rules, rdates, exdates, edits }: Series): string | undefined {
  if (!start.zone?.changes) return start.zone?.nameIn(0, 0);
  const firstYear = yearAt(start.wall);
  const years = [
    ...rules.map((text) => {
      const until = readRule(text).get('UNTIL');
      return Math.min(Math.max(SETTLED_YEAR, firstYear + 1), until ? yearAt(readStamp(until, 'UNTIL').wall) : Infinity);
    }),
    ...[...rdates, ...exdates, ...edits.map((edit) => edit.period ?? edit.recurrenceId)].map((time) =>
      yearAt('start' in time ? time.start.wall : time.wall),
    ),
  ];
  return start.zone.nameIn(
    years.reduce((least, year) => Math.min(least, year), firstYear),
    years.reduce((most, year) => Math.max(most, year), firstYear),
  );
}

type TextEntry = EntryFields & EntryRecurrence & { start: string; end: string };

export function seriesEntry(series: Series, timeZone?: string): TextEntry {
  const { texts, period, rules, rdates, exdates, edits } = series;
  const { start } = period;
  const entry: TextEntry = { heading: '', ...texts, ...periodText(period, start) };
  if (timeZone) entry.timeZone = timeZone;
  if (period.clockDays) entry.clockDays = period.clockDays;
  if (rules.length) entry.rrule = rules.length > 1 ? rules : rules[0];
  if (rdates.length)
    entry.rdates = rdates.map((date) => ('start' in date ? periodText(date, start) : occurrenceText(date, start)));
  if (exdates.length)
    entry.exdates = exdates.map((date) => (date.hasTime ? occurrenceText(date, start) : isoText(date.wall, false)));
  if (edits.length) entry.overrides = toOverrides(series);
  return entry;
}

/** Undefined for a series whose clocks no IANA zone has. */
export function toEntry(series: Series): CalendarEntry | undefined {
  const { texts, period, rules, rdates, exdates, edits } = series;
  if (!(rules.length + rdates.length + exdates.length + edits.length))
    return { heading: '', ...texts, ...ownTimes(period) };
  const timeZone = zoneNameOf(series);
  return period.start.zone && !timeZone ? undefined : seriesEntry(series, timeZone);
}
