// Bundles the package's JavaScript into a folder.
import { isAbsolute, join } from 'node:path';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { build } from 'rolldown';
import { ENTRY_POINTS, ROOT } from './source.mjs';

// By default it drops the space at a template's edge, which joins a day's number to its price for a screen reader.
const minifier = minifyLiterals({ failOnError: true, options: { minifyOptions: { conservativeCollapse: true } } });
const minified = new Map();

/** Lit's template minifier, which runs once for each text however many bundles hold it. */
export const smallTemplates = {
  name: minifier.name,
  transform: {
    filter: { id: { include: /\.ts$/, exclude: /node_modules/ }, code: /(css|html|svg)`/ },
    handler(source, path) {
      if (!minified.has(source)) minified.set(source, minifier.transform.call(this, source, path));
      return minified.get(source);
    },
  },
};

const isPackage = (name) => !name.startsWith('.') && !isAbsolute(name);

function bundle(entries, { external, ...output }) {
  return build({
    cwd: ROOT,
    input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(ROOT, path)])),
    platform: 'browser',
    external,
    plugins: [smallTemplates],
    checks: { bundlerTimings: false },
    preserveEntrySignatures: 'strict',
    transform: { target: 'es2022' },
    output: { format: 'esm', chunkFileNames: 'chunks/[name]-[hash].js', ...output },
  });
}

/** Keeps all of the first load in one file, which compresses better than the pieces that lazy chunks share with it. */
export const oneFirstLoad = (entry) => ({
  // The registration stays in the entry, which is the file that package.json lists as having side effects.
  codeSplitting: {
    groups: [{ name: 'element', tags: ['$initial'], test: (path) => path !== join(ROOT, entry) }],
  },
});

/** Does what a host's minifier may not, and leaves names and lines as they are. */
const COMPRESS_ONLY = { compress: true, mangle: false, codegen: { removeWhitespace: false } };

const moduleFile = ({ name }) => (name in ENTRY_POINTS ? '[name].js' : 'shared/[name].js');

export async function buildPackage(dir) {
  const { index, ...others } = ENTRY_POINTS;
  const standalone = { dir: join(dir, 'standalone'), minify: true, comments: { legal: true, annotation: false } };
  await Promise.all([
    // A host's bundler adds hashes of its own.
    bundle(
      { index },
      { dir, external: isPackage, chunkFileNames: 'chunks/[name].js', minify: COMPRESS_ONLY, ...oneFirstLoad(index) },
    ),
    // A file for each module, so that a host that imports only `record` gets no second chart.
    bundle(others, { dir, external: isPackage, preserveModules: true, entryFileNames: moduleFile }),
    bundle({ statecal: index }, { ...standalone, ...oneFirstLoad(index) }),
    bundle({ devtools: others.devtools }, standalone),
    bundle({ record: 'src/replay/record.ts' }, standalone),
    bundle({ ics: others.ics, caldav: others.caldav, recurrence: others.recurrence }, standalone),
  ]);
}
