// Rewrites the generated sections of the docs, and the inspector's layout. With --check it only fails where one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { LAYOUT_PATH, layoutModule } from './diagram/index.mjs';
import api from './docs/api.mjs';
import statechart from './docs/statechart.mjs';
import styling from './docs/styling.mjs';

function write(path, text) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || text !== readFileSync(path, 'utf8')) {
    console.error(`${path} is stale. Run: npm run docs`);
    process.exitCode = 1;
  }
}

write(LAYOUT_PATH, await layoutModule());

for (const [path, sections] of Object.entries({ ...api, ...statechart, ...styling })) {
  let text = readFileSync(path, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- end -->)`, 's');
    if (!section.test(text)) throw new Error(`${path} has no generated section "${name}"`);
    text = text.replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
  }
  write(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}
