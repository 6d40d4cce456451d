// Rewrites RRULE text. The rules have been checked by the time that one of their occurrences is edited.
import { DAY_MINUTES, checkedDay, dayAt, sequence, toDate } from '../../../core/date.js';
import { readMoment } from '../../../core/entry-span.js';
import { lastDayUntil, isoOfUntil, ruleParts as partsOf, type RuleParts as Parts } from '../../../core/rule-parts.js';
import type { Series } from './series.js';
import { SECOND, instantOf, isoText, timeOfDay, wallOn, type Timing } from './times.js';

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
/** Every month has this many days. */
const SURE_DAYS = 28;

function ruleOf(parts: Parts, like: string): string {
  const text = [...parts].map((part) => part.join('=')).join(';');
  return text === [...partsOf(like)].map((part) => part.join('=')).join(';')
    ? like
    : (/^\s*RRULE:/i.exec(like)?.[0] ?? '') + text;
}

const numbersIn = (parts: Parts, name: string): number[] | undefined => parts.get(name)?.split(',').map(Number);
const hasAny = (parts: Parts, ...names: string[]): boolean => names.some((name) => parts.has(name));
const isSubDaily = (parts: Parts): boolean => /HOUR|MINUTE|SECOND/.test(parts.get('FREQ')!);

export const isOnceADay = (rule: string): boolean => !/HOUR|MINUTE|SECOND/i.test(rule);
export const isCounted = (rule: string): boolean => partsOf(rule).has('COUNT');

const stampText = (wall: number): string => isoText(wall).slice(0, 19).replace(/[-:]/g, '');
const dayText = (wall: number): string => stampText(wall).slice(0, 8);

/** RFC 5545 wants a date for an all-day series, UTC for one with a zone, and local time otherwise. */
const untilText = (instant: number, { allDay, zone }: Timing): string =>
  allDay ? dayText(instant) : stampText(instant) + (zone ? 'Z' : '');

/** A rule whose UNTIL is a local time, as RFC 5545 wants it for a series with a zone. */
export function withUtcUntil(rule: string, timing: Timing): string {
  const parts = partsOf(rule);
  const until = parts.get('UNTIL') ?? '';
  if (!timing.zone || !/^\d{8}T\d{6}$/.test(until)) return rule;
  const { wall } = readMoment(isoOfUntil(until), timing.zone);
  return Number.isNaN(wall) ? rule : ruleOf(parts.set('UNTIL', untilText(instantOf(wall, timing.zone), timing)), rule);
}

/** The last wall time that UNTIL allows. */
function lastWall(until: string, { first, named, display }: Series): number {
  const moment = readMoment(isoOfUntil(until), display);
  if (!moment.hasTime) return moment.wall + DAY_MINUTES - SECOND;
  if (first.allDay && moment.offset === 0) return (lastDayUntil(moment.wall, named) + 1) * DAY_MINUTES - SECOND;
  return first.zone ? wallOn(moment, first.zone) : moment.wall;
}

/** The rule without the starts from `key` on. COUNT is dropped, so it must reach that far. */
export function endedRule(rule: string, key: number, series: Series): string {
  const parts = partsOf(rule);
  const until = parts.get('UNTIL');
  if (until && Math.round(instantOf(lastWall(until, series), series.first.zone) * 60) < key) return rule;
  parts.delete('COUNT');
  return ruleOf(parts.set('UNTIL', untilText((key - 1) / 60, series.first)), rule);
}

/** BYHOUR and BYMINUTE give every pairing of the two, so the moved times must be such a table too. */
function shiftTimes(parts: Parts, from: number, minutes: number): boolean {
  if (isSubDaily(parts)) return ![...parts.keys()].some((name) => name.startsWith('BY'));
  const start = Math.floor(timeOfDay(from));
  const times = (numbersIn(parts, 'BYHOUR') ?? [Math.floor(start / 60)]).flatMap((hour) =>
    (numbersIn(parts, 'BYMINUTE') ?? [start % 60]).map((minute) => hour * 60 + minute + minutes),
  );
  const hours = new Set(times.map((time) => Math.floor(time / 60)));
  const ofHour = new Set(times.map((time) => time % 60));
  if (times.some((time) => dayAt(time) !== 0) || hours.size * ofHour.size !== new Set(times).size) return false;
  const moved = start + minutes;
  if (parts.has('BYHOUR') || hours.size > 1 || !hours.has(Math.floor(moved / 60)))
    parts.set('BYHOUR', [...hours].join());
  if (parts.has('BYMINUTE')) parts.set('BYMINUTE', [...ofHour].join());
  return true;
}

const staysWithin = (value: number, by: number, most: number): boolean =>
  value * (value + by) > 0 && Math.max(Math.abs(value), Math.abs(value + by)) <= most;

function shiftDays(parts: Parts, day: number, days: number): boolean {
  if (hasAny(parts, 'RSCALE', 'BYYEARDAY', 'BYWEEKNO', 'BYSETPOS')) return false;
  const freq = parts.get('FREQ');
  const weekdays = parts.get('BYDAY')?.split(',');
  if (freq !== 'MONTHLY' && freq !== 'YEARLY') {
    const turned = (name: string): string => WEEKDAYS.at((WEEKDAYS.indexOf(name) + days) % 7)!;
    if (weekdays) parts.set('BYDAY', weekdays.map(turned).join());
    // The weeks that are skipped have to move too.
    if (weekdays && freq === 'WEEKLY' && Number(parts.get('INTERVAL')) > 1)
      parts.set('WKST', turned(parts.get('WKST') ?? 'MO'));
    return !hasAny(parts, 'BYMONTH', 'BYMONTHDAY');
  }
  const [from, to] = [toDate(day), toDate(day + days)];
  if (freq === 'YEARLY' && !hasAny(parts, 'BYDAY', 'BYMONTH', 'BYMONTHDAY')) {
    const dayIn = (years: number, date: typeof from): number => checkedDay(date.year + years, date.month, date.day);
    return sequence(1, 8).every((years) => dayIn(years, to) - dayIn(years, from) === days);
  }
  if (from.month !== to.month || from.year !== to.year) return false;
  if (weekdays) {
    // The day after the second Tuesday is not always the second Wednesday, but a week after it is the third Tuesday.
    const weeks = days / 7;
    parts.set('BYDAY', weekdays.map((name) => parseInt(name) + weeks + name.slice(-2)).join());
    return (
      days % 7 === 0 && !parts.has('BYMONTHDAY') && weekdays.every((name) => staysWithin(parseInt(name), weeks, 4))
    );
  }
  const dates = numbersIn(parts, 'BYMONTHDAY');
  if (dates) parts.set('BYMONTHDAY', dates.map((date) => date + days).join());
  return (dates ?? [from.day]).every((date) => staysWithin(date, days, SURE_DAYS));
}

/** The rule whose starts have all moved as the first has, to `to`; undefined when no rule gives those. */
export function shiftedRule(rule: string, series: Series, to: Timing): string | undefined {
  const { first } = series;
  const parts = partsOf(rule);
  const days = dayAt(to.wall) - dayAt(first.wall);
  const minutes = Math.round(timeOfDay(to.wall) - timeOfDay(first.wall));
  const changesKind = first.allDay !== to.allDay;
  if (changesKind && !isOnceADay(rule)) return undefined;
  if (minutes && !shiftTimes(parts, first.wall, minutes)) return undefined;
  if (days && !shiftDays(parts, dayAt(first.wall), days)) return undefined;
  const until = parts.get('UNTIL');
  if (until && (days || minutes || changesKind)) {
    const last = lastWall(until, series);
    const staysDate = to.allDay || changesKind || (!until.includes('T') && isOnceADay(rule));
    const moved = staysDate ? last - timeOfDay(first.wall) + days * DAY_MINUTES : last + to.wall - first.wall;
    parts.set('UNTIL', staysDate ? dayText(moved) : untilText(instantOf(moved, to.zone), to));
  }
  return ruleOf(parts, rule);
}
