// Run in plain Node, beside the installed package.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';

const file = (path) => new URL(path, import.meta.resolve('statecal/package.json'));
const json = (path) => JSON.parse(readFileSync(file(path), 'utf8'));
const { exports, customElements } = json('package.json');

for (const [path, target] of Object.entries(exports)) {
  if (/\.(json|css)$/.test(path)) continue;
  assert.ok(existsSync(file(target.types)), `${path} has no types`);
  await import(`statecal${path.slice(1)}`);
}

const [calendar, inspector] = json(customElements).modules.map(({ declarations }) => declarations[0]);
for (const { name, attributes, members } of [calendar, inspector]) {
  const { [name]: Element } = { ...(await import('statecal')), ...(await import('statecal/devtools')) };
  assert.deepEqual(attributes.map((attribute) => attribute.name).sort(), Element.observedAttributes.sort());
  for (const member of members) assert.ok(member.name in Element.prototype, `${name} has no ${member.name}`);
}

for (const list of ['events', 'cssParts', 'cssProperties']) {
  const isDescribed =
    calendar[list].length && calendar[list].every(({ description }) => typeof description === 'string');
  assert.ok(isDescribed, `The manifest does not describe the ${list}`);
}

const notices = readFileSync(file('dist/standalone/LICENSES.txt'), 'utf8');
for (const name of Object.keys(json('package.json').dependencies))
  assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
