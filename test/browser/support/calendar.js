// Puts calendars on the page, reads what they show, and clears up after each test.
import FakeTimers from '@sinonjs/fake-timers';
import 'statecal';
import { setViewport } from './driver.js';

/** A Tuesday. Only `Date` is replaced, so timers stay real. */
export const TODAY = '2025-06-10';
export const clock = FakeTimers.install({ now: new Date(`${TODAY}T12:00`), toFake: ['Date'] });

/** What the calendars passed to `console.warn` during the current test. */
export const warnings = [];
console.warn = (message) => warnings.push(String(message));

const mounted = [];

// The launcher gives each file 800 by 600.
before(() => setViewport(1280, 900));

afterEach(() => {
  for (const node of mounted.splice(0)) node.remove();
  warnings.length = 0;
  clock.setSystemTime(new Date(`${TODAY}T12:00`));
});

export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Waits for loading, rendering, and the measuring that follows a resize. */
export async function settle(calendar) {
  await calendar.localeReady;
  await frame();
  await frame();
  await calendar.updateComplete;
}

export async function until(condition) {
  const giveUpAt = performance.now() + 30_000;
  while (!condition()) {
    if (performance.now() > giveUpAt) throw new Error(`This never came true: ${condition}`);
    await frame();
  }
}

/** Adds a node to the page for the length of the test. */
export function attach(node) {
  mounted.push(node);
  document.body.append(node);
  return node;
}

export function box(style = 'width:1100px;height:800px') {
  const parent = document.createElement('div');
  parent.style.cssText = style;
  return attach(parent);
}

export async function mount(properties = {}, { width = 1100, height = 800 } = {}) {
  const calendar = Object.assign(document.createElement('lms-calendar'), properties);
  box(`width:${width}px;height:${height}px`).append(calendar);
  await settle(calendar);
  return calendar;
}

export async function resize(calendar, width) {
  calendar.parentElement.style.width = `${width}px`;
  await settle(calendar);
}

export const parts = (calendar, name, filter = '') => [
  ...calendar.shadowRoot.querySelectorAll(`[part~="${name}"]${filter}`),
];
export const part = (calendar, name, filter) => parts(calendar, name, filter)[0];
export const dayPart = (calendar, date) => part(calendar, 'day', `[data-date="${date}"]`);
export const pieces = (calendar, id) => parts(calendar, 'entry', `[data-entry-id="${id}"]`);
export const visibleDates = (calendar) => parts(calendar, 'day').map((day) => day.dataset.date);
export const focused = (calendar) => calendar.shadowRoot.activeElement;
/** With plain spaces, where `Intl` puts thin and non-breaking ones. */
export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
export const titleOf = (calendar) => textOf(part(calendar, 'title'));

/** A growing list of the events of these types, as they reach the element. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, ({ detail }) => events.push({ type, detail }));
  return events;
}
