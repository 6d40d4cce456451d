// Every row's place is worked out before any is drawn, so none has to be measured and nothing shifts.
import type { Interval } from '../../core/column-layout.js';
import type { Item } from '../../core/entry.js';
import { resourcesOf, type ResourceNode } from '../../core/resources.js';
import { elementMemo, sortedByResource, unassigned, type Sorted } from '../../kit/resource-rows.js';
import type { Scene } from '../../kit/scene.js';
import { Axis } from './axis.js';

/** Above and below a row's lanes, with its line. */
const ROW_PADDING = 11;
/** Two tiers of labels. */
export const HEAD_HEIGHT = 56;
/** Ends that touch may differ by a rounding error. */
const TOUCH = 0.01;

export interface TimelineBar extends Interval {
  item: Item;
  lane: number;
}

export interface TimelineModel {
  axis: Axis;
  sorted: Sorted;
  /** Those that no folded group hides. */
  rows: ResourceNode[];
  /** Where each row begins, and last where all end. */
  tops: Float64Array;
  barsOf(row: ResourceNode): TimelineBar[];
}

/** Sets each bar's lane, to the first that is free. Gives the number of lanes. */
export function stack(bars: TimelineBar[]): number {
  bars.sort((a, b) => a.start - b.start || b.end - a.end);
  const ends: number[] = [];
  /** The bar before has taken the first free lane, so one that starts with it need not look there again. */
  let previous: TimelineBar | undefined;
  for (const bar of bars) {
    let lane = previous?.start === bar.start ? previous.lane + 1 : 0;
    while (ends[lane]! > bar.start + TOUCH) lane++;
    ends[(bar.lane = lane)] = bar.end;
    previous = bar;
  }
  return ends.length;
}

function barsIn(axis: Axis, items: Item[] = []): TimelineBar[] {
  const bars: TimelineBar[] = [];
  for (const item of items) {
    const extent = axis.barOf(item);
    if (extent) bars.push({ item, start: extent.start, end: extent.end, lane: 0 });
  }
  return bars;
}

function shownRows(scene: Scene, { hasUnassigned }: Sorted): ResourceNode[] {
  const { all } = resourcesOf(scene.options);
  const folded = new Set(scene.snapshot.context.foldedResources);
  const rows = [];
  for (let at = 0; at < all.length; at += 1 + (folded.has(all[at]!.id) ? all[at]!.descendants : 0)) rows.push(all[at]!);
  return hasUnassigned ? [...rows, unassigned(scene)] : rows;
}

const [sortedMemo, modelMemo] = [elementMemo<Sorted>(), elementMemo<TimelineModel>()];

export function timelineModel(scene: Scene): TimelineModel {
  const { laneHeight } = scene.metrics;
  const axis = new Axis(scene);
  const inputs = [axis.width, axis.headWidth, laneHeight, scene.snapshot.context.foldedResources];
  return modelMemo(scene, inputs, () => {
    const sorted = sortedMemo(scene, [], () => sortedByResource(scene));
    const rows = shownRows(scene, sorted);
    const tops = new Float64Array(rows.length + 1);
    rows.forEach(({ index }, at) => {
      const lanes = stack(barsIn(axis, sorted.items[index]));
      tops[at + 1] = tops[at]! + Math.max(1, lanes) * laneHeight + ROW_PADDING;
    });
    // Only the rows that are drawn keep their bars.
    const drawn = new Map<ResourceNode, TimelineBar[]>();
    function barsOf(row: ResourceNode): TimelineBar[] {
      if (!drawn.has(row)) stack(drawn.set(row, barsIn(axis, sorted.items[row.index])).get(row)!);
      return drawn.get(row)!;
    }
    return { axis, sorted, rows, tops, barsOf };
  });
}

/** The last place at which `valueAt`, which grows, has not passed a limit; 0 if there is none. */
function lastUpTo(length: number, valueAt: (place: number) => number, limit: number): number {
  let [low, high] = [0, length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const rowAt = ({ rows, tops }: TimelineModel, y: number): number => lastUpTo(rows.length, (at) => tops[at]!, y);

/** A resource's row, or that of the folded group which holds it. */
export function rowOf({ options }: Scene, { rows }: TimelineModel, id: string | null): number {
  if (id === rows.at(-1)!.id) return rows.length - 1;
  return lastUpTo(rows.length, (at) => rows[at]!.index, resourcesOf(options).byId.get(id ?? '')?.index ?? 0);
}
