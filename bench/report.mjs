// Says where a run took place, and puts its tables into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, platform, totalmem } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { isPeer, LIBRARIES } from './libraries.mjs';

const PAGE = join(import.meta.dirname, '../docs/performance.md');
export const versionOf = (folder) =>
  JSON.parse(readFileSync(join(import.meta.dirname, folder, 'package.json'))).version;

export function conditions(browserVersion, names) {
  const versions = names.filter(isPeer).map((name) => {
    const { label, package: folder } = LIBRARIES[name];
    return `${label} ${versionOf(`node_modules/${folder}`)}`;
  });
  return [
    `Measured on ${new Date().toISOString().slice(0, 10)} in headless Chromium ${browserVersion}, without a GPU.`,
    `Hardware: ${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${platform()}.`,
    `Versions: ${[`statecal ${versionOf('..')}`, ...versions].join(', ')}.`,
  ].join('\n');
}

export async function writeSections(sections) {
  let text = readFileSync(PAGE, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, 's');
    if (!section.test(text)) throw new Error(`${PAGE} has no generated section "${name}"`);
    text = text.replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
  }
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
