// Splits iCalendar text into components. Damage stays inside the component that has it.
import { atOnce, type Steps } from '../core/steps.js';
import { LINES_IN_STEP, PROPERTY, SHORTEST_FOLD } from './lines.js';
import { decodedValue } from './old-forms.js';

export interface Property {
  name: string;
  value: string;
  /** As written, each with its leading semicolon. */
  parameters: string;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
  closed: boolean;
  /** Where it stands in the text, once it is closed. */
  from: number;
  to: number;
  /** It has more lines than are kept. */
  isOverfull?: boolean;
  /** Its first line that is no property and continues none. */
  stray?: string;
}

/** The components that sit directly in a calendar. */
const TOP_LEVEL = new Set(['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']);
const MAX_DEPTH = 8;

/** The properties that entries are made of. */
const READ = new Set(
  `UID SUMMARY DESCRIPTION LOCATION URL COLOR X-STATECAL-COLOR STATUS SEQUENCE DTSTAMP LAST-MODIFIED DTSTART DTEND
  DURATION RRULE EXRULE RDATE EXDATE RECURRENCE-ID TZID TZOFFSETFROM TZOFFSETTO X-WR-TIMEZONE NAME X-WR-CALNAME
  X-APPLE-CALENDAR-COLOR`.split(/\s+/),
);

const MAX_EVENTS = 1_000_000;
const MAX_COMPONENTS = 3_000_000;
export const MAX_LINES = 1_000_000;
const TIMED = /^(DTSTART|DTEND|EXDATE|RDATE|RECURRENCE-ID)$/;
const STAMP_NEXT = /^:\d{8}/;
const TEXTS = /^(SUMMARY|DESCRIPTION|LOCATION)$/;

export const isName = (text = ''): boolean => /^[\w.-]+$/.test(text);

function readProperty(line: string): Property | undefined {
  let nameEnd = -1;
  let colon = -1;
  let quoted = false;
  for (let at = 0; at < line.length && colon < 0; at++) {
    const character = line[at];
    if (character === '"') quoted = !quoted;
    else if (character === ';' && nameEnd < 0) nameEnd = at;
    else if (character === ':' && !quoted) colon = at;
  }
  // A quote that is never closed hides no colon.
  if (colon < 0) colon = line.indexOf(':', nameEnd);
  if (nameEnd < 0) nameEnd = colon;
  if (nameEnd < 0) return undefined;
  const name = line.slice(0, nameEnd).trim().toUpperCase();
  if (TIMED.test(name) && !STAMP_NEXT.test(line.slice(colon, colon + 9))) {
    // Some programs leave the colon of a zone such as "(UTC+01:00) Berlin" unquoted, or mix up colons and semicolons.
    const time = line.search(/[:;] ?\d{4}-?\d\d-?\d\d/);
    if (time > nameEnd && (time > colon || colon < 0))
      return { name, parameters: `;${line.slice(nameEnd + 1, time)}`, value: line.slice(time + 1) };
  }
  if (colon < 0) return name === 'RRULE' ? { name, parameters: '', value: line.slice(nameEnd + 1) } : undefined;
  return { name, parameters: line.slice(nameEnd, colon), value: line.slice(colon + 1) };
}

/** Before any is built, so that a file past a limit costs no memory. */
function* checkCounts(text: string): Steps<void> {
  const begin = /^\W?BEGIN *: *(VEVENT)?/gim;
  let [events, components] = [0, 0];
  for (let match = begin.exec(text); match; match = begin.exec(text)) {
    if (match[1] && ++events > MAX_EVENTS)
      throw new RangeError('The calendar has more than the limit of 1,000,000 events.');
    if (++components > MAX_COMPONENTS)
      throw new RangeError('The calendar has more than the limit of 3,000,000 components.');
    if (components % LINES_IN_STEP === 0) yield;
  }
}

/** Whether a line is the rest of a text whose line breaks were not escaped, though it may look like a property. */
function goesOn(last: Property, lastLine: string, line: string, property: Property | undefined): boolean {
  if (property && PROPERTY.test(line)) return false;
  if (!TEXTS.test(last.name)) return !property && ',;'.includes(last.value.at(-1) ?? ' ');
  if (!property || !/^[\w-]+$/.test(property.name)) return !/^(BEGIN|END)\b/.test(property?.name ?? '');
  return lastLine.startsWith(last.name) && !line.startsWith(property.name) && !PROPERTY.test(`${property.name}:`);
}

/** A line of the length that programs fold at was folded, though the next one lacks its space. */
const wasFolded = (line: string): boolean => line.length > SHORTEST_FOLD + 12 && line.length < 77;

/** Every calendar in unfolded text. Holding only the properties that are read takes far less memory. */
export function* readingCalendars(text: string, holds: 'read' | 'all'): Steps<Component[]> {
  const calendars: Component[] = [];
  const open: Component[] = [];
  yield* checkCounts(text);
  /** The property of the line before, in the one or the other. */
  let [last, lastUnread]: (Property | undefined)[] = [];
  let lastLine = '';
  let lines = 0;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (++lines % LINES_IN_STEP === 0) yield;
    const property = readProperty(line);
    const owner = open.at(-1);
    if (last && goesOn(last, lastLine, line, property)) {
      last.value += (!TEXTS.test(last.name) || wasFolded(lastLine) ? '' : '\n') + line;
      continue;
    }
    if (lastUnread && !isName(property?.name)) {
      lastUnread.value += (wasFolded(lastLine) ? '' : '\n') + line;
      lastLine = line;
      continue;
    }
    if (!property) {
      if (owner && last && line.trim()) owner.stray ??= line;
      continue;
    }
    last = lastUnread = undefined;
    lastLine = line;
    if (property.name === 'BEGIN') {
      const name = property.value.trim().toUpperCase();
      const component: Component = { name, properties: [], children: [], closed: false, from: index, to: index };
      if (name === 'VCALENDAR') {
        calendars.push(component);
        open.length = 0;
      } else {
        const calendar = calendars.at(-1);
        if (calendar && TOP_LEVEL.has(name)) open.splice(0, MAX_DEPTH, calendar);
        if (open.length === 0 || open.length === MAX_DEPTH) continue;
        open.at(-1)!.children.push(component);
      }
      open.push(component);
    } else if (property.name === 'END') {
      const name = property.value.trim().toUpperCase();
      const depth = open.findLastIndex((component) => component.name === name);
      if (depth < 0) continue;
      const component = open.splice(depth)[0]!;
      component.closed = true;
      component.to = index + line.length;
    } else if (owner) {
      if (READ.has(property.name)) last = property;
      else if (holds === 'all' && isName(property.name)) lastUnread = property;
      else continue;
      if (owner.properties.length < MAX_LINES) owner.properties.push(property);
      else owner.isOverfull = true;
    }
  }
  return calendars;
}

export const readWhole = (text: string): Component[] => atOnce(readingCalendars(text, 'all'));

export const propertyOf = ({ properties }: Component, name: string): Property | undefined =>
  properties.find((property) => property.name === name && property.value.trim());

export const propertiesOf = ({ properties }: Component, name: string): Property[] =>
  properties.filter((property) => property.name === name && property.value.trim());

export const valueOf = (component: Component, name: string): string => propertyOf(component, name)?.value.trim() ?? '';

/** RFC 6868 */
const withoutCarets = (text: string): string =>
  !text.includes('^') ? text : text.replace(/\^([n^'])/g, (_, next: string) => ({ n: '\n', "'": '"' })[next] ?? next);

export function parameterOf({ parameters }: Pick<Property, 'parameters'>, wanted: string): string | undefined {
  if (!parameters) return undefined;
  for (const [, name, quoted, plain] of parameters.matchAll(/;\s*([\w-]+) ?= ?(?:"([^"]*)"|([^;]*))/g)) {
    if (name!.toUpperCase() === wanted) return withoutCarets((quoted ?? plain)!.trim());
  }
  return undefined;
}

export const unescapeText = (text: string): string =>
  text.includes('\\')
    ? text.replace(/\\([\\;,:"nN])/g, (_, next: string) => (next === 'n' || next === 'N' ? '\n' : next))
    : text;

export const decodedOf = ({ value, parameters }: Property): string =>
  parameters ? decodedValue(value, parameters) : value;

export const textIn = ({ properties }: Component, name: string): string | undefined => {
  const property = properties.find((candidate) => candidate.name === name);
  return property && unescapeText(decodedOf(property));
};

/** The items of a list, up to one past the limit. vCalendar 1.0 has semicolons between them. */
export const itemsOf = ({ value }: Property): string[] =>
  value.split(/\\?[,;]/, MAX_LINES + 1).filter((item) => item.trim());
