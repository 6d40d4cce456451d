// A Web Test Runner plugin that serves each test file as a bundle, lazy chunks included.
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { FROM_SOURCE, ROOT } from '../../scripts/bundling.mjs';

export function bundleTests() {
  const files = new Map();
  const builds = new Map();

  async function bundle(path) {
    const { outputFiles } = await build({
      ...FROM_SOURCE,
      entryPoints: [join(ROOT, path)],
      outdir: join(ROOT, path, '..'),
      allowOverwrite: true,
      write: false,
      sourcemap: 'inline',
      sourcesContent: false,
      // The fake clock asks for Node's modules only when it runs in Node.
      external: ['/__web-dev-server__web-socket.js', 'util', 'timers', 'timers/promises'],
    });
    for (const file of outputFiles) files.set(`/${relative(ROOT, file.path).replaceAll(sep, '/')}`, file.text);
  }

  return {
    name: 'bundle-tests',
    async serve({ path }) {
      // A NAME.page.js is the script of a page that a test opens in a frame.
      if (/^\/test\/.*\.(test|page)\.js$/.test(path)) {
        if (!builds.has(path)) builds.set(path, bundle(path));
        await builds.get(path);
      }
      return files.get(path);
    },
  };
}
