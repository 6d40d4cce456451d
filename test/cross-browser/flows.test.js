// Runs the main flows on the standalone build in every browser, or in those named as arguments.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BROWSERS } from './drivers.js';
import { mainFlows } from './flows.js';
import { serve, step } from '../support/pages.js';
import { ROOT } from '../../scripts/bundling.mjs';
import { buildPackage } from '../../scripts/package-build.mjs';

const wanted = process.argv.slice(2);
const unknown = wanted.filter((name) => !BROWSERS.some((browser) => browser.name === name));
if (unknown.length)
  throw new Error(`${unknown.join(', ')}: the browsers are ${BROWSERS.map(({ name }) => name).join(', ')}`);

const [site, screenshots] = [join(ROOT, '.cache/browsers'), join(ROOT, '.cache/screenshots')];
for (const folder of [site, screenshots]) rmSync(folder, { recursive: true, force: true });
mkdirSync(screenshots, { recursive: true });
await buildPackage(site);
cpSync(join(ROOT, 'test/package/consumer/standalone.html'), join(site, 'standalone/index.html'));
const url = `${await serve(site)}/standalone/index.html`;

for (const { name, open, missing } of BROWSERS) {
  if (wanted.length && !wanted.includes(name)) continue;
  await step(`the main flows in ${name}`, async () => {
    if (missing.length) throw new Error(`${missing.join(' and ')} not found`);
    const page = await open();
    console.log(`        ${name} ${page.version}`);
    await mainFlows(page, url, join(screenshots, name)).finally(page.close);
  });
}
