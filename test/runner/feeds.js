// A Web Test Runner plugin whose server holds each request under /feeds/ until a test answers it, and that
// catches downloads. Its other half is test/browser/support/feeds.js.
import { readFile } from 'node:fs/promises';

export function feeds() {
  const requests = [];
  const under = (folder) => requests.filter(({ url }) => url.startsWith(folder));

  const ACTIONS = {
    list: (_, folder) => under(folder).map(({ url, dropped, login }) => ({ url, dropped, ...(login && { login }) })),
    answer(_, folder, index, { status = 200, type = 'application/json', body = '', encoding = 'utf8', cut }) {
      const { response } = under(folder)[index];
      const bytes = Buffer.from(body, encoding);
      response.writeHead(status, { 'content-type': type, 'content-length': bytes.length });
      if (cut) response.write(bytes.subarray(0, cut), () => response.destroy());
      else response.end(bytes);
    },
    async download(page) {
      const download = await page.waitForEvent('download');
      return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
    },
  };

  return {
    name: 'feeds',
    middleware(context, next) {
      if (!context.path.startsWith('/feeds/')) return next();
      // Without a status, the runner would list each request as not found.
      Object.assign(context, { respond: false, status: 200 });
      const request = { url: context.url, response: context.res, dropped: false, login: context.get('authorization') };
      context.res.on('close', () => (request.dropped = !context.res.writableEnded));
      requests.push(request);
      return undefined;
    },
    async executeCommand({ command, payload, session }) {
      if (command !== 'feeds') return undefined;
      const [action, ...values] = payload;
      return { result: await ACTIONS[action](session.browser.getPage(session.id), ...values) };
    },
  };
}
