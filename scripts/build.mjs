// Builds `dist`: ES modules, their types, the themes, the manifest, the chart as JSON and the licence notices.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { manifest } from './api.mjs';
import { ROOT, loadSource } from './source.mjs';
import { licenceNotices } from './licences.mjs';
import { buildPackage } from './package-build.mjs';

const dist = (path = '') => join(ROOT, 'dist', path);

rmSync(dist(), { recursive: true, force: true });
await buildPackage(dist());
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  cwd: ROOT,
  stdio: 'inherit',
});

// tsc does not copy declaration files. Their entry points share one empty module.
cpSync(join(ROOT, 'src/typings'), dist('types/src/typings'), { recursive: true });
writeFileSync(dist('types-only.js'), 'export {};\n');

// Strict TypeScript wants types even for a style sheet.
cpSync(join(ROOT, 'src/themes'), dist('themes'), { recursive: true });
for (const file of readdirSync(dist('themes'))) writeFileSync(dist(`themes/${file}.d.ts`), 'export {};\n');

const writeJson = (path, value) => writeFileSync(dist(path), `${JSON.stringify(value, null, 2)}\n`);
writeJson('custom-elements.json', manifest);
// Guards, actions and actors stand in it by name. Functions, which give the context and the actors' input, drop out.
writeJson('machine.json', (await loadSource('machines/index.ts')).calendarMachine.config);
writeFileSync(dist('standalone/LICENSES.txt'), licenceNotices());
