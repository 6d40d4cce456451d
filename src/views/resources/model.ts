import type { Interval } from '../../core/column-layout.js';
import { clamp, sequence } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { resourcesOf, type ResourceNode } from '../../core/resources.js';
import {
  hourHeightOf,
  lanesNeeded,
  outsideHours,
  timeGridModel,
  type AllDayArea,
  type TimeColumn,
} from '../../kit/hours-model.js';
import { elementMemo, sceneFor, sortedByResource, unassigned, type Sorted } from '../../kit/resource-rows.js';
import type { Scene } from '../../kit/scene.js';
import { gutterWidthOf } from '../../kit/second-zone.js';
import { isHeld, type Sight } from '../../kit/viewport.js';

const COLUMN_WIDTH = 108;
const SCROLLBAR = 12;

/** What holds for all columns, so that the head keeps its height however far it is scrolled. */
export interface GridModel {
  sorted: Sorted;
  resources: ResourceNode[];
  allDayLanes: number;
  hasOtherHours: boolean;
}

/** One resource's columns. */
export interface Section {
  /** Its place among the resources. */
  at: number;
  isActive: boolean;
  allDay: AllDayArea;
  columns: TimeColumn[];
  items: Item[];
}

const gridMemo = elementMemo<GridModel>();

export const gridModel = (scene: Scene): GridModel =>
  gridMemo(scene, [], () => {
    const sorted = sortedByResource(scene);
    const { all } = resourcesOf(scene.options);
    const lists = sorted.items.filter((items) => !!items);
    const lanesOf = (items: (typeof lists)[number]) =>
      items.some(isLong) ? lanesNeeded(scene, items.filter(isLong)) : 0;
    return {
      sorted,
      resources: sorted.hasUnassigned ? [...all, unassigned(scene)] : all,
      allDayLanes: lists.reduce((most, items) => Math.max(most, lanesOf(items)), 0),
      hasOtherHours: lists.some((items) => outsideHours(scene, items).length > 0),
    };
  });

/** Columns share the view's width while they fit. */
export function columnWidthOf(scene: Scene, { resources }: GridModel): { width: number; fits: boolean } {
  const { metrics, shown, range } = scene;
  const room = metrics.width - gutterWidthOf(scene);
  const least = metrics.lengths?.column || COLUMN_WIDTH;
  const count = resources.length * shown.countIn(range);
  return count * least <= room - SCROLLBAR ? { width: room / count, fits: true } : { width: least, fits: false };
}

export function placeOf({ options }: Scene, { resources }: GridModel, id: string | null): number {
  return id === resources.at(-1)!.id ? resources.length - 1 : (resourcesOf(options).byId.get(id ?? '')?.index ?? 0);
}

export const sectionAt = (scene: Scene, model: GridModel, at: number, width: number): Section => ({
  at,
  isActive: at === placeOf(scene, model, scene.snapshot.context.activeResource),
  ...timeGridModel(sceneFor(scene, model.resources[at]!, model.sorted), width, model.allDayLanes),
});

/** The resources that show and the active one, without the entries that are out of sight and out of the keys' reach. */
export function sectionsIn(scene: Scene, model: GridModel, width: number, { across, down }: Sight) {
  const days = scene.shown.countIn(scene.range);
  const [first, last] = [across.start, across.end].map((x) =>
    clamp(Math.floor(x / width / days), 0, model.resources.length - 1),
  );
  const active = placeOf(scene, model, scene.snapshot.context.activeResource);
  const minutes = (pixels: number): number => (pixels / hourHeightOf(scene)) * 60;

  function trimmed(column: TimeColumn, { at, isActive }: Section, day: number): TimeColumn {
    const { blocks, overflows, hours } = column;
    if (isActive && (column.day === scene.activeDay || blocks.some(({ piece }) => isHeld(scene, piece.item))))
      return column;
    const x = (at * days + day) * width;
    const shows = ({ start, end }: Interval): boolean =>
      x < across.end &&
      x + width > across.start &&
      start - hours.start < minutes(down.end) &&
      end - hours.start > minutes(down.start);
    return {
      ...column,
      blocks: blocks.filter(({ piece }) => shows(piece)),
      overflows: overflows.filter(({ start }) => shows({ start, end: start + 60 })),
    };
  }

  const sections = [...new Set([...sequence(first!, last! - first! + 1), active])]
    .sort((a, b) => a - b)
    .map((at) => sectionAt(scene, model, at, width))
    .map((section) => ({ ...section, columns: section.columns.map((column, day) => trimmed(column, section, day)) }));
  const blocks = sections.flatMap(({ columns }) => columns.flatMap((column) => column.blocks));
  return { sections, elements: blocks.reduce((sum, { piece }) => sum + (piece.item.series ? 5 : 3), 0) };
}
