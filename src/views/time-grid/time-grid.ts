import type { DayNumber } from '../../core/date.js';
import type { Direction } from '../../kit/events.js';
import { peek } from '../../kit/gestures.js';
import { gridKeyTarget } from '../../kit/grid.js';
import type { Actions } from '../../kit/host.js';
import { firstMinute } from '../../kit/hours-places.js';
import { lengthOf } from '../../kit/hours-scale.js';
import type { Scene } from '../../kit/scene.js';

export { boxesOf, scrollKey, spotAt } from '../../kit/hours-places.js';
export { timeGridStyles as styles } from './styles.js';
export { timeGridTemplate as render } from './template.js';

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

export function scrollToStart(scroller: HTMLElement, scene: Scene): void {
  const perMinute = scroller.scrollHeight / lengthOf(scene.hours);
  scroller.scrollTop = firstMinute(scene, scroller.clientHeight / perMinute) * perMinute;
}
