import { html, type TemplateResult } from 'lit';
import type { DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { listRow, moreRows } from '../../kit/entry.js';
import { icon } from '../../kit/icons.js';
import { byStart } from '../../kit/item-text.js';
import { UNASSIGNED, knownResources } from '../../kit/resources.js';
import type { Scene } from '../../kit/scene.js';

/** All entries of one day. */
export function listTemplate(scene: Scene, day: DayNumber): TemplateResult {
  const { format, rowLimit } = scene;
  const { listResource } = scene.snapshot.context;
  const isListed = (item: Item): boolean => {
    const ids = knownResources(scene.options, item).map(({ id }) => id);
    return listResource === null || (ids.length ? ids.includes(listResource) : listResource === UNASSIGNED);
  };
  const items = scene.itemsIn({ from: day, to: day }).filter(isListed).sort(byStart(format));
  return html`<div
    part="list"
    id="list"
    class="overlay"
    popover="manual"
    role="dialog"
    aria-labelledby="list-heading"
    tabindex="-1"
  >
    <div class="overlay-head">
      <h2 id="list-heading">${format.date('full', day)}</h2>
      <button part="list-close" class="button" data-action="closeList" aria-label=${format.text('close')}>
        ${icon('close')}
      </button>
    </div>
    <div class="rows" role="group" aria-label=${format.text('entries', items.length)}>
      ${items.slice(0, rowLimit).map((item, index) => listRow(scene, item, day, index === 0))}
      ${moreRows(scene, items.length - rowLimit)}
    </div>
  </div>`;
}
