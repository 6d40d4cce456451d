// The standalone build in a browser, against a real CalDAV server at another origin.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, onPath } from '../../scripts/browser.mjs';
import { buildPackage } from '../../scripts/package-build.mjs';
import { serve } from '../support/pages.js';
import { startRadicale } from '../support/radicale.js';
import { calendar as fileOf, event } from '../unit/support/ics.js';

const LOGIN = { user: 'test', password: 'pa55 wörd' };
const PAGE = `<!doctype html><html lang="en"><title>CalDAV</title>
<lms-calendar editable active-date="2026-06-10" time-zone="Europe/Berlin" style="height:850px"></lms-calendar>
<script type="module">
  import './standalone/statecal.js';
  import { caldav } from './standalone/caldav.js';
  document.querySelector('lms-calendar').calendars = [caldav({ id: 'work', url: decodeURIComponent(location.hash.slice(1)) })];
</script>`;
const KEPT = ['CLASS:PRIVATE', 'ATTENDEE;CN=Guest;PARTSTAT=ACCEPTED:mailto:guest@example.com'];
const at = (uid, day, ...lines) =>
  event(
    `UID:${uid}`,
    `DTSTART:202606${day}T070000Z`,
    `DTEND:202606${day}T080000Z`,
    'DTSTAMP:20260101T000000Z',
    ...lines,
  );
const PLAN = at('plan', '10', 'SUMMARY:Plan', ...KEPT);
const WEEKLY = at('weekly', '02', 'SUMMARY:Weekly', 'RRULE:FREQ=WEEKLY;COUNT=4', ...KEPT);

const hasRadicale = !!onPath('radicale');
if (!hasRadicale) console.log('Skipped the CalDAV tests in a browser: they need Radicale (apt-get install radicale).');

describe.runIf(hasRadicale)('against Radicale', () => {
  let folder, origin, radicale, browser, page, path;
  let calendars = 0;

  const eventually = (value) => expect.poll(value, { timeout: 30_000 });
  const Authorization = `Basic ${Buffer.from(`${LOGIN.user}:${LOGIN.password}`).toString('base64')}`;
  /** A second client. */
  async function other(method, name = '', body) {
    const response = await fetch(`${radicale.url}/${path}/${name}`, { method, body, headers: { Authorization } });
    expect(response.ok, `${method} ${name}`).toBe(true);
    return response.text();
  }
  const stored = async (name) => (await other('GET', name)).replace(/\r\n /g, '');
  const part = (name) => page.locator(`[part~=${name}]`);
  const entry = (heading) => part('entry').filter({ hasText: heading });
  const day = (number) => page.locator(`[part~=day][data-date="2026-06-${number}"]`);
  const send = (event) => page.locator('lms-calendar').evaluate((calendar, sent) => calendar.send(sent), event);
  const isIdle = () => page.locator('lms-calendar').evaluate(({ snapshot }) => snapshot.matches({ edit: 'idle' }));

  function open(password = LOGIN.password) {
    const url = Object.assign(new URL(`${radicale.url}/${path}`), { username: LOGIN.user, password });
    return page.goto(`${origin}/index.html#${encodeURIComponent(url)}`);
  }

  async function rename(piece, heading, scope) {
    await piece.click();
    await part('edit-button').click();
    await page.getByLabel('Title').fill(heading);
    await part('save-button').click();
    if (scope) await page.locator(`[part~=scope-button][value=${scope}]`).click();
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'statecal-caldav-'));
    writeFileSync(join(folder, 'index.html'), PAGE);
    origin = await serve(folder);
    [radicale, browser] = await Promise.all([startRadicale(origin, LOGIN), launchBrowser(), buildPackage(folder)]);
  });

  beforeEach(async () => {
    path = `${LOGIN.user}/work-${++calendars}`;
    await other('MKCALENDAR');
    await other('PUT', 'the plan@1.ics', fileOf(PLAN));
    await other('PUT', 'weekly.ics', fileOf(WEEKLY));
    page = await browser.newPage({ locale: 'en-US', viewport: { width: 1280, height: 900 } });
  });

  afterEach(() => page.close());

  afterAll(async () => {
    await Promise.all([browser?.close(), radicale?.stop()]);
    rmSync(folder, { recursive: true, force: true });
  });

  test('creates, moves, deletes and undoes', async () => {
    await open();
    await eventually(() => part('entry').count()).toBe(5);
    await part('create-button').click();
    await page.getByLabel('Title').fill('Launch');
    await part('save-button').click();
    await eventually(stored).toContain('SUMMARY:Launch');
    expect(await stored()).toMatch(/DTSTART;TZID=Europe\/Berlin:20260610T/);

    await entry('Plan').dragTo(day(12), { steps: 5 });
    await eventually(() => stored('the plan@1.ics')).toContain('DTSTART:20260612T070000Z');
    expect(await stored('the plan@1.ics')).toContain('SEQUENCE:1');
    await part('undo-button').click();
    await eventually(() => stored('the plan@1.ics')).toContain('DTSTART:20260610T070000Z');

    await entry('Plan').click();
    await part('delete-button').click();
    await eventually(stored).not.toContain('SUMMARY:Plan');
    await part('undo-button').click();
    await eventually(stored).toContain('SUMMARY:Plan');
    for (const line of KEPT) expect(await stored('the plan@1.ics')).toContain(line);

    await page.reload();
    await eventually(() => part('entry').count()).toBe(6);
  });

  test('edits one occurrence, and undoes that', async () => {
    await open();
    await rename(entry('Weekly').nth(1), 'Once', 'this');
    await eventually(() => stored('weekly.ics')).toMatch(/RECURRENCE-ID:20260609T070000Z\s.*SUMMARY:Once/s);
    expect((await stored('weekly.ics')).match(/CLASS:PRIVATE/g)).toHaveLength(2);
    await eventually(isIdle).toBe(true);
    await part('undo-button').click();
    await eventually(() => stored('weekly.ics')).not.toContain('RECURRENCE-ID');
    expect(await entry('Weekly').count()).toBe(4);
  });

  test("overwrites nothing of a second client's, and tries again on top", async () => {
    await open();
    await entry('Weekly').first().waitFor();
    const theirs = at('weekly', '16', 'RECURRENCE-ID:20260616T070000Z', 'SUMMARY:Theirs');
    await other('PUT', 'weekly.ics', fileOf(WEEKLY, theirs));
    await rename(entry('Weekly').nth(1), 'Mine', 'this');
    await eventually(() => part('edit-error').innerText()).toContain('Someone else');
    await entry('Theirs').waitFor();
    expect(await stored('weekly.ics')).not.toContain('Mine');
    await part('retry-button').click();
    await eventually(() => stored('weekly.ics')).toContain('SUMMARY:Mine');
    expect(await stored('weekly.ics')).toContain('SUMMARY:Theirs');
  });

  test('takes a write whose answer was lost as saved, when it is tried again', async () => {
    await open();
    let isLost = false;
    await page.route(`${radicale.url}/**`, async (route) => {
      if (isLost || route.request().method() !== 'PUT') return route.continue();
      isLost = true;
      await route.fetch();
      return route.abort();
    });
    await rename(entry('Plan'), 'Mine');
    await part('retry-button').click();
    await part('undo-button').waitFor();
    expect([await entry('Mine').count(), await part('edit-error').count()]).toEqual([1, 0]);
    expect(await stored('the plan@1.ics')).toContain('SEQUENCE:1');
  });

  test('refreshes by token, and afresh once the server has forgotten that', async () => {
    await open();
    await entry('Plan').waitFor();
    const reports = [];
    page.on('request', (request) =>
      reports.push(...(request.postData()?.match(/sync-collection|calendar-query/) ?? [])),
    );
    await other('DELETE', 'the plan@1.ics');
    await other('PUT', 'new.ics', fileOf(at('new', '20', 'SUMMARY:Newer')));
    await send({ type: 'source.reload' });
    await entry('Newer').waitFor();
    expect([await entry('Plan').count(), reports.splice(0)]).toEqual([0, ['sync-collection']]);

    await other('DELETE', 'new.ics');
    radicale.forgetTokens(path);
    await send({ type: 'source.reload' });
    await eventually(() => part('entry').count()).toBe(4);
    expect(reports).toEqual(['sync-collection', 'calendar-query']);
  });

  test('names a wrong password as the cause, and does not repeat it', async () => {
    const warnings = [];
    page.on('console', (message) => warnings.push(message.text()));
    await open('hunter2');
    await part('calendar-error').waitFor();
    expect(warnings.join()).toContain('401: the login is missing or wrong');
    expect(warnings.join()).not.toContain('hunter2');
  });
});
