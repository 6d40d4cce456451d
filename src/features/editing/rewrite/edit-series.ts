import type { EditScope } from '../../../../machines/edit-types.js';
import { DAY_MINUTES, dateText, dayAt } from '../../../core/date.js';
import type { CalendarEntry, EntryOverride, Item, Span } from '../../../core/entry.js';
import { readMoment } from '../../../core/entry-span.js';
import { withTexts, without, type Texts } from './fields.js';
import { endedRule, isCounted, isOnceADay, shiftedRule } from './rules.js';
import { Series, isPeriod, startOfRdate, type Placed, type Rdate } from './series.js';
import {
  clocksOf,
  endsOf,
  endsOn,
  hasParts,
  isoText,
  midnightOf,
  pointAt,
  retimed,
  stampLike,
  stampsLike,
  timeOfDay,
  type Ends,
  type Shaped,
  type Stamp,
  type Timing,
} from './times.js';

/** Gives the times of any occurrence after the same change as the dragged one's. `clocks` are for one that becomes timed. */
type Move = (timing: Timing, clocks: Timing['zone']) => Timing;

function moveOf(series: Series, item: Item, span: Span): Move {
  const from = series.timingAt(item.entry.recurrenceId!);
  const { start, end, allDay } = endsOn(span, from.allDay ? series.clocksOf() : from.zone, series.display);
  const length = end.instant - start.instant;
  const shift = dayAt(start.wall) - dayAt(from.wall);
  const minutes = span.start === item.start ? 0 : start.wall - Math.floor(from.wall);
  const isResized = span.end - span.start !== item.end - item.start;
  return (timing, clocks) => {
    if (allDay !== from.allDay) {
      const wall = midnightOf(timing.wall) + shift * DAY_MINUTES + timeOfDay(start.wall);
      return { wall, length, allDay, zone: allDay ? undefined : clocks };
    }
    if (allDay !== timing.allDay) return { ...timing, wall: timing.wall + shift * DAY_MINUTES };
    return { ...timing, wall: timing.wall + minutes, length: isResized ? length : timing.length };
  };
}

/** Sets the lists of a series. One that this empties is removed. */
function withLists(
  entry: CalendarEntry,
  lists: Pick<CalendarEntry, 'rdates' | 'exdates' | 'overrides'>,
): CalendarEntry {
  const given = Object.entries(lists).filter(([name, list]) => list.length > 0 || entry[name as 'rdates']?.length);
  const emptied = given.filter(([, list]) => list.length === 0).map(([name]) => name);
  return without({ ...entry, ...Object.fromEntries(given) }, emptied);
}

const withRules = (entry: CalendarEntry, rules: readonly string[]): CalendarEntry =>
  entry.rrule ? { ...entry, rrule: typeof entry.rrule === 'string' ? rules[0]! : rules } : entry;

function withTimes(override: EntryOverride, ends: Ends, series: Series): EntryOverride {
  const entry = series.entry as Shaped;
  const like = override.start ? override : series.first.allDay || hasParts(entry) ? {} : entry;
  return { ...override, ...stampsLike(like, ends, series.display) };
}

/** A moved override. It gets no times that it can inherit, and loses the texts that the edit sets. */
function carried({ override, timing }: Placed, series: Series, texts: Texts, move: Move | undefined): EntryOverride {
  const rest = without(override, Object.keys(texts));
  if (!move || !(override.start || override.end)) return rest;
  const moved = withTimes(rest, endsOf(move(timing, series.clocksOf(override))), series);
  return override.start ? moved : without(moved, ['start']);
}

const saysSomething = (override: EntryOverride): boolean =>
  Object.keys(without(override, ['recurrenceId', 'range'])).length > 0;

function editThis(series: Series, id: string, texts: Texts, span: Span | undefined): CalendarEntry {
  const key = series.keyOf(id);
  const last = series.placed.filter((placed) => placed.key === key).at(-1)?.override;
  // One that also holds for later occurrences stays, and the new one builds on it.
  const old = last?.range ? undefined : last;
  let override = withTexts(old ?? { recurrenceId: id }, texts, series.inheritedTexts(id));
  if (span) override = withTimes(override, endsOn(span, series.clocksOf(old), series.display), series);
  const all = series.entry.overrides || [];
  const overrides = old ? all.map((other) => (other === old ? override : other)) : [...all, override];
  return withLists(series.entry, {
    overrides: overrides.filter((other) => other !== override || saysSomething(other)),
  });
}

function editFrom(series: Series, id: Stamp, texts: Texts, move: Move | undefined): CalendarEntry {
  const { entry, placed, display } = series;
  const key = series.keyOf(id);
  const old = placed.filter((other) => other.key === key && other.override.range).at(-1);
  let phase: EntryOverride = { ...(old?.override ?? { recurrenceId: id, range: 'future' }), ...texts };
  if (move) phase = withTimes(phase, endsOf(move(series.inheritedTiming(id), series.clocksOf(phase))), series);
  const earlier = placed.filter((other) => other.key < key).map(({ override }) => override);
  const later = placed
    .filter((other) => other.key >= key && other !== old)
    .map((other) => carried(other, series, texts, move));
  const rdates = (entry.rdates || []).map((date) => {
    if (!move || !isPeriod(date) || series.keyOf(date.start) < key) return date;
    // The override moves a period, but does not give it its length.
    const timing = series.periodTiming(date);
    const { length, allDay } = move(timing, timing.zone);
    if (allDay !== timing.allDay || length === timing.length) return date;
    return { ...date, end: stampsLike(date, endsOf({ ...timing, length }), display).end };
  });
  return withLists(entry, { rdates, overrides: [...earlier, phase, ...later.filter(saysSomething)] });
}

/** The series with its start, rules and lists all moved; undefined when they cannot say it. */
function shifted(series: Series, texts: Texts, move: Move): CalendarEntry | undefined {
  const { entry, first, display } = series;
  const to = move(first, series.clocksOf());
  const rules = series.rules.map((rule) => shiftedRule(rule, series, to));
  if (rules.includes(undefined)) return undefined;

  const isDay = (value: Stamp): boolean => !readMoment(value, display).hasTime;
  const isUsualTime = (value: Stamp): boolean =>
    Math.abs(timeOfDay(series.wallOf(value)) - timeOfDay(first.wall)) < 0.01;
  const changesKind = to.allDay !== first.allDay;
  const exdates = entry.exdates || [];
  const rdates = entry.rdates || [];
  const hasOneTime = series.rules.every(isOnceADay) && rdates.map(startOfRdate).every(isUsualTime);
  // A day that is left out would no longer hold the same occurrences.
  const splitsDays = timeOfDay(to.wall) !== timeOfDay(first.wall) && exdates.some(isDay);
  if (!hasOneTime && (changesKind || splitsDays)) return undefined;

  const zone = to.allDay ? undefined : clocksOf(entry, display);
  const clocks = first.allDay && zone && !series.named ? display : to.zone;
  const ends = endsOf({ ...to, zone: clocks });
  const result = withRules(retimed(entry, ends, first.allDay, display), rules as string[]);
  const next = new Series(without(result, ['overrides']), display);
  const movedName = (value: Stamp): Stamp => {
    const wall = series.wallOf(value) + next.first.wall - first.wall;
    if (to.allDay || isDay(value)) return dateText(dayAt(wall));
    return stampLike(value, pointAt(wall, next.first.zone), next.first.zone, display);
  };
  const movedRdate = (date: Rdate): Rdate =>
    isPeriod(date)
      ? { ...date, ...stampsLike(date, endsOf(move(series.periodTiming(date), to.zone)), display) }
      : movedName(date);
  return withLists(result, {
    rdates: rdates.map(movedRdate),
    // A time that names no occurrence would name one as a date.
    exdates: exdates.filter((date) => !changesKind || isUsualTime(date)).map(movedName),
    overrides: series.placed
      .map((placed) => ({
        ...carried(placed, series, texts, move),
        recurrenceId: movedName(placed.override.recurrenceId),
      }))
      .filter(saysSomething),
  });
}

/** The earliest start that the series names. An rdate may come before its own. */
function firstId(series: Series): Stamp {
  const { first, entry } = series;
  const own = isoText(first.wall).slice(0, first.allDay ? 10 : 19);
  const isExact =
    !first.allDay && !hasParts(entry) && readMoment((entry as Shaped).start, series.display).offset !== undefined;
  return (entry.rdates || [])
    .map(startOfRdate)
    .reduce(
      (least, id) => (series.keyOf(id) < series.keyOf(least) ? id : least),
      isExact ? (entry as Shaped).start! : own,
    );
}

const coversAll = (series: Series, id: string, scope: EditScope): boolean =>
  scope === 'all' || (scope === 'following' && series.keyOf(id) <= series.keyOf(firstId(series)));

export function changedSeries(
  series: Series,
  item: Item,
  scope: EditScope,
  texts: Texts,
  span: Span | undefined,
): CalendarEntry {
  const id = item.entry.recurrenceId!;
  if (scope === 'this') return editThis(series, id, texts, span);
  const move = span && moveOf(series, item, span);
  if (!coversAll(series, id, scope)) return editFrom(series, id, texts, move);
  const overrides = series.placed.map((placed) => carried(placed, series, texts, undefined)).filter(saysSomething);
  const plain = withLists(series.entry, { overrides });
  const moved =
    move && (shifted(series, texts, move) ?? editFrom(new Series(plain, series.display), firstId(series), {}, move));
  return withTexts(moved ?? plain, texts);
}

/** The series after a deletion; undefined when nothing is left. */
export function trimmedSeries(series: Series, id: string, scope: EditScope): CalendarEntry | undefined {
  if (coversAll(series, id, scope)) return undefined;
  const { entry, placed, rules, first } = series;
  const key = series.keyOf(id);
  const overridesIf = (test: (placed: Placed) => boolean) => placed.filter(test).map(({ override }) => override);
  if (scope === 'this') {
    const overrides = overridesIf((other) => other.key !== key || !!other.override.range);
    return withLists(entry, { exdates: [...(entry.exdates || []), id], overrides });
  }
  const rdates = (entry.rdates || []).filter((date) => series.keyOf(startOfRdate(date)) < key);
  const overrides = overridesIf((other) => other.key < key);
  // A COUNT may run out before an occurrence that came from elsewhere, and UNTIL in its place would add some.
  const mayBeForeign =
    rules.length > 1 || (entry.rdates || []).some((date) => series.keyOf(startOfRdate(date)) === key);
  const staysCounted = (rule: string): boolean => mayBeForeign && isCounted(rule);
  if (rules.some(staysCounted) || series.wallOf(id) <= first.wall)
    overrides.push({ recurrenceId: id, range: 'future', cancelled: true });
  const ended = rules.map((rule) => (staysCounted(rule) ? rule : endedRule(rule, key, series)));
  return withLists(withRules(entry, ended), { rdates, overrides });
}
