// Writes an event as it was read, but for the lines of the fields that have changed since.
import { valueOf, type Component, type Property } from './components.js';
import { readRule, ruleText } from './values.js';
import { lineOf, nameIn, named, propertyLines, replaced } from './write-lines.js';

const START = ['DTSTART'];
const END = ['DTEND', 'DURATION'];
const LISTS = [['RDATE'], ['EXDATE']];
const TIMES = [START, END, ['RECURRENCE-ID'], ['RRULE'], ...LISTS];
/** Other programs show their own copy of a text in its place, so it goes when the text changes. */
const TEXTS = [
  ['SUMMARY'],
  ['DESCRIPTION', 'X-ALT-DESC'],
  ['LOCATION', 'X-APPLE-STRUCTURED-LOCATION'],
  ['URL'],
  ['COLOR', 'X-STATECAL-COLOR'],
];

export const timeLinesIn = (lines: string[]): string[] => named(lines, TIMES.flat());

const PARAMETER = /;([\w-]+)=(?:"[^"]*"|[^";:,]*)(?:,(?:"[^"]*"|[^";:,]*))*/g;
/** These say how the old value was written. */
const OF_THE_VALUE = /^(VALUE|TZID|RANGE|ENCODING|CHARSET|ALTREP)$/i;

const STAMP = /^\d{8}(T\d{6}Z?)?$/;
const DURATION = /^\+?P(\d+W|(\d+D)?(T(\d+H)?(\d+M)?(\d+S)?)?)$/;

function isPlainRule(text: string): boolean {
  const partsOf = (rule: string): string => rule.split(';').filter(Boolean).sort().join();
  try {
    return partsOf(ruleText(readRule(text))) === partsOf(text);
  } catch {
    // Another program may know what it means.
    return true;
  }
}

/** Whether a line that was read needs no slip forgiven. */
function isWellFormed({ name, parameters, value }: Property, isTime: boolean): boolean {
  if (!isTime) return name.startsWith('X-') || !/;(ENCODING|QUOTED-PRINTABLE|BASE64)/i.test(parameters);
  if (parameters.replace(PARAMETER, '')) return false;
  if (!value || name === 'RRULE') return !value || isPlainRule(value);
  if (name === 'DURATION') return DURATION.test(value);
  const isDate = /;VALUE=DATE(;|$)/i.test(parameters);
  return value
    .split(/[,/]/)
    .every((item) => (STAMP.test(item) ? !isDate || item.length === 8 : name === 'RDATE' && DURATION.test(item)));
}

/** A new line with the parameters of the one that it replaces, such as its language. */
function withParameters(line: string, old: Property[]): string {
  const name = nameIn(line);
  const parameters = old.find((property) => property.name === name)?.parameters ?? '';
  const carried = [...parameters.matchAll(PARAMETER)].filter(([, key]) => !OF_THE_VALUE.test(key!));
  return (
    lineOf({ name, parameters: carried.map(([text]) => text).join(''), value: '' }).slice(0, -1) +
    line.slice(name.length)
  );
}

export interface Merge {
  event: Component;
  /** The lines that the fields gave when the event was read, if it can be read, and those that they give now. */
  before: string[] | undefined;
  now: string[];
  /** Whether a time would mean the same in the file that is being written. */
  keepsMeaning(time: Property): boolean;
}

export function mergedLines({ event, before, now, keepsMeaning }: Merge): { lines: string[]; isEdited: boolean } {
  const differs = (names: string[]): boolean =>
    !before || named(before, names).join('\n') !== named(now, names).join('\n');
  let lines = propertyLines(event);
  let isEdited = false;
  for (const names of [...TIMES, ...TEXTS]) {
    const isTime = TIMES.includes(names);
    const old = event.properties.filter(({ name }) => names.includes(name));
    const canStay = old.every((property) => isWellFormed(property, isTime) && (!isTime || keepsMeaning(property)));
    // A duration counts from the start.
    const isChanged = differs(names) || (names === END && differs(START));
    if (canStay && !isChanged) continue;
    isEdited ||= isChanged;
    const [were, fresh] = [new Set(named(before ?? [], names)), new Set(named(now, names))];
    const hasOnlyGrown = canStay && before && LISTS.includes(names) && [...were].every((line) => fresh.has(line));
    if (hasOnlyGrown) lines = lines.concat([...fresh].filter((line) => !were.has(line)));
    else if (isChanged || fresh.size)
      lines = replaced(
        lines,
        isChanged || isTime ? names : names.slice(0, 1),
        [...fresh].map((line) => withParameters(line, old)),
      );
  }
  const status = named(now, ['STATUS']);
  if (status.length === Number(/^CANCELLED$/i.test(valueOf(event, 'STATUS')))) return { lines, isEdited };
  return { lines: replaced(lines, ['STATUS'], status), isEdited: true };
}
