// A Web Test Runner plugin that serves each test file as a bundle, lazy chunks included.
import { posix } from 'node:path';
import { build } from 'rolldown';
import { oneFirstLoad, smallTemplates } from '../../scripts/package-build.mjs';
import { ALIASES, ROOT } from '../../scripts/source.mjs';

export function bundleTests() {
  const files = new Map();
  const builds = new Map();

  async function bundle(path) {
    const { output } = await build({
      cwd: ROOT,
      input: `.${path}`,
      platform: 'browser',
      resolve: { alias: ALIASES },
      // The fake clock asks for Node's modules only when it runs in Node.
      external: ['/__web-dev-server__web-socket.js', 'util', 'timers', 'timers/promises'],
      makeAbsoluteExternalsRelative: false,
      // The tests see the templates as they are shipped.
      plugins: [smallTemplates],
      transform: {
        target: 'es2022',
        define: { 'import.meta.env.HISTORIES': JSON.stringify(process.env.HISTORIES ?? '') },
      },
      checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
      write: false,
      output: {
        // A lazy chunk must not import the entry, which the runner loads under another address.
        ...oneFirstLoad(path),
        dir: posix.dirname(`.${path}`),
        chunkFileNames: 'chunks/[name]-[hash].js',
        sourcemap: true,
        sourcemapExcludeSources: true,
      },
    });
    for (const { fileName, code, source } of output) files.set(posix.join(path, '..', fileName), code ?? source);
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
