// Rewrites the generated sections of the docs. With --check it only fails where one is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import api from './docs/api.mjs';
import statechart from './docs/statechart.mjs';
import styling from './docs/styling.mjs';

for (const [path, sections] of Object.entries({ ...api, ...statechart, ...styling })) {
  const current = readFileSync(path, 'utf8');
  let text = current;
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, 's');
    if (!section.test(text)) throw new Error(`${path} has no generated section "${name}"`);
    text = text.replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
  }
  text = await format(text, { ...(await resolveConfig(path)), filepath: path });
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (text !== current) {
    console.error(`${path} is stale. Run: npm run docs`);
    process.exitCode = 1;
  }
}
