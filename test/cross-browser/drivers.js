// One small interface to three browsers. `press` puts the mouse down at the first point and lifts it at the last.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { launchBrowser, onPath } from '../../scripts/browser.mjs';
import { eventually } from '../support/pages.js';

const VIEWPORT = { width: 1200, height: 900 };
const WEBDRIVER_KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014' };

/** Playwright and Puppeteer name all of this alike. */
async function driverOf(browser, page) {
  return {
    version: await browser.version(),
    type: (text) => page.keyboard.type(text),
    key: (name) => page.keyboard.press(name),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
    async press([first, ...rest]) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(...point, { steps: 4 });
      await page.mouse.up();
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Playwright drives only its own build of WebKit, so this one speaks WebDriver. It needs a display. */
async function webkitGtk() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x1100x24', 'WebKitWebDriver', `--port=${port}`], {
    stdio: 'ignore',
    detached: true,
  });
  driver.unref();
  onTestFinished(() => driver.exitCode === null && process.kill(-driver.pid));

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await eventually('WebKitWebDriver running', () => call('GET', '/status').then(Boolean, () => false));
  const { sessionId, capabilities } = await call('POST', '/session', { capabilities: {} });
  const command = (method, path, body) => call(method, `/session/${sessionId}${path}`, body);
  await command('POST', '/window/rect', VIEWPORT);

  function type(text) {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return command('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  return {
    version: capabilities.browserVersion,
    type,
    key: (name) => type(WEBDRIVER_KEYS[name]),
    goto: (url) => command('POST', '/url', { url }),
    evaluate: (expression) => command('POST', '/execute/sync', { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await command('GET', '/screenshot'), 'base64'),
    close: () => command('DELETE', ''),
    press(points) {
      const [first, ...rest] = points.map(([x, y]) => ({ type: 'pointerMove', x, y, duration: 50 }));
      const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }];
      return command('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
  };
}

/** Puppeteer drives an ordinary Firefox, which Playwright does not. */
async function firefox() {
  const executablePath = onPath('firefox-esr');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, defaultViewport: VIEWPORT });
  return driverOf(browser, await browser.newPage());
}

async function chromium() {
  const browser = await launchBrowser();
  return driverOf(browser, await browser.newPage({ viewport: VIEWPORT }));
}

export const BROWSERS = Object.entries({
  chromium: { needs: [], open: chromium },
  firefox: { needs: ['firefox-esr'], open: firefox },
  webkit: { needs: ['WebKitWebDriver', 'xvfb-run'], open: webkitGtk },
}).map(([name, { needs, open }]) => ({ name, open, missing: needs.filter((command) => !onPath(command)) }));
