// The times that a drag from one spot to another gives.
import { DAY_MINUTES } from '../../../core/date.js';
import type { Span } from '../../../core/entry.js';
import { snapped } from '../../../kit/grid.js';
import type { Spot } from '../../../kit/host.js';
import { HOUR, shifted, timed, wholeDays, type Edge } from '../times.js';

const minutesAt = ({ day, minute }: Spot): number => day * DAY_MINUTES + minute;

export const slotAt = (spot: Spot, snap: number): number => snapped(minutesAt(spot), snap, Math.floor);

/** Carries a time as far as the pointer went. A drag straight across keeps a time that is between steps. */
function carried(time: number, from: Spot, to: Spot, snap: number): number {
  const onDay = time + (to.day - from.day) * DAY_MINUTES;
  const down = to.minute - from.minute;
  return Math.abs(down) < snap / 2 ? onDay : snapped(onDay + down, snap, Math.round);
}

export function moved(span: Span, from: Spot, to: Spot, snap: number): Span {
  if (from.inHours === to.inHours) return shifted(span, carried(span.start, from, to, snap) - span.start);
  return to.inHours ? timed(slotAt(to, snap), HOUR) : wholeDays(to.day, to.day);
}

/** An edge stops short of the other one: by a step in the hours, and elsewhere on the last day that leaves a length. */
export function resized({ start, end, allDay }: Span, edge: Edge, from: Spot, to: Spot, snap: number): Span {
  const length = end - start;
  const least = Math.min(length, from.inHours ? snap : length % DAY_MINUTES || DAY_MINUTES);
  return edge === 'start'
    ? { start: Math.min(carried(start, from, to, snap), end - least), end, allDay }
    : { start, end: Math.max(carried(end, from, to, snap), start + least), allDay };
}

/** Covers every day or step that lies between the two spots, in either order. */
export function swept(from: Spot, to: Spot, snap: number): Span {
  if (!from.inHours) return wholeDays(Math.min(from.day, to.day), Math.max(from.day, to.day));
  const [first, last] = minutesAt(from) <= minutesAt(to) ? [from, to] : [to, from];
  const start = slotAt(first, snap);
  // A pointer that rests on a line, give or take a minute, ends the entry there.
  const end = snapped(Math.max(start + 1, minutesAt(last) - 1), snap, Math.ceil);
  return timed(start, end - start);
}
