import { css, html } from 'lit';
import type { DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { barBoxes, dayOfCell, gridKeyTarget, nearestCell, revealActiveDay } from '../../kit/grid.js';
import type { Host, Point, PreviewBox, Spot } from '../../kit/host.js';
import type { Scene } from '../../kit/scene.js';
import { decoratedMonth, hasSheets, sheetsTemplate } from './sheets.js';
import { sheetStyles } from './sheet-styles.js';
import { monthStyles } from './styles.js';
import { monthKind, monthRows } from './template.js';

const CELLS = '.view .month .day';

export const styles = css`
  ${monthStyles}${sheetStyles}
`;

export function render(scene: Scene): unknown {
  if (hasSheets(scene.span)) return sheetsTemplate(scene);
  if (scene.decor) return decoratedMonth(scene);
  return html`<div role="grid" class="scroller ${monthKind(scene)}" aria-labelledby="title" data-swipes>
    ${monthRows(scene)}
  </div>`;
}

/** A page is a month, unless the view is counted in days or weeks. */
export const keyTarget = (day: DayNumber, event: KeyboardEvent, scene: Scene): DayNumber =>
  gridKeyTarget(day, event, scene, ['day', 'week'].includes(scene.span.unit) ? scene.span : undefined);

export const scrollToStart = (scroller: HTMLElement, scene: Scene): void => revealActiveDay(scroller, scene, '.sheet');

export const scrollKey = ({ span, period }: Scene): unknown => hasSheets(span) && period.from;

export function spotAt({ root }: Host, point: Point): Spot | undefined {
  const { cell } = nearestCell(root, CELLS, point) ?? {};
  return cell && { day: dayOfCell(cell), minute: 0, inHours: false };
}

export const boxesOf = ({ root }: Host, item: Item): PreviewBox[] => barBoxes(root, CELLS, item);
