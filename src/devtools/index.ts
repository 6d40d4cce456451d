import { LmsCalendarInspector } from './inspector-element.js';

// Plain Node has no registry, and a page may import two copies.
if (globalThis.customElements && !customElements.get('lms-calendar-inspector')) {
  customElements.define('lms-calendar-inspector', LmsCalendarInspector);
}

declare global {
  interface HTMLElementTagNameMap {
    'lms-calendar-inspector': LmsCalendarInspector;
  }
}

export { LmsCalendarInspector };
