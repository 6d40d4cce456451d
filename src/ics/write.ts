import { MINUTE_MS } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import { textIn, type AllDayEnd, type CalendarEntry, type EntryInput } from '../core/entry.js';
import { checkedAllDayEnd, standardized } from '../core/spelling.js';
import { hostZone } from '../core/zone.js';
import { stampText } from './values.js';
import { escapeText, eventsOf } from './write-event.js';
import type { Output } from './write-time.js';
import { zoneLines } from './write-zone.js';

const LINE_BYTES = 75;

/** Folds between characters, so that no line is longer than 75 bytes of UTF-8. */
function fold(line: string): string {
  const pieces: string[] = [];
  let [from, bytes] = [0, 0];
  for (let at = 0; at < line.length; at++) {
    const code = line.codePointAt(at)!;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if ((bytes += size) > LINE_BYTES) {
      pieces.push(line.slice(from, at));
      [from, bytes] = [at, size + 1];
    }
    if (size === 4) at++;
  }
  return from ? `${pieces.join('\r\n ')}\r\n ${line.slice(from)}` : line;
}

/** The same entry gets the same UID in every export, so importing twice does not double it. */
function uidFrom(lines: string[]): string {
  const text = lines.join('\n');
  let [one, other] = [0x811c9dc5, 5381];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other, 33) + text.charCodeAt(at);
  }
  return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}@statecal`;
}

/** Other programs would keep only one of the events that share a UID. */
function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (uses.has(unique)) {
      uses.set(name, uses.get(name)! + 1);
      unique = `${name}#${uses.get(name)}`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

/** Writes entries as an iCalendar file. Throws for an entry that cannot be right. */
export function toIcs(entries: readonly EntryInput[], options?: { allDayEnd?: AllDayEnd }): string {
  if (!Array.isArray(entries)) throw new TypeError(`toIcs takes an array of entries, not ${describe(entries)}.`);
  const spelling = { allDayEnd: checkedAllDayEnd(options?.allDayEnd, 'toIcs') };
  const output: Output = { host: hostZone(), zones: new Map() };
  const stamp = `DTSTAMP:${stampText(Date.now() / MINUTE_MS)}Z`;
  const unique = uniqueNames();
  const events = Array.from(entries, (entry, index) => {
    try {
      const parts = eventsOf(standardized(entry as CalendarEntry, spelling), output);
      const uid = `UID:${unique(escapeText(textIn(entry, 'id').trim()) || uidFrom(parts[0]!))}`;
      return parts
        .map((lines) => ['BEGIN:VEVENT', uid, stamp, ...lines, 'END:VEVENT'].map(fold).join('\r\n'))
        .join('\r\n');
    } catch (error) {
      const name = textIn(entry, 'id') || textIn(entry, 'heading');
      throw new RangeError(`Entry ${index}${name && ` (${describe(name)})`} cannot be exported: ${messageOf(error)}.`, {
        cause: error,
      });
    }
  });
  const zones = [...output.zones].flatMap(([name, firstYear]) => zoneLines(name, firstYear)).map(fold);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//statecal//EN', ...zones, ...events, 'END:VCALENDAR', ''].join(
    '\r\n',
  );
}
