// From a file's bytes to its content lines, each whole and on a line of its own.
import { decodeText, utf16Of } from '../core/decode.js';
import type { Steps } from '../core/steps.js';

const [TAB, LF, CR, SPACE, COLON, SEMICOLON, EQUALS] = [9, 10, 13, 32, 58, 59, 61];
/** Enough of a line to tell what it is. */
const HEAD = 96;
/** Programs fold at 75 bytes, or a little before. */
export const SHORTEST_FOLD = 60;
export const LINES_IN_STEP = 1000;

const TIMES = 'DTSTART|DTEND|DTSTAMP|DUE|CREATED|LAST-MODIFIED|RECURRENCE-ID|EXDATE|RDATE';

/** The start of a property of RFC 5545, or of a program's own. */
export const PROPERTY = new RegExp(
  `^(${TIMES}|BEGIN|END|UID|SUMMARY|DESCRIPTION|LOCATION|URL|COLOR|STATUS|SEQUENCE|DURATION|RRULE|EXRULE|CLASS|TRANSP|` +
    'CATEGORIES|ORGANIZER|ATTENDEE|ATTACH|PRIORITY|GEO|COMMENT|CONTACT|VERSION|PRODID|METHOD|CALSCALE|TZID|X-[\\w-]+)[:;]',
);
/** Lines that no text would hold, and that nothing can be added to. */
const FORMAL = new RegExp(
  `^((BEGIN|END):(V[A-Z]{4,9}|STANDARD|DAYLIGHT)|(${TIMES})(;[^:]*)?:\\d{8}(T\\d{6}Z?)?|` +
    'DURATION:P[\\dTWDHMS]+|RRULE:FREQ=[\\w=;,+-]+|SEQUENCE:\\d+|VERSION:\\d\\.\\d)\\s*$',
);

const isBreak = (byte: number | undefined): boolean => byte === LF || byte === CR;
const isBlank = (byte: number | undefined): boolean => byte === SPACE || byte === TAB;

const headOf = (bytes: Uint8Array, from: number, to: number): string =>
  String.fromCharCode(...bytes.subarray(from, Math.min(to, from + HEAD))).split(/[\r\n]/, 1)[0]!;

/** Whether capitals and a colon or semicolon stand here. It spares most folds a closer look. */
function hasName(bytes: Uint8Array, from: number): boolean {
  let at = from;
  while (at < from + HEAD && (bytes[at] === 45 || (bytes[at]! >= 65 && bytes[at]! <= 90))) at++;
  return at > from + 1 && (bytes[at] === COLON || bytes[at] === SEMICOLON);
}

/** Whether an indented line is a property, and no fold. `line` is the one before, which had an indent of its own or not. */
function isIndentedProperty(line: string, following: string, wasIndented: boolean, wasShort: boolean): boolean {
  return PROPERTY.test(following) && (wasIndented || FORMAL.test(line) || (wasShort && FORMAL.test(following)));
}

const isSoftBreak = (line: string, following: string): boolean =>
  /^[^:]*QUOTED-PRINTABLE/i.test(line) && !PROPERTY.test(following);

/** A fold may lie inside a character, so this works on bytes. Lines that stay as they are move in one piece. */
function* unfold(given: Uint8Array): Steps<Uint8Array> {
  const bytes = new Uint8Array(given);
  /** The bytes from `kept` on have yet to move back by `removed`. */
  let [kept, removed, lineStart, pieceStart, indent, lines] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < given.length; at++) {
    if (given[at]! > CR || !isBreak(given[at])) continue;
    if (++lines % LINES_IN_STEP === 0) yield;
    let next = at;
    while (isBreak(given[next])) next++;
    let text = next;
    while (isBlank(given[text])) text++;
    const width = text - next;
    const isInDoubt = given[at - 1] === EQUALS || (width > 0 && hasName(given, text));
    const line = isInDoubt ? headOf(given, lineStart, at) : '';
    const following = isInDoubt ? headOf(given, text, Infinity) : '';
    const isSoft = given[at - 1] === EQUALS && isSoftBreak(line, following);
    const isNewLine =
      !isSoft &&
      (!width ||
        (hasName(given, text) &&
          (width === indent || isIndentedProperty(line, following, indent > 0, at - pieceStart < SHORTEST_FOLD))));
    if (width || isSoft) {
      const foldWidth = width > indent ? indent + 1 : isBreak(given[text]) ? width : 1;
      const from = isSoft ? at - 1 : isNewLine ? next : at;
      const to = isSoft ? next : isNewLine ? text : next + foldWidth;
      bytes.copyWithin(kept - removed, kept, from);
      removed += to - from;
      kept = to;
    }
    if (isNewLine) {
      lineStart = text;
      indent = width;
    }
    pieceStart = next;
    at = text - 1;
  }
  return bytes.copyWithin(kept - removed, kept).subarray(0, given.length - removed);
}

/** vCalendar 1.0 names the encoding on each property. */
const charsetIn = (bytes: Uint8Array): string | undefined =>
  /;CHARSET="?([\w-]+)/i.exec(new TextDecoder().decode(bytes.subarray(0, 65_536)))?.[1];

function* unfolded(input: string | Uint8Array, charset: string | undefined): Steps<string> {
  if (typeof input !== 'string' && !utf16Of(input))
    return decodeText(yield* unfold(input), charset ?? charsetIn(input));
  const text = typeof input === 'string' ? input : decodeText(input);
  const whole = text.replace(/(?<=[\ud800-\udbff])[\r\n]{1,4}[ \t]/g, '');
  return new TextDecoder().decode(yield* unfold(new TextEncoder().encode(whole)));
}

/** Files joined end to end can lack the line break between them. */
export function* unfoldedText(input: string | Uint8Array, charset: string | undefined): Steps<string> {
  const text = yield* unfolded(input, charset);
  yield;
  return text.replace(/END:VCALENDAR(?=\ufeff?BEGIN:VCALENDAR)/gi, '$&\n');
}
