// The door through which every entry comes.
import { describe } from './describe.js';
import { isFilled, isSeries, type CalendarEntry, type Span } from './entry.js';
import { candidatesOf, flagOf, hasHeading, hasStandardKeys, isInterval } from './entry-keys.js';
import { readSpan } from './entry-span.js';
import { isGiven, isObject, valueNamed, type Fields } from './fields.js';
import { isExclusive, standardFields, type Spelling } from './spelling.js';
import { cureOf } from './stamp.js';
import type { Zone } from './zone.js';

export interface EntrySpan extends Span {
  isSeries?: boolean;
  isBackground?: boolean;
  /** It has a `title`, and a date as its end: FullCalendar means the day before. */
  hasDoubtfulEnd?: boolean;
}

/** What would be misread if it were ignored. */
function unreadPart(given: Fields, standard: Fields): string | undefined {
  const { allDay, rrule, start, end, date } = standard;
  if (isGiven(allDay) && allDay !== '' && flagOf(allDay) === undefined)
    return `its allDay is ${describe(allDay)}, which is neither true nor false`;
  if (!hasHeading(given)) {
    if (isFilled(valueNamed(given, 'daysOfWeek')))
      return "its daysOfWeek is not read; give it a start, and an rrule such as 'FREQ=WEEKLY;BYDAY=MO,WE'";
    if (isFilled(valueNamed(given, 'exrule'))) return 'its exrule is not read; list those starts in exdates';
    if (isFilled(rrule) && ((isObject(rrule) && !Array.isArray(rrule)) || /DTSTART/i.test(describe(rrule))))
      return "its rrule takes the rule alone, as text such as 'FREQ=WEEKLY'; give the first time as start";
    if (isFilled(rrule) && !end && valueNamed(given, 'duration')) return 'its duration is not read; give it an end';
  }
  const keys = start || isInterval(date) ? [] : [...candidatesOf(given, 'start'), ...candidatesOf(given, 'end')];
  return keys.length > 1 && !keys.every((key) => /^end/i.test(key))
    ? `its times are spread over ${keys.join(', ')}; join them as start and end, with a calendar's map`
    : undefined;
}

/** Where an entry lies on the clocks of `display`, however it is written; or why it cannot be right. */
export function readEntry(entry: unknown, display: Zone, spelling: Spelling): EntrySpan | string {
  if (!isObject(entry)) return readSpan(entry, display);
  // Clean data needs no copy.
  const isPlain = !entry.allDay && entry.display !== 'background' && !isExclusive(entry, spelling);
  if (isPlain && hasStandardKeys(entry) && !isSeries(entry as CalendarEntry)) {
    const span = readSpan(entry, display);
    if (typeof span !== 'string') return span;
  }
  const standard = standardFields(entry, spelling);
  const span: EntrySpan | string = unreadPart(entry, standard) ?? readSpan(standard, display);
  if (typeof span === 'string') {
    const side = /^(start|end) is/.exec(span)?.[1];
    return side ? span + cureOf(standard[side]) : span;
  }
  if (isSeries(standard as CalendarEntry)) span.isSeries = true;
  if (standard.display === 'background') span.isBackground = true;
  if (!(entry.allDayEnd ?? spelling.allDayEnd) && isDoubtful(entry, standard, spelling)) span.hasDoubtfulEnd = true;
  return span;
}

function isDoubtful(entry: Fields, standard: Fields, spelling: Spelling): boolean {
  if (typeof standard.end !== 'string' || standard.end.length > 10 || !standard.heading || hasHeading(entry))
    return false;
  const other = standardFields(entry, { ...spelling, allDayEnd: 'exclusive' });
  return other.end !== standard.end;
}
