import { describe } from '../../../core/describe.js';
import { textIn } from '../../../core/entry.js';
import { isObject } from '../../../core/fields.js';
import { memo } from '../../../core/memo.js';
import { isSettable } from '../../../core/own-fields.js';
import { givenResourceIds } from '../../../core/resources.js';
import { Controller } from '../../../kit/controller.js';
import { warn } from '../../../kit/host-input.js';
import type { Host, Point } from '../../../kit/host.js';
import type { DragFields } from '../../../kit/options.js';
import { after, windowOf } from '../../../kit/page.js';
import { areSameIds, assignedBy } from '../resources.js';
import type { Verdicts } from '../rules/verdicts.js';
import { isSameSpan, timesOf } from '../times.js';
import { drafted, finish, isOverGrid, spotAt } from './draft.js';
import { scrollAtEdges } from './edge-scroll.js';
import { ghostOf } from './ghost.js';
import { grabAt, grabOutside, type Grab } from './grab.js';
import { pageTurner } from './page-turn.js';

const MOST_MINUTES = 366 * 24 * 60;
const LONG_PRESS_MS = 400;
/** How many pixels a click may slip. Creating takes more, because a click on a day has a meaning of its own. */
const SLIP = { move: 4, resize: 4, bring: 4, create: 8, touch: 10 };

interface Press {
  grab: Grab;
  down: PointerEvent;
  at: PointerEvent;
  /** These are told where the pointer is. */
  turnPage(at: Point): void;
  showGhost?(at: Point | undefined): void;
  /** Ends the press's listeners and timers. */
  life: AbortController;
}

function problemWithDrag(down: PointerEvent, fields: DragFields): string | undefined {
  if (typeof down?.pointerId !== 'number') return `takes a pointerdown event, not ${describe(down)}`;
  if (!isObject(fields)) return `takes an object of fields, not ${describe(fields)}`;
  if (fields.minutes !== undefined && !(Number(fields.minutes) > 0 && Number(fields.minutes) <= MOST_MINUTES))
    return `takes minutes above 0, up to a year, not ${describe(fields.minutes)}`;
  const name = Object.keys(fields).find((key) => key !== 'rrule' && !isSettable(key));
  return name && `takes no ${name}: the drop gives the times, and minutes their length`;
}

/** Follows one mouse, pen or finger from press to release. Until it has moved or rested enough, the chart's `drag` is idle. */
export class Drag extends Controller {
  #press: Press | undefined;
  #swallowsClick = false;
  readonly #drawn = memo<void>();

  constructor(
    host: Host,
    private readonly verdicts: Verdicts,
  ) {
    super(host);
    const capture = { capture: true };
    host.listen('pointerdown', (event) => this.#down(event), capture);
    host.listen('click', (event) => this.#click(event), capture);
    host.listen('scroll', () => this.#follow(), capture);
    // A browser decides as a touch begins whether scrolling can be stopped, so this cannot wait for the long press.
    // For that it counts listeners on elements only, not those on a shadow root.
    host.element.addEventListener('touchmove', this.#holdStill, { capture: true, passive: false });
  }

  /** Follows a press that began outside the calendar. */
  bringIn(down: PointerEvent, fields: DragFields): void {
    const problem = problemWithDrag(down, fields);
    if (problem) return warn(`startDrag ${problem}`);
    if (!down.isPrimary || down.button !== 0 || this.host.scene.disabled) return;
    this.#abandon();
    const press = this.#watch(down, grabOutside(this.host, fields));
    const heading = textIn(fields, 'heading') || this.host.scene.format.text('newEntry');
    press.showGhost = ghostOf(this.host, heading, press.life.signal);
  }

  override hostDisconnected(): void {
    this.#abandon();
  }

  override hostUpdate(): void {
    const { snapshot, disabled } = this.host.scene;
    if (disabled) this.#cancel();
    const { dragAxis } = snapshot.context;
    if (dragAxis) this.#view.dataset.drag = dragAxis;
    else delete this.#view?.dataset.drag;
  }

  /** Another page has other days under the pointer. */
  override hostUpdated(): void {
    const { from, to } = this.host.scene.range;
    this.#drawn([from, to], () => this.#follow());
  }

  get #phase(): 'idle' | 'dragging' | 'cancelled' {
    return this.host.scene.snapshot.value.drag;
  }

  get #view(): HTMLElement {
    return this.host.one('.view')!;
  }

  readonly #holdStill = (event: Event): void => {
    const press = this.#press;
    const isOurs = press && (this.#phase !== 'idle' || press.down.pointerType === 'pen' || press.grab.kind === 'bring');
    if (isOurs && event.cancelable) event.preventDefault();
  };

  #down(down: PointerEvent): void {
    // A second finger means a pinch, unless the first is already dragging.
    if (!down.isPrimary && (!this.#press || this.#phase !== 'idle')) return;
    this.#abandon();
    this.#swallowsClick = false;
    const mayDrag = down.isPrimary && down.button === 0 && this.host.scene.snapshot.context.editable;
    const grab = mayDrag && grabAt(this.host, down);
    if (!grab) return;
    const press = this.#watch(down, grab);
    if (down.pointerType !== 'touch') return;
    press.life.signal.addEventListener(
      'abort',
      after(this.host.element, LONG_PRESS_MS, () => this.#begin(press)),
    );
  }

  #watch(down: PointerEvent, grab: Grab): Press {
    const life = new AbortController();
    const { signal } = life;
    const press: Press = (this.#press = { grab, down, at: down, life, turnPage: pageTurner(this.host, down, signal) });
    const page = windowOf(this.host.element);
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
    for (const type of ['selectstart', 'dragstart'])
      page.addEventListener(type, (event) => event.preventDefault(), options);
    // It does not leave a shadow root.
    this.host.root.addEventListener('selectstart', (event) => event.preventDefault(), options);
    page.addEventListener('keydown', (event) => this.#key(event), options);
    page.addEventListener('contextmenu', (event) => this.#contextMenu(press, event), options);
    page.addEventListener('scroll', () => this.#follow(), options);
    page.addEventListener('blur', () => (this.#phase === 'idle' ? this.#abandon() : this.#cancel()), { signal });
    // Touches stay with their first target, even after a render has removed it.
    down.target?.addEventListener('touchmove', this.#holdStill, { passive: false, signal });
    return press;
  }

  #move(press: Press, event: PointerEvent): void {
    const { down, grab } = press;
    // The release happened where the page could not hear it.
    if (event.pointerType === 'mouse' && !event.buttons) return this.#abandon();
    press.at = event;
    if (this.#phase === 'idle') {
      // A list outside decides for itself whether a finger scrolls it.
      const isTouch = down.pointerType === 'touch' && grab.kind !== 'bring';
      const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (distance < SLIP[isTouch ? 'touch' : grab.kind]) return;
      if (isTouch) return this.#abandon();
      this.#begin(press);
    } else if (this.#phase === 'dragging' && grab.kind === 'move') this.#followAltKey(press);
    press.showGhost?.(this.#phase === 'cancelled' || isOverGrid(this.host, event) ? undefined : event);
    this.#follow();
  }

  #begin(press: Press): void {
    if (this.#phase !== 'idle') return;
    const { host } = this;
    const { grab, down } = press;
    if (grab.kind === 'bring' && !isOverGrid(host, press.at)) return;
    const opening = grab.opening(press.at);
    if (host.scene.disabled || !opening || !host.scene.snapshot.can(opening)) return this.#abandon();
    this.#swallowsClick = true;
    if (down.isTrusted) this.#view.setPointerCapture(down.pointerId);
    // Neither a finger nor Safari's mouse gives focus, which the keys for undoing need.
    grab.control?.focus({ preventScroll: true });
    scrollAtEdges(windowOf(host.element), press.at, () => this.#scrollAim(press), press.life.signal);
    host.send({ type: 'menu.close' });
    host.send({ type: 'list.close' });
    host.send(opening);
    const isDown = grab.inHours && host.view?.layout === 'hours';
    host.send({ type: 'drag.start', axis: grab.assignmentAt ? 'move' : isDown ? 'down' : 'across' });
  }

  /** Alt makes a move a copy, whenever it is pressed. */
  #followAltKey({ grab, at }: Press): void {
    const { host } = this;
    const opening = at.altKey !== host.scene.snapshot.matches({ edit: 'copying' }) && grab.opening(at);
    if (!opening) return;
    for (const type of ['drag.end', 'edit.cancel'] as const) host.send({ type });
    host.send(opening);
    host.send({ type: 'drag.start', axis: 'move' });
  }

  /** In the time grid, the hours rest while the pointer means the all-day area. */
  #scrollAim(press: Press) {
    const scroller = this.#phase === 'dragging' && this.host.one('.view .scroller');
    if (!scroller) return undefined;
    const isLevel = () => this.host.view?.layout === 'hours' && !this.#spotOf(press)?.inHours;
    return { scroller, at: press.at, isLevel };
  }

  #spotOf({ grab, at }: Press) {
    return spotAt(this.host, at, grab.inHours);
  }

  #follow(): void {
    const { host } = this;
    const press = this.#press;
    if (!press || this.#phase !== 'dragging') return;
    const spot = this.#spotOf(press);
    if (!spot) return this.#cancel();
    press.turnPage(press.at);
    this.#setOutside(!isOverGrid(host, press.at));
    const span = press.grab.spanAt(spot);
    const shown = drafted(host)?.item;
    const assignment = press.grab.assignmentAt?.(spot) ?? {};
    const ids = assignedBy(assignment);
    if (shown && (!isSameSpan(span, shown) || (ids && !areSameIds(ids, givenResourceIds(shown.entry)))))
      host.send({ type: 'edit.preview', ...timesOf(span), ...assignment });
  }

  #setOutside(isOutside: boolean): void {
    if (this.verdicts.isOutside === isOutside) return;
    this.verdicts.isOutside = isOutside;
    this.host.element.requestUpdate();
  }

  #up(press: Press, event: PointerEvent): void {
    // This is what keeps the release from counting as a swipe.
    if (this.#phase !== 'idle') event.preventDefault();
    press.at = event;
    this.#follow();
    if (this.verdicts.isOutside) this.#cancel();
    const isDropped = this.#phase === 'dragging';
    this.#release();
    if (isDropped) finish(this.host, this.verdicts);
  }

  #key(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.#phase === 'idle') return this.#abandon();
    if (this.#phase !== 'dragging' || event.ctrlKey || event.metaKey) return;
    // No key may edit or navigate under the pointer, nor Escape close a host's dialog.
    event.preventDefault();
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.#cancel();
  }

  #contextMenu(press: Press, event: Event): void {
    if (press.down.pointerType !== 'touch' && this.#phase === 'idle') return this.#abandon();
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
    if (this.#phase === 'dragging') this.host.send({ type: 'edit.cancel' });
  }

  #release(): void {
    if (!this.#press) return;
    this.#press.life.abort();
    this.#press = undefined;
    this.#setOutside(false);
    if (this.#phase !== 'idle') this.host.send({ type: 'drag.end' });
  }

  #abandon(): void {
    this.#cancel();
    this.#release();
  }
}
