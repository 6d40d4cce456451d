// Reads the properties of one VEVENT. Whatever cannot be right throws, with the cause.
import { DAY_MINUTES } from '../core/date.js';
import { describe } from '../core/describe.js';
import type { EntryFields } from '../core/entry.js';
import {
  itemsOf,
  parameterOf,
  propertiesOf,
  propertyOf,
  textIn,
  valueOf,
  type Component,
  type Property,
} from './components.js';
import { UTC, type FileZone, type ZoneFinder } from './file-zones.js';
import { midnightOf, readRule, readStamp, ruleText } from './values.js';

/** Dates and floating times have no zone. */
export type Time = { wall: number; hasTime: boolean; zone: FileZone | undefined };
/** `end` is excluded. */
export type Period = { start: Time; end: Time };
export type Texts = Pick<EntryFields, 'content' | 'location' | 'url' | 'color'> & { heading?: string };

export interface CalendarContext {
  findZone: ZoneFinder;
  /** From X-WR-TIMEZONE: the zone of times that name none. */
  defaultZone: FileZone | undefined;
}

export interface Recurrence {
  rules: string[];
  rdates: (Time | Period)[];
  exdates: Time[];
}

const MAX_DATES = 1_000_000;

export const instantOf = ({ wall, zone }: Time): number => zone?.toInstant(wall) ?? wall;

export function readTime(property: Property, context: CalendarContext, text = property.value): Time {
  const { wall, hasTime, isUtc } = readStamp(text, property.name);
  const isDate = !hasTime || (wall === midnightOf(wall) && parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE');
  if (isDate) return { wall, hasTime: false, zone: undefined };
  if (isUtc) return { wall, hasTime, zone: UTC };
  const id = parameterOf(property, 'TZID');
  return { wall, hasTime, zone: id ? context.findZone(id) : context.defaultZone };
}

const DURATION =
  /^([+-])?P(?=.*\d)(?:(\d{1,9})W)?(?:(\d{1,9})D)?(?:T(?:(\d{1,9})H)?(?:(\d{1,12})M)?(?:(\d{1,12})S)?)?$/i;

/** Days follow the clocks; hours are exact. */
function after(start: Time, duration: string): Time {
  const match = DURATION.exec(duration.trim());
  if (!match) throw new Error(`its DURATION ${describe(duration)} is not a duration`);
  const [, sign, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  const nominal = (Number(weeks) * 7 + Number(days)) * DAY_MINUTES;
  const exact = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60;
  if (sign === '-' && nominal + exact) throw new Error('it ends before it starts');
  if (nominal + exact > 9999 * 366 * DAY_MINUTES) throw new Error('it lies outside the years 1 to 9999');
  const end = { ...start, wall: start.wall + nominal };
  return exact ? { ...end, wall: instantOf(end) + exact, zone: start.zone && UTC } : end;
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
  const { exdates } = readRecurrence(event, context);
  const fits = ({ wall, zone }: Time): boolean => zone === end.zone && (wall - start.wall) % DAY_MINUTES === 0;
  return exdates.length > 0 && exdates.every(fits) ? { ...start, zone: end.zone } : start;
}

export function readPeriod(event: Component, context: CalendarContext, fallback?: Time): Period {
  const [first, last] = [propertyOf(event, 'DTSTART'), propertyOf(event, 'DTEND')];
  const start = first ? readTime(first, context) : fallback;
  if (!start) throw new Error('it has no DTSTART');
  const end = last && readTime(last, { ...context, defaultZone: start.zone });
  if (end) return checked(settledStart(start, end, event, context), end);
  const duration = valueOf(event, 'DURATION');
  return checked(start, duration ? after(start, duration) : start);
}

export function readRecurrence(event: Component, calendar: CalendarContext): Recurrence {
  // A time that names no zone is in the zone of its series.
  const context = { ...calendar, defaultZone: undefined };
  let dates = 0;
  const list = <Item>(name: string, read: (property: Property, text: string) => Item): Item[] =>
    propertiesOf(event, name).flatMap((property) => {
      const items = itemsOf(property);
      if ((dates += items.length) > MAX_DATES)
        throw new Error('it has more than the limit of 1,000,000 RDATE and EXDATE values');
      return items.map((text) => read(property, text));
    });
  return {
    rules: [...new Set(propertiesOf(event, 'RRULE').map(({ value }) => ruleText(readRule(value))))],
    exdates: list('EXDATE', (property, text) => readTime(property, context, text)),
    rdates: list('RDATE', (property, text) => {
      const [first, last] = text.split('/');
      const start = readTime(property, context, first);
      return last ? checked(start, /P/i.test(last) ? after(start, last) : readTime(property, context, last)) : start;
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
