import type { Item } from '../../../core/entry.js';
import { Controller } from '../../../kit/controller.js';
import { showsDialog } from '../../../kit/data.js';
import { colorStyle } from '../../../kit/host-input.js';
import { headingOf, timeText, whenText } from '../../../kit/item-text.js';
import type { DayControl } from '../../../kit/scene.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { isSameItem } from '../../../store/shown.js';
import { drafted } from './draft.js';

const create = ({ ownerDocument }: Element, tag: string, properties: Partial<HTMLElement>): HTMLElement =>
  Object.assign(ownerDocument.createElement(tag), properties);

/** Draws the chart's draft into the cells that are already there, so that no step lays out the view again. */
export class Preview extends Controller {
  #pieces: HTMLElement[] = [];
  /** The pieces of the step before. One that stays in its cell is moved, which the browser lays out much faster. */
  #spare: HTMLElement[] = [];
  #dimmed: DayControl[] = [];

  override hostUpdated(): void {
    const { host } = this;
    const { item, original } = drafted(host) ?? {};
    this.#dim(host.scene.snapshot.context.draft?.action === 'copy' ? undefined : original);
    this.#spare = this.#pieces.splice(0);
    if (item) this.#show(item, original);
    for (const piece of this.#spare) if (!this.#pieces.includes(piece)) piece.remove();
  }

  #dim(leaving: StoredItem | undefined): void {
    const dimmed = leaving ? this.host.all('.view .entry').filter((piece) => isSameItem(piece.item!, leaving)) : [];
    for (const piece of [...this.#dimmed, ...dimmed]) piece.toggleAttribute('data-dimmed', dimmed.includes(piece));
    this.#dimmed = dimmed;
  }

  #show(item: Item, original: Item | undefined): void {
    const { host } = this;
    const { format, snapshot } = host.scene;
    const { refusal } = snapshot.context;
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
    const piece = this.#pieceIn(parent);
    piece.className = `preview ${kind}`;
    piece.part.toggle('refused', piece.toggleAttribute('data-refused', snapshot.matches({ verdict: 'refused' })));
    piece.style.cssText = place + colorStyle(item.entry.color);
    piece.replaceChildren(create(parent, 'span', { className: 'when', textContent: time }), ' ');
    piece.append(create(parent, 'bdi', { textContent: headingOf(item, format) }));
    this.#pieces.push(piece);
    return piece;
  }

  #pieceIn(parent: HTMLElement): HTMLElement {
    const spare = this.#spare.find((piece) => piece.parentElement === parent && !this.#pieces.includes(piece));
    if (spare) return spare;
    // Steps are announced, so this is for the eye alone.
    const piece = create(parent, 'div', { ariaHidden: 'true' });
    piece.part.add('preview');
    // It goes before all that Lit looks after.
    parent.prepend(piece);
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
