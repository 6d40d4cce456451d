import { DAY_MINUTES, clamp, isWithin, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { onDay, readTime, touches } from '../../core/hours.js';
import type { Direction } from '../../kit/events.js';
import { peek } from '../../kit/gestures.js';
import { barBoxes, dayOfCell, gridKeyTarget, nearestCell } from '../../kit/grid.js';
import type { Actions, Host, Point, PreviewBox, Spot } from '../../kit/host.js';
import type { DayControl, Scene } from '../../kit/scene.js';
import { clipped, lengthOf, shareOf } from './scale.js';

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

export const noteWidth = ({ metrics, range, shown }: Scene): number =>
  (metrics.width - metrics.gutterWidth) / shown.countIn(range);

export const scrollKey = ({ hours, options }: Scene): string => [hours.start, hours.end, options.scrollTime].join();

/** As near to the morning as keeps some room on both sides of now. */
function usualStart({ today, range, now }: Scene, visible: number): number {
  const time = now - today * DAY_MINUTES;
  const room = Math.min(MINUTES_AROUND_NOW, visible / 2);
  return isWithin(today, range) ? clamp(MORNING, time + room - visible, time - room) : MORNING;
}

export function scrollToStart(scroller: HTMLElement, scene: Scene): void {
  const { hours, options } = scene;
  const perMinute = scroller.scrollHeight / lengthOf(hours);
  const wanted = readTime(options.scrollTime);
  const isPastMidnight = wanted < hours.start && wanted + DAY_MINUTES < hours.end;
  const minute = options.scrollTime
    ? wanted + Number(isPastMidnight) * DAY_MINUTES
    : usualStart(scene, scroller.clientHeight / perMinute);
  scroller.scrollTop = (minute - hours.start) * perMinute;
}

export function spotAt({ root, scene: { hours } }: Host, point: Point, staysInHours?: boolean): Spot | undefined {
  const nearest = nearestCell(root, COLUMNS, point);
  if (!nearest) return undefined;
  const inHours = staysInHours ?? !nearest.isAbove;
  const { top, height } = nearest.cell.getBoundingClientRect();
  const time = hours.start + ((nearest.y - top) / height) * lengthOf(hours);
  const minute = inHours ? clamp(time, hours.start, hours.end - 1) : 0;
  return { day: dayOfCell(nearest.cell), minute, inHours };
}

export function boxesOf({ root, scene }: Host, item: Item, original: Item | undefined): PreviewBox[] {
  // Times that are drawn out over a whole day stay in the hours, where the pointer is.
  const isBar = item.allDay || (original && isLong(original) && isLong(item));
  if (isBar) return barBoxes(root, '.view .all-day > [role=gridcell]', item);
  return [...root.querySelectorAll<DayControl>(COLUMNS)].flatMap((cell) => {
    const hours = onDay(dayOfCell(cell), scene.hours);
    if (!touches(item, hours)) return [];
    const shown = clipped(item, hours);
    const place = `--_start:${shareOf(shown.start - hours.start, hours)};--_length:${shareOf(lengthOf(shown), hours)};`;
    return { cell, shape: 'block', cut: [item.start < hours.start, item.end > hours.end], place };
  });
}
