// A Radicale server of its own for a test, on this machine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/source.mjs';
import { eventually } from './pages.js';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** It lets the pages of `origin` in, with the very settings that the manual gives. */
export async function startRadicale(origin, { user, password }) {
  const folder = mkdtempSync(join(tmpdir(), 'statecal-radicale-'));
  const host = `127.0.0.1:${await freePort()}`;
  const headers = /```ini\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/caldav.md'), 'utf8'))[1];
  const settings = [
    `[server]\nhosts = ${host}`,
    `[auth]\ntype = htpasswd\nhtpasswd_encryption = plain\nhtpasswd_filename = ${join(folder, 'users')}\ndelay = 0`,
    `[storage]\nfilesystem_folder = ${join(folder, 'data')}`,
    headers.replace('https://app.example.com', origin),
  ];
  writeFileSync(join(folder, 'users'), `${user}:${password}\n`);
  writeFileSync(join(folder, 'config'), settings.join('\n'));
  const radicale = spawn('radicale', ['--config', join(folder, 'config')], { stdio: 'ignore' });
  const url = `http://${host}`;
  await eventually('Radicale', () => fetch(url).then(Boolean, () => false));
  return {
    url,
    /** As it does by itself after a month. */
    forgetTokens: (path) =>
      rmSync(join(folder, 'data/collection-root', path, '.Radicale.cache/sync-token'), { recursive: true }),
    async stop() {
      radicale.kill();
      await once(radicale, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
