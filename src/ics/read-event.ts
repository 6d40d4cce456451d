// Reads the properties of one VEVENT. Without a start it throws; any other fault costs only its own value.
import { DAY_MINUTES } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import type { EntryFields } from '../core/entry.js';
import {
  MAX_LINES,
  itemsOf,
  parameterOf,
  propertiesOf,
  propertyOf,
  textIn,
  valueOf,
  type Component,
  type Property,
} from './components.js';
import { UTC, zoneAtOffset, type FileZone, type ZoneFinder } from './file-zones.js';
import { midnightOf, readRule, readStamp, ruleText } from './values.js';

/** Dates and floating times have no zone. */
export type Time = { wall: number; hasTime: boolean; zone: FileZone | undefined };
/** `end` is excluded. */
export type Period = {
  start: Time;
  end: Time;
  /** The days of its DURATION, which follow the clocks. */
  clockDays?: number;
};
export type Texts = Pick<EntryFields, 'content' | 'location' | 'url' | 'color'> & { heading?: string };

export interface CalendarContext {
  findZone: ZoneFinder;
  /** From X-WR-TIMEZONE: the zone of times that name none. */
  defaultZone: FileZone | undefined;
  /** Takes a fault and what follows from it, as the end of a sentence about the event. */
  report(fault: string): void;
}

export interface Recurrence {
  rules: string[];
  rdates: (Time | Period)[];
  exdates: Time[];
}

/** More bad values than this are no slips. */
const MAX_FAULTS = 100;

export const instantOf = ({ wall, zone }: Time): number => zone?.toInstant(wall) ?? wall;

export function readTime(property: Property, context: CalendarContext, text = property.value): Time {
  const { wall, hasTime, isUtc, offset } = readStamp(text, property.name);
  const written = wall + (offset ?? 0);
  const isDate = !hasTime || (written === midnightOf(written) && /^DATE$/i.test(parameterOf(property, 'VALUE') ?? ''));
  if (isDate) return { wall: written, hasTime: false, zone: undefined };
  if (isUtc && !offset) return { wall, hasTime, zone: UTC };
  const id = parameterOf(property, 'TZID');
  if (!offset) return { wall, hasTime, zone: id ? context.findZone(id) : context.defaultZone };
  const zone = id ? context.findZone(id) : zoneAtOffset(offset);
  return { wall: zone.toWall(wall), hasTime, zone };
}

const UNIT_SECONDS = { W: 604_800, D: 86_400, H: 3600, M: 60, S: 1 };

/** The whole days of a duration, and its other minutes. The `T` may be missing or misplaced where `M` is plain without it. */
function readDuration(text: string): { days: number; minutes: number } {
  const tidy = text
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/^\+?(\d+):(\d\d)(?::(\d\d))?$/, 'PT$1H$2M0$3S');
  const [, sign, body] =
    /^([+-]?)P?(?:0+Y)?(?:0+M(?=.))?((?:T|\d{1,12}(?:[.,]\d{1,9})?[WDHMS]){1,9})$/.exec(tidy) ?? [];
  if (!body || !/\d/.test(body)) throw new Error(`its DURATION ${describe(text)} is not a duration`);
  if (/^[^THM]*\d+M/.test(body)) throw new Error(`its DURATION ${describe(text)} may count months or minutes`);
  let [days, seconds] = [0, 0];
  for (const [, digits, unit] of body.matchAll(/([\d.,]+)([WDHMS])/g)) {
    const length = Number(digits!.replace(',', '.')) * UNIT_SECONDS[unit as keyof typeof UNIT_SECONDS];
    const whole = unit === 'W' || unit === 'D' ? Math.floor(length / UNIT_SECONDS.D) : 0;
    days += whole;
    seconds += length - whole * UNIT_SECONDS.D;
  }
  if (sign === '-' && days + seconds) throw new Error('it ends before it starts');
  if (days + seconds / UNIT_SECONDS.D > 9999 * 366) throw new Error('it lies outside the years 1 to 9999');
  return { days, minutes: Math.round(seconds) / 60 };
}

/** Days follow the clocks; hours are exact. */
function lasting(start: Time, duration: string): Period {
  const { days, minutes } = readDuration(duration);
  const end = { ...start, wall: start.wall + days * DAY_MINUTES };
  const period = checked(start, minutes ? { ...end, wall: instantOf(end) + minutes, zone: start.zone && UTC } : end);
  return days && start.zone && start.zone !== UTC ? { ...period, clockDays: days } : period;
}

function checked(start: Time, end: Time): Period {
  if (!start.hasTime) {
    if (end.wall < start.wall) throw new Error('it ends before it starts');
    // Many programs end a one-day event on the day it starts.
    const wall = Math.max(start.wall + DAY_MINUTES, Math.ceil(end.wall / DAY_MINUTES) * DAY_MINUTES);
    return { start, end: { ...start, wall } };
  }
  // An end without a time, on the day of the start, can only mean that day's end.
  const wall = !end.hasTime && end.wall === midnightOf(start.wall) ? end.wall + DAY_MINUTES : end.wall;
  const last = { wall, hasTime: true, zone: start.zone && (end.zone ?? start.zone) };
  const isBackwards = last.zone === start.zone ? last.wall < start.wall : instantOf(last) < instantOf(start);
  if (isBackwards) throw new Error('it ends before it starts');
  return { start, end: last };
}

/** A guessed zone gives way to that of the end, when only then the EXDATEs name the start's time of day. */
function settledStart(start: Time, end: Time, event: Component, context: CalendarContext): Time {
  if (!start.zone?.isGuess || !end.zone || end.zone === start.zone) return start;
  const { exdates } = readRecurrence(event, { ...context, report() {} });
  const fits = ({ wall, zone }: Time): boolean => zone === end.zone && (wall - start.wall) % DAY_MINUTES === 0;
  return exdates.length > 0 && exdates.every(fits) ? { ...start, zone: end.zone } : start;
}

export function readPeriod(event: Component, context: CalendarContext, fallback?: Time): Period {
  const [first, last] = [propertyOf(event, 'DTSTART'), propertyOf(event, 'DTEND')];
  const start = first ? readTime(first, context) : fallback;
  if (!start) throw new Error('it has no DTSTART');
  const duration = valueOf(event, 'DURATION');
  try {
    if (last) return endingAt(start, last, event, context);
  } catch (error) {
    context.report(`${messageOf(error)}, so ${duration ? 'its DURATION is used' : 'it is shown at its start'}`);
  }
  try {
    if (duration) return lasting(start, duration);
  } catch (error) {
    context.report(`${messageOf(error)}, so it is shown at its start`);
  }
  return checked(start, start);
}

function endingAt(start: Time, last: Property, event: Component, context: CalendarContext): Period {
  if (/^\s*P/i.test(last.value)) return lasting(start, last.value);
  const end = readTime(last, { ...context, defaultZone: start.zone });
  return checked(settledStart(start, end, event, context), end);
}

export function readRecurrence(event: Component, calendar: CalendarContext): Recurrence {
  // A time that names no zone is in the zone of its series.
  const context = { ...calendar, defaultZone: undefined };
  let [dates, faults] = [0, 0];
  function orReported<Value>(read: () => Value, outcome: string): Value[] {
    try {
      return [read()];
    } catch (error) {
      if (++faults > MAX_FAULTS) throw error;
      context.report(`${messageOf(error)}, so ${outcome}`);
      return [];
    }
  }
  const list = <Item>(name: string, read: (property: Property, text: string) => Item): Item[] =>
    propertiesOf(event, name).flatMap((property) => {
      const items = itemsOf(property);
      if ((dates += items.length) > MAX_LINES)
        throw new Error('it has more than the limit of 1,000,000 RDATE and EXDATE values');
      return items.flatMap((text) => orReported(() => read(property, text), 'that value is ignored'));
    });
  const rules = propertiesOf(event, 'RRULE').flatMap(({ value }) =>
    orReported(() => ruleText(readRule(value)), 'it does not repeat by that rule'),
  );
  const splitPeriod = (text: string): string[] => (/^\s*\d{4}\/\d/.test(text) ? [text] : text.split('/'));
  return {
    rules: [...new Set(rules)],
    exdates: list('EXDATE', (property, text) => readTime(property, context, splitPeriod(text)[0])),
    rdates: list('RDATE', (property, text) => {
      const [first, last] = splitPeriod(text);
      const start = readTime(property, context, first);
      if (!last) return start;
      return /P/i.test(last) ? lasting(start, last) : checked(start, readTime(property, context, last));
    }),
  };
}

export function readTexts(event: Component): Texts {
  const texts: Texts = {};
  const found = {
    heading: textIn(event, 'SUMMARY'),
    content: textIn(event, 'DESCRIPTION'),
    location: textIn(event, 'LOCATION'),
    // A URL is not text, but some programs escape it as if it were.
    url: valueOf(event, 'URL').replace(/\\([,;])/g, '$1'),
    color: (textIn(event, 'COLOR') ?? textIn(event, 'X-STATECAL-COLOR'))?.trim(),
  };
  for (const name of ['content', 'location', 'url', 'color'] as const) if (found[name]) texts[name] = found[name];
  return found.heading === undefined ? texts : { heading: found.heading, ...texts };
}
