// The saving page against the server that `npm start` runs.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/source.mjs';

let cacheDir, server, origin, browser;

beforeAll(async () => {
  cacheDir = mkdtempSync(join(tmpdir(), 'statecal-saving-'));
  server = await createServer({
    root: join(ROOT, 'demo'),
    cacheDir,
    logLevel: 'warn',
    optimizeDeps: { entries: ['saving.html'] },
    server: { port: 0, open: false, watch: null },
  });
  [browser] = await Promise.all([launchBrowser(), server.listen()]);
  origin = `http://127.0.0.1:${server.httpServer.address().port}`;
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(cacheDir, { recursive: true, force: true });
});

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const eventually = (value) => expect.poll(value, { timeout: 30_000 });
const api = (path, method, body) => fetch(`${origin}/api/${path}`, { method, body });
const stored = async (name) => (await (await api(`${name}?from=0001&to=9999`)).json()).map(({ heading }) => heading);

test("the manual's recipe is the page's code, in under 25 lines", () => {
  const code = read('demo/recipes/saving.js');
  expect(read('docs/calendars.md')).toContain(`\`\`\`js\n${code}\`\`\``);
  expect(code.trimEnd().split('\n').length).toBeLessThan(25);
});

test('the page creates, fails, tries again, moves between calendars and deletes', async () => {
  await api('settings', 'PUT', JSON.stringify({ delay: 0, failing: 'nothing' }));
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1280, height: 1000 } });
  const part = (name) => page.locator(`[part~=${name}]`);
  const fail = (label) =>
    Promise.all([page.waitForResponse('**/settings'), page.getByLabel('Fail').selectOption(label)]);
  await page.goto(`${origin}/saving.html`);
  await eventually(() => part('calendar-toggle').allInnerTexts()).toEqual(['Work', 'Home', 'Town']);

  await fail('Every save');
  await part('create-button').click();
  await page.getByLabel('Title').fill('Launch');
  await part('save-button').click();
  await eventually(() => part('edit-error').innerText()).toContain('503');
  await fail('Nothing');
  await part('retry-button').click();
  await eventually(() => stored('work')).toContain('Launch');

  await part('entry').getByText('Launch').click();
  await part('edit-button').click();
  await page.locator('[name=calendarId]').selectOption('Home');
  await part('save-button').click();
  await eventually(() => stored('work')).not.toContain('Launch');
  expect(await stored('home')).toContain('Launch');

  await page.reload();
  await part('entry').getByText('Launch').click();
  await part('delete-button').click();
  await eventually(() => stored('home')).not.toContain('Launch');
});

test('the server refuses what it cannot take', async () => {
  const requests = [
    ['work', 'POST', '{'],
    ['work/0', 'DELETE'],
    ['work', 'DELETE'],
    ['settings', 'PUT', '{"delay":-1}'],
  ];
  const responses = await Promise.all(requests.map((request) => api(...request)));
  expect(responses.map(({ status }) => status)).toEqual([400, 404, 405, 400]);
});
