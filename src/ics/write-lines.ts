// Content lines. Whatever text they are given, it stays inside its line.
import { isName, type Component, type Property } from './components.js';

/** RFC 5545 has no way to write the other ASCII control characters. */
const onOneLine = (text: string): string => text.replace(/\r\n?|\n/g, '\\n').replace(/[^\t -~\x80-\uffff]/g, '');

export const escapeText = (text: string): string => onOneLine(text.replace(/[\\;,]/g, '\\$&'));

export const lineOf = ({ name, parameters, value }: Property): string => onOneLine(`${name}${parameters}:${value}`);

export function propertyLines({ properties, isOverfull }: Component): string[] {
  if (isOverfull) throw new RangeError('a component has more than the limit of 1,000,000 lines');
  return properties.map(lineOf);
}

export const wrapped = (name: string, lines: string[]): string[] => [`BEGIN:${name}`, ...lines, `END:${name}`];

export const linesOf = (component: Component): string[] =>
  wrapped(isName(component.name) ? component.name : 'X-UNNAMED', [
    ...propertyLines(component),
    ...component.children.flatMap(linesOf),
  ]);

export const nameIn = (line: string): string => line.slice(0, line.search(/[;:]/));

export const named = (lines: readonly string[], names: readonly string[]): string[] =>
  lines.filter((line) => names.includes(nameIn(line)));

/** `lines` with `fresh` where those with one of `names` stood, or else at the end. */
export function replaced(lines: string[], names: readonly string[], fresh: string[]): string[] {
  const at = lines.findIndex((line) => names.includes(nameIn(line)));
  if (at < 0) return lines.concat(fresh);
  return lines.slice(0, at).concat(
    fresh,
    lines.slice(at).filter((line) => !names.includes(nameIn(line))),
  );
}

const LINE_BYTES = 75;

/** Folds between characters, so that no line is longer than 75 bytes of UTF-8. */
export function fold(line: string): string {
  const pieces: string[] = [];
  let [from, bytes] = [0, 0];
  for (let at = 0; at < line.length; at++) {
    const code = line.codePointAt(at)!;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if ((bytes += size) > LINE_BYTES) {
      pieces.push(line.slice(from, at));
      [from, bytes] = [at, size + 1];
    }
    if (size === 4) at++;
  }
  return from ? `${pieces.join('\r\n ')}\r\n ${line.slice(from)}` : line;
}
