import { cached } from '../core/cached.js';
import { retriable } from '../core/import-again.js';
import type { Messages } from './messages.js';
import english from './messages/en.js';

type Chunk = () => Promise<{ default: Messages }>;

// Each import is spelt out, so that every bundler finds it.
const CHUNKS: Record<string, Chunk> = {
  ar: () => import('./messages/ar.js'),
  de: () => import('./messages/de.js'),
};

const loaded = new Map<string, Messages>([['en', english]]);
const loaderOf = cached((language: string) => retriable(CHUNKS[language]!));

/** The built-in language whose text a locale takes. */
export function languageOf(locale: string): string {
  const { language, script } = new Intl.Locale(locale).maximize();
  if (script === 'Hans' || script === 'Hant') return `zh-${script}`;
  const name = language === 'no' || language === 'nn' ? 'nb' : language;
  return Object.hasOwn(CHUNKS, name) ? name : 'en';
}

export async function loadLanguage(language: string): Promise<void> {
  if (!loaded.has(language)) loaded.set(language, (await loaderOf(language)()).default);
}

export const messagesOf = (language: string): Messages => loaded.get(language) ?? english;
