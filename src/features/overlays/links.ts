/** It ends where text would go on: at a space, a quote, a tag, or the punctuation of a script without spaces. */
const ADDRESS = /(?<![\w@.-])(?:https?:\/\/|www\.)[^\s\p{C}<>"“”«»。、，！？（）「」]+/giu;
const OPENERS: Record<string, string | undefined> = { ')': '(', ']': '[', '}': '{' };

/** Without the punctuation of the sentence around it. */
function trimmed(address: string): string {
  const count = (character: string): number => address.split(character).length - 1;
  const spare = new Map(Object.entries(OPENERS).map(([closer, opener]) => [closer, count(closer) - count(opener!)]));
  let end = address.length;
  for (; ; end--) {
    const last = address[end - 1]!;
    if (spare.get(last)! > 0) spare.set(last, spare.get(last)! - 1);
    else if (!".,;:!?'’*".includes(last)) return address.slice(0, end);
  }
}

/** A text in pieces, of which the web addresses have an `href`. */
export function piecesOf(text: string): { text: string; href?: string }[] {
  const pieces: ReturnType<typeof piecesOf> = [];
  let at = 0;
  for (const { 0: found, index } of text.matchAll(ADDRESS)) {
    const address = trimmed(found);
    const href = /^www\./i.test(address) ? `https://${address}` : address;
    if (!URL.canParse(href)) continue;
    pieces.push({ text: text.slice(at, index) }, { text: address, href });
    at = index + address.length;
  }
  return [...pieces, { text: text.slice(at) }];
}
