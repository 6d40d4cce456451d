// The main flows on consumer/standalone.html, with real pointer input. They use only what every driver offers.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { eventually } from './support.mjs';

const day = (date) => `[part~=day][data-date="${date}"]`;
const entry = (id) => `[part~=entry][data-entry-id="${id}"]`;

export async function mainFlows(page, url, screenshotPrefix) {
  const is = (expression, expected) => eventually(expression, () => page.evaluate(expression), expected);
  const shows = (selector) => is(`part('${selector}')?.getBoundingClientRect().width > 0`);
  const title = (text) => is(`part('[part~=title]')?.textContent.trim()`, text);
  const shoot = async (name) => writeFileSync(`${screenshotPrefix}-${name}.png`, await page.screenshot());

  async function middleOf(selector) {
    await shows(selector);
    await page.evaluate('calendar.updateComplete');
    const { x, y, width, height } = await page.evaluate(`part('${selector}').getBoundingClientRect().toJSON()`);
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }
  const click = async (selector) => page.press([await middleOf(selector)]);
  const view = (name) => click(`[part~=view-button][data-view=${name}]`);

  await page.goto(url);
  await title('March 2026');
  await shows(entry('plan'));
  await click('[part~=next-button]');
  await title('April 2026');
  await click('[part~=previous-button]');
  await title('March 2026');

  for (const [name, days] of Object.entries({ day: 1, week: 7, year: 365 })) {
    await view(name);
    await is(`calendar.shadowRoot.querySelectorAll('[part~=day]').length`, days);
    await shoot(name);
  }
  await view('agenda');
  await shows('input[type=search]');
  await shows(entry('fair'));
  await view('month');

  await click(entry('review'));
  await shows('[part~=menu]');
  await is(`part('[part~=menu]').textContent.includes('Design review')`);
  await shoot('menu');
  await click('[part~=menu-close]');
  await is('calendar.snapshot.value.menu', 'closed');

  await page.evaluate(`calendar.locale = 'de'`);
  await title('März 2026');
  await is(`part('[part~=today-button]').textContent.trim()`, 'Heute');

  await page.evaluate(`calendar.addEventListener('entry-change', ({ detail }) => (window.moved = detail.entry))`);
  await page.evaluate('calendar.editable = true');
  const [from, to] = [await middleOf(entry('review')), await middleOf(day('2026-03-12'))];
  await page.press([from, [from[0] + 20, from[1]], to]);
  await is('window.moved?.start.slice(0, 16)', '2026-03-12T10:00');

  await page.evaluate(
    `void Object.assign(calendar, { editable: false, entries: [], selectionMode: 'range', locale: 'ar' })`,
  );
  await page.evaluate('calendar.localeReady');
  await click(day('2026-03-10'));
  await click(day('2026-03-14'));
  await is('calendar.value', '2026-03-10/2026-03-14');
  await shoot('range');

  assert.deepEqual(await page.evaluate('errors'), []);
}
