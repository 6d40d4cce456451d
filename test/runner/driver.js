// A Web Test Runner plugin that gives tests real input and emulation. Its other half is test/browser/support/driver.js.
const protocols = new WeakMap();

function protocolOf(page) {
  if (!protocols.has(page)) protocols.set(page, page.context().newCDPSession(page));
  return protocols.get(page);
}

const ACTIONS = {
  mouse: (page, method, ...values) => page.mouse[method](...values),
  keyboard: (page, method, ...values) => page.keyboard[method](...values),
  viewport: (page, size) => page.setViewportSize(size),
  media: (page, media) => page.emulateMedia(media),
  screenshot: async (page, options) => (await page.screenshot(options)).toString('base64'),
  protocol: async (page, method, parameters) => (await protocolOf(page)).send(method, parameters),
};

export const driver = () => ({
  name: 'driver',
  async executeCommand({ command, payload, session }) {
    if (command !== 'drive') return undefined;
    const [action, ...values] = payload;
    return { result: await ACTIONS[action](session.browser.getPage(session.id), ...values) };
  },
});
