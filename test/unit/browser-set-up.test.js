// What `npm test` does on a machine without a browser. The installers are stand-ins that note their calls.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/source.mjs';

const APT = ['apt-get update -qq', 'apt-get install -y -qq chromium fonts-noto-core'];
const PLAYWRIGHT = 'npx --no -- playwright-core install --no-shell chromium';

/** `works` names the installer that leaves a browser behind. */
function ensure({ uid, works }) {
  const folder = mkdtempSync(join(tmpdir(), 'statecal-path-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'calls'), '');
  for (const name of ['apt-get', 'npx']) {
    const outcome = name === works ? ': > "$PATH/chromium"' : 'exit 1';
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} "$@" >> "$PATH/calls"\n${outcome}\n`, { mode: 0o755 });
  }
  const script = `process.getuid = () => ${uid}; (await import('./scripts/browser.mjs')).ensureBrowser();`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: ROOT,
    env: { PATH: folder, PLAYWRIGHT_BROWSERS_PATH: folder },
    encoding: 'utf8',
  });
  return { status, stderr, calls: readFileSync(join(folder, 'calls'), 'utf8').trim().split('\n') };
}

// Elsewhere a browser is also found outside PATH.
describe.runIf(process.platform === 'linux')('with no browser', () => {
  test("root gets Debian's", () => {
    expect(ensure({ uid: 0, works: 'apt-get' })).toMatchObject({ status: 0, calls: APT });
  });

  test("another user gets Playwright's", () => {
    expect(ensure({ uid: 1000, works: 'npx' })).toMatchObject({ status: 0, calls: [PLAYWRIGHT] });
  });

  test('the error says what to install when both fail', () => {
    const stderr = expect.stringContaining('sudo apt-get install chromium');
    expect(ensure({ uid: 0 })).toEqual({ status: 1, stderr, calls: [...APT, PLAYWRIGHT] });
  });
});
