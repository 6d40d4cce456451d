import { html, type TemplateResult } from 'lit';
import type { DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { entryButton, moreRows } from '../shared/entry.js';
import { icon } from '../shared/icons.js';
import { byStart, timeText } from '../shared/item-text.js';
import type { Scene } from '../shared/scene.js';

/** One entry of a list. Only the first is a tab stop; the keyboard controller leads on from it. */
function listRow(scene: Scene, item: Item, day: DayNumber, first: boolean): TemplateResult {
  const long = isLong(item);
  return entryButton(
    scene,
    item,
    { from: day, to: day },
    {
      kind: long ? 'row bar' : 'row timed',
      time: timeText(long ? { ...item, allDay: true } : item, scene.format),
      tabStop: first,
    },
  );
}

/** All entries of one day. */
export function listTemplate(scene: Scene, day: DayNumber): TemplateResult {
  const { format, rowLimit } = scene;
  const items = scene.itemsIn({ from: day, to: day }).sort(byStart(format));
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
