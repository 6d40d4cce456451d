import { DAY_MINUTES, type DayRange } from '../core/date.js';
import type { CalendarEntry, Span } from '../core/entry.js';
import type { Zone } from '../core/zone.js';
import { MAX_PER_RANGE, MAX_PER_SERIES, figure } from './limits.js';
import { movedStart, type Series } from './read-series.js';
import { DAY, entryAt, nameOf, spanOf, startAt, type Start } from './timing.js';

export interface Occurrence {
  entry: CalendarEntry;
  span: Span;
}

export const TOO_MANY_IN_SERIES = `it has more than ${figure(MAX_PER_SERIES)} occurrences in the range`;
export const TOO_MANY_IN_RANGE = `with it, the range has more than ${figure(MAX_PER_RANGE)} occurrences in all`;

/** No two zones' clocks are further apart. */
const ZONE_MARGIN = 27 * 3600;

export const touches = ({ start, end }: Span, { from, to }: DayRange): boolean =>
  start < (to + 1) * DAY_MINUTES && (start >= from * DAY_MINUTES || end > from * DAY_MINUTES);

function isOriginalStart({ dates, rules, first }: Series, { wall, instant }: Start): boolean {
  // A start in a skipped hour has two wall times.
  const isAt = (candidate: number): boolean => startAt(candidate, first.zone).instant === instant;
  return dates.has(instant) || rules.some((rule) => [...rule.between(wall - 3600, wall + 3600)].some(isAt));
}

/** About how many occurrences touch the range, without a search. */
export const estimateOf = ({ first, rules }: Series, { from, to }: DayRange): number =>
  rules.reduce((sum, rule) => sum + rule.estimate(from * DAY - first.length, (to + 1) * DAY), 0);

/** Of starts at one instant, the first. Most lists are in order, and need no look-up. */
function distinct<Given extends Start>(starts: Given[]): Given[] {
  if (starts.every(({ instant }, at) => !at || instant > starts[at - 1]!.instant)) return starts;
  const seen = new Set<number>();
  return starts.filter(({ instant }) => !seen.has(instant) && seen.add(instant));
}

type Visit = (original: Start, span: Span, fields: object) => void;

/** Visits the occurrences that touch the range. Throws when there are too many; `room` is left in the range. */
export function eachOccurrence(series: Series, range: DayRange, display: Zone, room: number, add: Visit): void {
  const { first, rules, dates, changes, phases, isExcluded } = series;
  const extras = [...dates.values()].sort((a, b) => b.instant - a.instant);
  let expanded = 0;

  phases.forEach((phase, index) => {
    const next = phases[index + 1]?.from ?? { wall: Infinity, instant: Infinity };
    const starts: typeof extras = [];
    while (extras.length > 0 && extras.at(-1)!.instant < next.instant) starts.push(extras.pop()!);
    if (phase.cancelled) return;

    const margin = phase.zone || phase.allDay !== first.allDay ? ZONE_MARGIN : 0;
    const from = Math.max(range.from * DAY - phase.length - phase.shift - margin, phase.from.wall - 3600);
    const to = Math.min((range.to + 1) * DAY - 1 - phase.shift + margin, next.wall + 3600);
    for (const rule of rules) {
      for (const wall of rule.between(from, to)) {
        const start = startAt(wall, first.zone);
        const { instant } = start;
        // A first start in the second pass of a repeated hour stands for the rule's own.
        if (wall === first.wall || instant < phase.from.instant || instant >= next.instant) continue;
        starts.push(start);
        if (++expanded > MAX_PER_SERIES) throw new Error(TOO_MANY_IN_SERIES);
        if (expanded > room) throw new Error(TOO_MANY_IN_RANGE);
      }
    }
    for (const start of distinct(starts)) {
      if ((changes.size && changes.has(start.instant)) || isExcluded(start)) continue;
      const form =
        start.length === undefined || phase.allDay !== first.allDay
          ? phase
          : { ...phase, length: start.length, onClocks: 0 };
      const span = spanOf(movedStart(start, phase, first), form, display);
      if (touches(span, range)) add(start, span, phase.fields);
    }
  });

  for (const { original, timing, fields, cancelled, standsAlone } of changes.values()) {
    if (cancelled || isExcluded(original)) continue;
    const span = spanOf(timing, timing, display);
    if (touches(span, range) && (standsAlone || isOriginalStart(series, original))) add(original, span, fields);
  }
}

/** Those occurrences as entries, by start. */
export function seriesBetween(series: Series, range: DayRange, display: Zone, room: number): Occurrence[] {
  const found: Occurrence[] = [];
  eachOccurrence(series, range, display, room, (original, span, fields) => {
    const entry = entryAt(fields, span);
    entry.recurrenceId = nameOf(original, series.first);
    found.push({ entry, span });
  });
  return found.sort((a, b) => a.span.start - b.span.start);
}
