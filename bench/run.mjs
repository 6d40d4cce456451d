// `npm run bench`. The method and the options are in README.md.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, targetsTable, timesTable } from './compare.mjs';
import { DRAG_PAGES, draggingTable } from './dragging.mjs';
import { EXTRAS, extrasTables } from './extras.mjs';
import { isForeign, LIBRARIES, TARGETS } from './libraries.mjs';
import { printProfiles } from './profile.mjs';
import { conditions, writeSections } from './report.mjs';
import { SCHEDULERS, schedulerTables } from './schedulers.mjs';
import { openSite } from './site.mjs';
import { sizesTable } from './sizes.mjs';

const HERE = import.meta.dirname;
const OUTPUT = join(HERE, '../.cache/bench');
const EXTRA_ROUNDS = 5;

function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const { values } = parseArgs({
    options: {
      only: text,
      sizes: text,
      rounds: text,
      limit: text,
      extras: text,
      'no-extras': flag,
      'no-compare': flag,
      'no-timeline': flag,
      'no-drag': flag,
      'no-build': flag,
      'first-load': flag,
      profile: flag,
      write: flag,
    },
  });
  const choice = (option, known) => {
    const chosen = values[option]?.split(',') ?? known;
    const unknown = chosen.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`--${option} takes ${known.join(', ')}; not "${unknown}".`);
    return chosen;
  };
  const count = (option, value) => {
    if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${option} takes a whole number above 0; not "${value}".`);
    return Number(value);
  };
  const partial = ['only', 'sizes', 'extras', 'no-extras', 'no-compare', 'no-timeline', 'no-drag', 'profile'].find(
    (name) => name in values,
  );
  if (values.write && partial) throw new Error(`--write records a whole run, so it does not go with --${partial}.`);
  const names = values.profile ? ['ours'] : choice('only', Object.keys(LIBRARIES));
  return {
    ...values,
    names,
    sizes: (values.sizes?.split(',') ?? Object.keys(TARGETS)).map((size) => count('sizes', size)).sort((a, b) => a - b),
    rounds: count('rounds', values.rounds ?? '15'),
    limit: count('limit', values.limit ?? '60'),
    extras: values['no-extras'] || !names.includes('ours') ? [] : choice('extras', EXTRAS),
    screenshots: OUTPUT,
  };
}

async function measureTimeline(options) {
  const names = options.only ? ['ours'] : Object.keys(SCHEDULERS);
  if (names.length > 1) runTool('install.mjs', join(HERE, 'timeline'));
  const site = await openSite(names, { minify: true, limit: options.limit, folder: 'timeline' });
  try {
    return await schedulerTables(site, names, options);
  } finally {
    await site.close();
  }
}

async function measure(site, options) {
  const sections = {};
  const show = (name, content) => console.log(`\n${(sections[name] = content)}\n`);
  show('conditions', conditions(site.browserVersion, options.names));
  if (!options['no-compare']) {
    const results = await compare(site, options);
    show('times', timesTable(results));
    show('sizes', await sizesTable(options.names));
    show('targets', targetsTable(results));
  }
  if (!options['no-drag']) show('dragging', await draggingTable(site, options));
  const rounds = Math.min(options.rounds, EXTRA_ROUNDS);
  if (options.extras.length) show('extras', await extrasTables(site, { ...options, rounds }));
  if (!options['no-timeline'] && options.names.includes('ours')) show('timeline', await measureTimeline(options));
  if (!options.write) return;
  if (process.exitCode) console.error('A round failed, so the docs stay as they are.');
  else await writeSections(sections);
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const runTool = (name, cwd) =>
  execFileSync(process.execPath, [join(HERE, '../scripts', name)], { cwd, stdio: 'inherit' });
if (options.names.some(isForeign)) runTool('install.mjs', HERE);
if (!options['no-build']) runTool('build.mjs', join(HERE, '..'));
if (options['first-load']) {
  const sizes = await sizesTable(options.names);
  console.log(sizes);
  if (options.write) await writeSections({ sizes });
  process.exit();
}
mkdirSync(OUTPUT, { recursive: true });

const dragPages = options['no-drag'] ? [] : options.names.flatMap((name) => DRAG_PAGES[name] ?? []);
const pages = [...options.names, ...dragPages, ...(options.extras.length ? ['extras'] : [])];
const site = await openSite(pages, { minify: !options.profile, limit: options.limit });
try {
  if (options.profile) for (const size of options.sizes) await printProfiles(site, size, OUTPUT);
  else await measure(site, options);
} finally {
  await site.close();
}
