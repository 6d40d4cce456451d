// Bundles the pages, serves them on the loopback address, and opens each in a browser context of its own.
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../scripts/browser.mjs';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '': 'text/html' };

export class NotDone extends Error {}

async function bundle(names, minify, folder) {
  const files = new Map();
  for (const name of names) {
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, folder, `${name}.js`)],
      bundle: true,
      splitting: true,
      minify,
      format: 'esm',
      target: 'es2022',
      outdir: 'site',
      write: false,
    });
    for (const { path, text } of outputFiles) files.set(`/${basename(path)}`, text);
    const styles = files.has(`/${name}.css`) ? `<link rel="stylesheet" href="${name}.css">` : '';
    files.set(
      `/${name}`,
      `<!doctype html><html lang="en"><link rel="icon" href="data:,">${styles}
      <body style="margin:0;font:14px sans-serif"><div id="stage"></div><script type="module" src="${name}.js"></script>`,
    );
  }
  return files;
}

/** Calls into the page, until all calls together have taken `limit` seconds. */
function limitedCalls(page, limit) {
  let left = limit * 1000;
  let failure;
  page.on('pageerror', (error) => (failure ??= error));
  return async (object, method, ...values) => {
    const start = performance.now();
    let timer;
    try {
      const result = await Promise.race([
        page.evaluate(([name, key, list]) => window[name][key](...list), [object, method, values]),
        new Promise((_, reject) => (timer = setTimeout(() => reject(new NotDone(`not done in ${limit} s`)), left))),
      ]);
      if (failure) throw failure;
      return result;
    } finally {
      clearTimeout(timer);
      left -= performance.now() - start;
    }
  };
}

/** Opening a page or taking a screenshot keeps the browser's other processes busy, which would count against the next action. */
async function untilIdle(session) {
  const spent = async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  for (let tries = 0, before = await spent(); tries < 30; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const now = await spent();
    if (Math.abs(now - before) < 0.015) return;
    before = now;
  }
}

export async function openSite(names, { minify, limit, folder = 'page' }) {
  const files = await bundle(names, minify, folder);
  const browser = await launchBrowser();
  const session = await browser.newBrowserCDPSession();
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': `${TYPES[extname(url)]}; charset=utf-8` });
    response.end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    files,
    browserVersion: browser.version(),
    async visit(name, use) {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 900 },
        timezoneId: 'UTC',
        locale: 'en-US',
      });
      try {
        const call = limitedCalls(page, limit);
        const cdp = await page.context().newCDPSession(page);
        await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
        return await use({ page, call, cdp, idle: () => untilIdle(session) });
      } finally {
        await page.context().close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
