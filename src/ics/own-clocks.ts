// An entry can name only an IANA zone or an offset. A series on other clocks repeats at its first offset,
// and an override for "this and future" moves it at each change of the clocks.
import { DAY_MINUTES, dayOf } from '../core/date.js';
import type { CalendarEntry, EntryOverride } from '../core/entry.js';
import { fixedZone } from '../core/zone.js';
import type { FileZone } from './file-zones.js';
import { instantOf, type Period, type Time } from './read-event.js';
import { HORIZON_YEAR } from './read-zone.js';
import { occurrenceTime, seriesEntry, wallIn, type Series } from './to-entry.js';
import { isoText, offsetText, readRule, readStamp, ruleText, stampText } from './values.js';

const SECOND = 1 / 60;

/** The overrides that follow the clocks. Each names a second just before a change, which is no occurrence. */
function clockChanges({ period: { start }, edits }: Series, offset: number, lastWall: number): EntryOverride[] {
  const phases = edits
    .filter(({ isFuture }) => isFuture)
    .map(({ recurrenceId, period }) => {
      const from = wallIn(occurrenceTime(recurrenceId, start), start);
      return { from, shift: period ? wallIn(period.start, start) - from : 0, isTimed: period?.start.hasTime ?? true };
    })
    .sort((one, other) => one.from - other.from);
  return [{ from: start.wall, shift: 0, isTimed: true }, ...phases].flatMap(({ from, shift, isTimed }, index) => {
    const before = phases[index]?.from ?? lastWall;
    const changes = isTimed ? start.zone?.changes?.(from + shift - DAY_MINUTES, before + shift + DAY_MINUTES) : [];
    return (changes ?? []).flatMap((change) => {
      const wall = change.at + Math.max(change.from, change.to) - SECOND;
      if (wall - shift <= from || wall - shift >= before) return [];
      return { recurrenceId: isoText(wall - shift), range: 'future', start: isoText(wall - change.to + offset) };
    });
  });
}

export function toEntryOnOwnClocks(series: Series): CalendarEntry {
  const { start } = series.period;
  const offset = Math.round(start.wall - instantOf(start));
  const zone: FileZone = { ...fixedZone(offset), nameIn: () => undefined };
  const name = (time: Time): Time => (time.hasTime ? { ...time, wall: wallIn(time, start), zone } : time);
  const zoned = (time: Time): Time => ({ ...time, zone: time.zone ?? start.zone });
  const namePeriod = (period: Period): Period => {
    const first = name(period.start);
    const length = instantOf(zoned(period.end)) - instantOf(zoned(period.start));
    return period.start.hasTime ? { start: first, end: { ...first, wall: first.wall + Math.max(0, length) } } : period;
  };

  let lastWall = start.wall;
  const rules = series.rules.map((text) => {
    const rule = readRule(text);
    const until = rule.has('UNTIL') ? readStamp(rule.get('UNTIL')!, 'UNTIL') : undefined;
    if (until?.isUtc) rule.set('UNTIL', stampText(start.zone!.toWall(until.wall)));
    lastWall = Math.max(lastWall, Math.min(until?.wall ?? Infinity, dayOf(HORIZON_YEAR, 12, 31) * DAY_MINUTES));
    return ruleText(rule);
  });
  for (const date of series.rdates) lastWall = Math.max(lastWall, ('start' in date ? date.start : date).wall);

  const entry = seriesEntry({
    texts: series.texts,
    period: namePeriod(series.period),
    rules,
    rdates: series.rdates.map((date) => ('start' in date ? namePeriod(date) : name(date))),
    exdates: series.exdates.map(name),
    edits: series.edits.map((edit) => ({ ...edit, recurrenceId: name(edit.recurrenceId) })),
  });
  const withOffset = (text: string): string => (text.length > 19 ? text : text + offsetText(offset, ':'));
  const placed = { ...entry, start: withOffset(entry.start), end: withOffset(entry.end) };
  const changes = clockChanges(series, offset, lastWall + 2 * DAY_MINUTES);
  if (changes.length === 0) return placed;
  return {
    ...placed,
    exdates: [...(entry.exdates ?? []), ...changes.map(({ recurrenceId }) => recurrenceId)],
    overrides: [...(entry.overrides ?? []), ...changes],
  };
}
