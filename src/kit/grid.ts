// What the views that are grids of days share. Boxes are only compared with each other, so any scale or translation holds.
import { DAY_MINUTES, clamp, dateText, dayAt, isWithin, readDay, type DayNumber } from '../core/date.js';
import type { Item } from '../core/entry.js';
import { stepped, weekRange, type ViewSpan } from '../core/period.js';
import type { Point, PreviewBox } from './host.js';
import { openBox, scrollDown } from './page.js';
import type { DayControl, Scene } from './scene.js';

export const dayOfCell = ({ days, dataset }: DayControl): DayNumber => days?.from ?? readDay(dataset.date);

/** Steps count from each midnight, because a step need not divide a day. */
export function snapped(minutes: number, snap: number, round: (value: number) => number): number {
  const midnight = dayAt(minutes) * DAY_MINUTES;
  return midnight + Math.min(DAY_MINUTES, round((minutes - midnight) / snap) * snap);
}

/** 1 for the arrow that points along the text, -1 for the other, and NaN for any other key. */
export const forwardOf = ({ dir }: Scene, key: string): number =>
  ({ ArrowRight: 1, ArrowLeft: -1 })[key]! * (dir === 'rtl' ? -1 : 1);

/** Where a key of the date-grid pattern leads; NaN for any other key. */
export function gridKeyTarget(
  day: DayNumber,
  { key, shiftKey }: KeyboardEvent,
  scene: Scene,
  page: ViewSpan = { unit: 'month' },
): DayNumber {
  const { from, to } = scene.shown.trim(weekRange(day, scene.weekRule.firstDay));
  const { unit, count = 1 } = shiftKey ? { unit: 'year' as const } : page;
  const targets: Record<string, DayNumber> = {
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: from,
    End: to,
    PageUp: stepped(day, -count, unit, scene.snapshot.context),
    PageDown: stepped(day, count, unit, scene.snapshot.context),
  };
  return targets[key] ?? scene.shown.add(day, forwardOf(scene, key));
}

/** Brings the section that holds the active day into sight. */
export function revealActiveDay(scroller: HTMLElement, { activeDay }: Scene, sections: string): void {
  const section = scroller.querySelector(`.day[data-date="${dateText(activeDay)}"]`)?.closest(sections);
  if (!section) return;
  const box = section.getBoundingClientRect();
  const view = scroller.getBoundingClientRect();
  if (box.bottom > view.bottom || box.top < view.top) scrollDown(scroller, box.top - view.top - 8);
}

/** The cell nearest to a point among those in sight, and the point's height inside the scroller. */
export function nearestCell(root: ParentNode, cells: string, { clientX, clientY }: Point) {
  const scroller = root.querySelector('.view .scroller');
  if (!scroller) return undefined;
  const view = openBox(scroller);
  const [x, y] = [clamp(clientX, view.left, view.right - 1), clamp(clientY, view.top, view.bottom)];
  const all = [...root.querySelectorAll<DayControl>(cells)];
  const distances = all.map((cell) => {
    const { left, right, top, bottom } = cell.getBoundingClientRect();
    return Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
  });
  // On the line between two cells, the later one begins.
  const cell = all[distances.lastIndexOf(Math.min(...distances))];
  return cell && { cell, x, y, isAbove: clientY < view.top };
}

const cellsUnder = (root: ParentNode, cells: string, { firstDay: from, lastDay: to }: Item): DayControl[] =>
  [...root.querySelectorAll<DayControl>(cells)].filter((cell) => isWithin(dayOfCell(cell), { from, to }));

/** A bar for each row that an item crosses, in the lane of the entry that it stands for. */
export function barBoxes(root: ParentNode, cells: string, item: Item): PreviewBox[] {
  const crossed = cellsUnder(root, cells, item);
  return [...new Set(crossed.map((cell) => cell.parentElement!))].map((row) => {
    const inRow = crossed.filter((cell) => cell.parentElement === row);
    const lane = row.querySelector<HTMLElement>('[data-dimmed]')?.style.getPropertyValue('--_lane') || 0;
    const cut: PreviewBox['cut'] = [item.firstDay < dayOfCell(inRow[0]!), item.lastDay > dayOfCell(inRow.at(-1)!)];
    return { cell: inRow[0]!, shape: 'bar', cut, place: `--_lane:${lane};--_span:${inRow.length};` };
  });
}
