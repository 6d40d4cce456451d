// Everything here compares boxes on the screen with each other, so it holds under any scale or translation.
import { DAY_MINUTES, clamp, readDay, type DayNumber } from '../../../core/date.js';
import { boundsOf } from '../../../core/period.js';
import type { DayControl } from '../../../views/shared/scene.js';
import type { Runtime } from '../../runtime.js';

export interface Point {
  clientX: number;
  clientY: number;
}

/** A place in the calendar. `minute` counts from that day's midnight, and is 0 outside the hours. */
export interface Spot {
  day: DayNumber;
  minute: number;
  inHours: boolean;
}

export const COLUMNS = '.view .column';
/** The cells that hold bars: a month's days, and those of the all-day area. */
export const LANE_CELLS = '.view .month .day, .view .all-day > [role=gridcell]';

export const dayOfCell = ({ days, dataset }: DayControl): DayNumber => days?.from ?? readDay(dataset.date);

export const scrollerOf = (runtime: Runtime): HTMLElement | undefined => runtime.all('.view .scroller')[0];

function nearest(cells: DayControl[], x: number, y: number): DayControl | undefined {
  const distances = cells.map((cell) => {
    const { left, right, top, bottom } = cell.getBoundingClientRect();
    return Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
  });
  // On the line between two cells, the later one begins.
  return cells[distances.lastIndexOf(Math.min(...distances))];
}

/** The visible spot nearest to a point. `staysInHours` holds it inside or outside the hours. */
export function spotAt(runtime: Runtime, { clientX, clientY }: Point, staysInHours?: boolean): Spot | undefined {
  const view = scrollerOf(runtime)?.getBoundingClientRect();
  if (!view) return undefined;
  const columns = runtime.all(COLUMNS);
  const y = clamp(clientY, view.top, view.bottom);
  const cell = nearest(columns.length ? columns : runtime.all(LANE_CELLS), clientX, y);
  if (!cell) return undefined;
  const inHours = columns.length > 0 && (staysInHours ?? clientY >= view.top);
  const { top, height } = cell.getBoundingClientRect();
  const { from, to } = boundsOf(runtime.snapshot.context);
  const minute = inHours ? clamp(((y - top) / height) * DAY_MINUTES, 0, DAY_MINUTES - 1) : 0;
  return { day: clamp(dayOfCell(cell), from, to), minute, inHours };
}
