// What each library downloads before it can draw, with the same views as far as it has them.
import { firstLoad } from '../scripts/first-load.mjs';
import { number, table } from './format.mjs';
import { isPeer, LIBRARIES } from './libraries.mjs';

const VIEWS = ['day', 'week', 'month', 'year'];

async function rowOf(name) {
  const { label, lacks } = LIBRARIES[name];
  const peer = `import * as library from './imports/${name}.js'; globalThis.library = library;`;
  const bytes = await (isPeer(name) ? firstLoad(peer, import.meta.dirname) : firstLoad());
  return [label, VIEWS.filter((view) => view !== lacks).join(', '), number(bytes / 1000, 1)];
}

export async function sizesTable(names) {
  const rows = await Promise.all(names.filter((name) => name === 'ours' || isPeer(name)).map(rowOf));
  return table(['First load', 'Views', 'kB gzipped'], rows);
}
