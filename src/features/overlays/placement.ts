import type { Box } from '../../../machines/types.js';
import { clamp } from '../../core/date.js';

export type Size = { width: number; height: number };

const GAP = 8;

/** Beside the anchor where there is room, else below or above it, and always inside the window. */
export function placeBeside(
  anchor: Box,
  { width, height }: Size,
  window: Size,
  rtl: boolean,
): { left: number; top: number } {
  const maxLeft = window.width - width - GAP;
  const maxTop = window.height - height - GAP;
  const sides = [anchor.right + GAP, anchor.left - GAP - width];
  if (rtl) sides.reverse();
  const side = sides.find((left) => left >= GAP && left <= maxLeft);
  const below = anchor.bottom + GAP / 2;
  const top = side === undefined ? (below <= maxTop ? below : anchor.top - GAP / 2 - height) : anchor.top;
  return {
    left: clamp(side ?? (rtl ? anchor.right - width : anchor.left), GAP, maxLeft),
    top: clamp(top, GAP, maxTop),
  };
}
