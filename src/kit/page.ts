// The page that an element is on, which need not be the one that loaded its code.

/** A document that has no window, such as a template's, borrows ours. */
export const windowOf = (node: Node): Window & typeof globalThis => node.ownerDocument?.defaultView ?? window;

/** Waits on a node's own window, since a hidden one's timers are slowed. Returns the way to call it off. */
export function after(node: Node, milliseconds: number, job: () => void): () => void {
  const page = windowOf(node);
  const timer = page.setTimeout(job, milliseconds);
  return () => page.clearTimeout(timer);
}

/** How many pixels of the window one of a box's own takes, under CSS zoom and transforms. */
export function scaleOf(box: HTMLElement): number {
  const { height } = box.getBoundingClientRect();
  // `offsetHeight` is rounded.
  return box.offsetHeight && Math.abs(height - box.offsetHeight) >= 1 ? height / box.offsetHeight : 1;
}

/** Scrolls by a distance that was measured in the window's pixels. */
export function scrollDown(scroller: HTMLElement, distance: number): void {
  scroller.scrollTop += distance / scaleOf(scroller);
}

type Box = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** The part of a scroller that no fixed head covers, in the window's pixels. */
export function openBox(scroller: Element): Box {
  const { left, top, right, bottom } = scroller.getBoundingClientRect();
  const [above, beside] = ['top', 'start'].map((side) =>
    scroller.querySelector(`[data-fixed=${side}]`)?.getBoundingClientRect(),
  );
  const isOnLeft = beside && beside.left - left < right - beside.right;
  return {
    left: isOnLeft ? beside.right : left,
    top: above?.bottom ?? top,
    right: beside && !isOnLeft ? beside.left : right,
    bottom,
  };
}
