import type { CSSResultOrNative } from 'lit';
import { windowOf } from './page.js';

const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

/** A style sheet serves only the document that made it, so any other gets a copy. */
export function sheetFor(node: Node, styles: CSSResultOrNative): CSSStyleSheet {
  const page = windowOf(node);
  if (page === window) return 'cssText' in styles ? styles.styleSheet! : styles;
  if (!copies.has(page.document)) copies.set(page.document, new WeakMap());
  const known = copies.get(page.document)!;
  if (!known.has(styles)) {
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(
      'cssText' in styles ? styles.cssText : Array.from(styles.cssRules, (rule) => rule.cssText).join(''),
    );
    known.set(styles, sheet);
  }
  return known.get(styles)!;
}

/** Gives a shadow root its styles, unless it has them. It loses them when it moves to another document. */
export function adoptStyles(root: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const sheets = styles.map((one) => sheetFor(root, one));
  if (!root.adoptedStyleSheets.includes(sheets[0]!)) root.adoptedStyleSheets = sheets;
}
