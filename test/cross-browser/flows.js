// The main flows on consumer/standalone.html, with real pointer and key input. They use only what every driver offers.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { furtherFlows } from './further-flows.js';
import { eventually } from '../support/pages.js';

const day = (date) => `[part~=day][data-date="${date}"]`;
const entry = (id) => `[part~=entry][data-entry-id="${id}"]`;

export async function mainFlows(page, url, screenshotPrefix) {
  const is = (expression, expected) => eventually(expression, () => page.evaluate(expression), expected);
  const shows = (selector) => is(`part('${selector}')?.getBoundingClientRect().width > 0`);
  const title = (text) => is(`part('[part~=title]')?.textContent.trim()`, text);
  const set = (properties) => page.evaluate(`void Object.assign(calendar, ${JSON.stringify(properties)})`);

  async function shoot(name) {
    await page.evaluate('calendar.updateComplete');
    await is(`calendar.shadowRoot.getAnimations().some(({ playState }) => playState === 'running')`, false);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))');
    writeFileSync(`${screenshotPrefix}-${name}.png`, await page.screenshot());
  }

  async function middleOf(selector) {
    await shows(selector);
    await page.evaluate('calendar.updateComplete');
    const { x, y, width, height } = await page.evaluate(`part('${selector}').getBoundingClientRect().toJSON()`);
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }
  const click = async (selector) => page.press([await middleOf(selector)]);
  const view = (name) => click(`[part~=view-button][data-view=${name}]`);

  const gapUnder = (selector) =>
    `Math.round(calendar.getBoundingClientRect().bottom - part('${selector}').getBoundingClientRect().bottom)`;
  const focused = (name) => `calendar.shadowRoot.activeElement?.getAttribute('${name}')`;

  async function navigate() {
    await title('March 2026');
    await shows(entry('plan'));
    await shoot('month');
    // The calendar's parent has no height, and only its border may lie under the last week.
    await is(gapUnder(day('2026-03-31')), 1);
    await click('[part~=next-button]');
    await title('April 2026');
    await click('[part~=previous-button]');
    await title('March 2026');
    await page.evaluate('calendar.focus()');
    await page.key('ArrowRight');
    await is(focused('data-date'), '2026-03-11');
    await set({ activeDate: '2026-03-10' });
  }

  async function switchViews() {
    for (const [name, days] of Object.entries({ day: 1, week: 7, year: 365 })) {
      await view(name);
      await is(`calendar.shadowRoot.querySelectorAll('[part~=day]').length`, days);
      await shoot(name);
      await is(gapUnder('.scroller'), 1);
    }
    await view('agenda');
    await shows(entry('fair'));
    await shoot('agenda');
    await click('input[type=search]');
    await page.type('review');
    await is(`!part('${entry('fair')}') && !!part('${entry('review')}')`);
    await page.evaluate(`calendar.send({ type: 'search.set', query: '' })`);
    await view('month');
  }

  async function openMenu() {
    await click(entry('review'));
    await shows('[part~=menu]');
    await is(`part('[part~=menu]').textContent.includes('Design review')`);
    await shoot('menu');
    await page.key('Escape');
    await is('calendar.snapshot.value.menu', 'closed');
    await is(focused('data-entry-id'), 'review');
  }

  async function edit() {
    const review = `calendar.entries.find(({ id }) => id === 'review')`;
    await set({ editable: true });
    const [from, to] = [await middleOf(entry('review')), await middleOf(day('2026-03-12'))];
    await page.press([from, [from[0] + 20, from[1]], to]);
    await is(`${review}.start.slice(0, 16)`, '2026-03-12T10:00');

    await click(entry('review'));
    await click('[part~=edit-button]');
    await is(focused('name'), 'heading');
    await shoot('form');
    await page.type('Retro');
    await page.key('Enter');
    await is(`${review}.heading`, 'Retro');
    await is(focused('data-entry-id'), 'review');
    await set({ editable: false });
  }

  async function translate() {
    await set({ locale: 'de' });
    await title('März 2026');
    await is(`part('[part~=today-button]').textContent.trim()`, 'Heute');
    await set({ locale: 'ar' });
    await page.evaluate('calendar.localeReady');
    const [[first], [second]] = [await middleOf(day('2026-03-10')), await middleOf(day('2026-03-11'))];
    assert.ok(second < first, 'Arabic days do not run from right to left');
    await shoot('rtl-month');
    await view('week');
    await shoot('rtl-week');
    await set({ locale: 'en', view: 'month' });
  }

  async function peek() {
    await page.evaluate(`calendar.style.cssText = 'width: 380px; color-scheme: dark'`);
    await set({ view: 'week', activeDate: '2026-03-10' });
    await click('[part~=peek-next]');
    await is('calendar.activeDate.day', 12);
    await shoot('narrow-dark');
    await page.evaluate(`calendar.style.cssText = ''`);
  }

  async function book() {
    const dayData = { '2026-03-13': { price: 150, remaining: 2 }, '2026-03-20': { remaining: 0 } };
    await set({ view: 'month', entries: [], name: 'stay', selectionMode: 'range', months: 2 });
    await set({ currency: 'EUR', dayDefaults: { price: 120 }, dayData });
    await click(day('2026-03-10'));
    await click(day('2026-03-14'));
    await is(`new FormData(document.forms[0]).get('stay')`, '2026-03-10/2026-03-14');
    await shoot('booking');
  }

  await page.goto(url);
  const further = furtherFlows(page, { is, set, shoot, shows, click, middleOf, entry, title });
  for (const flow of [navigate, switchViews, openMenu, edit, translate, peek, book, ...further]) await flow();
  assert.deepEqual(await page.evaluate('errors'), []);
}
