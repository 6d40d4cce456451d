// The licence notices that must travel with the standalone build, which holds its dependencies' code.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './source.mjs';

const NOT_IN_BROWSERS = /^@types\/|^@lit-labs\/ssr-dom-shim$/;

const packageAt = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function withDependencies(folder, found = new Set()) {
  if (found.has(folder)) return found;
  found.add(folder);
  const { resolve } = createRequire(join(folder, 'package.json'));
  for (const name of Object.keys(packageAt(folder).dependencies ?? {})) {
    if (NOT_IN_BROWSERS.test(name)) continue;
    const places = resolve.paths(name).map((place) => join(place, name));
    withDependencies(places.find(existsSync), found);
  }
  return found;
}

function noticeOf(folder) {
  const { name, version, license } = packageAt(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|third.party)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (!texts.length) throw new Error(`${name} has no licence file to ship with the standalone build`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export const licenceNotices = () => `${[...withDependencies(ROOT)].map(noticeOf).join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
