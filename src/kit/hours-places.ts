// Where things are in a grid of hours: its first position, a pointer, and a preview.
import { DAY_MINUTES, clamp, isWithin } from '../core/date.js';
import type { Item } from '../core/entry.js';
import { isLong } from '../core/entry-index.js';
import { onDay, readTime, touches } from '../core/hours.js';
import { barBoxes, dayOfCell, nearestCell } from './grid.js';
import type { Host, Point, PreviewBox, Spot } from './host.js';
import { clipped, lengthOf, shareOf } from './hours-scale.js';
import { resourceAround } from './resources.js';
import type { DayControl, Scene } from './scene.js';

const MORNING = 7.5 * 60;
const MINUTES_AROUND_NOW = 180;
const COLUMNS = '.view .column';

export const scrollKey = ({ hours, options }: Scene): string => [hours.start, hours.end, options.scrollTime].join();

/** As near to the morning as keeps some room on both sides of now. */
function usualStart({ today, range, now }: Scene, visible: number): number {
  const time = now - today * DAY_MINUTES;
  const room = Math.min(MINUTES_AROUND_NOW, visible / 2);
  return isWithin(today, range) ? clamp(MORNING, time + room - visible, time - room) : MORNING;
}

/** How many minutes into its hours a view opens, that has room for so many. */
export function firstMinute(scene: Scene, visible: number): number {
  const { hours, options } = scene;
  const wanted = readTime(options.scrollTime);
  const isPastMidnight = wanted < hours.start && wanted + DAY_MINUTES < hours.end;
  const minute = options.scrollTime ? wanted + Number(isPastMidnight) * DAY_MINUTES : usualStart(scene, visible);
  return Math.max(0, minute - hours.start);
}

export function spotAt({ root, scene: { hours } }: Host, point: Point, staysInHours?: boolean): Spot | undefined {
  const nearest = nearestCell(root, COLUMNS, point);
  if (!nearest) return undefined;
  const inHours = staysInHours ?? !nearest.isAbove;
  const { top, height } = nearest.cell.getBoundingClientRect();
  const time = hours.start + ((nearest.y - top) / height) * lengthOf(hours);
  const minute = inHours ? clamp(time, hours.start, hours.end - 1) : 0;
  return { day: dayOfCell(nearest.cell), minute, inHours, resourceId: resourceAround(nearest.cell) };
}

/** `among` is a selector that the cells have to match. */
export function boxesOf({ root, scene }: Host, item: Item, original: Item | undefined, among = ''): PreviewBox[] {
  // Times that are drawn out over a whole day stay in the hours, where the pointer is.
  const isBar = item.allDay || (original && isLong(original) && isLong(item));
  if (isBar) return barBoxes(root, `.view .all-day > [role=gridcell]${among}`, item);
  return [...root.querySelectorAll<DayControl>(COLUMNS + among)].flatMap((cell) => {
    const hours = onDay(dayOfCell(cell), scene.hours);
    if (!touches(item, hours)) return [];
    const shown = clipped(item, hours);
    const place = `--_start:${shareOf(shown.start - hours.start, hours)};--_length:${shareOf(lengthOf(shown), hours)};`;
    return { cell, shape: 'block', cut: [item.start < hours.start, item.end > hours.end], place };
  });
}
