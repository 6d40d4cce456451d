import { decodeText, legacyDecoder, utf16Of } from '../../core/decode.js';
import { messageOf } from '../../core/describe.js';
import { MAX_ENTRIES } from '../../core/entry-index.js';
import { unwrapped } from '../../core/unwrap.js';

/** By its first character, because servers and file names label both formats as anything. */
export const looksLikeJson = (bytes: Uint8Array): boolean => /^\s*"?[[{]/.test(decodeText(bytes.subarray(0, 1024)));

function isUnicode(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(utf16Of(bytes), { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether any list or object has more members than the limit. Parsing it would spend the memory first. */
function isOverLimit(text: string): boolean {
  const commas = [0];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') while (++at < text.length && text[at] !== '"') at += Number(text[at] === '\\');
    else if (letter === '[' || letter === '{') commas.push(0);
    else if (letter === ']' || letter === '}') commas.pop();
    else if (letter === ',') commas[commas.length - 1]!++;
    if (commas.length > MAX_ENTRIES || commas[commas.length - 1]! >= MAX_ENTRIES) return true;
  }
  return false;
}

function parsed(text: string, doubt: string | undefined): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`it is not valid JSON (${messageOf(cause)})${doubt ? `, and ${doubt}` : ''}`, { cause });
  }
}

/** The rows are unchecked. `doubt` is set when the encoding had to be guessed. */
export function readJson(
  bytes: Uint8Array,
  charset?: string,
): { entries: readonly unknown[]; doubt: string | undefined } {
  const isKnown = legacyDecoder(charset) || isUnicode(bytes);
  const doubt = isKnown ? undefined : 'it is not valid UTF-8, so some letters may be wrong; save it as UTF-8';
  const text = decodeText(bytes, charset);
  if (text.length > MAX_ENTRIES && isOverLimit(text))
    throw new RangeError(`it has more than the limit of ${MAX_ENTRIES} entries`);
  const entries = unwrapped(parsed(text, doubt));
  if (typeof entries === 'string') throw new TypeError(`it holds ${entries}`);
  return { entries, doubt };
}
