import { isWithin, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { forwardOf, gridKeyTarget } from '../../kit/grid.js';
import type { Actions, Host, PreviewBox, ResourceDay } from '../../kit/host.js';
import { hourHeightOf } from '../../kit/hours-model.js';
import { boxesOf as boxesAmong, firstMinute } from '../../kit/hours-places.js';
import { UNASSIGNED, knownResources } from '../../kit/resources.js';
import type { Scene } from '../../kit/scene.js';
import { revealCell } from '../../kit/viewport.js';
import { placeOf, type GridModel } from './model.js';

export { scrollKey, spotAt } from '../../kit/hours-places.js';
export { resourcesStyles as styles } from './styles.js';
export { resourcesTemplate as render } from './template.js';

/** It holds the model that was drawn, search and all. */
const scrollerOf = (host: Host) => host.one('.view .resource-grid') as HTMLElement & { model: GridModel };

export const layout = 'hours';
export const isWindowed = true;
export const lengths = { column: 'var(--resource-column-width, 108px)' };

export const inputs = ({ now, snapshot }: Scene): unknown[] => [
  now,
  snapshot.value.allDay,
  snapshot.context.activeResource,
];

export const actions: Actions = { allDay: (host) => host.send({ type: 'allDay.toggle' }) };

export function keyTarget(day: DayNumber, event: KeyboardEvent, scene: Scene): DayNumber {
  const { range, span } = scene;
  // Up and Down scroll the hours.
  if (/^Arrow(Up|Down)/.test(event.key)) return NaN;
  return { Home: range.from, End: range.to }[event.key] ?? gridKeyTarget(day, event, scene, span);
}

/** Left and Right go from column to column. Past the first or the last resource, they turn the page. */
export function resourceTarget(
  host: Host,
  { day, resourceId }: ResourceDay,
  event: KeyboardEvent,
): ResourceDay | undefined {
  const { scene } = host;
  const { model } = scrollerOf(host);
  const { range, shown } = scene;
  if (event.ctrlKey || event.metaKey) {
    const end = { Home: model.resources[0], End: model.resources.at(-1) }[event.key];
    return end && { day, resourceId: end.id };
  }
  const step = forwardOf(scene, event.key);
  const next = model.resources[placeOf(scene, model, resourceId) + step];
  if (!next || isWithin(shown.add(day, step), range)) return undefined;
  return { day: step > 0 ? range.from : range.to, resourceId: next.id };
}

export function scrollToStart(scroller: HTMLElement, scene: Scene): void {
  const perMinute = hourHeightOf(scene) / 60;
  const room = scroller.clientHeight - (scroller.firstElementChild as HTMLElement).offsetHeight;
  scroller.scrollTop = firstMinute(scene, room / perMinute) * perMinute;
}

export const reveal = (host: Host): void =>
  revealCell(scrollerOf(host), host.one('.view .column[tabindex="0"]'), 'across');

export function boxesOf(host: Host, item: Item, original: Item | undefined): PreviewBox[] {
  const ids = knownResources(host.scene.options, item).map(({ id }) => id);
  return (ids.length ? ids : [UNASSIGNED]).flatMap((id) =>
    boxesAmong(host, item, original, `[data-resource="${CSS.escape(id)}"]`),
  );
}
