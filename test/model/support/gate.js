// Holds downloads, through test/runner/gate.js.
import { executeServerCommand } from '@web/test-runner-commands';

const gate = async (...payload) => (await executeServerCommand('gate', payload)).result;

export const holdDownloads = (pattern) => gate('close', pattern.source);

/** Lets a held chunk arrive or fail, and waits until the page knows. */
export async function endDownload(page, name, succeeds) {
  const url = await gate('waitFor', `/chunks/${name}-`);
  // A second import of the same address shares the request, and so ends when it does.
  const ended = page.window.importModule(url).catch(() => {});
  await gate('answer', url, succeeds);
  await ended;
}
