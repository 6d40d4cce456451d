// Clicks through one built example. All four show the same controls.
import assert from 'node:assert/strict';
import { eventually, serve, watchedPage } from '../support/pages.js';

export async function clickThrough(browser, folder, { isThemed }) {
  const { page, problems } = await watchedPage(browser);
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  const shows = (selector, text) => eventually(selector, () => page.locator(selector).textContent(), text);
  const entry = (hasText) => page.locator('[part~=entry]', { hasText });

  async function loadsCode(selector, shown) {
    const before = scripts.length;
    await page.click(selector);
    await shown();
    assert.ok(scripts.length > before, `${selector} loaded no code, so the bundler put it in the first load`);
  }

  await page.goto(`${await serve(folder)}/index.html`);
  await shows('#view', 'month');
  const accent = (calendar) => getComputedStyle(calendar).getPropertyValue('--primary-color');
  assert.equal(!!(await page.locator('lms-calendar').evaluate(accent)), isThemed, 'Only a theme sets --primary-color');
  await entry('Design review').click();
  await shows('#opened', 'Design review');
  await page.click('[part~=menu-close]');

  // The host renders again here, which must not take the calendar back to its first date.
  await page.click('[part~=next-button]');
  await page.click('#add');
  await shows('[part~=title] time', 'April 2026');
  await page.click('[part~=previous-button]');
  await entry('Workshop').waitFor();

  await loadsCode('#german', () => shows('[part~=title] time', 'März 2026'));
  await loadsCode('[part~=view-button][data-view=agenda]', async () => {
    await page.locator('input[type=search]').waitFor();
    await shows('#view', 'agenda');
  });
  await page.click('[part~=view-button][data-view=week]');
  await shows('#view', 'week');
  await entry('Design review').waitFor();
  assert.deepEqual(problems, []);
  await page.close();
}
