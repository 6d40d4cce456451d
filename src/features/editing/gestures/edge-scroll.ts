import { clamp } from '../../../core/date.js';
import type { Point } from '../../../kit/host.js';
import { openBox } from '../../../kit/page.js';

/** In pixels. */
const ZONE = 32;
const JITTER = 4;
/** In pixels a millisecond, at the very edge. */
const TOP_SPEED = 0.6;
/** A frame that comes late must not jump. */
const LONGEST_FRAME_MS = 50;

/** Gives the function that says how hard a pointer pushes along one axis, from -1 to 1. */
function pusher(start: number): (at: number, from: number, to: number) => number {
  let [least, most] = [start, start];
  return (at, from, to) => {
    [least, most] = [Math.min(least, at), Math.max(most, at)];
    const zone = Math.min(ZONE, (to - from) / 4);
    const depth = (distance: number): number => clamp(1 - distance / zone, 0, 1);
    // Only towards an edge that the pointer went for: a drag may begin beside one.
    return (at > least + JITTER ? depth(to - at) : 0) - (at < most - JITTER ? depth(at - from) : 0);
  };
}

/** Scrolls while the pointer is near an edge. `aim` gives nothing while it should rest, and says if only sideways is meant. */
export function scrollAtEdges(
  page: Window,
  start: Point,
  aim: () => { scroller: HTMLElement; at: Point; isLevel(): boolean } | undefined,
  signal: AbortSignal,
): void {
  const [across, down] = [pusher(start.clientX), pusher(start.clientY)];
  let before: number | undefined;

  function step(now: number): void {
    frame = page.requestAnimationFrame(step);
    const elapsed = Math.min(LONGEST_FRAME_MS, now - (before ?? now));
    before = now;
    const target = aim();
    if (!target) return;
    const { scroller, at, isLevel } = target;
    const { left, top, right, bottom } = openBox(scroller);
    const x = across(at.clientX, Math.max(left, 0), Math.min(right, page.innerWidth));
    const push = down(at.clientY, Math.max(top, 0), Math.min(bottom, page.innerHeight));
    const y = push && isLevel() ? 0 : push;
    if (x || y) scroller.scrollBy(Math.round(x * TOP_SPEED * elapsed), Math.round(y * TOP_SPEED * elapsed));
  }

  let frame = page.requestAnimationFrame(step);
  signal.addEventListener('abort', () => page.cancelAnimationFrame(frame));
}
