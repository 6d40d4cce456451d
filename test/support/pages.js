// For tests that drive a browser from Node: commands, a file server and waiting.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, promisify } from 'node:util';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const PATIENCE = 30_000;

export async function run(cwd, [command, ...args], env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Serves a folder on this machine, for as long as the process runs. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** A page, and the errors and warnings that it has given so far. */
export async function watchedPage(browser) {
  const [page, problems] = [await browser.newPage(), []];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => {
    // A development build of Lit announces itself.
    const isProblem = ['error', 'warning'].includes(message.type()) && !message.text().includes('Lit is in dev mode');
    if (isProblem) problems.push(message.text());
  });
  return { page, problems };
}

export async function eventually(what, read, expected = true) {
  const deadline = Date.now() + PATIENCE;
  let actual;
  while (!isDeepStrictEqual((actual = await read()), expected)) {
    if (Date.now() > deadline) throw new Error(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
    await sleep(50);
  }
}
