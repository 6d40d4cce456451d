// Checks the code in the README and the manual against the installed package.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, documentedBlocks } from './doc-blocks.js';
import { typeFaults } from './doc-types.js';
import { tool } from './host.js';
import { serve, watchedPage } from '../support/pages.js';

const MISTAKES = 'mistakes.md';
const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';

/** Runs in the page. The elements stay detached, so they judge their attributes and load nothing. */
async function attributeFaults(html) {
  const messages = [];
  console.warn = (message) => messages.push(message);
  for (const { localName, attributes } of new DOMParser().parseFromString(html, 'text/html').querySelectorAll('*')) {
    if (!localName.startsWith('lms-')) continue;
    const element = document.createElement(localName);
    for (const { name, value } of attributes) {
      const isGlobal = name in HTMLElement.prototype || /^(class|tabindex|data-.*|aria-.*)$/.test(name);
      if (element.constructor.observedAttributes?.includes(name)) element.setAttribute(name, value);
      else if (!isGlobal) messages.push(`<${localName}> has no attribute ${name}`);
    }
    if (!customElements.get(localName)) messages.push(`There is no <${localName}>`);
  }
  // A `view` is judged once `views` has had its turn.
  await Promise.resolve();
  return messages;
}

async function markupFaults(browser, host, blocks) {
  const installed = join(host, 'node_modules/statecal');
  writeFileSync(join(host, 'blank.html'), HEAD);
  const page = await browser.newPage();
  await page.goto(`${await serve(host)}/blank.html`);
  for (const name of ['statecal', 'devtools']) {
    await page.evaluate(`import('./node_modules/statecal/dist/standalone/${name}.js').then(() => {})`);
  }
  const faults = [];
  for (const block of blocks.filter(({ language }) => language === 'html')) {
    const paths = block.code.match(/(?<=statecal\/)dist\/[\w./-]+/g) ?? [];
    const messages = [
      ...paths.filter((path) => !existsSync(join(installed, path))).map((path) => `The package has no ${path}`),
      ...(await page.evaluate(attributeFaults, block.code)),
    ];
    faults.push(...messages.map((message) => ({ page: block.page, line: block.line, message })));
  }
  await page.close();
  return faults;
}

export async function readmeShowsAnEntry(browser, host) {
  const { code } = documentedBlocks().find(({ page, language }) => page === 'README.md' && language === 'html');
  const folder = join(host, 'readme');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), HEAD + code);
  await tool(folder, 'vite build', { NODE_ENV: 'production' });
  const { page, problems } = await watchedPage(browser);
  await page.goto(`${await serve(join(folder, 'dist'))}/index.html`);
  await page.locator('[part~=entry]').first().waitFor();
  assert.deepEqual(problems, []);
  await page.close();
}

/** The faults in the manual, and the mistakes planted beside it that went unnoticed. */
export async function checkDocExamples(browser, host) {
  const mistakes = blocksOf(MISTAKES, readFileSync(join(import.meta.dirname, 'consumer', MISTAKES), 'utf8'));
  const all = [...documentedBlocks(), ...mistakes];
  const faults = [...(await typeFaults(host, all)), ...(await markupFaults(browser, host, all))];
  const isFound = (block) => faults.some(({ page, line }) => page === MISTAKES && line === block.line);
  return {
    faults: faults.filter(({ page }) => page !== MISTAKES).map((f) => `${f.page}:${f.line} ${f.message}`),
    unnoticed: mistakes.filter((block) => !isFound(block)),
  };
}
