// Runs the main flows on the standalone build in every browser.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BROWSERS } from './drivers.js';
import { mainFlows } from './flows.js';
import { serve } from '../support/pages.js';
import { ROOT } from '../../scripts/source.mjs';
import { buildPackage } from '../../scripts/package-build.mjs';

const [site, screenshots] = [join(ROOT, '.cache/browsers'), join(ROOT, '.cache/screenshots')];
let url;

beforeAll(async () => {
  for (const folder of [site, screenshots]) rmSync(folder, { recursive: true, force: true });
  mkdirSync(screenshots, { recursive: true });
  await buildPackage(site);
  cpSync(join(ROOT, 'test/package/consumer/standalone.html'), join(site, 'standalone/index.html'));
  url = `${await serve(site)}/standalone/index.html`;
});

test.each(BROWSERS)('the main flows in $name', async ({ name, open, missing }) => {
  expect(missing, 'commands that were not found').toEqual([]);
  const page = await open();
  console.log(`${name} ${page.version}`);
  await mainFlows(page, url, join(screenshots, name)).finally(page.close);
});
