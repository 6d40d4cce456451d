// Finds a Chromium for tests and benchmarks: CHROME_PATH, then PATH, then the one inside npm.
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to its executable.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: packaged } = await import(entry);
  // The package unpacks libnss3 and libnspr4 by itself only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const libraries = join(await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))), 'lib');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env, LD_LIBRARY_PATH: [process.env.LD_LIBRARY_PATH, libraries].filter(Boolean).join(':') };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(dirname(executablePath), 'fonts');
  return { executablePath, env };
}

/** Options for Playwright's `launch`. */
export async function launchOptions() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  const executablePath = CHROME_PATH || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  return { args: QUIET, ...(executablePath ? { executablePath } : await packagedChromium()) };
}

export const launchBrowser = async () => chromium.launch(await launchOptions());
