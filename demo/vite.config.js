import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { ALIASES } from '../scripts/source.mjs';
import { savingServer } from './saving-server.js';

const pages = readdirSync(import.meta.dirname).filter((file) => file.endsWith('.html'));

export default defineConfig({
  appType: 'mpa',
  base: './',
  plugins: [savingServer()],
  // The demo shows timings, so it runs Lit and XState as a host's visitors get them.
  resolve: { alias: ALIASES, conditions: ['module', 'browser', 'production'] },
  // The examples have their own dependencies.
  optimizeDeps: { entries: pages },
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 8000), open: Boolean(process.stdout.isTTY) },
  build: {
    // Lower targets rewrite `light-dark()`, which then ignores a `color-scheme` that a script sets.
    cssTarget: 'esnext',
    // The holidays of all countries, which load on first use.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rolldownOptions: { input: pages.map((page) => join(import.meta.dirname, page)) },
  },
});
