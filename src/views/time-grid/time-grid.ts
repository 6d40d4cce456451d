import { DAY_MINUTES, clamp, isWithin, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import type { Direction } from '../../kit/events.js';
import { peek } from '../../kit/gestures.js';
import { barBoxes, cellsUnder, dayOfCell, gridKeyTarget, nearestCell } from '../../kit/grid.js';
import type { Actions, Point, PreviewBox, Spot } from '../../kit/host.js';
import type { Scene } from '../../kit/scene.js';

export { timeGridStyles as styles } from './styles.js';
export { timeGridTemplate as render } from './template.js';

const MORNING = 7.5 * 60;
const MINUTES_AROUND_NOW = 180;
const COLUMNS = '.view .column';

export const layout = 'hours';

export const inputs = ({ now, snapshot }: Scene): unknown[] => [now, snapshot.value.allDay];

export const actions: Actions = {
  peek: (host, { value }) => peek(host, value as Direction),
  allDay: (host) => host.send({ type: 'allDay.toggle' }),
};

export function keyTarget(day: DayNumber, event: KeyboardEvent, scene: Scene): DayNumber {
  const { span, period } = scene;
  // Up and Down scroll the hours.
  if (/^Arrow(Up|Down)/.test(event.key)) return NaN;
  // A run of days is one row, wherever the week ends.
  const edge = span.unit === 'day' && span.count > 1 ? { Home: period.from, End: period.to }[event.key] : undefined;
  return edge ?? gridKeyTarget(day, event, scene, span);
}

export const noteWidth = ({ metrics, range }: Scene): number =>
  (metrics.width - metrics.gutterWidth) / (range.to - range.from + 1);

export function scrollToStart(scroller: HTMLElement, { today, range, now }: Scene): void {
  const visible = (scroller.clientHeight / scroller.scrollHeight) * DAY_MINUTES;
  const time = now - today * DAY_MINUTES;
  // As near to the morning as keeps some room on both sides of now.
  const room = Math.min(MINUTES_AROUND_NOW, visible / 2);
  const minute = isWithin(today, range) ? clamp(MORNING, time + room - visible, time - room) : MORNING;
  scroller.scrollTop = (minute / DAY_MINUTES) * scroller.scrollHeight;
}

export function spotAt(root: ParentNode, point: Point, staysInHours?: boolean): Spot | undefined {
  const nearest = nearestCell(root, COLUMNS, point);
  if (!nearest) return undefined;
  const inHours = staysInHours ?? !nearest.isAbove;
  const { top, height } = nearest.cell.getBoundingClientRect();
  const minute = inHours ? clamp(((nearest.y - top) / height) * DAY_MINUTES, 0, DAY_MINUTES - 1) : 0;
  return { day: dayOfCell(nearest.cell), minute, inHours };
}

export function boxesOf(root: ParentNode, item: Item, original: Item | undefined): PreviewBox[] {
  // Times that are drawn out over a whole day stay in the hours, where the pointer is.
  const isBar = item.allDay || (original && isLong(original) && isLong(item));
  if (isBar) return barBoxes(root, '.view .all-day > [role=gridcell]', item);
  return cellsUnder(root, COLUMNS, item).map((cell) => {
    const day = dayOfCell(cell);
    const start = clamp(item.start - day * DAY_MINUTES, 0, DAY_MINUTES);
    const end = clamp(item.end - day * DAY_MINUTES, 0, DAY_MINUTES);
    return { cell, shape: 'block', days: { from: day, to: day }, place: `--_start:${start};--_length:${end - start};` };
  });
}
