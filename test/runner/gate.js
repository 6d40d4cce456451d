// A Web Test Runner plugin that holds a page's downloads until its test lets them pass or fail.
// Its other half is test/model/support/gate.js.
import { EventEmitter, once } from 'node:events';

const gates = new WeakMap();

const ACTIONS = {
  /** Holds every address that matches from now on, and forgets what was held. */
  async close(page, pattern) {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    const gate = { held: [], arrivals: new EventEmitter() };
    gates.set(page, gate);
    await page.route(new RegExp(pattern), (route) => {
      gate.held.push(route);
      gate.arrivals.emit('request');
    });
  },
  /** Waits for a request whose address holds `text`, and gives that address. */
  async waitFor(page, text) {
    const { held, arrivals } = gates.get(page);
    const signal = AbortSignal.timeout(20_000);
    const find = () => held.map((route) => route.request().url()).find((url) => url.includes(text));
    while (!find()) {
      await once(arrivals, 'request', { signal }).catch(() => {
        throw new Error(`The page never asked for ${text}`);
      });
    }
    return find();
  },
  async answer(page, url, succeeds) {
    const { held } = gates.get(page);
    const [route] = held.splice(
      held.findIndex((candidate) => candidate.request().url() === url),
      1,
    );
    await (succeeds ? route.continue() : route.abort());
  },
};

export const gate = () => ({
  name: 'gate',
  async executeCommand({ command, payload, session }) {
    if (command !== 'gate') return undefined;
    const [action, ...values] = payload;
    return { result: await ACTIONS[action](session.browser.getPage(session.id), ...values) };
  },
});
