import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PARTS, TOKENS, WITHOUT_COUNTERPART } from '../../scripts/styling.mjs';

const read = (path) => readFileSync(new URL(`../../src/${path}`, import.meta.url), 'utf8');
const filesIn = (folder) =>
  readdirSync(new URL(`../../src/${folder}`, import.meta.url), { recursive: true })
    .filter((path) => /\.(ts|css)$/.test(path))
    .map((path) => `${folder}/${path}`);
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const sorted = (names) => [...new Set(names)].sort();

const source = ['kit', 'views', 'features', 'element'].flatMap(filesIn).map(read).join('\n');
const DECLARED = /(?<![\w-])(--[a-z][\w-]*)\s*:/g;

/** The quoted words on the line of a file that holds this text. */
const quoted = (path, marker) =>
  matches(
    read(path)
      .split('\n')
      .find((line) => line.includes(marker)),
    /' ?([a-z-]+)'/g,
  );

/** Each part attribute that is computed, and the names that it can give. */
const COMPUTED = {
  '"${direction}-button"': ['previous-button', 'next-button'],
  '"peek-${direction}"': ['peek-previous', 'peek-next'],
  '"day-${kind}"': quoted('features/booking/notes.ts', "kind: 'lunar' |").map((kind) => `day-${kind}`),
  '${look.isDay ? parts : nothing}': ['disabled', 'selected'],
  "${axis.slot === 'hours' ? 'hour' : nothing}": ['hour'],
  '${names}': ['day', ...quoted('kit/day.ts', 'const STATES')],
  "${[names, ...further].filter(Boolean).join(' ')}": quoted('features/booking/day.ts', 'const further'),
  "${names + (disabled ? ' disabled' : '') + (selected ? ' selected' : '')}": ['disabled', 'selected'],
};

test('the documented parts are those of the source', () => {
  const attributes = matches(source, /\spart=("[^"]*"|\$\{[^}]*\})/g);
  expect(sorted(attributes.filter((value) => value.includes('${')))).toEqual(sorted(Object.keys(COMPUTED)));
  const names = attributes.flatMap((value) => COMPUTED[value] ?? value.slice(1, -1).split(' '));
  expect(sorted([...names, ...matches(source, /\.part\.(?:add|toggle)\('(.*?)'/g)])).toEqual(
    sorted(Object.keys(PARTS)),
  );
});

test('the documented tokens are those that the source reads', () => {
  expect(sorted(matches(source, /var\(\s*(--[a-z][\w-]*)/g))).toEqual(sorted(Object.keys(TOKENS)));
});

test("the source sets no token, which would hide an ancestor's", () => {
  expect(matches(source, DECLARED)).toEqual([]);
});

test('no supported token is listed as without a counterpart', () => {
  expect(WITHOUT_COUNTERPART.flatMap(([names]) => names).filter((name) => name in TOKENS)).toEqual([]);
});

test.each(filesIn('themes'))('%s uses documented names only, and loads nothing', (path) => {
  const theme = read(path).replace(/\/\*.*?\*\//gs, '');
  expect(Object.keys(TOKENS)).toEqual(expect.arrayContaining(matches(theme, DECLARED)));
  expect(Object.keys(PARTS)).toEqual(expect.arrayContaining(matches(theme, /::part\((.*?)\)/g)));
  expect(theme).not.toMatch(/url\(|@import/);
  // Lightning CSS, as in Vite, would otherwise turn each light-dark() into a value that works on few pages.
  expect(theme).toMatch(/^\s*@supports \(color: light-dark\(/);
});
