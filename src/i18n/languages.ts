import { cached } from '../core/cached.js';
import { retriable } from '../core/import-again.js';
import type { Messages } from './messages.js';
import english from './messages/en.js';

/** Those of `language-files.ts` that are known by their language alone. */
const LANGUAGES = 'ar bn cs da de el es fa fi fr he hi id it ja ko nb nl pl pt ru sv th tr uk vi'.split(' ');

const loaded = new Map<string, Messages>([['en', english]]);
// The files' addresses hold hashes, which do not compress, so an English page goes without them.
const loadFiles = retriable(() => import('./language-files.js'));
const loaderOf = cached((load: () => Promise<{ default: Messages }>) => retriable(load));

/** The built-in language whose text a locale takes. */
export function languageOf(locale: string): string {
  const { language, script } = new Intl.Locale(locale).maximize();
  if (script === 'Hans' || script === 'Hant') return `zh-${script}`;
  const name = language === 'no' || language === 'nn' ? 'nb' : language;
  return LANGUAGES.includes(name) ? name : 'en';
}

export async function loadLanguage(language: string): Promise<void> {
  if (loaded.has(language)) return;
  const { CHUNKS } = await loadFiles();
  loaded.set(language, (await loaderOf(CHUNKS[language]!)()).default);
}

export const messagesOf = (language: string): Messages => loaded.get(language) ?? english;
