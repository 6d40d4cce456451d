// The package as it is built, behind a real server that can fail, in Chromium.
/* global calendar, heard, asked, loader, loadWelshFormats */
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/source.mjs';
import { buildPackage } from '../../scripts/package-build.mjs';

let folder, server, browser, page, requests, failures, warnings;

async function serve(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  requests.push(pathname);
  if (failures[0] && pathname.includes('/de-')) return failures.shift()(response);
  const body = await readFile(join(folder, pathname)).catch(() => undefined);
  const type = pathname.endsWith('.js') ? 'text/javascript' : 'text/html';
  response.writeHead(body ? 200 : 404, { 'content-type': `${type};charset=utf-8` }).end(body);
}

const write = (name, text) => writeFileSync(join(folder, name), text);
const writePage = (name, head) =>
  write(`${name}.html`, `<!doctype html><html lang="en">${head}<lms-calendar active-date="2025-06-10"></lms-calendar>`);

async function writeBundledPage() {
  const welsh = JSON.stringify(join(ROOT, 'demo/shared/welsh.js'));
  write(
    'app.js',
    `import 'statecal'; import { loadWelshFormats } from ${welsh}; window.loadWelshFormats = loadWelshFormats;`,
  );
  await build({
    entryPoints: [join(folder, 'app.js')],
    outdir: join(folder, 'app'),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
  });
  writePage('bundled', '<script type="module" src="/app/app.js"></script>');
}

beforeAll(async () => {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  folder = mkdtempSync(join(ROOT, '.cache/served-'));
  write('package.json', '{ "type": "module" }');
  const installed = join(folder, 'node_modules/statecal');
  await buildPackage(join(installed, 'dist'));
  copyFileSync(join(ROOT, 'package.json'), join(installed, 'package.json'));
  writePage('script-tag', '<script type="module" src="/node_modules/statecal/dist/standalone/statecal.js"></script>');
  await writeBundledPage();
  server = createServer(serve);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser();
});

afterEach(() => page?.close());

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function open(name) {
  [requests, failures, warnings] = [[], [], []];
  page = await browser.newPage({ locale: 'fr-FR' });
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/${name}.html`);
  await page.evaluate(async () => {
    window.calendar = document.querySelector('lms-calendar');
    await calendar.localeReady;
    Object.assign(window, { heard: [], asked: [] });
    window.loader = (locale) => (asked.push(locale), loadWelshFormats(locale));
    for (const type of ['locale-ready', 'locale-error']) calendar.addEventListener(type, () => heard.push(type));
  });
}

/** Runs a step in the page, and tells what the calendar shows once its locale has settled. */
async function after(step) {
  await page.evaluate(step);
  return page.evaluate(async () => {
    await calendar.localeReady;
    const [title, today] = ['title', 'today-button'].map((name) =>
      calendar.shadowRoot.querySelector(`[part=${name}]`).textContent.trim(),
    );
    return { state: calendar.snapshot.value.locale, title, today, heard, asked };
  });
}

const retry = () => calendar.send({ type: 'locale.retry' });
const unavailable = (response) => response.writeHead(503).end();
const errorPage = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Back soon</h1>');

test('statecal/core imports in plain Node', () => {
  const source = "import { weekNumber } from 'statecal/core'; console.log(String(weekNumber('2027-01-03')))";
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', source], { cwd: folder, encoding: 'utf8' })).toBe(
    '53\n',
  );
});

describe.each(['script-tag', 'bundled'])('a %s page', (name) => {
  test('fetches a language when it is asked for, and only that one', async () => {
    await open(name);
    const scripts = requests.splice(0).filter((path) => path.endsWith('.js'));
    expect(scripts.map((path) => readFileSync(join(folder, path), 'utf8')).join()).not.toContain('Heute');
    expect(await after(() => (calendar.locale = 'de'))).toMatchObject({ title: 'Juni 2025', today: 'Heute' });
    expect(requests.filter((path) => path.endsWith('.js') && !path.includes('/chunk-'))).toEqual([
      expect.stringContaining('/language-files'),
      expect.stringContaining('/de-'),
    ]);
  });

  test('keeps working after a failed chunk, and gets it on retry', async () => {
    await open(name);
    failures.push(unavailable);
    expect(await after(() => (calendar.locale = 'de'))).toMatchObject({ state: 'failed', today: 'Today' });
    await page.click('[part=next-button]');
    expect(await after(() => {})).toMatchObject({ title: 'July 2025' });
    expect(await after(retry)).toMatchObject({
      state: 'ready',
      title: 'Juli 2025',
      today: 'Heute',
      heard: ['locale-error', 'locale-ready'],
    });
  });

  test('recovers when the retry fails too', async () => {
    await open(name);
    failures.push(errorPage, unavailable);
    expect(await after(() => (calendar.locale = 'de'))).toMatchObject({ state: 'failed' });
    expect(await after(retry)).toMatchObject({ state: 'failed' });
    expect(await after(retry)).toMatchObject({ state: 'ready', today: 'Heute' });
  });
});

describe('a locale that the browser has no data for', () => {
  const WELSH = { state: 'ready', title: 'Mehefin 2025', asked: ['cy'] };

  test('takes English formats without a loader, not the browser’s, and warns once', async () => {
    await open('bundled');
    for (const locale of ['cy', 'de', 'cy']) await after(`calendar.locale = '${locale}'`);
    expect(await after(() => {})).toMatchObject({ state: 'ready', title: 'June 2025' });
    expect(warnings).toEqual([expect.stringMatching(/"cy".*intlLoader/)]);
  });

  test.each([
    ['before the locale', () => void Object.assign(calendar, { intlLoader: loader, locale: 'cy' })],
    ['just after the locale', () => void Object.assign(calendar, { locale: 'cy', intlLoader: loader })],
    [
      'some microtasks later',
      async () => {
        calendar.locale = 'cy';
        for (let turn = 0; turn < 50; turn++) await Promise.resolve();
        calendar.intlLoader = loader;
      },
    ],
  ])('awaits a loader assigned %s', async (_, step) => {
    await open('bundled');
    expect(await after(step)).toMatchObject({ ...WELSH, heard: ['locale-ready'] });
    expect(warnings).toEqual([]);
  });

  test('uses a loader that comes after the fallback', async () => {
    await open('bundled');
    expect(await after(() => (calendar.locale = 'cy'))).toMatchObject({ title: 'June 2025' });
    await page.evaluate(() => void (calendar.intlLoader = loader));
    await page.getByText('Mehefin 2025').waitFor();
    expect(await after(() => {})).toMatchObject(WELSH);
  });

  test('formats ranges and relative days by the polyfill, and other locales as before', async () => {
    await open('bundled');
    await page.clock.setFixedTime('2025-06-09T12:00');
    const week = await after(() => {
      const entries = [{ id: 'a', heading: 'A', start: '2025-06-10T13:00', end: '2025-06-10T14:30' }];
      calendar.parentNode.append(Object.assign(calendar, { intlLoader: loader, locale: 'cy', view: 'week', entries }));
    });
    expect(week.title).toMatch(/^9\s?–\s?15 Meh,? 2025$/);
    await page.click('[data-entry-id=a]');
    expect(await page.innerText('[part=menu]')).toMatch(/Dydd Mawrth, 10 Mehefin 2025\s+13:00\s?–\s?14:30\s+yfory/);
    expect(await after(() => void Object.assign(calendar, { locale: 'de', view: 'month' }))).toMatchObject({
      title: 'Juni 2025',
      asked: ['cy'],
    });
    expect(await after(() => (calendar.locale = 'is'))).toMatchObject({ title: 'June 2025', asked: ['cy', 'is'] });
  });

  test('fails with the loader, and asks it again on retry', async () => {
    await open('bundled');
    const failed = await after(
      () => void Object.assign(calendar, { locale: 'cy', intlLoader: () => Promise.reject(new Error('offline')) }),
    );
    expect(failed).toMatchObject({ state: 'failed', title: 'June 2025', heard: ['locale-error'] });
    expect(warnings).toEqual([expect.stringContaining('offline')]);
    await page.evaluate(() => void (calendar.intlLoader = loader));
    expect(await after(retry)).toMatchObject(WELSH);
  });

  test('does not ask the loader for a locale that was replaced at once', async () => {
    await open('bundled');
    const shown = await after(() => {
      calendar.intlLoader = loader;
      calendar.locale = 'cy';
      calendar.locale = 'de';
    });
    expect(shown).toMatchObject({ title: 'Juni 2025', asked: [] });
  });
});
