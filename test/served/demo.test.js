// The demo as it is built, behind a real server, in Chromium.
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import axe from 'axe-core';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import demoConfig from '../../demo/vite.config.js';
import { serve } from '../support/pages.js';
import { launchBrowser } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/source.mjs';

let folder, origin, browser, page, faults;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'statecal-demo-'));
  await build({ root: join(ROOT, 'demo'), logLevel: 'warn', build: { outDir: folder, emptyOutDir: true } });
  origin = await serve(folder);
  browser = await launchBrowser();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function visit(path, prepare) {
  faults = [];
  page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC', viewport: { width: 1280, height: 900 } });
  page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    (url) => url.origin !== origin,
    (route) => (faults.push(`A request for ${route.request().url()}`), route.abort()),
  );
  await page.clock.setFixedTime('2025-06-10T12:00Z');
  if (prepare) await page.addInitScript(prepare);
  await page.goto(`${origin}/${path}`);
}

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const textOf = async (selector) =>
  (await page.locator(selector).allTextContents()).join('|').replace(/\s+/g, ' ').trim();
const shown = async () => ({
  title: await textOf('#calendar [part=title]'),
  entries: await textOf('#calendar [part=entry]'),
});

const event = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
const ics = (...events) => ['BEGIN:VCALENDAR', ...events.flat(), 'END:VCALENDAR', ''].join('\r\n');
const LAUNCH = event('SUMMARY:Launch', 'DTSTART:20190314T100000Z');

async function notesOn(name) {
  await eventually(() => textOf('#notes')).toContain(name);
  return textOf('#notes');
}

async function open(name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#open')]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  return notesOn(name);
}

const PAGES = readdirSync(join(ROOT, 'demo')).filter((file) => file.endsWith('.html'));
/** Its code needs a server, which saving-demo.test.js gives it. */
const SAVING = 'saving.html';
const recipeOf = (file) =>
  readFileSync(join(ROOT, 'demo/recipes', file === SAVING ? 'saving.js' : file.replace('.', '.text.')), 'utf8');

describe('the site', () => {
  test.each(PAGES)('%s is linked, shows its code, fits a phone and passes axe', async (file) => {
    await visit(file);
    await page.locator('[part~=day]').first().waitFor();
    expect(await page.locator('nav [aria-current]').getAttribute('href')).toBe(file);
    expect(await page.locator('.recipe code').textContent()).toBe(recipeOf(file));
    await page.setViewportSize({ width: 320, height: 700 });
    await eventually(() => page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });

  test.each(PAGES.filter((file) => file !== SAVING))('the code on %s runs by itself', async (file) => {
    const root = join(folder, `recipe-${file.replace('.html', '')}`);
    mkdirSync(join(root, 'node_modules'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules/lit'), join(root, 'node_modules/lit'), 'junction');
    writeFileSync(join(root, 'index.html'), `<!doctype html><link rel="icon" href="data:,">${recipeOf(file)}`);
    await build({ root, base: './', logLevel: 'error', resolve: demoConfig.resolve, build: { minify: false } });
    await visit(`${basename(root)}/dist/index.html`);
    await eventually(() => page.locator('[part~=day]').count()).toBeGreaterThan(
      /views?="[wt]/.test(recipeOf(file)) ? 1 : 27,
    );
    if (/[. ]entries\b/.test(recipeOf(file))) await page.locator('[part~=entry]').first().waitFor();
  });

  test('says that saving needs npm start', async () => {
    await visit(SAVING);
    await eventually(() => page.getByText('Run npm start').isVisible()).toBe(true);
  });

  test('switches themes', async () => {
    await visit('themes.html?theme=default');
    const look = async () => (await page.locator('lms-calendar').screenshot()).toString('base64');
    await page.locator('[part~=entry]').first().waitFor();
    const before = await look();
    await page.getByRole('button', { name: 'midnight' }).click();
    await eventually(async () => (await look()) === before).toBe(false);
    expect(page.url()).toContain('theme=midnight');
  });

  test('draws a board of its own, whose entries open the menu', async () => {
    await visit('views.html');
    await page.getByRole('button', { name: 'Board' }).click();
    await page.locator('[part=card] [part=entry]').first().click();
    await page.locator('[part=menu]').waitFor();
    expect(await page.locator('[part=card]').count()).toBe(7);
  });

  test('shows 100,000 entries, and says how long a step took', async () => {
    await visit('large.html');
    await eventually(() => textOf('#timing')).toMatch(/^Showing 100,000 entries took \d+ ms/);
    expect(await page.evaluate('document.querySelector("lms-calendar").entries.length')).toBe(100_000);
    await page.locator('[data-view=week]').click();
    await eventually(() => textOf('#timing')).toMatch(/^That step took \d+ ms/);
  });
});

describe('the first page', () => {
  test('opens iCalendar, lists its problems, and switches zones', async () => {
    await visit('index.html');
    const notes = await open('team.ics', ics(LAUNCH, event('SUMMARY:<b>Broken</b>', 'DTSTART:soon')));
    expect(notes).toMatch(/^team\.ics: 1 entry shown, 1 problem:.*<b>Broken<\/b>/);
    expect(await shown()).toEqual({ title: 'March 2019', entries: expect.stringMatching(/^Launch 10(:00 AM|am)$/) });
    await page.selectOption('#zone', 'Australia/Darwin');
    await eventually(shown).toMatchObject({ entries: 'Launch 7:30 PM' });
    await page.selectOption('#zone', '');
    await eventually(shown).toMatchObject({ entries: expect.stringMatching(/^Launch 10/) });
  });

  test('takes a dropped file', async () => {
    await visit('index.html');
    const path = join(folder, 'dropped.ics');
    writeFileSync(path, ics(LAUNCH));
    const protocol = await page.context().newCDPSession(page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await protocol.send('Input.dispatchDragEvent', { type, x: 300, y: 400, data });
    expect(await notesOn('dropped.ics')).toBe('dropped.ics: 1 entry shown.');
    expect(await shown()).toMatchObject({ title: 'March 2019' });
  });

  test('goes to where a series is', async () => {
    await visit('index.html');
    for (const [name, lines, title] of [
      ['ended.ics', ['RRULE:FREQ=MONTHLY;COUNT=3'], 'March 2019'],
      ['running.ics', ['RRULE:FREQ=MONTHLY'], 'June 2025'],
      ['skipped.ics', ['RRULE:FREQ=YEARLY;COUNT=2', 'EXDATE:20190314T100000Z'], 'March 2020'],
    ]) {
      await open(name, ics(event('SUMMARY:Series', 'DTSTART:20190314T100000Z', ...lines)));
      expect(await shown()).toEqual({ title, entries: expect.stringContaining('Series') });
    }
  });

  test('opens JSON in UTF-16, and keeps it when the next file is no calendar', async () => {
    await visit('index.html');
    const entries = [
      { heading: 'Fête', start: '2021-07-14' },
      null,
      { heading: 'No', start: '2021-07-01', rrule: 'FREQ=OFTEN' },
    ];
    expect(await open('a.json', Buffer.from(`\uFEFF${JSON.stringify(entries)}`, 'utf16le'))).toMatch(
      /1 entry shown, 2 problems:.*Entry 3 \(No\)/,
    );
    expect(await open('login.ics', '<!doctype html><form></form>')).toMatch(/was not opened.*HTML page/);
    expect(await open('other.json', '{}')).toMatch(/was not opened.*not an array of entries/);
    expect(await shown()).toEqual({ title: 'July 2021', entries: 'Fête' });
    expect(await open('old.json', Buffer.from(JSON.stringify(entries), 'latin1'))).toContain('not valid UTF-8');
    expect(faults.splice(0)).toEqual(Array(2).fill(expect.stringContaining('left out 2 of the entries')));
  });
});

describe('editing on the first page', () => {
  const entry = (id) => page.locator(`#calendar [part=entry][data-entry-id="${id}"]`);
  const nameOf = (id) => entry(id).getAttribute('aria-label');

  /** The code for editing and for series is downloaded after the first render. */
  async function ready() {
    await page.locator('#calendar [part=create-button]').waitFor();
    await entry('weekly-planning').first().waitFor();
  }

  async function remove(locator) {
    await page.locator('#calendar [part=create-button]').waitFor();
    await locator.press('Delete');
  }

  test('keeps a drag and an edit of a series over a reload, until it is reset', async () => {
    await visit('index.html');
    await ready();
    await entry('quarterly-taxes').dragTo(page.locator('#calendar [part~=day][data-date="2025-06-28"]'));
    await eventually(() => nameOf('quarterly-taxes')).toContain('June 28');
    const mondays = await entry('weekly-planning').count();
    await remove(entry('weekly-planning').last());
    await page.click('[part=scope-button][value=this]');
    await eventually(() => entry('weekly-planning').count()).toBe(mondays - 1);

    await page.reload();
    await ready();
    expect(await nameOf('quarterly-taxes')).toContain('June 28');
    expect(await entry('weekly-planning').count()).toBe(mondays - 1);

    await page.click('#reset');
    await eventually(() => nameOf('quarterly-taxes')).toContain('June 26');
    await page.reload();
    await ready();
    expect(await entry('weekly-planning').count()).toBe(mondays);
  });

  test('stores neither an opened file nor its edits', async () => {
    await visit('index.html');
    await remove(entry('quarterly-taxes'));
    await open('team.ics', ics(LAUNCH));
    await remove(page.locator('#calendar [part=entry]'));
    await eventually(shown).toMatchObject({ entries: '' });
    await page.reload();
    await ready();
    expect([await entry('proposal-due').count(), await entry('quarterly-taxes').count()]).toEqual([1, 0]);
  });

  test.each(['[{"head', '{}', '[null]'])('shows the sample when storage holds %s', async (text) => {
    await visit('index.html', `localStorage.setItem('statecal-demo-entries', '${text}')`);
    await notesOn('could not be read');
    expect(await nameOf('quarterly-taxes')).toContain('June 26');
  });

  test('edits and resets without storage', async () => {
    await visit('index.html', () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      }),
    );
    await remove(entry('quarterly-taxes'));
    expect(await notesOn('Changes are not stored')).toContain('Access is denied');
    expect(await entry('quarterly-taxes').count()).toBe(0);
    await page.click('#reset');
    await eventually(() => entry('quarterly-taxes').count()).toBe(1);
  });
});

describe('the control page', () => {
  const press = (name) => page.locator('#remote').getByRole('button', { name }).click();
  const disabled = () => textOf('#remote button:disabled');
  const place = async () => [new URL(page.url()).search, await page.getAttribute('#follower [part~=day]', 'data-date')];

  test('enables its buttons by what the chart can do', async () => {
    await visit('control.html');
    await eventually(disabled).toBe('Peek back|Peek ahead|Close the menu');
    await press('Open an entry');
    await eventually(() => textOf('#leader [part=menu] h2')).toBe('Client workshop');
    await press('Close the menu');
    await page.locator('#leader [part=menu]').waitFor({ state: 'detached' });
    await page.setViewportSize({ width: 500, height: 900 });
    await press('Week view');
    await eventually(disabled).toBe('Peek back|Close the menu');
    await press('Peek ahead');
    await eventually(disabled).toBe('Close the menu');
  });

  test('keeps both calendars and the address in step, and goes back', async () => {
    await visit('control.html?view=month&date=2024-01-31');
    await press('Next period');
    await eventually(place).toEqual(['?view=month&date=2024-02-29', '2024-02-29']);
    await page.click('#follower [part=next-button]');
    await eventually(place).toEqual(['?view=month&date=2024-03-01', '2024-03-01']);
    expect(await textOf('#leader [part=title]')).toBe('March 2024');
    await page.goBack();
    await page.goBack();
    await eventually(place).toEqual(['?view=month&date=2024-01-31', '2024-01-31']);
    await page.goForward();
    await eventually(place).toEqual(['?view=month&date=2024-02-29', '2024-02-29']);
  });
});

describe('the booking page', () => {
  const day = (date) => page.locator(`[part~=day][data-date="2025-${date}"]`);
  // Forced, because Playwright would wait for a refused day to become enabled.
  const pick = async (...dates) => {
    for (const date of dates) await day(date).click({ force: true });
  };
  const summary = () => textOf('aside dd');
  const NO_STAY = '–|–|–|€0';

  test('adds up a stay that ends on a sold-out day, submits it, and resets', async () => {
    await visit('booking.html');
    await eventually(() => day('06-20').textContent()).toContain('Sold out');
    await page.click('[type=submit]');
    expect(await page.isVisible('#receipt')).toBe(false);
    // One night is too few, and the 21st lies past the sold-out night.
    await pick('06-13', '06-14', '06-21');
    expect(await summary()).toBe(NO_STAY);
    await pick('06-20');
    // Two weekend nights at 150 and five at 120; in the suite, 225 and 180.
    await eventually(summary).toBe('Fri, Jun 13|Fri, Jun 20|7|€900');
    await page.check('[value=sea]');
    await eventually(() => textOf('#total')).toBe('€1,350');
    await eventually(() => day('06-13').textContent()).toContain('€225');
    await page.click('[type=submit]');
    expect(await textOf('#submitted')).toBe('stay=2025-06-13/2025-06-20 room=sea');
    await page.click('[type=reset]');
    await eventually(summary).toBe(NO_STAY);
    await eventually(() => day('06-13').textContent()).toContain('€150');
  });

  test("loads a country's holidays on first use", async () => {
    await visit('booking.html');
    await day('07-04').waitFor();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.selectOption('#country', 'US');
    await eventually(() => day('07-04').textContent()).toContain('Independence Day');
    expect(requests).not.toEqual([]);
    await page.selectOption('#country', 'FR');
    await eventually(() => day('07-14').textContent()).toContain('Bastille Day');
    expect(await day('07-04').textContent()).not.toContain('Independence Day');
  });

  test('has a Chinese edition with lunar dates', async () => {
    await visit('booking.html');
    await page.click('#language');
    await eventually(() => day('06-21').textContent()).toContain('夏至');
    await pick('06-26', '06-23');
    await eventually(summary).toBe('6月23日周一|6月26日周四|3|¥1,440');
  });
});
