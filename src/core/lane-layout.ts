import { daysOf, type DayNumber, type DayRange } from './date.js';
import type { ShownDays } from './shown-days.js';

interface DaySpan {
  firstDay: DayNumber;
  lastDay: DayNumber;
}

/** The part of an item that lies in one row of days. */
export interface Bar<T> extends DayRange {
  item: T;
  lane: number;
}

export interface LaneLayout<T> {
  bars: Bar<T>[];
  /** For each day of the row: how many items touch it, and how many of those have no bar. */
  totals: number[];
  hidden: number[];
}

export type DayCounter = (firstDay: DayNumber, lastDay: DayNumber) => void;

/** How many of the spans that `feed` adds touch each day of the range. The cost does not depend on their length. */
export function tallyByDay(range: DayRange, feed: (add: DayCounter) => void): number[] {
  const { from, to } = range;
  const changes = new Int32Array(to - from + 2);
  feed((firstDay, lastDay) => {
    if (firstDay > to || lastDay < from) return;
    changes[Math.max(firstDay, from) - from]!++;
    changes[Math.min(lastDay, to) - from + 1]!--;
  });
  let count = 0;
  return daysOf(range).map((day) => (count += changes[day - from]!));
}

export const countByDay = (items: readonly DaySpan[], range: DayRange): number[] =>
  tallyByDay(range, (add) => items.forEach((item) => add(item.firstDay, item.lastDay)));

/**
 * Packs items into at most `lanes` lanes. On a day where some do not fit, the last lane stays
 * free for a "+N more" button.
 */
export function layoutLanes<T extends DaySpan>(
  items: readonly T[],
  row: DayRange,
  lanes: number,
  compare: (a: T, b: T) => number,
): LaneLayout<T> {
  const days = daysOf(row);
  const inRow = items.filter((item) => item.firstDay <= row.to && item.lastDay >= row.from);
  const endOf = (item: T): DayNumber => Math.min(item.lastDay, row.to);

  // At most `lanes` items can begin on one day, so only that many are ever kept in order.
  const leaders = days.map((): T[] => []);
  for (const item of inRow) {
    const kept = leaders[Math.max(0, item.firstDay - row.from)]!;
    let place = kept.length;
    while (place > 0 && (endOf(kept[place - 1]!) - endOf(item) || compare(item, kept[place - 1]!)) < 0) place--;
    if (place < lanes) {
      kept.splice(place, 0, item);
      if (kept.length > lanes) kept.pop();
    }
  }

  const placed: Bar<T>[] = [];
  const laneEnds = Array<number>(lanes).fill(-Infinity);
  days.forEach((from, column) => {
    for (const item of leaders[column]!) {
      const lane = laneEnds.findIndex((end) => end < from);
      if (lane < 0) break;
      placed.push({ item, lane, from, to: (laneEnds[lane] = endOf(item)) });
    }
  });

  const totals = countByDay(inRow, row);
  const hiddenBy = (bars: Bar<T>[]): number[] => {
    const shown = countByDay(
      bars.map((bar) => bar.item),
      row,
    );
    return totals.map((total, column) => total - shown[column]!);
  };
  const overflow = hiddenBy(placed);
  const bars = placed.filter(
    ({ lane, from, to }) => lane < lanes - 1 || !overflow.slice(from - row.from, to - row.from + 1).some(Boolean),
  );
  return { bars, totals, hidden: hiddenBy(bars) };
}

/** The same for a row with hidden days, which bars reach across. Its counts are by column. */
export function layoutShownLanes<T extends DaySpan>(
  { perWeek, placeOf, dayAt }: ShownDays,
  ...[items, row, lanes, compare]: Parameters<typeof layoutLanes<T>>
): LaneLayout<T> {
  if (perWeek === 7) return layoutLanes(items, row, lanes, compare);
  const placed = items
    .map((item) => ({ item, firstDay: placeOf(item.firstDay), lastDay: placeOf(item.lastDay + 1) - 1 }))
    .filter(({ firstDay, lastDay }) => firstDay <= lastDay);
  const places = { from: placeOf(row.from), to: placeOf(row.to + 1) - 1 };
  const { bars, ...counts } = layoutLanes(placed, places, lanes, (a, b) => compare(a.item, b.item));
  return {
    ...counts,
    bars: bars.map(({ item: { item }, lane, from, to }) => ({ item, lane, from: dayAt(from), to: dayAt(to) })),
  };
}
