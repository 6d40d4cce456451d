import { Controller } from '../../controller.js';
import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';
import { drafted, finish, isGesture, isSameSpan, timesOf } from './draft.js';
import { scrollAtEdges } from './edge-scroll.js';
import { grabAt, type Grab } from './grab.js';
import { scrollerOf, spotAt, type Point } from './surface.js';

const LONG_PRESS_MS = 400;
/** How many pixels a click may slip. Creating takes more, because a click on a day has a meaning of its own. */
const SLIP = { move: 4, resize: 4, create: 8, touch: 10 };

interface Press {
  grab: Grab;
  down: PointerEvent;
  at: Point;
  /** A drag that was cancelled is `spent` until the pointer lifts, which must then do nothing. */
  phase: 'waiting' | 'dragging' | 'spent';
  /** Ends the press's listeners and timers. */
  life: AbortController;
}

/** Follows one mouse, pen or finger from press to release. */
export class Drag extends Controller {
  #press: Press | undefined;
  #swallowsClick = false;

  constructor(
    runtime: Runtime,
    private readonly editor: Editor,
  ) {
    super(runtime);
    const capture = { capture: true };
    runtime.listen('pointerdown', (event) => this.#down(event), capture);
    runtime.listen('click', (event) => this.#click(event), capture);
    runtime.listen('scroll', () => this.#follow(), capture);
    // A browser decides as a touch begins whether scrolling can be stopped, so this cannot wait for the long press.
    runtime.listen('touchmove', this.#holdStill, { capture: true, passive: false });
    for (const type of ['selectstart', 'dragstart'] as const) {
      runtime.listen(type, (event) => this.#press && event.preventDefault(), capture);
    }
  }

  override hostDisconnected(): void {
    this.#abandon();
  }

  override hostUpdate(): void {
    const { snapshot, form } = this.runtime;
    if (form.disabled || !isGesture(snapshot)) this.#cancel();
  }

  get #view(): HTMLElement {
    return this.runtime.all('.view')[0]!;
  }

  readonly #holdStill = (event: Event): void => {
    const press = this.#press;
    const isOurs = press && (press.phase !== 'waiting' || press.down.pointerType === 'pen');
    if (isOurs && event.cancelable) event.preventDefault();
  };

  #down(down: PointerEvent): void {
    // A second finger means a pinch, unless the first is already dragging.
    if (!down.isPrimary && this.#press?.phase !== 'waiting') return;
    this.#abandon();
    this.#swallowsClick = false;
    const mayDrag = down.isPrimary && down.button === 0 && this.runtime.options.editable;
    const grab = mayDrag && grabAt(this.runtime, this.editor, down);
    if (!grab) return;
    const press: Press = (this.#press = { grab, down, at: down, phase: 'waiting', life: new AbortController() });
    const { signal } = press.life;
    const page = this.runtime.host.ownerDocument.defaultView!;
    const options = { capture: true, signal };
    const own = (listener: (event: PointerEvent) => void) => (event: PointerEvent) =>
      event.pointerId === down.pointerId && listener(event);
    page.addEventListener(
      'pointermove',
      own((event) => this.#move(press, event)),
      options,
    );
    page.addEventListener(
      'pointerup',
      own((event) => this.#up(press, event)),
      options,
    );
    page.addEventListener(
      'pointercancel',
      own(() => this.#abandon()),
      options,
    );
    page.addEventListener('keydown', (event) => this.#key(press, event), options);
    page.addEventListener('contextmenu', (event) => this.#contextMenu(press, event), options);
    page.addEventListener('scroll', () => this.#follow(), options);
    page.addEventListener('blur', () => (press.phase === 'waiting' ? this.#abandon() : this.#cancel()), { signal });
    // Touches stay with their first target, even after a render has removed it.
    down.target!.addEventListener('touchmove', this.#holdStill, { passive: false, signal });
    if (down.pointerType !== 'touch') return;
    const timer = setTimeout(() => this.#begin(press), LONG_PRESS_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  #move(press: Press, event: PointerEvent): void {
    const { down, grab } = press;
    // The release happened where the page could not hear it.
    if (event.pointerType === 'mouse' && !event.buttons) return this.#abandon();
    press.at = event;
    if (press.phase === 'waiting') {
      const isTouch = down.pointerType === 'touch';
      const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (distance < SLIP[isTouch ? 'touch' : grab.kind]) return;
      if (isTouch) return this.#abandon();
      this.#begin(press);
    }
    this.#follow();
  }

  #begin(press: Press): void {
    if (press.phase !== 'waiting') return;
    const { runtime } = this;
    const { grab, down } = press;
    const opening = grab.opening();
    if (runtime.form.disabled || !runtime.snapshot.can(opening)) return this.#abandon();
    press.phase = 'dragging';
    this.#swallowsClick = true;
    this.#view.dataset.drag = grab.kind === 'move' ? 'move' : grab.from.inHours ? 'down' : 'across';
    if (down.isTrusted) this.#view.setPointerCapture(down.pointerId);
    // Neither a finger nor Safari's mouse gives focus, which the keys for undoing need.
    grab.control.focus({ preventScroll: true });
    scrollAtEdges(down.clientY, () => this.#scrollAim(press), press.life.signal);
    runtime.send({ type: 'menu.close' });
    runtime.send({ type: 'list.close' });
    runtime.send(opening);
  }

  /** In the time grid, the hours rest while the pointer means the all-day area. */
  #scrollAim(press: Press): { scroller: HTMLElement; y: number } | undefined {
    const scroller = press.phase === 'dragging' && scrollerOf(this.runtime);
    if (!scroller || (scroller.matches('.hours') && !this.#spotOf(press)?.inHours)) return undefined;
    return { scroller, y: press.at.clientY };
  }

  #spotOf({ grab, at }: Press) {
    return spotAt(this.runtime, at, grab.kind === 'move' ? undefined : grab.from.inHours);
  }

  #follow(): void {
    const { runtime } = this;
    const press = this.#press;
    if (press?.phase !== 'dragging' || !isGesture(runtime.snapshot)) return;
    const spot = this.#spotOf(press);
    if (!spot) return this.#cancel();
    const span = press.grab.spanAt(spot);
    const shown = drafted(runtime, this.editor)?.item;
    if (shown && !isSameSpan(span, shown)) runtime.send({ type: 'edit.preview', ...timesOf(span) });
  }

  #up(press: Press, event: PointerEvent): void {
    // This is what keeps the release from counting as a swipe.
    if (press.phase !== 'waiting') event.preventDefault();
    press.at = event;
    this.#follow();
    this.#release();
    if (press.phase === 'dragging' && isGesture(this.runtime.snapshot)) finish(this.runtime, this.editor);
  }

  #key(press: Press, event: KeyboardEvent): void {
    if (press.phase !== 'dragging' || event.ctrlKey || event.metaKey) return;
    // No key may edit or navigate under the pointer, nor Escape close a host's dialog.
    event.preventDefault();
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.#cancel();
  }

  #contextMenu(press: Press, event: Event): void {
    if (press.down.pointerType !== 'touch' && press.phase === 'waiting') return this.#abandon();
    event.preventDefault();
    // The system's long press may be shorter than ours.
    this.#begin(press);
  }

  #click(event: MouseEvent): void {
    // A click without a count came from a key or from a script.
    if (!this.#swallowsClick || !event.detail) return;
    this.#swallowsClick = false;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #cancel(): void {
    if (this.#press?.phase !== 'dragging') return;
    this.#press.phase = 'spent';
    delete this.#view.dataset.drag;
    if (isGesture(this.runtime.snapshot)) this.runtime.send({ type: 'edit.cancel' });
  }

  #release(): void {
    if (!this.#press) return;
    this.#press.life.abort();
    this.#press = undefined;
    delete this.#view.dataset.drag;
  }

  #abandon(): void {
    this.#cancel();
    this.#release();
  }
}
