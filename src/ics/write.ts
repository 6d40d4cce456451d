import { MINUTE_MS } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import { textIn as fieldText, textOf, type AllDayEnd, type CalendarEntry, type EntryInput } from '../core/entry.js';
import { checkedAllDayEnd, standardized } from '../core/spelling.js';
import { hostZone } from '../core/zone.js';
import { readWhole, textIn, type Component } from './components.js';
import type { ParsedIcs } from './parse.js';
import { keptReader } from './read-kept.js';
import { identities } from './uids.js';
import { stampText } from './values.js';
import { entryLines, type Writing } from './write-entry.js';
import { escapeText, fold, linesOf, nameIn, named, propertyLines, replaced, wrapped } from './write-lines.js';
import { WrittenZones } from './written-zones.js';

/** A whole file, as `parseIcs` gives it. */
export type IcsFile = Pick<ParsedIcs, 'name' | 'color' | 'rest'> & { entries: readonly EntryInput[] };
type Options = Omit<IcsFile, 'entries'> & { allDayEnd?: AllDayEnd };

/** Files that were joined become one calendar, in which the first to say something counts. */
function headOf(calendars: Component[], { name, color }: Options): string[] {
  let lines: string[] = [];
  for (const calendar of calendars) {
    const said = new Set(lines.map(nameIn));
    lines = lines.concat(propertyLines(calendar).filter((line) => !said.has(nameIn(line))));
  }
  lines = replaced(lines, ['VERSION'], ['VERSION:2.0']);
  if (!named(lines, ['PRODID']).length) lines.push('PRODID:-//statecal//EN');

  const set = (names: string[], value: string, written = names): void => {
    const old = calendars
      .slice(0, 1)
      .flatMap((calendar) => names.flatMap((one) => textIn(calendar, one)?.trim() || []));
    if (value && value !== old[0])
      lines = replaced(
        lines,
        names,
        written.map((one) => `${one}:${escapeText(value)}`),
      );
  };
  set(['NAME', 'X-WR-CALNAME'], textOf(name));
  // RFC 7986 allows only the names of colours.
  const colors = ['COLOR', 'X-APPLE-CALENDAR-COLOR'];
  set(colors, textOf(color), /^[a-z]+$/i.test(textOf(color)) ? colors.slice(0, 1) : colors.slice(1));
  return lines;
}

/** Writes entries, or a whole file, as iCalendar text. Throws for an entry that cannot be right. */
export function toIcs(input: readonly EntryInput[] | IcsFile, options?: Options): string {
  const { entries, ...file } = (
    Array.isArray(input) ? { ...options, entries: input } : { ...input, ...options }
  ) as IcsFile;
  if (!Array.isArray(entries))
    throw new TypeError(`toIcs takes an array of entries, or what parseIcs gave, not ${describe(input)}.`);
  const spelling = { allDayEnd: checkedAllDayEnd(options?.allDayEnd, 'toIcs') };
  const calendars = readWhole(textOf(file.rest));
  const writing: Writing = {
    output: { host: hostZone(), zones: new Set() },
    zones: new WrittenZones(calendars),
    read: keptReader(),
    identify: identities(),
    stamp: `${stampText(Date.now() / MINUTE_MS)}Z`,
  };
  const events = Array.from(entries, (entry, index) => {
    try {
      return entryLines(standardized(entry as CalendarEntry, spelling), writing);
    } catch (error) {
      const name = fieldText(entry, 'id') || fieldText(entry, 'heading');
      throw new RangeError(`Entry ${index}${name && ` (${describe(name)})`} cannot be exported: ${messageOf(error)}.`, {
        cause: error,
      });
    }
  });
  const others = calendars.flatMap(({ children }) => children.filter(({ name }) => name !== 'VTIMEZONE'));
  const body = [...events, ...others.map(linesOf)].flat();
  const lines = wrapped('VCALENDAR', [
    ...headOf(calendars, file),
    ...writing.zones.linesFor(body, writing.output.zones),
    ...body,
  ]);
  return `${lines.map(fold).join('\r\n')}\r\n`;
}
