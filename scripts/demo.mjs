// Serves the demo and rebuilds it when a file changes; with --build, writes it to a folder instead.
import { spawn } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { build, context } from 'esbuild';
import { FROM_SOURCE, ROOT } from './bundling.mjs';

const { values } = parseArgs({
  options: { build: { type: 'string' }, port: { type: 'string', default: process.env.PORT } },
});

// Each page is NAME.html with NAME.js beside it.
const pages = readdirSync(join(ROOT, 'demo')).filter((file) => file.endsWith('.html'));
const themes = readdirSync(join(ROOT, 'src/themes'));
const options = {
  ...FROM_SOURCE,
  entryPoints: [
    ...[...pages.flatMap((page) => [page, page.replace(/html$/, 'js')]), 'site.css'].map((file) => ({
      in: `demo/${file}`,
      out: parse(file).name,
    })),
    ...themes.map((file) => ({ in: `src/themes/${file}`, out: `themes/${parse(file).name}` })),
  ],
  // The package's list of side effects does not cover the demo's own modules.
  ignoreAnnotations: true,
  loader: { '.html': 'copy', '.text.html': 'text' },
  outdir: values.build ?? '.cache/demo',
  logLevel: 'warning',
};

if (values.build) {
  await build({ ...options, minify: true });
} else {
  rmSync(join(ROOT, options.outdir), { recursive: true, force: true });
  const builder = await context({ ...options, sourcemap: true });
  await builder.rebuild();
  await builder.watch();
  // A server that also built would do so at each request, and every lazy view would wait for it.
  const server = await context({});
  const { port } = await server.serve({
    servedir: join(ROOT, options.outdir),
    host: '127.0.0.1',
    ...(values.port && { port: Number(values.port) }),
  });
  const address = `http://127.0.0.1:${port}/`;
  console.log(`The demo is at ${address}`);
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform] ?? 'xdg-open';
  // Without a desktop there is nothing to open, and the printed address is enough.
  if (process.stdout.isTTY) spawn(opener, [address], { stdio: 'ignore' }).on('error', () => {});
}
