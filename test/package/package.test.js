// Uses the package as a host would, outside the checkout: from its tarball and from git.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkDocExamples, readmeShowsAnEntry } from './doc-examples.js';
import { clickThrough } from './examples.js';
import { hostOfGitUrl, hostOfTarball, removeHosts, tool } from './host.js';
import { run, serve } from '../support/pages.js';
import { launchBrowser } from '../../scripts/browser.mjs';

const consumer = join(import.meta.dirname, 'consumer');
const bundle = (resolveDir, contents, options) =>
  build({ stdin: { contents, resolveDir }, bundle: true, format: 'esm', outdir: join(resolveDir, 'site'), ...options });

/** Bundles bare imports, which a wrong `sideEffects` would drop, then adds the standalone build as a second copy. */
async function renders(browser, project) {
  const site = join(project, 'site');
  await bundle(project, `import 'statecal'; import 'statecal/devtools';`, { splitting: true, entryNames: 'statecal' });
  const copies = `import 'statecal/standalone'; import './node_modules/statecal/dist/standalone/devtools.js';`;
  await bundle(project, copies, { entryNames: 'second' });
  cpSync(join(consumer, 'standalone.html'), join(site, 'index.html'));
  const page = await browser.newPage();
  await page.goto(`${await serve(site)}/index.html`);
  await page.locator('[part~=entry]', { hasText: 'Design review' }).waitFor();
  assert.ok(await page.evaluate(`!!customElements.get('lms-calendar-inspector')`), 'The inspector is not defined');
  await page.evaluate(`import('./second.js').then(() => {})`);
  assert.deepEqual(await page.evaluate('errors'), []);
  await page.close();
}

/** Served as they are, with no bundler and no import map. */
async function standaloneHelpers(browser, project) {
  const folder = join(project, 'node_modules/statecal/dist/standalone');
  const page = await browser.newPage();
  await page.goto(`${await serve(folder)}/LICENSES.txt`);
  const days = await page.evaluate(`(async () => {
    const [{ parseIcs, toIcs }, { occurrences }] = await Promise.all([import('/ics.js'), import('/recurrence.js')]);
    const { entries } = parseIcs(toIcs([{ heading: 'Plan', start: '2026-03-02', rrule: 'FREQ=WEEKLY;COUNT=2' }]));
    return occurrences(entries, { from: '2026-03-01', to: '2026-03-31' }).map(({ date }) => date.start.day);
  })()`);
  await page.close();
  return days;
}

/** Both need chunks that load on first use, and the second needs dayjs. */
async function drawsOwnViewAndFormat(browser, project, script) {
  writeFileSync(join(project, 'plain.html'), `<!doctype html><script type="module" src="${script}"></script>`);
  const page = await browser.newPage();
  await page.goto(`${await serve(project)}/plain.html`);
  await page.evaluate(() => {
    const calendar = Object.assign(document.createElement('lms-calendar'), {
      views: [{ name: 'list', render: ({ days, entriesOn, entry }) => days.flatMap(entriesOn).map(entry) }],
      activeDate: '2026-03-10',
      dateFormat: 'DD.MM.YYYY',
      entries: [{ heading: 'Fair', start: '11.03.2026' }],
    });
    document.body.append(calendar);
  });
  await page.locator('[role=region] [part~=entry]', { hasText: 'Fair' }).waitFor();
  await page.close();
}

let browser, host;

beforeAll(async () => {
  [browser, host] = await Promise.all([launchBrowser(), hostOfTarball()]);
  cpSync(consumer, join(host, 'consumer'), { recursive: true });
  cpSync(join(consumer, 'wrong.tsx'), join(host, 'react/wrong.tsx'));
  cpSync(join(consumer, 'Wrong.vue'), join(host, 'vue/Wrong.vue'));
});

afterAll(async () => {
  await browser?.close();
  removeHosts();
});

// `tool` and `run` reject when their command fails.
describe('the tarball', () => {
  test('passes publint', () => tool(host, 'publint run statecal.tgz --strict'));
  test('passes attw', () => tool(host, 'attw statecal.tgz --profile esm-only --no-definitely-typed'));
  test('has entry points that import in Node', () => run(host, ['node', 'consumer/imports.mjs']));
  test('has the chart as JSON', () => run(host, ['node', 'consumer/machine-json.mjs']));
  test('has types that compile for a strict host', () => tool(join(host, 'consumer'), 'tsc -p .'));
  test('renders, with two copies loaded', () => renders(browser, host));

  test('has parseIcs, toIcs and occurrences for a plain page', async () => {
    expect(await standaloneHelpers(browser, host)).toEqual([2, 9]);
  });

  test("draws a host's view and reads a dateFormat, bundled and standalone", async () => {
    await bundle(host, `import 'statecal';`, { splitting: true, entryNames: 'plain' });
    for (const script of ['site/plain.js', 'node_modules/statecal/dist/standalone/statecal.js'])
      await drawsOwnViewAndFormat(browser, host, script);
  });

  test('leaves no code of unused entry points', async () => {
    const imports = ['machine', 'core', 'ics', 'caldav', 'recurrence', 'replay'].map(
      (name) => `import * as ${name} from 'statecal/${name}';`,
    );
    await bundle(host, imports.join(''), { entryNames: 'unused', minify: true });
    expect(readFileSync(join(host, 'site/unused.js'), 'utf8').trim()).toBe('');
  });

  test('gives `record` without a second chart', async () => {
    await bundle(host, `export { record } from 'statecal/replay';`, { entryNames: 'record', minify: true });
    expect(gzipSync(readFileSync(join(host, 'site/record.js'))).length).toBeLessThan(7000);
  });
});

describe('the examples', () => {
  test('React type-checks', () => tool(join(host, 'react'), 'tsc'));
  test('Vue type-checks', () => tool(join(host, 'vue'), 'vue-tsc'));

  test('React hydrates it in one render', async () => {
    const folder = join(host, 'react');
    const options = { entryNames: 'hydrated', jsx: 'automatic', define: { 'process.env.NODE_ENV': '"development"' } };
    cpSync(join(consumer, 'hydrated.jsx'), join(folder, 'hydrated.jsx'));
    await bundle(folder, `import './hydrated.jsx';`, options);
    writeFileSync(
      join(folder, 'site/index.html'),
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="hydrated.js"></script>',
    );
    const page = await browser.newPage();
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${await serve(join(folder, 'site'))}/index.html`);
    await page.locator('[part~=entry]').click();
    expect([await page.evaluate('[renders, opened]'), errors]).toEqual([[1, ['Design review']], []]);
    await page.close();
  });

  test.each(['html', 'lit', 'react', 'vue'])('%s works', async (name) => {
    // Strict mode does nothing in a production build.
    await tool(join(host, name), 'vite build', { NODE_ENV: name === 'react' ? 'development' : 'production' });
    await clickThrough(browser, join(host, name, 'dist'), { isThemed: name === 'react' });
  });
});

describe('the manual', () => {
  test('has the right code, by a check that finds every planted mistake', async () => {
    expect(await checkDocExamples(browser, host)).toEqual({ faults: [], unnoticed: [] });
  });

  test("shows an entry with the README's example", () => readmeShowsAnEntry(browser, host));
});

test('an install from git renders', async () => renders(browser, await hostOfGitUrl()));
