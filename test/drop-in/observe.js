// Runs the cases against one calendar, and returns what a host could tell: a flat map from a fact's name to its JSON.
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/source.mjs';
import { CASES, NOW } from './cases.js';
import { CONTROLS } from './controls.js';

const IMPORTS = { kalendus: './bench/node_modules/@jpahd/kalendus/dist/kalendus.js', statecal: './src/index.ts' };
const WHOLE = / (date|activeDate|time|entry|exceptEntry)$/;

async function bundle(name) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    entryPoints: [join(import.meta.dirname, 'host.js')],
    alias: { calendar: IMPORTS[name] },
    write: false,
  });
  return outputFiles[0].text;
}

/** One fact for each field, so that a known difference hides nothing beside it. */
function flatten(name, value) {
  const isRecord = typeof value === 'object' && value && !Array.isArray(value) && !WHOLE.test(name);
  if (!isRecord) return [[name, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, field]) => flatten(`${name} / ${key}`, field));
}

function toolsFor(page, at, note) {
  const call = (method, ...values) => page.evaluate(([key, list]) => window.host[key](...list), [method, values]);
  const noteEvents = async (name) => {
    const events = await call('takeEvents');
    note(
      `${name} / order`,
      events.map(({ type }) => type),
    );
    for (const { type, ...event } of events) note(`${name} / ${type}`, event);
  };
  return {
    page,
    at,
    call,
    note,
    noteEvents,
    async mount(properties, more) {
      await call('mount', { properties, ...more });
      await call('takeEvents');
    },
    async click(selector) {
      await page.locator(selector).first().click();
      await call('settle');
    },
    press: (selector, key) => page.locator(selector).first().press(key),
    /** Notes the events of an action, and where it leaves the calendar. */
    async step(name, act) {
      await act();
      await call('settle');
      await noteEvents(name);
      note(`${name} / then`, {
        view: await page.getAttribute(...at.currentView),
        activeDate: await call('property', 'activeDate'),
        menuIsOpen: await page.locator(at.menu).isVisible(),
      });
    },
  };
}

export async function observe(browser, name) {
  const facts = new Map();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, timezoneId: 'UTC', locale: 'en-US' });
  await page.clock.setFixedTime(NOW);
  await page.setContent('<!doctype html><body style="margin:0;font:14px sans-serif">');
  await page.addScriptTag({ type: 'module', content: await bundle(name) });
  await page.waitForFunction(() => window.host);
  let current;
  const note = (fact, value) => {
    for (const [key, json] of flatten(`${current} / ${fact}`, value)) facts.set(key, json);
  };
  page.on('pageerror', ({ message }) => note('uncaught error', `${name}: ${message}`));
  for (const [title, run] of Object.entries(CASES)) {
    current = title;
    await run(toolsFor(page, CONTROLS[name], note));
  }
  await page.close();
  return facts;
}
