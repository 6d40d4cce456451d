// Shortens private names, which a minifier must leave alone. The demo and the browser tests run on the result too.
import { readFileSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';

export const SOURCE = resolve(import.meta.dirname, '../src');

/** The folders that no entry point exports anything from, but the element's class and types. */
export const INSIDE = /^(element|views|editing|i18n)[\\/]/;

/**
 * Members of the element's own objects. A name may stand here only if no host, library or browser reads or writes it,
 * and if no code reaches it through a string.
 */
export const MEMBERS =
  `runtime capabilities activeDay metrics editor listen rowLimit weekRule syncSettings laneHeight hourHeight
  weekdayHeight gutterWidth dateRange dateTimeRange timeRange itemsIn tabStop internals sendForUser showMoreRows cellOf
  controlsOf dateWasAssigned baseStyles viewCode askAgain meaning exists zoneChanged takeProblems reconnectInspector
  startParts scrollToStart keepPlace numberOnly searchNotice addBooking monthTemplate onScroll dataOf itemOf menuItem
  measured appearance reportLater wrapTab notices
  sizes clock options accepts takes period pressed choose forget summary restore template`.split(/\s+/);

/** No value in the source has a name of one capital, or of `$` and one character. */
const shortName = (index) => (index < 26 ? (index + 10).toString(36).toUpperCase() : `$${LETTERS[index - 26]}`);
const LETTERS = 'etnrisoaulcdhfpmgybvwxkjqzETNRISOAULCDHFPMGYBVWXKJQZ';

const CUSTOM_PROPERTY = /--_[a-z][a-z-]*/g;

const customProperties = [
  ...new Set(
    readdirSync(SOURCE, { recursive: true })
      .filter((path) => INSIDE.test(path) && path.endsWith('.ts'))
      .sort()
      .flatMap((path) => readFileSync(join(SOURCE, path), 'utf8').match(CUSTOM_PROPERTY) ?? []),
  ),
];

/** One that was written after this module had loaded keeps its name. */
const shortProperty = (name) =>
  customProperties.includes(name) ? `--_${customProperties.indexOf(name).toString(36)}` : name;

/** Variables of the same name change with the members, so that shorthands and imports stay whole. */
export function withShortNames(path, source) {
  if (!INSIDE.test(relative(SOURCE, path))) return source;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  let text = '';
  let copied = 0;
  const visit = (node) => {
    // Types leave nothing in the output.
    if (ts.isLiteralTypeNode(node)) return;
    const index = ts.isIdentifier(node) || ts.isStringLiteral(node) ? MEMBERS.indexOf(node.text) : -1;
    if (index < 0) return ts.forEachChild(node, visit);
    if (ts.isStringLiteral(node))
      throw new Error(`${path} quotes "${node.text}", so short-names.mjs must not list it.`);
    text += `${source.slice(copied, node.getStart(file))}${shortName(index)}`;
    copied = node.end;
  };
  visit(file);
  return (text + source.slice(copied)).replace(CUSTOM_PROPERTY, shortProperty);
}
