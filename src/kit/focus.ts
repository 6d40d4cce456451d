import { dateText, type DayNumber } from '../core/date.js';
import type { StoredItem } from '../store/entry-list.js';
import { follow, isSameItem } from '../store/shown.js';
import type { Host } from './host.js';
import { resourceAround } from './resources.js';
import type { DayControl } from './scene.js';

/** What a control stood for. Lit reuses elements, so after a render the same one may stand for something else. */
export type Meaning = Pick<DayControl, 'item' | 'days'> & { name: string; resourceId: string | undefined };

export function meaningOf(control: DayControl): Meaning {
  const { dataset, item, days } = control;
  const resourceId = resourceAround(control);
  return { name: [dataset.action, dataset.date, !item && days?.from, resourceId].join(), item, days, resourceId };
}

export const stillMeans = (host: Host, control: DayControl, { name, item }: Meaning): boolean =>
  meaningOf(control).name === name && (control.item === item || (!!item && piecesOf(host, [control], item).length > 0));

/** The pieces that stand for what an item has become. */
export function piecesOf(host: Host, pieces: DayControl[], item: StoredItem): DayControl[] {
  const now = follow(host.scene.store, item);
  return pieces.filter((piece) => isSameItem(piece.item, now));
}

/** Where each resource has one, that of the active resource. */
export function cellOf(host: Host, day: DayNumber): HTMLElement | undefined {
  const cells = host.all(`.day[data-date="${dateText(day)}"]`);
  return cells.find(({ tabIndex }) => !tabIndex) ?? cells[0];
}

/** What takes focus for the whole control. An empty list has no stop of its own. */
export const tabStopOf = (host: Host): HTMLElement | undefined =>
  host.one('.view [tabindex="0"]') ?? host.one('.views [aria-pressed=true]') ?? host.one('[data-action=today]');

/** Focuses the element if it is still there, and otherwise the view's tab stop. */
export function restoreFocus(host: Host, element?: HTMLElement, preventScroll = false): void {
  const target = element?.isConnected ? element : (cellOf(host, host.scene.activeDay) ?? tabStopOf(host));
  // A column of hours or a row of a timeline is larger than the view, and would make it jump.
  target?.focus({ preventScroll: preventScroll || target.matches('.column, .track') });
}
