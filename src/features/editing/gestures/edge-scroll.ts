import { clamp } from '../../../core/date.js';

/** In pixels. */
const ZONE = 32;
const JITTER = 4;
/** In pixels a millisecond, at the very edge. */
const TOP_SPEED = 0.6;
/** A frame that comes late must not jump. */
const LONGEST_FRAME_MS = 50;

/** Scrolls while the pointer is near the top or bottom. `aim` gives nothing while it should rest. */
export function scrollAtEdges(
  page: Window,
  startY: number,
  aim: () => { scroller: HTMLElement; y: number } | undefined,
  signal: AbortSignal,
): void {
  let highest = startY;
  let lowest = startY;
  let before: number | undefined;

  function step(now: number): void {
    frame = page.requestAnimationFrame(step);
    const elapsed = Math.min(LONGEST_FRAME_MS, now - (before ?? now));
    before = now;
    const target = aim();
    if (!target) return;
    const { scroller, y } = target;
    highest = Math.min(highest, y);
    lowest = Math.max(lowest, y);
    const box = scroller.getBoundingClientRect();
    const zone = Math.min(ZONE, box.height / 4);
    const depth = (distance: number): number => clamp(1 - distance / zone, 0, 1);
    // Only towards an edge that the pointer went for: a drag may begin beside one.
    const up = y < lowest - JITTER ? depth(y - Math.max(box.top, 0)) : 0;
    const down = y > highest + JITTER ? depth(Math.min(box.bottom, page.innerHeight) - y) : 0;
    if (up !== down) scroller.scrollTop += Math.round((down - up) * TOP_SPEED * elapsed);
  }

  let frame = page.requestAnimationFrame(step);
  signal.addEventListener('abort', () => page.cancelAnimationFrame(frame));
}
