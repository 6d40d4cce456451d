// Turns the page while a drag rests on Next or Previous, or at a side of the view.
import { toDate } from '../../../core/date.js';
import { allows, type Direction } from '../../../kit/events.js';
import { peek, step } from '../../../kit/gestures.js';
import type { Host, Point } from '../../../kit/host.js';
import { after } from '../../../kit/page.js';
import { holds } from './draft.js';

const FIRST_TURN_MS = 650;
const NEXT_TURN_MS = 1000;
/** In pixels, on both sides of the view's edge. */
const ZONE = 20;

type Turn = `${'edge' | 'button'} ${Direction}`;

function turnAt(host: Host, down: Point, at: Point): Turn | undefined {
  const button = host
    .all('[data-action=next], [data-action=previous], [data-action=peek]')
    .find((one) => holds(one, at));
  if (button?.value) return `edge ${button.value as Direction}`;
  if (button) return `button ${button.dataset.action as Direction}`;
  // There an edge scrolls.
  if (host.all('.view .scroller').some((one) => host.view?.isWindowed && one.scrollWidth > one.clientWidth))
    return undefined;
  const { left, right, top, bottom } = host.one('.view')!.getBoundingClientRect();
  const x = at.clientX;
  // Only at an edge that the pointer went for: a drag may begin beside one.
  const isLeft = Math.abs(x - left) <= ZONE && x < down.clientX - ZONE / 2;
  const isRight = Math.abs(x - right) <= ZONE && x > down.clientX + ZONE / 2;
  if ((!isLeft && !isRight) || at.clientY < top || at.clientY > bottom) return undefined;
  return isRight === (host.scene.dir === 'ltr') ? 'edge next' : 'edge previous';
}

function turn(host: Host, kind: Turn): void {
  const [place, direction] = kind.split(' ') as [string, Direction];
  const { snapshot, shown, range } = host.scene;
  if (place === 'button' || !snapshot.hasTag('peeking')) return step(host, direction);
  if (snapshot.can({ type: `peek.${direction}` })) return peek(host, direction);
  // Past the end of a cut week come the first days of the next.
  const date = toDate(direction === 'next' ? shown.add(range.to, 1) : shown.add(range.from, -1));
  if (snapshot.can({ type: `nav.${direction}` }) && allows(host.element, 'switchdate', { direction }))
    host.send({ type: 'nav.goto', date });
}

/** Gives the function that is told where the pointer is. */
export function pageTurner(host: Host, down: Point, signal: AbortSignal): (at: Point) => void {
  let current: Turn | undefined;
  let stop: (() => void) | undefined;
  function wait(kind: Turn, milliseconds: number): void {
    stop = after(host.element, milliseconds, () => {
      if (!host.scene.snapshot.matches({ drag: 'dragging' })) return;
      wait(kind, NEXT_TURN_MS);
      turn(host, kind);
    });
  }
  signal.addEventListener('abort', () => stop?.());
  return (at) => {
    const kind = turnAt(host, down, at);
    if (kind === current) return;
    current = kind;
    stop?.();
    if (kind) wait(kind, FIRST_TURN_MS);
  };
}
