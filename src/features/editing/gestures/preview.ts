import type { Item } from '../../../core/entry.js';
import { Controller } from '../../../kit/controller.js';
import { showsDialog } from '../../../kit/data.js';
import { colorStyle } from '../../../kit/host-input.js';
import { headingOf, timeText, whenText } from '../../../kit/item-text.js';
import type { DayControl } from '../../../kit/scene.js';
import { isSameItem } from '../../../store/shown.js';
import { drafted } from './draft.js';

const create = ({ ownerDocument }: Element, tag: string, properties: Partial<HTMLElement>): HTMLElement =>
  Object.assign(ownerDocument.createElement(tag), properties);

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
    const { format, snapshot } = host.scene;
    const { draft, refusal } = snapshot.context;
    const leaves = original && draft!.action !== 'copy';
    this.#dimmed = leaves ? host.all('.view .entry').filter((piece) => isSameItem(piece.item!, original)) : [];
    for (const { dataset } of this.#dimmed) dataset.dimmed = '';
    const boxes = host.view?.boxesOf?.(host, item, original);
    // A view that has no place for it gets a note.
    if (!boxes || (!boxes.length && !showsDialog(snapshot)))
      this.#draw(host.one('.view')!, item, 'afloat', whenText(item, format).join(', '), '');
    const { firstDay: from, lastDay: to } = item;
    const time = item.allDay ? format.dateRange('dayAndMonth', { from, to }) : timeText(item, format);
    for (const { cell, shape, cut, place } of boxes ?? []) {
      const piece = this.#draw(cell, item, shape === 'bar' ? 'lane bar' : shape, time, place);
      piece.toggleAttribute('data-continues-before', cut[0]);
      piece.toggleAttribute('data-continues-after', cut[1]);
    }
    if (refusal !== null && !showsDialog(snapshot)) this.#explain(refusal);
  }

  #draw(parent: HTMLElement, item: Item, kind: string, time: string, place: string): HTMLElement {
    const { format, snapshot } = this.host.scene;
    // Steps are announced, so this is for the eye alone.
    const piece = create(parent, 'div', { className: `preview ${kind}`, ariaHidden: 'true' });
    piece.part.add('preview');
    piece.part.toggle('refused', piece.toggleAttribute('data-refused', snapshot.matches({ verdict: 'refused' })));
    piece.style.cssText = place + colorStyle(item.entry.color);
    piece.append(create(parent, 'span', { className: 'when', textContent: time }), ' ');
    piece.append(create(parent, 'bdi', { textContent: headingOf(item, format) }));
    parent.append(piece);
    this.#pieces.push(piece);
    return piece;
  }

  /** In the top layer, where no cell cuts it off; and above the preview, where no finger covers it. */
  #explain(reason: string): void {
    const [piece] = this.#pieces as [HTMLElement];
    const label = create(piece, 'div', { className: 'refusal', popover: 'manual', dir: 'auto', textContent: reason });
    label.part.add('refusal');
    piece.append(' ', label);
    if (!label.isConnected) return;
    label.showPopover();
    const [box, size, view] = [piece, label, this.host.one('.view')!].map((one) => one.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
      DOMRect,
    ];
    const left = Math.max(
      view.left + 4,
      Math.min((box.left + box.right - size.width) / 2, view.right - size.width - 4),
    );
    const top = Math.max(view.top + 4, Math.min(box.top, view.bottom) - size.height - 4, 0);
    const zoom = label.currentCSSZoom ?? 1;
    Object.assign(label.style, { left: `${left / zoom}px`, top: `${top / zoom}px` });
  }
}
