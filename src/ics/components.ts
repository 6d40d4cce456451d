// Splits iCalendar text into components. Damage stays inside the component that has it.
import { PROPERTY, SHORTEST_FOLD } from './lines.js';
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
  /** It has more lines than are kept. */
  isOverfull?: boolean;
  /** Its first line that is no property and continues none. */
  stray?: string;
}

/** The components that sit directly in a calendar. */
const TOP_LEVEL = new Set(['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']);
const MAX_DEPTH = 8;

const MAX_EVENTS = 1_000_000;
const MAX_COMPONENTS = 3_000_000;
export const MAX_LINES = 1_000_000;
const TIMED = /^(DTSTART|DTEND|EXDATE|RDATE|RECURRENCE-ID)$/;
const STAMP_NEXT = /^:\d{8}/;
const TEXTS = /^(SUMMARY|DESCRIPTION|LOCATION)$/;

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
function checkCounts(text: string): void {
  const begin = /^\W?BEGIN *: *(VEVENT)?/gim;
  let [events, components] = [0, 0];
  for (let match = begin.exec(text); match; match = begin.exec(text)) {
    if (match[1] && ++events > MAX_EVENTS)
      throw new RangeError('The calendar has more than the limit of 1,000,000 events.');
    if (++components > MAX_COMPONENTS)
      throw new RangeError('The calendar has more than the limit of 3,000,000 components.');
  }
}

/** Whether a line is the rest of a text whose line breaks were not escaped, though it may look like a property. */
function goesOn(last: Property, lastLine: string, line: string, property: Property | undefined): boolean {
  if (property && PROPERTY.test(line)) return false;
  if (!TEXTS.test(last.name)) return !property && ',;'.includes(last.value.at(-1) ?? ' ');
  if (!property || !/^[\w-]+$/.test(property.name)) return !/^(BEGIN|END)\b/.test(property?.name ?? '');
  return lastLine.startsWith(last.name) && !line.startsWith(property.name) && !PROPERTY.test(`${property.name}:`);
}

/** Every calendar in unfolded text. Only the properties in `wanted` are kept. */
export function readCalendars(text: string, wanted: ReadonlySet<string>): Component[] {
  const calendars: Component[] = [];
  const open: Component[] = [];
  // Files joined end to end can lack the line break between them.
  const separated = text.replace(/END:VCALENDAR(?=\ufeff?BEGIN:VCALENDAR)/gi, '$&\n');
  checkCounts(separated);
  let last: Property | undefined;
  let lastLine = '';
  for (const [line] of separated.matchAll(/[^\r\n]+/g)) {
    const property = readProperty(line);
    const owner = open.at(-1);
    if (last && goesOn(last, lastLine, line, property)) {
      const isFold = !TEXTS.test(last.name) || (lastLine.length > SHORTEST_FOLD + 12 && lastLine.length < 77);
      last.value += (isFold ? '' : '\n') + line;
      continue;
    }
    if (!property) {
      if (owner && last && line.trim()) owner.stray ??= line;
      continue;
    }
    [last, lastLine] = [undefined, line];
    if (property.name === 'BEGIN') {
      const name = property.value.trim().toUpperCase();
      const component: Component = { name, properties: [], children: [], closed: false };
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
      if (depth >= 0) open.splice(depth)[0]!.closed = true;
    } else if (owner && wanted.has(property.name)) {
      if (owner.properties.length < MAX_LINES) owner.properties.push((last = property));
      else owner.isOverfull = true;
    }
  }
  return calendars;
}

export const propertyOf = ({ properties }: Component, name: string): Property | undefined =>
  properties.find((property) => property.name === name && property.value.trim());

export const propertiesOf = ({ properties }: Component, name: string): Property[] =>
  properties.filter((property) => property.name === name && property.value.trim());

export const valueOf = (component: Component, name: string): string => propertyOf(component, name)?.value.trim() ?? '';

/** RFC 6868 */
const withoutCarets = (text: string): string =>
  !text.includes('^') ? text : text.replace(/\^([n^'])/g, (_, next: string) => ({ n: '\n', "'": '"' })[next] ?? next);

export function parameterOf({ parameters }: Property, wanted: string): string | undefined {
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

export const textIn = ({ properties }: Component, name: string): string | undefined => {
  const property = properties.find((candidate) => candidate.name === name);
  return (
    property && unescapeText(property.parameters ? decodedValue(property.value, property.parameters) : property.value)
  );
};

/** The items of a list, up to one past the limit. vCalendar 1.0 has semicolons between them. */
export const itemsOf = ({ value }: Property): string[] =>
  value.split(/\\?[,;]/, MAX_LINES + 1).filter((item) => item.trim());
