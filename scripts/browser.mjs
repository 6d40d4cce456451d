// Finds a Chromium for tests and benchmarks, and installs one when there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
// Each new window would draw its address bar's pop-ups in a process of their own, which costs most of a second.
// This switch replaces Playwright's, so it repeats those of its features that bear on a test.
const UNUSED_FEATURES =
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,' +
  'AimEnabled,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,' +
  'OptimizationHints,PaintHolding,PreconnectToSearch,ThirdPartyStoragePartitioning';

export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  return (
    CHROME_PATH || COMMANDS.map(onPath).find(Boolean) || [...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

function run(command) {
  console.log(`No browser was found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** Gives the path of the browser's executable. */
export function ensureBrowser() {
  if (!findBrowser() && process.getuid?.() === 0 && onPath('apt-get')) {
    // The tests measure text in scripts that Chromium's own dependencies have no font for.
    run('apt-get update -qq; apt-get install -y -qq chromium fonts-noto-core');
  }
  if (!findBrowser()) run('npx --no -- playwright-core install --no-shell chromium');
  const path = findBrowser();
  if (path) return path;
  throw new Error(
    'No browser was found, and none could be installed. Install Chrome or Chromium ' +
      '(on Debian: sudo apt-get install chromium fonts-noto-core), or set CHROME_PATH to its executable.',
  );
}

/** Options for Playwright's `launch`. */
export const launchOptions = () => ({ args: [...QUIET, UNUSED_FEATURES], executablePath: ensureBrowser() });

export const launchBrowser = () => chromium.launch(launchOptions());
