// A page written for Kalendus. It is bundled twice, and only what 'calendar' stands for changes.
import * as library from 'calendar';

const EVENTS = [
  'switchdate',
  'switchview',
  'jumptoday',
  'expand',
  'peek-navigate',
  'open-menu',
  'menu-close',
  'clear-other-selections',
  'locale-ready',
];
const PROPERTIES = [
  'heading',
  'activeDate',
  'entries',
  'color',
  'locale',
  'firstDayOfWeek',
  'dir',
  'yearDrillTarget',
  'yearDensityMode',
];

let calendar;
let heard = [];

/** JSON that can be compared: no key order, no pixel positions, no DOM. */
function plain(value) {
  if (value === undefined) return 'undefined';
  if (value instanceof Element) return 'an element';
  if (value instanceof DOMRect) return value.width && value.height ? 'a DOMRect' : 'an empty DOMRect';
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, plain(value[key])]),
  );
}

for (const type of EVENTS) {
  document.addEventListener(type, ({ bubbles, composed, cancelable, target, detail }) => {
    const flags = { bubbles, composed, cancelable, fromCalendar: target === calendar };
    heard.push({ type, ...flags, detail: plain(detail), activeDate: plain(calendar.activeDate) });
  });
}

async function settle() {
  // Kalendus draws through nested elements, and places its menu a frame later.
  for (let frame = 0; frame < 3; frame++) {
    await calendar.updateComplete;
    await new Promise(requestAnimationFrame);
  }
}

window.host = {
  settle,

  exports: () => ({
    names: Object.keys(library).sort(),
    defaultIsTheElement: library.default === customElements.get('lms-calendar'),
  }),

  async mount({ properties = {}, attributes = {}, width = 1100, lang = '' }) {
    document.documentElement.lang = lang;
    // A new parent, so that no listener is left from the case before.
    const stage = document.createElement('div');
    calendar = Object.assign(document.createElement('lms-calendar'), properties);
    for (const [name, text] of Object.entries(attributes)) calendar.setAttribute(name, text);
    calendar.style.cssText = `width:${width}px;height:800px`;
    heard = [];
    stage.append(calendar);
    document.body.replaceChildren(stage);
    await settle();
  },

  async assign(properties) {
    Object.assign(calendar, properties);
    await settle();
  },

  async setAttribute(name, text) {
    calendar.setAttribute(name, text);
    await settle();
  },

  async openMenu(details) {
    calendar.openMenu({ ...details, anchorRect: new DOMRect(300, 300, 80, 20) });
    await settle();
  },

  /** What `localeReady` gives, and what had been heard by then. It may never resolve, so it is not awaited alone. */
  localeReady() {
    const promise = calendar.localeReady;
    const resolved = promise.then((value) => ({ value: plain(value), heard: heard.map(({ type }) => type) }));
    return Promise.race([resolved.then((result) => [result]), settle().then(() => 'pending')]);
  },

  async awaitLocale(locale) {
    calendar.locale = locale;
    // Kalendus begins to load at its next update.
    await Promise.resolve();
    return window.host.localeReady();
  },

  stop(type, { capture }) {
    calendar.addEventListener(type, (event) => event.stopPropagation(), { capture });
  },

  property: (name) => plain(calendar[name]),
  attribute: (name) => calendar.getAttribute(name),
  properties: () => Object.fromEntries(PROPERTIES.map((name) => [name, plain(calendar[name])])),
  attributes: () =>
    Object.fromEntries(
      calendar
        .getAttributeNames()
        .filter((name) => name !== 'style')
        .map((name) => [name, calendar.getAttribute(name)]),
    ),
  takeEvents: () => heard.splice(0),
};
