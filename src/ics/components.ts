// Splits iCalendar text into components. Damage stays inside the component that has it.
import { decodeText, utf16Of } from '../core/decode.js';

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
}

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
/** The components that sit directly in a calendar. */
const TOP_LEVEL = new Set(['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']);
const MAX_DEPTH = 8;

/** A fold may lie inside a UTF-8 character, so folds go before decoding. */
function unfoldBytes(bytes: Uint8Array): Uint8Array {
  const joined = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    const isFold = (byte === SPACE || byte === TAB) && (bytes[at - 1] === LF || bytes[at - 1] === CR);
    if (!isFold) joined[length++] = byte;
    else while (joined[length - 1] === LF || joined[length - 1] === CR) length--;
  }
  return joined.subarray(0, length);
}

export function unfoldedText(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !utf16Of(input)) return decodeText(unfoldBytes(input));
  const text = typeof input === 'string' ? input : decodeText(input);
  return text.replace(/[\r\n]{1,4}[ \t]/g, '');
}

function readProperty(line: string): Property | undefined {
  let nameEnd = -1;
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (character === '"') quoted = !quoted;
    else if (character === ';' && nameEnd < 0) nameEnd = at;
    else if (character === ':' && !quoted) {
      if (nameEnd < 0) nameEnd = at;
      const name = line.slice(0, nameEnd).trim().toUpperCase();
      // Some programs leave the colon of a zone such as "(UTC+01:00) Berlin" unquoted. No time has one.
      const colon =
        /^(DTSTART|DTEND|EXDATE|RDATE|RECURRENCE-ID)$/.test(name) &&
        nameEnd < at &&
        line.search(/:\s*\d{4}-?\d\d-?\d\d/);
      const split = colon && colon > at ? colon : at;
      return { name, parameters: line.slice(nameEnd, split), value: line.slice(split + 1) };
    }
  }
  return undefined;
}

/** Every calendar in unfolded text. Only the properties in `wanted` are kept. */
export function readCalendars(text: string, wanted: ReadonlySet<string>): Component[] {
  const calendars: Component[] = [];
  const open: Component[] = [];
  // Files joined end to end can lack the line break between them.
  const separated = text.replace(/END:VCALENDAR(?=\ufeff?BEGIN:VCALENDAR)/gi, '$&\n');
  for (const [line] of separated.matchAll(/[^\r\n]+/g)) {
    const property = readProperty(line);
    if (!property) continue;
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
    } else if (wanted.has(property.name)) open.at(-1)?.properties.push(property);
  }
  return calendars;
}

export const propertyOf = ({ properties }: Component, name: string): Property | undefined =>
  properties.find((property) => property.name === name && property.value.trim());

export const propertiesOf = ({ properties }: Component, name: string): Property[] =>
  properties.filter((property) => property.name === name && property.value.trim());

export const valueOf = (component: Component, name: string): string => propertyOf(component, name)?.value.trim() ?? '';

export function parameterOf({ parameters }: Property, wanted: string): string | undefined {
  if (!parameters) return undefined;
  for (const [, name, quoted, plain] of parameters.matchAll(/;\s*([\w-]+)=(?:"([^"]*)"|([^;]*))/g)) {
    if (name!.toUpperCase() === wanted) return (quoted ?? plain)!.trim();
  }
  return undefined;
}

export const unescapeText = (text: string): string =>
  text.includes('\\')
    ? text.replace(/\\([\\;,:"nN])/g, (_, next: string) => (next === 'n' || next === 'N' ? '\n' : next))
    : text;

export const textIn = ({ properties }: Component, name: string): string | undefined => {
  const property = properties.find((candidate) => candidate.name === name);
  return property && unescapeText(property.value);
};

/** The items of a comma-separated value. */
export const itemsOf = ({ value }: Property): string[] => value.split(',').filter((item) => item.trim());
