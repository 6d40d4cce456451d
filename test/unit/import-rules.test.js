import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const LIBRARIES = ['ics', 'recurrence', 'lunar', 'caldav'];
const KIT = ['core', 'store', 'i18n', 'kit', 'lit', 'type machines', 'type xstate'];
const CHART = ['machines', 'xstate'];

/** What a file may import besides its own folder. A leading `type ` stands for an import of types alone. */
const ALLOWED = {
  'src/core/a.ts': [],
  'src/store/a.ts': ['core'],
  'src/i18n/a.ts': ['core'],
  'src/i18n/messages/a.ts': [],
  'src/ics/a.ts': ['core'],
  'src/recurrence/a.ts': ['core', 'rrule-temporal'],
  'src/lunar/a.ts': ['core', 'chinese-days'],
  'src/caldav/a.ts': ['core', 'ics'],
  'machines/a.ts': ['core', 'store', ...CHART],
  'src/kit/a.ts': KIT,
  'src/views/month/a.ts': KIT,
  'src/features/editing/a.ts': [...KIT, ...LIBRARIES, 'dayjs'],
  'src/features/editing/gestures/a.ts': [...KIT, ...LIBRARIES],
  'src/features/editing/index.ts': KIT,
  'src/element/a.ts': [...KIT, ...CHART],
  'src/element/styles/a.ts': ['core', 'store', 'i18n', 'kit', 'lit'],
  'src/devtools/a.ts': ['core', 'store', 'lit', ...CHART],
};

const FOLDERS = ['core', 'store', 'i18n', 'kit', 'element', 'devtools', 'views/year', 'features/search', ...LIBRARIES];
const PACKAGES = ['lit', 'xstate', 'dayjs', 'rrule-temporal', 'chinese-days', 'lit-html', 'node:fs'];
const FILES = {
  ...Object.fromEntries(FOLDERS.map((folder) => [folder, `src/${folder}/x.js`])),
  machines: 'machines/x.js',
  index: 'src/index.js',
};
const TYPES = ['core', 'kit', 'machines', 'xstate', 'element', 'views/year', 'features/search'].map(
  (name) => `type ${name}`,
);

/** The linter's findings under one rule, in a project of these files. */
function rejectedBy(rule, files) {
  const project = mkdtempSync(join(tmpdir(), 'import-rules-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  copyFileSync(join(root, '.oxlintrc.json'), join(project, '.oxlintrc.json'));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  const linter = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format', 'json'], { cwd: project, encoding: 'utf8' });
  return JSON.parse(stdout).diagnostics.filter(({ code }) => code.includes(rule));
}

it.each(Object.entries(ALLOWED))('%s may import what its layer may, and nothing else', (file, allowed) => {
  const names = [...Object.keys(FILES), ...PACKAGES, ...TYPES];
  const isOwn = (name) => name !== 'index' && name in FILES && file.startsWith(`${posix.dirname(FILES[name])}/`);
  const lines = names.map((name, at) => {
    const target = name.replace('type ', '');
    const path = target in FILES ? posix.relative(posix.dirname(file), FILES[target]) : target;
    const source = target in FILES && !path.startsWith('.') ? `./${path}` : path;
    // A language takes one file from the folder above it.
    const written = source === '../x.js' && file.includes('messages') ? '../messages.js' : source;
    return `export ${name === target ? '' : 'type '}{ x${at} } from '${written}';`;
  });
  const rejected = rejectedBy('no-restricted-imports', { [file]: lines.join('\n') }).map(
    ({ labels }) => names[labels[0].span.line - 1],
  );
  const forbidden = names.filter(
    (name) => ![name, name.replace('type ', '')].some((one) => allowed.includes(one) || isOwn(one)),
  );
  expect(new Set(rejected)).toEqual(new Set(forbidden));
});

it('a cycle is rejected, even one of types alone', () => {
  const typeOf = (own, other) => `import type { ${other} } from './${other}.js';\nexport type ${own} = ${other}[];\n`;
  expect(rejectedBy('no-cycle', { 'src/kit/A.ts': typeOf('A', 'B'), 'src/kit/B.ts': typeOf('B', 'A') })).toHaveLength(
    2,
  );
});

// The linter sees one file at a time, and so misses a library that comes in through another file.
it('the first load holds the four views and the menu, and no library that loads on first use', async () => {
  const { metafile } = await build({
    entryPoints: ['src/index.ts'],
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
    format: 'esm',
  });
  const reached = new Set(['src/index.ts']);
  for (const file of reached) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === 'import-statement') reached.add(path);
  }
  const isLazy = /^(dayjs|rrule-temporal|chinese-days|src\/(ics|recurrence|lunar|caldav|devtools)\/)/;
  expect([...reached].filter((path) => isLazy.test(path))).toEqual([]);
  const eager = ['views/time-grid/template', 'views/month/template', 'views/year/template', 'features/overlays/menu'];
  expect([...reached]).toEqual(expect.arrayContaining(eager.map((name) => `src/${name}.ts`)));
});
