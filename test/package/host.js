// Projects outside the checkout that have installed the package, as a host would.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/source.mjs';
import { run } from '../support/pages.js';

const INSTALL = ['npm', 'install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
const NOT_SOURCE = ['.git', '.cache', 'dist', 'node_modules'];

const scratch = mkdtempSync(join(tmpdir(), 'statecal-'));

export function removeHosts() {
  if (process.env.KEEP_HOSTS) console.log(`The projects stay in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}

function copySource(from, name) {
  cpSync(from, join(scratch, name), { recursive: true, filter: (path) => !NOT_SOURCE.includes(basename(path)) });
  return join(scratch, name);
}

/** Runs a command that the project has installed. */
export const tool = (folder, words, env) => run(folder, ['npx', '--no', '--', ...words.split(' ')], env);

/** A copy of demo/examples, with what `npm pack` makes. */
export async function hostOfTarball() {
  const host = copySource(join(ROOT, 'demo/examples'), 'examples');
  await run(ROOT, ['npm', 'pack', '--pack-destination', scratch]);
  const tarball = readdirSync(scratch).find((file) => file.endsWith('.tgz'));
  renameSync(join(scratch, tarball), join(host, 'statecal.tgz'));

  // The lock file holds everything still but the tarball, whose checksum changes with the source.
  const lock = JSON.parse(readFileSync(join(host, 'package-lock.json'), 'utf8'));
  delete lock.packages['node_modules/statecal'];
  writeFileSync(join(host, 'package-lock.json'), JSON.stringify(lock));
  await run(host, [...INSTALL, '--ignore-scripts']);
  return host;
}

/** Installs from a new repository of the working tree, so that uncommitted changes count. */
export async function hostOfGitUrl() {
  const [repository, host] = [copySource(ROOT, 'repository'), join(scratch, 'git')];
  const git = ['git', '-c', 'user.name=statecal', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
  for (const words of ['init', 'add --all', 'commit --message=Source']) {
    await run(repository, [...git, ...words.split(' ')]);
  }
  mkdirSync(host);
  writeFileSync(join(host, 'package.json'), '{ "private": true }');
  await run(host, [...INSTALL, `git+${pathToFileURL(repository)}`]);
  return host;
}
