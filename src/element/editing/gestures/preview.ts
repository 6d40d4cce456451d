import { DAY_MINUTES, clamp, isWithin } from '../../../core/date.js';
import type { Item } from '../../../core/entry.js';
import { isLong } from '../../../core/entry-index.js';
import { colorStyle } from '../../../views/shared/host-input.js';
import { headingOf, timeText, whenText } from '../../../views/shared/item-text.js';
import type { DayControl } from '../../../views/shared/scene.js';
import { Controller } from '../../controller.js';
import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';
import { drafted, isSameItem } from './draft.js';
import { COLUMNS, LANE_CELLS, dayOfCell } from './surface.js';

/** Draws the chart's draft into the cells that are already there, so that no step lays out the view again. */
export class Preview extends Controller {
  #pieces: HTMLElement[] = [];
  #dimmed: DayControl[] = [];

  constructor(
    runtime: Runtime,
    private readonly editor: Editor,
  ) {
    super(runtime);
  }

  /** Lit must find the cells as it left them. */
  override hostUpdate(): void {
    for (const piece of this.#pieces.splice(0)) piece.remove();
    for (const { dataset } of this.#dimmed.splice(0)) delete dataset.dimmed;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const { item, original } = drafted(runtime, this.editor) ?? {};
    if (!item) return;
    this.#dimmed = original ? runtime.all('.view .entry').filter((piece) => isSameItem(piece.item!, original)) : [];
    for (const { dataset } of this.#dimmed) dataset.dimmed = '';
    // Times that are drawn out over a whole day stay in the hours, where the pointer is.
    const isBar = item.allDay || (original && isLong(original) && isLong(item));
    if (runtime.snapshot.hasTag('timeGrid') && !isBar) this.#drawBlocks(item);
    else if (runtime.view === 'agenda' || runtime.view === 'year') this.#drawNote(item);
    else this.#drawBars(item);
  }

  #cellsOf(selector: string, { firstDay: from, lastDay: to }: Item): DayControl[] {
    return this.runtime.all(selector).filter((cell) => isWithin(dayOfCell(cell), { from, to }));
  }

  #drawBlocks(item: Item): void {
    for (const column of this.#cellsOf(COLUMNS, item)) {
      const midnight = dayOfCell(column) * DAY_MINUTES;
      const start = clamp(item.start - midnight, 0, DAY_MINUTES);
      const end = clamp(item.end - midnight, 0, DAY_MINUTES);
      const time = timeText(item, this.runtime.locale.format);
      this.#markCuts(this.#draw(column, item, 'block', time, `--_start:${start};--_length:${end - start};`), item, 1);
    }
  }

  #drawBars(item: Item): void {
    const cells = this.#cellsOf(LANE_CELLS, item);
    const { format } = this.runtime.locale;
    const days = { from: item.firstDay, to: item.lastDay };
    const time = item.allDay ? format.dateRange('dayAndMonth', days) : timeText(item, format);
    for (const row of new Set(cells.map((cell) => cell.parentElement!))) {
      const inRow = cells.filter((cell) => cell.parentElement === row);
      const lane = this.#dimmed.find((piece) => row.contains(piece))?.style.getPropertyValue('--_lane') || 0;
      const piece = this.#draw(inRow[0]!, item, 'lane bar', time, `--_lane:${lane};--_span:${inRow.length};`);
      this.#markCuts(piece, item, inRow.length);
    }
  }

  /** For the views that have no place for it. */
  #drawNote(item: Item): void {
    const { runtime } = this;
    this.#draw(runtime.all('.view')[0]!, item, 'afloat', whenText(item, runtime.locale.format).join(', '), '');
  }

  #markCuts(piece: HTMLElement, item: Item, days: number): void {
    const from = dayOfCell(piece.parentElement!);
    piece.toggleAttribute('data-continues-before', item.firstDay < from);
    piece.toggleAttribute('data-continues-after', item.lastDay >= from + days);
  }

  #draw(parent: HTMLElement, item: Item, kind: string, time: string, place: string): HTMLElement {
    const create = (tag: string, properties: Partial<HTMLElement>) =>
      Object.assign(parent.ownerDocument.createElement(tag), properties);
    // Steps are announced, so this is for the eye alone.
    const piece = create('div', { className: `preview ${kind}`, ariaHidden: 'true' });
    piece.part.add('preview');
    piece.style.cssText = place + colorStyle(item.entry.color);
    piece.append(create('span', { className: 'when', textContent: time }), ' ');
    piece.append(create('bdi', { textContent: headingOf(item, this.runtime.locale.format) }));
    parent.append(piece);
    this.#pieces.push(piece);
    return piece;
  }
}
