// Gives an entry a rule, or takes one occurrence out of its series.
import { DAY_MINUTES, dayAt } from '../../../core/date.js';
import type { CalendarEntry, Item, Span } from '../../../core/entry.js';
import { readMoment, readSpan } from '../../../core/entry-span.js';
import { daysToFirst, ownDayOf, readRepeat } from '../../../core/repeat.js';
import { zoneOf, type Spelling } from '../../../core/spelling.js';
import { hostZoneName, type Zone } from '../../../core/zone.js';
import { without } from './fields.js';
import { withUtcUntil } from './rules.js';
import { clocksOf, endsOf, endsOn, retimed, timingOf, type Shaped } from './times.js';

const OF_A_SERIES = ['rrule', 'rdates', 'exdates', 'overrides', 'clockDays'];
const OF_AN_OCCURRENCE = [
  'id',
  'date',
  'time',
  'start',
  'end',
  'allDay',
  'timeZone',
  'recurrenceId',
  'range',
  'outdated',
];

/** An occurrence as an entry of its own, in the shape of its series. */
export function alone(item: Item, display: Zone): CalendarEntry {
  if (!item.series) return item.entry;
  const entry = { ...without(item.series, OF_A_SERIES), ...without(item.entry, OF_AN_OCCURRENCE) };
  const { allDay } = readSpan(entry, display) as Span;
  return retimed(entry, endsOn(item, clocksOf(entry, display), display), allDay, display);
}

/** At a fixed offset a series would slip by an hour in summer, and on far clocks it would fall on other weekdays. */
function onOwnClocks(entry: CalendarEntry, spelling: Spelling): CalendarEntry {
  const display = zoneOf(spelling);
  const span = readSpan(entry, display) as Span;
  const { start } = entry as Shaped;
  const hasOffset = typeof start === 'string' && readMoment(start, display).offset !== undefined;
  const isFixed = entry.timeZone ? entry.timeZone === 'UTC' : hasOffset;
  if (span.allDay || (!isFixed && ownDayOf(entry, display) === dayAt(span.start))) return entry;
  const timeZone = spelling.timeZone ?? hostZoneName();
  return retimed({ ...entry, timeZone }, endsOn(span, display, display), false, display);
}

/** The series from the first day that its new rule gives. */
function aligned(series: CalendarEntry, rule: string, display: Zone): CalendarEntry {
  const first = timingOf(series, display);
  const repeat = readRepeat(rule, { start: first.wall, end: first.wall, allDay: first.allDay }, display);
  const days = repeat ? daysToFirst(repeat, dayAt(first.wall)) : 0;
  if (!days) return series;
  return retimed(series, endsOf({ ...first, wall: first.wall + days * DAY_MINUTES }), first.allDay, display);
}

export function withRule(entry: CalendarEntry, rule: string, spelling: Spelling): CalendarEntry {
  if (rule === entry.rrule) return entry;
  const display = zoneOf(spelling);
  const placed = entry.rrule ? aligned(entry, rule, display) : onOwnClocks(entry, spelling);
  return { ...placed, rrule: withUtcUntil(rule, timingOf(placed, display)) };
}
