import { peek, step } from '../kit/gestures.js';
import type { Host } from '../kit/host.js';

const SWIPE_DISTANCE = 48;

/** A sideways swipe peeks within a cut week, and otherwise turns the page. Scrolling cancels the pointer. */
export function listenForSwipes(host: Host): void {
  let down: PointerEvent | undefined;
  host.listen('pointerdown', (event) => {
    const isSwipeable = (event.target as Element).closest('[data-swipes]');
    down = event.pointerType !== 'mouse' && event.isPrimary && isSwipeable ? event : undefined;
  });
  host.listen('pointerup', (up) => {
    if (down?.pointerId !== up.pointerId || up.defaultPrevented) return;
    const across = up.clientX - down.clientX;
    if (Math.abs(across) < Math.max(SWIPE_DISTANCE, Math.abs(up.clientY - down.clientY))) return;
    const direction = across < 0 === (host.scene.dir === 'ltr') ? 'next' : 'previous';
    (host.scene.snapshot.hasTag('peeking') ? peek : step)(host, direction);
  });
}
