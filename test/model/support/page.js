// A calendar in a frame of its own, and the ways to read it and touch it.
import { centreOf, mouse, press } from '../../browser/support/driver.js';

export const WIDE = 1100;
export const NARROW = 500;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><body style="margin:0">
  <script type="module" src="/test/model/calendar.page.js"></script>`;

/** With plain spaces, where `Intl` puts thin and non-breaking ones. */
export const plain = (text) => text?.replace(/\s+/g, ' ').trim();

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export class Page {
  // In the window's corner, so that the mouse and the frame share their coordinates.
  #frame = Object.assign(document.createElement('iframe'), {
    srcdoc: PAGE,
    style: 'position:fixed;inset:0;width:100%;height:100%;border:0',
  });

  /** Makes the calendar, lets `setUp` configure it, and attaches it. */
  async open(setUp) {
    await new Promise((resolve) => {
      this.#frame.addEventListener('load', resolve);
      document.body.append(this.#frame);
    });
    this.window = this.#frame.contentWindow;
    this.window.focus();
    const { document: inner } = this.window;
    this.calendar = inner.createElement('lms-calendar');
    await setUp(this);
    const box = inner.body.appendChild(inner.createElement('div'));
    box.style.height = '800px';
    box.style.width = `${WIDE}px`;
    box.append(this.calendar);
    await this.calendar.localeReady;
    await this.frames();
  }

  close() {
    this.#frame.remove();
  }

  all(selector) {
    return [...this.calendar.shadowRoot.querySelectorAll(selector)];
  }

  /** The drawn parts of this name that also match `filter`. */
  parts(name, filter = '') {
    return this.all(`[part~="${name}"]${filter}`).filter((element) => element.checkVisibility());
  }

  part(name, filter) {
    return this.parts(name, filter)[0];
  }

  text(name, filter) {
    return plain(this.part(name, filter)?.textContent);
  }

  /** Waits for the measuring that follows a change of size. */
  async frames() {
    await nextFrame();
    await nextFrame();
    await this.calendar.updateComplete;
  }

  async resize(width) {
    this.calendar.parentElement.style.width = `${width}px`;
    await this.frames();
  }

  async click(element) {
    if (!element) throw new Error('The control to click is not there');
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { x, y } = centreOf(element);
    const cover = this.calendar.shadowRoot.elementFromPoint(x, y)?.closest('[popover]');
    // The keyboard still reaches what an open menu or list covers.
    if (cover && !cover.contains(element)) await this.press('Enter', element);
    else await mouse('click', x, y);
  }

  /** Presses a key on `element`, or wherever focus is. */
  async press(key, element) {
    element?.focus({ preventScroll: true });
    await press(key);
  }
}
