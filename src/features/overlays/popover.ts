import type { DayControl } from '../../kit/scene.js';
import { Controller } from '../../kit/controller.js';
import { showsDialog } from '../../kit/data.js';
import { meaningOf, restoreFocus, stillMeans, type Meaning } from '../../kit/focus.js';
import { scaleOf, windowOf } from '../../kit/page.js';
import { placeBeside } from './placement.js';
import type { Host } from '../../kit/host.js';

function focusedElement(document: Document): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body ? (element as HTMLElement) : undefined;
}

/** Shows the menu or the day's list in the top layer, keeps it beside its anchor, and hands focus back. */
export class Popover extends Controller {
  #shown: HTMLElement | undefined;
  /** The context value that it was last opened for. */
  #subject: unknown;
  #opener: HTMLElement | undefined;
  #openerMeaning: Meaning | undefined;
  #listeners: AbortController | undefined;
  #pressBeganInside = false;
  #closedByPointer = false;

  constructor(
    host: Host,
    private readonly name: 'menu' | 'list',
    /** The controls that it may belong to. */
    private readonly anchors: () => DayControl[],
  ) {
    super(host);
  }

  override hostConnected(): void {
    this.host.element.requestUpdate();
  }

  override hostDisconnected(): void {
    this.#listeners?.abort();
    this.#shown = undefined;
  }

  override hostUpdated(): void {
    const { host } = this;
    if (!host.element.isConnected) return;
    const overlay = host.one(`#${this.name}`);
    const { menu, listDate } = host.scene.snapshot.context;
    const subject = this.name === 'menu' ? menu : listDate;
    const focused = focusedElement(host.element.ownerDocument);

    if (overlay) {
      const isNew = overlay !== this.#shown;
      if (isNew) this.#open(overlay);
      if (isNew || subject !== this.#subject) {
        if (!overlay.contains(focused ?? null)) this.#opener = focused;
        (overlay.querySelector<HTMLElement>('.entry') ?? overlay.querySelector('button')!).focus({
          preventScroll: true,
        });
      }
      this.#place();
      this.#openerMeaning = this.#opener && meaningOf(this.#opener);
    } else if (this.#shown) {
      this.#listeners?.abort();
      // The render that closed it may have given the opener's element to something else.
      if (this.#opener && !stillMeans(host, this.#opener, this.#openerMeaning!)) this.#opener = undefined;
      // Focus that has gone somewhere on purpose stays there.
      if (!focused) restoreFocus(host, this.#opener, this.#closedByPointer);
      this.#opener = undefined;
    }
    this.#shown = overlay;
    this.#subject = subject;
    this.#closedByPointer = false;
  }

  #open(overlay: HTMLElement): void {
    const { element, root } = this.host;
    overlay.showPopover();
    // The click that ends a drag must not close what the drag has opened.
    this.#pressBeganInside = this.host.scene.snapshot.hasTag('editing');
    this.#listeners?.abort();
    this.#listeners = new AbortController();
    const options = { capture: true, signal: this.#listeners.signal };
    const window = windowOf(element);
    const place = (): void => this.#place();
    window.addEventListener('resize', place, options);
    // Scroll events do not leave the shadow root in which they happen.
    for (const target of [window, root, element.getRootNode()]) target.addEventListener('scroll', place, options);
    window.addEventListener('keydown', (event) => this.#onKey(event), options);
    window.addEventListener('pointerdown', (event) => (this.#pressBeganInside = this.#isInside(event)), options);
    window.addEventListener('click', (event) => this.#closeIfOutside(event), options);
    // iOS sends no click for a tap on plain content.
    window.addEventListener(
      'pointerup',
      (event) => event.pointerType === 'touch' && this.#closeIfOutside(event),
      options,
    );
  }

  #close(): void {
    if (showsDialog(this.host.scene.snapshot)) this.host.send({ type: 'edit.cancel' });
    this.host.send({ type: `${this.name}.close` });
  }

  #isInside(event: Event): boolean {
    const inside = this.host.all(this.name === 'menu' ? '#menu' : '.overlay');
    const isInside = (target: EventTarget): boolean =>
      inside.includes(target as HTMLElement) || (target as HTMLElement).hasAttribute?.('data-keeps-calendar-menu');
    return event.composedPath().some(isInside);
  }

  #closeIfOutside(event: UIEvent): void {
    // Selecting text can end outside. A click by key or by code has no press, and a `detail` of 0.
    if (this.#isInside(event) || (event.detail && this.#pressBeganInside)) return;
    if (this.host.all('#menu[data-holds-changes]').length) return;
    // The user is looking elsewhere, so focus must return without scrolling.
    this.#closedByPointer = true;
    this.#close();
  }

  #onKey(event: KeyboardEvent): void {
    // The list waits while a menu is open above it.
    if (this.host.all('.overlay').at(-1) !== this.#shown) return;
    if (event.key === 'Escape' && !event.defaultPrevented && !event.isComposing) {
      // Also keeps a host's own dialog open.
      event.preventDefault();
      this.#close();
    }
  }

  #place(): void {
    const { host } = this;
    const overlay = host.one(`#${this.name}`);
    if (!overlay) return;
    const anchors = this.anchors();
    const control = anchors.find((anchor) => anchor === this.#opener) ?? anchors[0];
    if (control) this.#opener = control;
    const size = overlay.getBoundingClientRect();
    const { clientWidth: width } = overlay.ownerDocument.documentElement;
    const anchor =
      control?.getBoundingClientRect() ?? (this.name === 'menu' ? host.scene.snapshot.context.menuAnchor : null);
    const frame = host.element.getBoundingClientRect();
    const left = (frame.left + frame.right - size.width) / 2;
    const top = (frame.top + frame.bottom - size.height) / 2;
    const centred = { left: left - 8, right: left - 8, top, bottom: top };
    const place = placeBeside(
      anchor ?? centred,
      size,
      { width, height: windowOf(overlay).innerHeight },
      !!anchor && host.scene.dir === 'rtl',
    );
    // The top layer escapes transforms, but not zoom.
    const zoom = overlay.currentCSSZoom ?? scaleOf(overlay);
    overlay.style.left = `${place.left / zoom}px`;
    overlay.style.top = `${place.top / zoom}px`;
  }
}
