import { peek, step } from './gestures.js';
import type { Runtime } from './runtime.js';

const SWIPE_DISTANCE = 48;

/** A sideways swipe peeks within a cut week, and otherwise turns the page. Scrolling cancels the pointer. */
export function listenForSwipes(runtime: Runtime): void {
  let down: PointerEvent | undefined;
  runtime.listen('pointerdown', (event) => {
    const isSwipeable = (event.target as Element).closest('.time-grid, .month');
    down = event.pointerType !== 'mouse' && event.isPrimary && isSwipeable ? event : undefined;
  });
  runtime.listen('pointerup', (up) => {
    if (down?.pointerId !== up.pointerId || up.defaultPrevented) return;
    const across = up.clientX - down.clientX;
    if (Math.abs(across) < Math.max(SWIPE_DISTANCE, Math.abs(up.clientY - down.clientY))) return;
    const direction = across < 0 === (runtime.dir === 'ltr') ? 'next' : 'previous';
    (runtime.snapshot.hasTag('peeking') ? peek : step)(runtime, direction);
  });
}
