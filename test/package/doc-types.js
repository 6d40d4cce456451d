// Compiles blocks of the manual against the installed package. Each block is a module of its own.
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/source.mjs';
import { run } from '../support/pages.js';

const ERROR = /^(?:(\d+)\.\w+\((\d+),\d+\): )?.*?error TS\d+: (.*)/gm;

const STRICT = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  strict: true,
  noUncheckedSideEffectImports: true,
  noEmit: true,
  preserveSymlinks: true,
  skipLibCheck: true,
};

/** What any block may take for granted. */
const GIVEN = `
  declare const calendar: import('statecal').LmsCalendar;
  declare function knownEvent<Type extends keyof (import('statecal').CalendarEventMap & HTMLElementEventMap)>(type: Type): Type;
`;

/** JavaScript has no way to say that an element is there, or what kind it is. */
const GIVEN_TO_JAVASCRIPT = `
  interface ParentNode {
    querySelector<Tag extends keyof HTMLElementTagNameMap>(selector: Tag): HTMLElementTagNameMap[Tag];
    querySelector(selector: \`\${'#' | '.'}\${string}\`): HTMLInputElement;
  }
`;

const PROJECTS = [
  {
    name: 'javascript',
    languages: ['js'],
    compiler: 'tsc',
    given: GIVEN + GIVEN_TO_JAVASCRIPT,
    options: { allowJs: true, checkJs: true, noImplicitAny: false, useUnknownInCatchVariables: false, types: [] },
  },
  {
    name: 'typescript',
    languages: ['ts', 'tsx', 'vue'],
    compiler: 'vue-tsc',
    given: GIVEN,
    options: { jsx: 'react-jsx', types: ['statecal/react', 'statecal/vue'] },
  },
];

/** The manual also imports libraries that only the tests install. */
function lendLibraries(host, folder) {
  for (const name of Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).devDependencies)) {
    if (existsSync(join(host, 'node_modules', name))) continue;
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
}

/** `addEventListener` takes any text, so the type of an event is checked apart. */
const withKnownEvents = (code) =>
  code.replace(/(?<=\bcalendar\.(?:add|remove)EventListener\(\s*)'.*?'/g, 'knownEvent($&)');

/** In JavaScript, the compiler would take `unknown.view = …` for a declaration of `unknown`. */
const withoutDeclaringAssignments = (code) => code.replace(/^\w+(?=\.[\w.]+ = )/gm, ';($&)');

/** A block may call or pass something of the host's, such as `save`, that it does not declare. */
function isHostsOwn(message, { code }, exported) {
  const [, name] = /^Cannot find name '(\w+)'\.$/.exec(message) ?? [];
  return name && !exported.includes(name) && !new RegExp(`\\b${name}\\??\\.`).test(code);
}

async function exportedNames(host) {
  const files = ['index', 'machine', 'core', 'recurrence', 'ics', 'caldav', 'devtools'];
  const modules = await Promise.all(files.map((name) => import(join(host, `node_modules/statecal/dist/${name}.js`))));
  return modules.flatMap(Object.keys);
}

async function faultsIn(host, allBlocks, { name, languages, compiler, given, options }) {
  const blocks = allBlocks.filter(({ language }) => languages.includes(language));
  const folder = join(host, 'manual', name);
  lendLibraries(host, folder);
  const files = blocks.map(({ language }, index) => `${index}.${language}`);
  blocks.forEach(({ code }, index) =>
    writeFileSync(join(folder, files[index]), withKnownEvents(withoutDeclaringAssignments(code))),
  );
  writeFileSync(join(folder, 'given.d.ts'), given);
  const config = {
    compilerOptions: { ...STRICT, ...options },
    vueCompilerOptions: { strictTemplates: true },
    files: ['given.d.ts', ...files],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const command = [join(host, 'node_modules/.bin', compiler), '--pretty', 'false'];
  const output = await run(folder, command).catch(({ message }) => message);
  const errors = [...output.matchAll(ERROR)];
  if ((output && !errors.length) || errors.some(([, index]) => !index)) throw new Error(output);
  const exported = await exportedNames(host);
  return errors
    .filter(([, index, , message]) => !isHostsOwn(message, blocks[index], exported))
    .map(([, index, line, message]) => ({ page: blocks[index].page, line: blocks[index].line + (line - 1), message }));
}

export const typeFaults = async (host, blocks) =>
  (await Promise.all(PROJECTS.map((project) => faultsIn(host, blocks, project)))).flat();
