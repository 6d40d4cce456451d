// Finds the code in the README and the manual.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/source.mjs';

const FENCE = /^( *)```(\w+).*\n([^]*?)^\1```/gm;
const SCRIPT = /(<script(?: type="module")?>)([^]*?)<\/script>/g;
const ALIASES = { javascript: 'js', typescript: 'ts' };

const breaksIn = (text) => text.split('\n').length - 1;

/** `line` is where `code` begins in the page. A script inside HTML is also a block of its own. */
export function blocksOf(page, text) {
  return [...text.matchAll(FENCE)].flatMap(({ 2: name, 3: code, index }) => {
    const block = { page, line: breaksIn(text.slice(0, index)) + 2, language: ALIASES[name] ?? name, code };
    const scripts = [...(name === 'html' ? code.matchAll(SCRIPT) : [])].map((script) => ({
      page,
      line: block.line + breaksIn(code.slice(0, script.index)),
      language: 'js',
      code: script[2],
    }));
    return [block, ...scripts];
  });
}

export const documentedBlocks = () =>
  ['README.md', ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)]
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => blocksOf(page, readFileSync(join(ROOT, page), 'utf8')));
