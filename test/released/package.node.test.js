import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as machine from '../../machines/index.ts';
import * as core from '../../src/core/index.ts';
import * as devtools from '../../src/devtools/index.ts';
import * as ics from '../../src/ics/index.ts';
import * as index from '../../src/index.ts';
import * as recurrence from '../../src/recurrence/index.ts';
import surface from './data/surface.json';

const inRoot = (...path) => join(import.meta.dirname, '../..', ...path);
const read = (path) => readFileSync(path, 'utf8');
const sources = readdirSync(inRoot('src'), { recursive: true }).map((path) => inRoot('src', path));
const sourcesNamed = (name) => sources.filter((path) => basename(path) === name);

describe('entry points', () => {
  const { exports } = JSON.parse(read(inRoot('package.json')));
  const modules = {
    '.': index,
    './machine': machine,
    './core': core,
    './ics': ics,
    './recurrence': recurrence,
    './devtools': devtools,
  };

  test.each(Object.entries(surface.entryPoints))('package.json exports %s', (name, conditions) => {
    expect(Object.keys(exports)).toContain(name);
    for (const condition of conditions) expect(exports[name]).toHaveProperty(condition);
  });

  test('the standalone script keeps the path that pages load it from', () => {
    expect(exports['./standalone'].default).toBe('./dist/standalone/statecal.js');
  });

  test.each(Object.entries(surface.exports))('%s has its exports, without a DOM', (name, kinds) => {
    const found = Object.entries(modules[name]).map(([key, value]) => [key, typeof value]);
    expect(Object.fromEntries(found)).toMatchObject(kinds);
  });

  test('the default export is the element', () => {
    expect(index.default).toBe(index.LmsCalendar);
  });

  test('a host written against the released types compiles', () => {
    const host = (name) => join(import.meta.dirname, 'types', name);
    const program = ts.createProgram([host('host.ts'), host('frameworks.ts')], {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
      types: [],
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      paths: {
        statecal: [inRoot('src/index.ts')],
        'statecal/machine': [inRoot('machines/index.ts')],
        'statecal/react': sourcesNamed('react.d.ts'),
        'statecal/vue': sourcesNamed('vue.d.ts'),
        'statecal/*': [inRoot('src/*/index.ts')],
        react: [host('react-stub.d.ts')],
        vue: [host('vue-stub.d.ts')],
      },
    });
    // The source has its own type check, so only the host's files are asked about.
    const problems = program
      .getRootFileNames()
      .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
    const places = { getCanonicalFileName: String, getCurrentDirectory: inRoot, getNewLine: () => '\n' };
    expect(ts.formatDiagnostics(problems, places)).toBe('');
  });
});

describe('statecal/core', () => {
  test('weekNumber follows ISO 8601, or the rule given', () => {
    expect(core.weekNumber('2021-01-01')).toBe(53);
    expect(core.weekNumber({ year: 2021, month: 1, day: 1 }, { firstDay: 0, minimalDays: 1 })).toBe(1);
  });

  test('monthTable starts on Sunday, and describes each day', () => {
    const data = { dayDefaults: { price: 80 }, dayData: { '2025-07-01': { label: 'Fair' } } };
    const [week] = core.monthTable({ date: '2025-07', today: '2025-07-02', ...data });
    expect(week.slice(0, 3)).toMatchObject([
      null,
      null,
      {
        year: 2025,
        month: 7,
        day: 1,
        weekday: 2,
        dateText: '2025-07-01',
        timestamp: Date.UTC(2025, 6, 1),
        weekNumber: 27,
        weekend: false,
        today: false,
        past: true,
        data: { price: 80, label: 'Fair' },
      },
    ]);
  });

  test('monthTables names its tables by month', () => {
    expect(Object.keys(core.monthTables({ start: '2025-12', end: '2026-01' }))).toEqual(['2025-12', '2026-01']);
  });
});

describe('styling', () => {
  test.each(surface.themes)('the theme %s exists', (name) => {
    expect(sourcesNamed(name)).not.toEqual([]);
  });

  test('every token is read', () => {
    const text = sources
      .filter((path) => path.endsWith('.ts'))
      .map(read)
      .join('\n');
    const used = new Set([...text.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, name]) => name));
    expect(surface.tokens.filter((name) => !used.has(name))).toEqual([]);
  });
});
