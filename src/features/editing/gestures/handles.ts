import type { Item } from '../../../core/entry.js';
import type { DayControl } from '../../../kit/scene.js';
import { Controller } from '../../../kit/controller.js';
import { memo } from '../../../core/memo.js';
import type { Host } from '../../../kit/host.js';
import { isEditable } from '../../../store/shown.js';
import type { Edge } from '../times.js';

const SHORTCUTS = 'M Alt+ArrowLeft Alt+ArrowRight Alt+ArrowUp Alt+ArrowDown';
/** In pixels. An edge never takes more than a quarter, so the middle of a short entry still moves it. */
const EDGE_SIZE = 8;
const TOUCH_EDGE_SIZE = 14;

/** The end of the entry that a pointer is on. Where a piece is only cut off, it has none. */
export function edgeAt(host: Host, piece: HTMLElement, event: PointerEvent): Edge | undefined {
  if (!piece.matches('.block, .lane')) return undefined;
  const { top, left, right, width, height } = piece.getBoundingClientRect();
  const [size, along] = piece.matches('.block')
    ? [height, event.clientY - top]
    : [width, host.scene.dir === 'rtl' ? right - event.clientX : event.clientX - left];
  const reach = Math.min(size / 4, event.pointerType === 'touch' ? TOUCH_EDGE_SIZE : EDGE_SIZE);
  if (along <= reach && !piece.hasAttribute('data-continues-before')) return 'start';
  return along >= size - reach && !piece.hasAttribute('data-continues-after') ? 'end' : undefined;
}

/** Shows which entries can be edited, and which edge a press would take. */
export class Handles extends Controller {
  /** What each element stood for when it was marked. Lit reuses them. */
  readonly #marked = memo<WeakMap<Element, Item>>();
  #hovered: HTMLElement | null = null;

  constructor(host: Host) {
    super(host);
    host.listen('pointermove', (event) => this.#hover(event), { capture: true });
  }

  override hostUpdated(): void {
    const { host } = this;
    const { snapshot, store, disabled } = host.scene;
    const { editable } = snapshot.context;
    const marked = this.#marked([editable, disabled, store.calendars], () => new WeakMap());
    host.one('.view')?.toggleAttribute('data-editable', editable);
    for (const piece of host.all('.entry')) {
      const { item } = piece;
      if (!item || marked.get(piece) === item) continue;
      marked.set(piece, item);
      delete piece.dataset.edge;
      const isFree = piece.toggleAttribute('data-editable', editable && !disabled && isEditable(store, item));
      if (isFree) piece.setAttribute('aria-keyshortcuts', SHORTCUTS);
      else piece.removeAttribute('aria-keyshortcuts');
    }
  }

  #hover(event: PointerEvent): void {
    const piece = (event.target as Element).closest<DayControl>('.entry[data-editable]');
    const edge = piece && event.pointerType !== 'touch' && edgeAt(this.host, piece, event);
    if (this.#hovered && (this.#hovered !== piece || !edge)) delete this.#hovered.dataset.edge;
    this.#hovered = piece;
    if (edge && piece.dataset.edge !== edge) piece.dataset.edge = edge;
  }
}
