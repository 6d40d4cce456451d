import { DATE_FORMS, dateText, readDay, type AnyDate } from '../core/date.js';
import { describe } from '../core/describe.js';
import type { AllDayEnd, CalendarEntry, EntryInput, EntryProblem } from '../core/entry.js';
import { EntryIndex, MAX_ENTRIES } from '../core/entry-index.js';
import { checkedAllDayEnd, standardized } from '../core/spelling.js';
import { hostZone, namedZone } from '../core/zone.js';
import { figure } from './limits.js';
import { SeriesIndex } from './series-index.js';
import { entryAt, fieldsOf } from './timing.js';

export type { CalendarEntry, EntryOverride, EntryProblem, EntryRecurrence } from '../core/entry.js';

export interface OccurrenceOptions {
  from: AnyDate;
  /** The last day, which is included. */
  to: AnyDate;
  /** The IANA zone of the range and the results. Without it, this machine's. */
  timeZone?: string | undefined;
  /** What an `end` without a time means. */
  allDayEnd?: AllDayEnd | undefined;
  /** Called for each entry that is left out. Without it, there is one console warning for them all. */
  onProblem?: ((problem: EntryProblem) => void) | undefined;
}

function checked(value: unknown, name: string): number {
  const day = readDay(value);
  if (Number.isNaN(day)) throw new RangeError(`occurrences: ${name} is ${describe(value)}; it must be ${DATE_FORMS}`);
  return day;
}

/** Every plain entry and occurrence that overlaps the days, by start, in the date/time shape in `timeZone`. */
export function occurrences(entries: readonly EntryInput[], options: OccurrenceOptions): CalendarEntry[] {
  if (!Array.isArray(entries)) throw new TypeError(`occurrences: entries is ${describe(entries)}, not an array`);
  if (entries.length > MAX_ENTRIES) throw new RangeError(`occurrences: the limit is ${figure(MAX_ENTRIES)} entries`);
  if (typeof options !== 'object' || !options)
    throw new TypeError(`occurrences: the options are ${describe(options)}, not { from, to, timeZone }`);
  const { timeZone, allDayEnd, onProblem } = options;
  const range = { from: checked(options.from, 'from'), to: checked(options.to, 'to') };
  if (range.to < range.from)
    throw new RangeError(`occurrences: to (${dateText(range.to)}) is before from (${dateText(range.from)})`);
  const zone = timeZone ? typeof timeZone === 'string' && namedZone(timeZone) : hostZone();
  if (!zone) throw new RangeError(`occurrences: the timeZone ${describe(timeZone)} is unknown`);
  if (onProblem && typeof onProblem !== 'function')
    throw new TypeError(`occurrences: onProblem is ${describe(onProblem)}, not a function`);

  const spelling = { timeZone, allDayEnd: checkedAllDayEnd(allDayEnd, 'occurrences') };
  const plain = new EntryIndex(entries as CalendarEntry[], zone, { spelling });
  const series = new SeriesIndex(plain.entries, plain.seriesRows, zone, (row) => plain.idAt(row), spelling);
  const items = [...plain.between(range), ...series.between(range)].sort((a, b) => a.start - b.start);

  const problems = [...plain.problems, ...series.problems].sort((a, b) => a.index - b.index);
  const [first] = problems;
  if (onProblem) for (const problem of problems) onProblem(problem);
  else if (first) {
    const count = `${problems.length} of ${entries.length} entries`;
    console.warn(`statecal: occurrences left out ${count}. Entry ${first.index}: ${first.message}`, problems);
  }
  return items.map((item) => (item.series ? item.entry : entryAt(fieldsOf(standardized(item.entry, spelling)), item)));
}
