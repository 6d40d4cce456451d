// Uses the package as a host would, outside the checkout: from its tarball, and from git (which sees HEAD).
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { clickThrough } from './adoption/examples.mjs';
import { run, serve, step } from './adoption/support.mjs';
import { launchBrowser } from './browser.mjs';
import { ROOT } from './bundling.mjs';

const INSTALL = ['npm', 'install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];

const scratch = mkdtempSync(join(tmpdir(), 'statecal-'));
if (process.argv.includes('--keep')) console.log(`The projects stay in ${scratch}`);
else process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const [examples, fromGit] = [join(scratch, 'examples'), join(scratch, 'git')];
const consumer = join(ROOT, '.tools/adoption/consumer');
const tool = (folder, words, env) => run(join(examples, folder), ['npx', '--no', '--', ...words.split(' ')], env);
const bundle = (resolveDir, contents, options) =>
  build({ stdin: { contents, resolveDir }, bundle: true, format: 'esm', outdir: join(resolveDir, 'site'), ...options });

async function installTarball() {
  cpSync(join(ROOT, 'demo/examples'), examples, {
    recursive: true,
    filter: (path) => !/(node_modules|dist|package-lock\.json)$/.test(path),
  });
  await run(ROOT, ['npm', 'pack', '--pack-destination', scratch]);
  const tarball = readdirSync(scratch).find((file) => file.endsWith('.tgz'));
  renameSync(join(scratch, tarball), join(examples, 'statecal.tgz'));
  await run(examples, [...INSTALL, '--ignore-scripts']);
  cpSync(consumer, join(examples, 'consumer'), { recursive: true });
  cpSync(join(consumer, 'wrong.tsx'), join(examples, 'react/wrong.tsx'));
  cpSync(join(consumer, 'Wrong.vue'), join(examples, 'vue/Wrong.vue'));
}

/** Bundles bare imports, which a wrong `sideEffects` would drop, then adds the standalone build as a second copy. */
async function renders(browser, project) {
  const site = join(project, 'site');
  await bundle(project, `import 'statecal'; import 'statecal/devtools';`, { splitting: true, entryNames: 'statecal' });
  await bundle(project, `import 'statecal/standalone';`, { entryNames: 'second' });
  cpSync(join(consumer, 'standalone.html'), join(site, 'index.html'));
  const page = await browser.newPage();
  await page.goto(`${await serve(site)}/index.html`);
  await page.locator('[part~=entry]', { hasText: 'Design review' }).waitFor();
  assert.ok(await page.evaluate(`!!customElements.get('lms-calendar-inspector')`), 'The inspector is not defined');
  await page.evaluate(`import('./second.js').then(() => {})`);
  assert.deepEqual(await page.evaluate('errors'), []);
  await page.close();
}

async function checkTarball(browser) {
  await installTarball();
  await step('publint', () => tool('.', 'publint run statecal.tgz --strict'));
  await step('attw', () => tool('.', 'attw statecal.tgz --profile esm-only --no-definitely-typed'));
  await step('every entry point imports in Node', () => run(examples, ['node', 'consumer/imports.mjs']));
  await step('the types compile for a strict host', () => tool('consumer', 'tsc -p .'));
  await step('the tarball renders, with two copies loaded', () => renders(browser, examples));
  await step('unused entry points leave no code', async () => {
    const imports = ['machine', 'core', 'ics', 'recurrence'].map(
      (name) => `import * as ${name} from 'statecal/${name}';`,
    );
    await bundle(examples, imports.join(''), { entryNames: 'unused', minify: true });
    assert.equal(readFileSync(join(examples, 'site/unused.js'), 'utf8').trim(), '');
  });
  await step('the React example type-checks', () => tool('react', 'tsc'));
  await step('the Vue example type-checks', () => tool('vue', 'vue-tsc'));
  for (const name of ['html', 'lit', 'react', 'vue']) {
    await step(`the ${name} example works`, async () => {
      // Strict mode does nothing in a production build.
      await tool(name, 'vite build', { NODE_ENV: name === 'react' ? 'development' : 'production' });
      await clickThrough(browser, join(examples, name, 'dist'));
    });
  }
}

async function checkGit(browser) {
  mkdirSync(fromGit);
  writeFileSync(join(fromGit, 'package.json'), '{ "private": true }');
  await run(fromGit, [...INSTALL, `git+${pathToFileURL(ROOT)}`]);
  await renders(browser, fromGit);
}

const browser = await launchBrowser();
await Promise.all([
  step('the tarball installs', () => checkTarball(browser)),
  step('an install from git renders', () => checkGit(browser)),
]);
await browser.close();
