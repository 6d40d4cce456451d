// Feeds on a real server, and downloads, through test/runner/feeds.js.
import { executeServerCommand } from '@web/test-runner-commands';
import { parts, settle, until } from './calendar.js';
import { protocol } from './driver.js';

const command = async (...payload) => (await executeServerCommand('feeds', payload)).result;

export const nextDownload = () => command('download');

export const isoDate = ({ year, month, day }) => new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
export const headings = (calendar) =>
  parts(calendar, 'entry')
    .map((entry) => entry.querySelector('bdi').textContent)
    .sort();

export async function reaches(calendar, source) {
  await until(() => calendar.snapshot.matches({ source }));
  await settle(calendar);
}

export async function blockChunks(...names) {
  await protocol('Network.enable');
  await protocol('Network.setBlockedURLs', { urls: names.map((name) => `*/chunks/${name}-*`) });
}

/** A folder on the server that no other test uses. Its requests are numbered from 0. */
export function feedServer() {
  const url = `/feeds/${crypto.randomUUID()}/`;
  const requests = () => command('list', url);

  async function waitFor(condition) {
    const giveUpAt = performance.now() + 30_000;
    while (!condition(await requests()))
      if (performance.now() > giveUpAt) throw new Error(`The server never saw this: ${condition}`);
  }
  const received = (index) => waitFor((all) => all[index]);

  return {
    url,
    requests,
    received,
    dropped: (index) => waitFor((all) => all[index]?.dropped),
    /** With entries, or with `{ status, type, body, encoding, cut }`. */
    async answer(index, reply) {
      await received(index);
      await command('answer', url, index, Array.isArray(reply) ? { body: JSON.stringify(reply) } : reply);
    },
    async source({ from, to }, { signal }) {
      const response = await fetch(`${url}${isoDate(from)}/${isoDate(to)}`, { signal });
      if (!response.ok) throw new Error(`status ${response.status}`);
      return response.json();
    },
  };
}
