import type { Draft } from '../../../../machines/edit-types.js';
import { randomId, type CalendarEntry, type Item, type Span } from '../../../core/entry.js';
import { readMoment, readSpan } from '../../../core/entry-span.js';
import { hostZone, type Zone } from '../../../core/zone.js';
import { changedSeries, trimmedSeries } from './edit-series.js';
import { changedTexts, withTexts, without } from './fields.js';
import { Series } from './series.js';
import { clocksOf, endsOn, hasParts, retimed, zoneNamed, type Point, type Shaped, type Stamp } from './times.js';

export function spanOf({ start, end }: Draft, display: Zone): Span {
  const span = readSpan({ start, end }, display);
  if (typeof span === 'string') throw new RangeError(`the edit's times cannot be right: ${span}`);
  return span;
}

function movedEntry(item: Item, span: Span, display: Zone): CalendarEntry {
  const { entry } = item;
  const ends = endsOn(span, clocksOf(entry, display), display);
  if (span.allDay || item.allDay || hasParts(entry)) return retimed(entry, ends, item.allDay, display);

  // A draft has no seconds, and cannot name the second pass of a repeated hour. The entry's own times can.
  const refined = (point: Point, old: Stamp | undefined, stays: boolean): Point => {
    const { wall, offset } = readMoment(old, display);
    const seconds = wall - Math.floor(wall);
    if (!stays || !ends.zone || offset === undefined)
      return { wall: point.wall + seconds, instant: point.instant + seconds };
    return { wall: ends.zone.toWall(wall - offset), instant: wall - offset };
  };
  const old = entry as Shaped;
  const start = refined(ends.start, old.start, span.start === item.start);
  const end = refined(ends.end, old.end || old.start, span.end === item.end);
  const isEmpty = span.start === span.end || end.instant < start.instant;
  return retimed(entry, { ...ends, start, end: isEmpty ? start : end }, false, display);
}

/** The host's entry after a draft: undefined when it is deleted whole, and the same object when nothing changes. */
export function editedEntry(item: Item, draft: Draft, display: Zone): CalendarEntry | undefined {
  const { entry } = item;
  const { scope = 'this' } = draft;
  const series = item.series && new Series(item.series, display);
  if (draft.action === 'delete') return series && trimmedSeries(series, entry.recurrenceId!, scope);

  const texts = without(changedTexts(entry, draft), ['id']);
  const wanted = draft.start === undefined ? item : spanOf(draft, display);
  const span = (['start', 'end', 'allDay'] as const).some((name) => wanted[name] !== item[name]) ? wanted : undefined;
  if (!span && Object.keys(texts).length === 0) return item.series ?? entry;
  if (series) return changedSeries(series, item, scope, texts, span);
  return withTexts(span ? movedEntry(item, span, display) : entry, texts);
}

/** A new entry in the shape of `like`, or the date/time shape when that is no valid entry. */
export function createdEntry(
  draft: Draft,
  like: CalendarEntry | undefined,
  timeZone: string | undefined,
): CalendarEntry {
  const named = zoneNamed(timeZone);
  const display = named ?? hostZone();
  const span = spanOf(draft, display);
  const model: Shaped = typeof readSpan(like, display) === 'string' || hasParts(like!) ? {} : like!;
  // A `Date` says "all day" only on the clocks of one zone, so with a zone on display that takes text.
  const style = model.start && (span.allDay && named ? draft.start : model.start);
  const blank = {
    id: randomId(),
    heading: '',
    ...(style && { start: style, end: style }),
    ...(named && !span.allDay && { timeZone }),
  } as CalendarEntry;
  const entry = retimed(blank, endsOn(span, clocksOf(blank, display), display), false, display);
  return withTexts(entry, changedTexts({}, draft));
}
