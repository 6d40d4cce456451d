// A week in which an entry can be dragged.
import { painted, timed } from './clock.js';
import { asFetched, seededEntries } from './data.js';
import { drawn } from './round.js';

export function offerDrag({ convert, show, selector, pending, wasMoved }) {
  // A trace has only the events that someone listens to.
  addEventListener('pointermove', () => {});
  window.drag = {
    /** Gives a point inside an entry of the time grid that nothing covers. */
    async prepare(count) {
      await timed(() => show(asFetched(seededEntries(count).map(convert))), pending);
      for (const element of drawn(selector)) {
        const { left, top, width, height } = element.getBoundingClientRect();
        const [x, y] = [left + width / 2, top + height / 2];
        const isClear = element.contains(element.getRootNode().elementFromPoint(x, y));
        if (isClear && height > 36 && x < 500 && y > 300 && y < 600) return { x, y };
      }
      throw new Error('no entry can be held');
    },
    painted,
    async check() {
      await timed(() => {}, pending);
      if (!wasMoved()) throw new Error('the drag moved nothing');
    },
  };
}
