import { clamp, type DayNumber, type DayRange } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { countByDay, layoutShownLanes, type Bar } from '../../core/lane-layout.js';
import { weekStarts } from '../../core/period.js';
import { MOST_BACKGROUNDS } from '../../kit/backdrop.js';
import { byStart } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';

export interface MonthDay {
  day: DayNumber;
  /** The bars that cross this day, from the top. */
  bars: Bar<Item>[];
  total: number;
  hidden: number;
  backgrounds: Item[];
}

const DOT_LANES = 4;
/** Bounds the number of elements however tall the calendar is. */
const MAX_LANES = 10;
/** The room that a day's number takes, beyond one lane. */
const NUMBER_MARGIN = 6;

/** In pixels. A narrower chip would hold no three letters. */
const LEAST_CHIP_WIDTH = 36;
/** A day with more would fill several pages. */
const LANES_ON_PAPER = 200;

function lanesThatFit({ metrics, period, weekRule }: Scene): number {
  const rowHeight = (metrics.height - metrics.weekdayHeight) / weekStarts(period, weekRule.firstDay).length;
  return clamp(Math.floor((rowHeight - NUMBER_MARGIN) / metrics.laneHeight) - 1, 1, MAX_LANES);
}

export const dayWidthOf = ({ metrics, shown }: Scene): number => metrics.width / shown.perWeek;

/** Only a narrow month without the room for two chips in a day has dots. */
export const hasDots = (scene: Scene): boolean =>
  scene.metrics.narrow &&
  (!!scene.decor?.isPicker || (!scene.onPaper && (lanesThatFit(scene) < 2 || dayWidthOf(scene) < LEAST_CHIP_WIDTH)));

function laneCount(scene: Scene, items: Item[]): number {
  if (scene.onPaper) return clamp(Math.max(...countByDay(items, scene.range)), 1, LANES_ON_PAPER);
  return hasDots(scene) ? DOT_LANES : lanesThatFit(scene);
}

export function monthModel(scene: Scene, month: DayRange): { lanes: number; weeks: MonthDay[][] } {
  const { shown } = scene;
  const starts = weekStarts(month, scene.weekRule.firstDay);
  // A few hours cannot be shown in a day's cell.
  const backgrounds = scene.backgroundsIn(scene.range).filter(isLong);
  const items = scene.itemsIn(scene.range);
  const lanes = laneCount(scene, items);
  const weeks = starts.map((from) => {
    // A bar begins in a cell that is drawn.
    const row = { from: Math.max(from, scene.range.from), to: Math.min(from + 6, scene.range.to) };
    const { bars, totals, hidden } = layoutShownLanes(shown, items, row, lanes, byStart(scene.format));
    const columnOf = (day: DayNumber): number => shown.placeOf(day) - shown.placeOf(row.from);
    return shown.in({ from, to: from + 6 }).map((day) => ({
      day,
      bars: bars.filter((bar) => bar.from <= day && day <= bar.to).sort((a, b) => a.lane - b.lane),
      total: totals[columnOf(day)] ?? 0,
      hidden: hidden[columnOf(day)] ?? 0,
      backgrounds: backgrounds.filter((item) => item.firstDay <= day && day <= item.lastDay).slice(0, MOST_BACKGROUNDS),
    }));
  });
  return { lanes, weeks };
}
