import type { Host, Point } from '../../../kit/host.js';

/** A label that follows a pointer from a list outside. Gives the function that moves it, or without a point hides it. */
export function ghostOf({ element, root }: Host, text: string, signal: AbortSignal): (at: Point | undefined) => void {
  const ghost = Object.assign(element.ownerDocument.createElement('div'), {
    className: 'ghost',
    popover: 'manual',
    ariaHidden: 'true',
    textContent: text,
  });
  signal.addEventListener('abort', () => ghost.remove());
  return (at) => {
    if (!at || signal.aborted) return ghost.remove();
    if (!ghost.isConnected) root.appendChild(ghost).showPopover();
    // The top layer escapes transforms, but not zoom.
    const zoom = ghost.currentCSSZoom ?? 1;
    Object.assign(ghost.style, { left: `${at.clientX / zoom}px`, top: `${at.clientY / zoom}px` });
  };
}
