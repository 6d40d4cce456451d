import { layoutColumns, type ColumnLayout, type Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, clamp, daysOf, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { countByDay, layoutLanes, type LaneLayout } from '../../core/lane-layout.js';
import { byStart } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';

/** The part of a timed entry on one day, in minutes of that day, stretched to a size that can be clicked. */
export interface Piece extends Interval {
  item: Item;
}

export interface TimeColumn extends ColumnLayout<Piece> {
  day: DayNumber;
  /** All entries of the day, all-day ones included. */
  total: number;
}

export interface AllDayArea extends LaneLayout<Item> {
  lanes: number;
  /** Whether expanding shows more than collapsing does. */
  collapsible: boolean;
}

const COLLAPSED_LANES = 3;
const MIN_ENTRY_WIDTH = 36;
/** Where some entries are counted anyway, the drawn ones may as well be readable. */
const CROWDED_ENTRY_WIDTH = 52;
const MAX_COLUMNS = 12;

function allDayArea(scene: Scene, items: Item[]): AllDayArea {
  const { range, metrics, snapshot } = scene;
  const needed = Math.max(...countByDay(items, range));
  const room = Math.max(COLLAPSED_LANES + 1, Math.floor(metrics.height / 2 / metrics.laneHeight));
  const lanes = clamp(needed, 1, snapshot.matches({ allDay: 'expanded' }) ? room : COLLAPSED_LANES);
  return { ...layoutLanes(items, range, lanes, byStart(scene.format)), lanes, collapsible: needed > COLLAPSED_LANES };
}

export function timeGridModel(scene: Scene): { allDay: AllDayArea; columns: TimeColumn[] } {
  const { range, metrics } = scene;
  const items = scene.itemsIn(range);
  const timed = items.filter((item) => !isLong(item)).sort(byStart(scene.format));
  const totals = countByDay(items, range);
  const days = daysOf(range);
  const columnWidth = (metrics.width - metrics.gutterWidth) / days.length;
  const maxColumns = clamp(Math.floor(columnWidth / MIN_ENTRY_WIDTH), 1, MAX_COLUMNS);
  const crowdedColumns = clamp(Math.floor(columnWidth / CROWDED_ENTRY_WIDTH), 2, MAX_COLUMNS) - 1;
  const shortest = Math.min(DAY_MINUTES, Math.ceil((metrics.laneHeight / metrics.hourHeight) * 60));

  const columns = days.map((day, index) => {
    const midnight = day * DAY_MINUTES;
    const pieces = timed
      .filter((item) => item.firstDay <= day && day <= item.lastDay)
      .map((item) => {
        const start = clamp(item.start - midnight, 0, DAY_MINUTES - shortest);
        return { item, start, end: clamp(item.end - midnight, start + shortest, DAY_MINUTES) };
      });
    return { day, total: totals[index]!, ...layoutColumns(pieces, maxColumns, Math.max(60, shortest), crowdedColumns) };
  });
  return { allDay: allDayArea(scene, items.filter(isLong)), columns };
}
