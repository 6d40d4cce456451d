// Turns a VTIMEZONE into the offsets that it defines.
import { DAY_MINUTES, dayOf, daysInMonth, sequence, toDate, dayAt, weekdayOf } from '../core/date.js';
import { describe } from '../core/describe.js';
import type { Zone } from '../core/zone.js';
import { itemsOf, propertiesOf, valueOf, type Component } from './components.js';
import { midnightOf, readRule, readStamp, WEEKDAYS, yearAt, type Rule, type Stamp } from './values.js';

/** At the instant `at`, the offset changes. */
export type Change = { at: number; from: number; to: number };

export interface DefinedZone extends Zone {
  /** The changes from one instant up to another. */
  changes(from: number, before: number): Change[];
}

/** How far a zone's changes are listed, wherever they have to be. */
export const HORIZON_YEAR = 2100;
const MAX_CHANGES = 50_000;

function readOffset(written: string): number {
  const text = written.replace('\u2212', '-');
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)? ?([+-]?)(\d\d??)(?::?(\d\d)(?::?\d\d)??)?$/.exec(text) ?? [];
  if (!hours || Number(hours) > 23) throw new Error(`${describe(text)} is not an offset`);
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Gives the days of a year on which a yearly rule falls. */
function daysBy(rule: Rule, start: number): (year: number) => number[] {
  if (rule.get('FREQ') !== 'YEARLY') throw new Error('its rule is not yearly');
  const first = toDate(dayAt(start));
  const list = (name: string): number[] | undefined => rule.get(name)?.split(',').map(Number);
  const weekdays = rule
    .get('BYDAY')
    ?.split(',')
    .map((day) => [WEEKDAYS.indexOf(day.slice(-2)), Number(day.slice(0, -2))] as const);
  const yearDays = list('BYYEARDAY');
  const months = list('BYMONTH') ?? (yearDays ? sequence(1, 12) : [first.month]);
  const monthDays = list('BYMONTHDAY') ?? (weekdays || yearDays ? undefined : [first.day]);
  const positions = list('BYSETPOS');
  const isAt = (wanted: number[] | undefined, index: number, length: number): boolean =>
    !wanted || wanted.includes(index + 1) || wanted.includes(index - length);

  return (year) =>
    months
      .flatMap((month) => {
        const length = daysInMonth(year, month);
        return sequence(dayOf(year, month, 1), length).filter(
          (day, index) =>
            isAt(monthDays, index, length) &&
            isAt(yearDays, day - dayOf(year, 1, 1), 337 + daysInMonth(year, 2)) &&
            (weekdays?.some(
              ([weekday, nth]) =>
                weekday === weekdayOf(day) &&
                (!nth || nth === Math.floor(index / 7) + 1 || nth === Math.floor((index - length) / 7)),
            ) ??
              true),
        );
      })
      .filter((_, index, days) => isAt(positions, index, days.length));
}

function changesOf(observance: Component, lastYear: number): Change[] {
  const to = readOffset(valueOf(observance, 'TZOFFSETTO'));
  const from = readOffset(valueOf(observance, 'TZOFFSETFROM') || valueOf(observance, 'TZOFFSETTO'));
  const instantOf = ({ wall, isUtc }: Stamp): number => (isUtc ? wall : wall - from);
  const first = instantOf(readStamp(valueOf(observance, 'DTSTART') || '16010101', 'DTSTART'));
  const start = first + from;
  const onsets = [
    first,
    ...propertiesOf(observance, 'RDATE')
      .flatMap(itemsOf)
      .map((text) => instantOf(readStamp(text, 'RDATE'))),
  ];
  const text = valueOf(observance, 'RRULE');
  if (text) {
    const rule = readRule(text);
    const daysIn = daysBy(rule, start);
    // A day's grace, because many programs write UNTIL in the wrong zone.
    const until = rule.has('UNTIL') ? readStamp(rule.get('UNTIL')!, 'UNTIL').wall + 2 * DAY_MINUTES : Infinity;
    let left = Number(rule.get('COUNT') ?? Infinity) - 1;
    const endYear = rule.has('UNTIL') ? Math.min(lastYear, yearAt(until)) : lastYear;
    for (let year = yearAt(start); year <= endYear && left > 0; year += Number(rule.get('INTERVAL') ?? 1)) {
      for (const day of daysIn(year)) {
        const at = day * DAY_MINUTES + start - midnightOf(start) - from;
        if (at > first && at <= until && left-- > 0) onsets.push(at);
      }
    }
  }
  return onsets.map((at) => ({ at, from, to }));
}

/** `list` gives the sorted changes up to the end of a year. */
export function zoneFrom(list: (lastYear: number) => Change[]): DefinedZone {
  let lastYear = HORIZON_YEAR + 1;
  let all = list(lastYear);
  const countUpTo = (instant: number): number => {
    if (lastYear < 9999 && instant >= dayOf(lastYear, 12, 1) * DAY_MINUTES) all = list((lastYear = 9999));
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (all[middle]!.at <= instant) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const offset = (instant: number): number => {
    const count = countUpTo(instant);
    return count ? all[count - 1]!.to : all[0]!.from;
  };
  return {
    toWall: (instant) => instant + offset(instant),
    toInstant(wall) {
      const [before, after] = [offset(wall - DAY_MINUTES), offset(wall + DAY_MINUTES)];
      return wall - (offset(wall - before) !== before && offset(wall - after) === after ? after : before);
    },
    changes(from, before) {
      const end = countUpTo(before);
      return all.slice(countUpTo(from), end).filter((change) => change.from !== change.to);
    },
  };
}

export const readZone = ({ children }: Component): DefinedZone =>
  zoneFrom((lastYear) => {
    let count = 0;
    const changes = children
      .filter(({ name }) => name === 'STANDARD' || name === 'DAYLIGHT')
      .flatMap((observance) => {
        const own = changesOf(observance, lastYear);
        if ((count += own.length) > MAX_CHANGES) throw new Error(`it has more than ${MAX_CHANGES} clock changes`);
        return own;
      });
    if (!count) throw new Error('it has no STANDARD or DAYLIGHT part');
    return changes.sort((one, other) => one.at - other.at);
  });
