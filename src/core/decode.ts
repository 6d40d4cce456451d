/** UTF-16 shows by its byte order mark, or by the zero bytes of the ASCII that every format starts with. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** One damaged character must not turn a whole UTF-8 file into Windows-1252. */
function isMostlyBroken(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? 1 : -1;
  }
  return balance > 0;
}

/** Undefined for a name that the runtime does not know, and for Unicode, which shows in the bytes themselves. */
export function legacyDecoder(charset: string | undefined): TextDecoder | undefined {
  try {
    const decoder = new TextDecoder(charset);
    return decoder.encoding.startsWith('utf') ? undefined : decoder;
  } catch {
    return undefined;
  }
}

/**
 * Reads UTF-8, UTF-16, the `charset` that is named or else Windows-1252, and drops a byte order mark.
 * Valid UTF-8 is taken as such, because many servers name a charset by default.
 */
export function decodeText(bytes: Uint8Array, charset?: string): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const named = hasMark ? undefined : legacyDecoder(charset);
  // Its bytes are all ASCII.
  if (named?.encoding === 'iso-2022-jp') return named.decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = named ? '' : new TextDecoder().decode(bytes);
    if (!named && !isMostlyBroken(text)) return text;
    // Without `stream`, some versions of Node read Latin-1, which has no euro sign or curly quotes.
    return (named ?? new TextDecoder('windows-1252')).decode(bytes.subarray(hasMark ? 3 : 0), { stream: true });
  }
}
