// Uses the package as a host would, outside the checkout: from its tarball and from git. --keep leaves the projects.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { checkDocExamples } from './doc-examples.js';
import { clickThrough } from './examples.js';
import { hostOfGitUrl, hostOfTarball, tool } from './host.js';
import { run, serve, step } from '../support/pages.js';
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

async function checkPackage(browser, host) {
  cpSync(consumer, join(host, 'consumer'), { recursive: true });
  await step('publint', () => tool(host, 'publint run statecal.tgz --strict'));
  await step('attw', () => tool(host, 'attw statecal.tgz --profile esm-only --no-definitely-typed'));
  await step('every entry point imports in Node', () => run(host, ['node', 'consumer/imports.mjs']));
  await step('the types compile for a strict host', () => tool(join(host, 'consumer'), 'tsc -p .'));
  await step('the tarball renders, with two copies loaded', () => renders(browser, host));
  await step('unused entry points leave no code', async () => {
    const imports = ['machine', 'core', 'ics', 'recurrence'].map(
      (name) => `import * as ${name} from 'statecal/${name}';`,
    );
    await bundle(host, imports.join(''), { entryNames: 'unused', minify: true });
    assert.equal(readFileSync(join(host, 'site/unused.js'), 'utf8').trim(), '');
  });
}

async function checkFrameworks(browser, host) {
  cpSync(join(consumer, 'wrong.tsx'), join(host, 'react/wrong.tsx'));
  cpSync(join(consumer, 'Wrong.vue'), join(host, 'vue/Wrong.vue'));
  await step('the React example type-checks', () => tool(join(host, 'react'), 'tsc'));
  await step('the Vue example type-checks', () => tool(join(host, 'vue'), 'vue-tsc'));
  for (const name of ['html', 'lit', 'react', 'vue']) {
    await step(`the ${name} example works`, async () => {
      // Strict mode does nothing in a production build.
      await tool(join(host, name), 'vite build', { NODE_ENV: name === 'react' ? 'development' : 'production' });
      await clickThrough(browser, join(host, name, 'dist'), { isThemed: name === 'react' });
    });
  }
}

async function checkTarball(browser) {
  const host = await hostOfTarball();
  for (const check of [checkPackage, checkFrameworks, checkDocExamples]) await check(browser, host);
}

const browser = await launchBrowser();
await Promise.all([
  step('the checks of the tarball ran to their end', () => checkTarball(browser)),
  step('an install from git renders', async () => renders(browser, await hostOfGitUrl())),
]);
await browser.close();
