import type { Item } from '../../../core/entry.js';
import { Controller } from '../../../kit/controller.js';
import { colorStyle } from '../../../kit/host-input.js';
import { headingOf, timeText, whenText } from '../../../kit/item-text.js';
import type { DayControl } from '../../../kit/scene.js';
import { isSameItem } from '../../../store/shown.js';
import { drafted } from './draft.js';

/** Draws the chart's draft into the cells that are already there, so that no step lays out the view again. */
export class Preview extends Controller {
  #pieces: HTMLElement[] = [];
  #dimmed: DayControl[] = [];

  /** Lit must find the cells as it left them. */
  override hostUpdate(): void {
    for (const piece of this.#pieces.splice(0)) piece.remove();
    for (const { dataset } of this.#dimmed.splice(0)) delete dataset.dimmed;
  }

  override hostUpdated(): void {
    const { host } = this;
    const { item, original } = drafted(host) ?? {};
    if (!item) return;
    this.#dimmed = original ? host.all('.view .entry').filter((piece) => isSameItem(piece.item!, original)) : [];
    for (const { dataset } of this.#dimmed) dataset.dimmed = '';
    const { format } = host.scene;
    const boxes = host.view?.boxesOf?.(host.root, item, original);
    // A view that has no place for it gets a note.
    if (!boxes) this.#draw(host.all('.view')[0]!, item, 'afloat', whenText(item, format).join(', '), '');
    const { firstDay: from, lastDay: to } = item;
    const time = item.allDay ? format.dateRange('dayAndMonth', { from, to }) : timeText(item, format);
    for (const { cell, shape, days, place } of boxes ?? []) {
      const piece = this.#draw(cell, item, shape === 'bar' ? 'lane bar' : shape, time, place);
      piece.toggleAttribute('data-continues-before', from < days.from);
      piece.toggleAttribute('data-continues-after', to > days.to);
    }
  }

  #draw(parent: HTMLElement, item: Item, kind: string, time: string, place: string): HTMLElement {
    const create = (tag: string, properties: Partial<HTMLElement>) =>
      Object.assign(parent.ownerDocument.createElement(tag), properties);
    // Steps are announced, so this is for the eye alone.
    const piece = create('div', { className: `preview ${kind}`, ariaHidden: 'true' });
    piece.part.add('preview');
    piece.style.cssText = place + colorStyle(item.entry.color);
    piece.append(create('span', { className: 'when', textContent: time }), ' ');
    piece.append(create('bdi', { textContent: headingOf(item, this.host.scene.format) }));
    parent.append(piece);
    this.#pieces.push(piece);
    return piece;
  }
}
