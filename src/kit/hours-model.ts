import { layoutColumns, type ColumnLayout, type Interval } from '../core/column-layout.js';
import { DAY_MINUTES, clamp, isWithin, type DayNumber } from '../core/date.js';
import type { Item } from '../core/entry.js';
import { isLong } from '../core/entry-index.js';
import { WHOLE_DAY, onDay, touches } from '../core/hours.js';
import { countByDay, layoutShownLanes, type LaneLayout } from '../core/lane-layout.js';
import { MOST_BACKGROUNDS } from './backdrop.js';
import { byStart } from './item-text.js';
import type { Scene } from './scene.js';
import { lengthOf } from './hours-scale.js';

/** The part of a timed entry in one column, stretched to a size that can be clicked. */
export interface Piece extends Interval {
  item: Item;
}

export interface TimeColumn extends ColumnLayout<Piece> {
  day: DayNumber;
  /** In pixels. */
  width: number;
  /** All entries of the day, all-day ones included. */
  total: number;
  /** The wall times at its top and bottom. */
  hours: Interval;
  /** How many of the day's timed entries no column draws. */
  outside: number;
  backgrounds: Item[];
}

export interface AllDayArea extends LaneLayout<Item> {
  lanes: number;
  dayWidth: number;
  /** Whether expanding shows more than collapsing does. */
  collapsible: boolean;
}

const COLLAPSED_LANES = 3;
const MIN_ENTRY_WIDTH = 36;
/** Where some entries are counted anyway, the drawn ones may as well be readable. */
const CROWDED_ENTRY_WIDTH = 52;
const MAX_COLUMNS = 12;
/** About what the days' names and the all-day area take. */
const HEAD_IN_LANES = 4.5;

/** Fewer hours than a day's stretch to fill the view. */
export const stretches = ({ hours }: Scene): boolean => lengthOf(hours) < DAY_MINUTES;

export function hourHeightOf(scene: Scene): number {
  const { hourHeight, height, laneHeight } = scene.metrics;
  const filling = ((height - HEAD_IN_LANES * laneHeight) / lengthOf(scene.hours)) * 60;
  return stretches(scene) ? Math.max(hourHeight, filling) : hourHeight;
}

/** The lanes that some long entries take on their busiest day. */
export const lanesNeeded = ({ range, shown }: Scene, items: Item[]): number =>
  Math.max(...countByDay(items, range).filter((_, at) => shown.has(range.from + at)));

export function allDayRoom(
  { metrics, snapshot, onPaper }: Scene,
  needed: number,
): Pick<AllDayArea, 'lanes' | 'collapsible'> {
  const room = Math.max(COLLAPSED_LANES + 1, Math.floor(metrics.height / 2 / metrics.laneHeight));
  const lanes = clamp(needed, 1, onPaper || snapshot.matches({ allDay: 'expanded' }) ? room : COLLAPSED_LANES);
  return { lanes, collapsible: needed > COLLAPSED_LANES };
}

function allDayArea(scene: Scene, items: Item[], dayWidth: number, needed = lanesNeeded(scene, items)): AllDayArea {
  const room = allDayRoom(scene, needed);
  return { ...layoutShownLanes(scene.shown, items, scene.range, room.lanes, byStart(scene.format)), ...room, dayWidth };
}

/** The timed entries that no column draws. */
export function outsideHours(scene: Scene, items: Item[]): Item[] {
  const { hours, range, shown } = scene;
  const hasColumn = (day: DayNumber): boolean => isWithin(day, range) && shown.has(day);
  const isDrawn = (item: Item): boolean =>
    [item.firstDay - 1, item.firstDay, item.lastDay].some((day) => hasColumn(day) && touches(item, onDay(day, hours)));
  if (!hours.start && !stretches(scene)) return [];
  return items.filter((item) => !isLong(item) && [item.firstDay, item.lastDay].some(hasColumn) && !isDrawn(item));
}

export function timeGridModel(
  scene: Scene,
  columnWidth: number,
  allDayLanes?: number,
): { allDay: AllDayArea; columns: TimeColumn[]; items: Item[] } {
  const { range, metrics } = scene;
  const [items, backgrounds] = [scene.itemsIn(scene.dataRange), scene.backgroundsIn(scene.dataRange)];
  const timed = items.filter((item) => !isLong(item)).sort(byStart(scene.format));
  const totals = countByDay(items, range);
  const days = scene.shown.in(range);
  const maxColumns = clamp(Math.floor(columnWidth / MIN_ENTRY_WIDTH), 1, MAX_COLUMNS);
  const crowdedColumns = clamp(Math.floor(columnWidth / CROWDED_ENTRY_WIDTH), 2, MAX_COLUMNS) - 1;
  const shortest = Math.min(lengthOf(scene.hours), Math.ceil((metrics.laneHeight / hourHeightOf(scene)) * 60));
  const undrawn = outsideHours(scene, timed);

  const columns = days.map((day) => {
    const hours = onDay(day, scene.hours);
    const pieces = timed
      .filter((item) => touches(item, hours))
      .map((item) => {
        const start = clamp(item.start, hours.start, hours.end - shortest);
        return { item, start, end: clamp(item.end, start + shortest, hours.end) };
      });
    return {
      day,
      hours,
      width: columnWidth,
      total: totals[day - range.from]!,
      outside: undrawn.filter((item) => touches(item, onDay(day, WHOLE_DAY))).length,
      backgrounds: backgrounds
        .filter((item) => touches(item, item.allDay ? onDay(day, WHOLE_DAY) : hours))
        .slice(0, MOST_BACKGROUNDS),
      ...layoutColumns(pieces, maxColumns, Math.max(60, shortest), crowdedColumns),
    };
  });
  return { allDay: allDayArea(scene, items.filter(isLong), columnWidth, allDayLanes), columns, items };
}
