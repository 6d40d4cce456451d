import { clamp, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { gridKeyTarget, nearestCell } from '../../kit/grid.js';
import type { Actions, Host, Point, PreviewBox, ResourceDay, Spot } from '../../kit/host.js';
import { firstMinute, scrollKey as hoursKey } from '../../kit/hours-places.js';
import { lengthOf } from '../../kit/hours-scale.js';
import { UNASSIGNED, knownResources, resourceAround } from '../../kit/resources.js';
import type { Scene } from '../../kit/scene.js';
import { revealCell } from '../../kit/viewport.js';
import { slotOf, slotWidthOf } from './axis.js';
import { rowOf, type TimelineModel } from './model.js';
import { cutOf } from './row.js';

export { timelineStyles as styles } from './styles.js';
export { timelineTemplate as render } from './template.js';

const TRACKS = '.view .track';
const ROWS_IN_A_LEAP = 10;

type Scroller = HTMLElement & { model: TimelineModel };

/** It holds the model that was drawn, search and all. */
const scrollerOf = (host: Host) => host.one('.view .timeline') as Scroller | undefined;

export const layout = 'line';
export const isWindowed = true;
export const lengths = { slot: 'var(--timeline-slot-width, 32px)', heads: 'var(--timeline-head-width, 176px)' };
export const lineHasHours = (scene: Scene): boolean => slotOf(scene) === 'hours';
export const scrollKey = (scene: Scene): string => [scene.view, hoursKey(scene), slotWidthOf(scene)].join();

export const inputs = ({ now, snapshot: { context } }: Scene): unknown[] => [
  now,
  context.activeResource,
  context.foldedResources,
];

export const actions: Actions = {
  fold: (host, control) => host.send({ type: 'resource.toggle', resourceId: resourceAround(control)! }),
};

export function keyTarget(day: DayNumber, event: KeyboardEvent, scene: Scene): DayNumber {
  const { range, span } = scene;
  return { Home: range.from, End: range.to }[event.key] ?? gridKeyTarget(day, event, scene, span);
}

export function resourceTarget(host: Host, from: ResourceDay, event: KeyboardEvent): ResourceDay | undefined {
  const { model } = scrollerOf(host)!;
  const leap = event.shiftKey ? ROWS_IN_A_LEAP : 1;
  const steps =
    event.ctrlKey || event.metaKey ? { Home: -Infinity, End: Infinity } : { ArrowUp: -leap, ArrowDown: leap };
  const step = steps[event.key as keyof typeof steps];
  if (!step) return undefined;
  const at = clamp(rowOf(host.scene, model, from.resourceId) + step, 0, model.rows.length - 1);
  return { day: from.day, resourceId: model.rows[at]!.id };
}

export function scrollToStart(scroller: HTMLElement, scene: Scene): void {
  const { axis } = (scroller as Scroller).model;
  const perMinute = axis.dayWidth / lengthOf(axis.hours);
  const room = scroller.clientWidth - axis.headWidth;
  const inDay =
    axis.slot === 'hours' && axis.dayWidth > room / 2 ? firstMinute(scene, room / perMinute) * perMinute : 0;
  // Among narrow days, a few before the active one show too.
  const start = axis.atDay(scene.activeDay) + inDay - (axis.slot === 'hours' ? 0 : room / 4);
  scroller.scrollLeft = scene.dir === 'rtl' ? -start : start;
}

export function reveal(host: Host, what: 'day' | 'resource'): void {
  const scroller = scrollerOf(host)!;
  if (what === 'resource') return revealCell(scroller, host.one(`${TRACKS}[tabindex="0"]`), 'down');
  const { axis } = scroller.model;
  const start = axis.atDay(host.scene.activeDay) - Math.abs(scroller.scrollLeft);
  const room = scroller.clientWidth - axis.headWidth;
  const shown = Math.min(start + axis.dayWidth, room) - Math.max(start, 0);
  if (shown < Math.min(axis.dayWidth, room) / 2) scrollToStart(scroller, host.scene);
}

export function spotAt(host: Host, point: Point, staysInHours = true): Spot | undefined {
  const nearest = nearestCell(host.root, TRACKS, point);
  if (!nearest) return undefined;
  const { axis } = scrollerOf(host)!.model;
  const { left, right, width } = nearest.cell.getBoundingClientRect();
  const along = host.scene.dir === 'rtl' ? right - nearest.x : nearest.x - left;
  const { day, minute } = axis.timeAt((along / width) * axis.width);
  const inHours = staysInHours && axis.slot === 'hours';
  return { day, minute: inHours ? minute : 0, inHours, resourceId: resourceAround(nearest.cell) };
}

export function boxesOf(host: Host, item: Item, original: Item | undefined): PreviewBox[] {
  const model = scrollerOf(host)?.model;
  const extent = model?.axis.barOf(item);
  if (!model || !extent) return [];
  const ids = knownResources(host.scene.options, item).map(({ id }) => id);
  return host.all(TRACKS).flatMap((cell) => {
    const id = resourceAround(cell)!;
    if (ids.length ? !ids.includes(id) : id !== UNASSIGNED) return [];
    const bars = model.barsOf(model.rows[rowOf(host.scene, model, id)]!);
    const lane = bars.find((bar) => bar.item.id === original?.id && bar.item.start === original.start)?.lane ?? 0;
    return { cell, shape: 'bar', cut: cutOf(model.axis, item), place: `${model.axis.style(extent)}--_lane:${lane};` };
  });
}
