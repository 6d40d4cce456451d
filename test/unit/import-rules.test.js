import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const OPTIONAL = ['ics', 'recurrence', 'editing', 'lunar', 'devtools'];
const from = (prefix, folders) => folders.map((folder) => `${prefix}${folder}/x.js`);

/** A leading `type ` stands for an import of types alone. */
const LAYERS = {
  'src/core': {
    allowed: ['./x.js'],
    forbidden: [
      'lit',
      'lit/directives/repeat.js',
      'lit-html',
      'xstate',
      'node:fs',
      '../index.js',
      ...from('../', ['i18n', 'views', 'element', '../machines', ...OPTIONAL]),
    ],
  },
  'src/i18n': {
    allowed: ['./x.js', './messages/de.js', '../core/x.js'],
    forbidden: ['lit', 'xstate', '../index.js', ...from('../', ['views', 'element', '../machines', ...OPTIONAL])],
  },
  'src/i18n/messages': { allowed: ['../messages.js'], forbidden: ['../../views/x.js', '../../index.js'] },
  machines: {
    allowed: ['./x.js', 'xstate', '../src/core/x.js'],
    forbidden: [
      'lit',
      'lit-html',
      'node:fs',
      '../src/index.js',
      ...from('../src/', ['i18n', 'views', 'element', ...OPTIONAL]),
    ],
  },
  'src/views/month': {
    allowed: ['lit', '../shared/x.js', '../../core/x.js', '../../i18n/x.js', 'type ../../../machines/x.js'],
    forbidden: ['xstate', '../../index.js', ...from('../../', ['element', '../machines', ...OPTIONAL])],
  },
  'src/element': {
    allowed: ['lit', 'xstate', 'type ../ics/x.js', ...from('../', ['core', 'i18n', 'views', '../machines'])],
    forbidden: from('../', OPTIONAL),
  },
  ...Object.fromEntries(
    OPTIONAL.map((name) => [
      `src/${name}`,
      {
        allowed: from('../', ['core', 'i18n', '../machines']),
        forbidden: ['../index.js', ...from('../', ['element', 'views'])],
      },
    ]),
  ),
};

it('the linter rejects the imports that a layer may not have, and no others', () => {
  const project = mkdtempSync(join(tmpdir(), 'import-rules-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  copyFileSync(join(root, '.oxlintrc.json'), join(project, '.oxlintrc.json'));

  const probes = Object.entries(LAYERS).flatMap(([layer, { allowed, forbidden }]) =>
    [...allowed, ...forbidden].map((source, at) => ({
      file: `${layer}/probe-${at}.ts`,
      source,
      label: `${layer} imports ${source}`,
      forbidden: at >= allowed.length,
    })),
  );
  for (const { file, source } of probes) {
    const type = source.startsWith('type ') ? 'type ' : '';
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(
      join(project, file),
      `import ${type}{ x } from '${source.slice(type.length)}';\nexport ${type}{ x };\n`,
    );
  }

  const linter = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format', 'json'], { cwd: project, encoding: 'utf8' });
  const rejected = JSON.parse(stdout)
    .diagnostics.filter(({ code }) => code.includes('no-restricted-imports'))
    .map(({ filename }) => filename.replaceAll('\\', '/'));
  const labels = (keep) => probes.filter(keep).map(({ label }) => label);
  expect(labels(({ file }) => rejected.includes(file))).toEqual(labels(({ forbidden }) => forbidden));
});
