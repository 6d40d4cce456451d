// From minutes to places in a column of hours.
import type { Interval } from '../core/column-layout.js';
import { clamp, sequence } from '../core/date.js';
import type { Scene } from './scene.js';

export const lengthOf = ({ start, end }: Interval): number => end - start;

/** Plain values, since each distinct custom property has the styles of all that is inside worked out anew. */
export const shareOf = (minutes: number, hours: Interval): string => `${(minutes / lengthOf(hours)) * 100}%`;

export const clipped = ({ start, end }: Interval, hours: Interval): Interval => ({
  start: clamp(start, hours.start, hours.end),
  end: clamp(end, hours.start, hours.end),
});

/** Declarations that put some time in its column, whose `hours` are counted from the same moment. */
export function placeIn(hours: Interval, time: Interval): string {
  const shown = clipped(time, hours);
  return `top:${shareOf(shown.start - hours.start, hours)};height:${shareOf(lengthOf(shown), hours)};`;
}

/** The minutes from one labelled line to the next: an hour, or the first step past it. */
export const labelStepOf = ({ options: { slotMinutes } }: Scene): number => Math.ceil(60 / slotMinutes) * slotMinutes;

export function labelledRows(scene: Scene): Interval[] {
  const { hours } = scene;
  const step = labelStepOf(scene);
  return sequence(0, Math.ceil(lengthOf(hours) / step)).map((row) =>
    clipped({ start: hours.start + row * step, end: hours.start + (row + 1) * step }, hours),
  );
}
