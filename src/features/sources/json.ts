import { decodeText, utf16Of } from '../../core/decode.js';
import { messageOf } from '../../core/describe.js';

/** By its first character, because servers and file names label both formats as anything. */
export const looksLikeJson = (bytes: Uint8Array): boolean => /^\s*[[{]/.test(decodeText(bytes.subarray(0, 1024)));

function isUnicode(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(utf16Of(bytes), { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** `entries` is unchecked. `doubt` is set when the encoding had to be guessed. */
export function readJson(bytes: Uint8Array): { entries: unknown; doubt: string | undefined } {
  const doubt = isUnicode(bytes) ? undefined : 'it is not valid UTF-8, so some letters may be wrong; save it as UTF-8';
  try {
    const data = JSON.parse(decodeText(bytes)) as { entries?: unknown } | null;
    return { entries: Array.isArray(data) ? data : (data?.entries ?? data), doubt };
  } catch (cause) {
    throw new SyntaxError(`it is not valid JSON (${messageOf(cause)})${doubt ? `, and ${doubt}` : ''}`, { cause });
  }
}
