/** Country codes that people write for a language. None of them is a language code. */
const MISTAKEN = new Map(Object.entries({ jp: 'ja', cn: 'zh', ua: 'uk', cz: 'cs', dk: 'da', gr: 'el', vn: 'vi' }));

/** The canonical BCP 47 form of a tag, also from `it_IT.UTF-8` and the like; undefined when it is none. */
export function canonicalTag(tag: string): string | undefined {
  const tidy = tag
    .trim()
    .replace(/[.@].*/, '')
    .replaceAll('_', '-')
    .replace(/^\w+/, (language) => MISTAKEN.get(language.toLowerCase()) ?? language);
  try {
    // The grammar allows longer languages, but none is registered: "German" is a mistake.
    return /^\w{2,3}\b/.test(tidy) ? Intl.getCanonicalLocales(tidy)[0] : undefined;
  } catch {
    return undefined;
  }
}
