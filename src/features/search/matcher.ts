import { cached } from '../../core/cached.js';
import { textIn, type CalendarEntry } from '../../core/entry.js';
import { intl } from '../../i18n/intl.js';

const PLAIN_FORMS = [...'abcdefghijklmnopqrstuvwxyz0123456789', 'ss', 'ae', 'oe', '', ...'åäö'];
const KATAKANA_AFTER_HIRAGANA = 0x60;

/** Writes text so that letters which the locale takes as equal are equal: é is e, but Swedish ä is not a. */
const folderOf = cached((locale: string) => {
  const collator = intl('Collator', locale, { sensitivity: 'base', ignorePunctuation: false });
  const foldLetter = cached((letter: string): string => {
    const parts = letter.toUpperCase().toLowerCase().normalize('NFKD');
    const kana = parts.replace(/[ァ-ヶ]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - KATAKANA_AFTER_HIRAGANA));
    // A mark that counts is joined to its letter again, or the bare letter would be found in it.
    const forms = [...PLAIN_FORMS, kana.replace(/\p{M}/gu, ''), kana.normalize('NFC')];
    return forms.find((form) => collator.compare(letter, form) === 0) ?? letter;
  });
  return cached((text: string): string =>
    text
      .normalize('NFC')
      .toLocaleLowerCase(locale)
      .replace(/[‘’ʼ]/g, "'")
      .replace(/[^\s -~]/gu, foldLetter),
  );
});

/** Whether each word of the query is somewhere in an entry's heading, content or location. */
export function matcherOf(query: string, locale: string): (entry: CalendarEntry) => boolean {
  const fold = folderOf(locale);
  const words = fold(query).split(/\s+/);
  return (entry) => {
    const texts = (['heading', 'content', 'location'] as const).map((field) => fold(textIn(entry, field)));
    return words.every((word) => texts.some((text) => text.includes(word)));
  };
}
