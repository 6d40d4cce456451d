import type { Messages } from './messages.js';

type Chunk = () => Promise<{ default: Messages }>;

// Each import is spelt out, so that every bundler finds it.
export const CHUNKS: Record<string, Chunk> = {
  ar: () => import('./messages/ar.js'),
  bn: () => import('./messages/bn.js'),
  cs: () => import('./messages/cs.js'),
  da: () => import('./messages/da.js'),
  de: () => import('./messages/de.js'),
  el: () => import('./messages/el.js'),
  es: () => import('./messages/es.js'),
  fa: () => import('./messages/fa.js'),
  fi: () => import('./messages/fi.js'),
  fr: () => import('./messages/fr.js'),
  he: () => import('./messages/he.js'),
  hi: () => import('./messages/hi.js'),
  id: () => import('./messages/id.js'),
  it: () => import('./messages/it.js'),
  ja: () => import('./messages/ja.js'),
  ko: () => import('./messages/ko.js'),
  nb: () => import('./messages/nb.js'),
  nl: () => import('./messages/nl.js'),
  pl: () => import('./messages/pl.js'),
  pt: () => import('./messages/pt.js'),
  ru: () => import('./messages/ru.js'),
  sv: () => import('./messages/sv.js'),
  th: () => import('./messages/th.js'),
  tr: () => import('./messages/tr.js'),
  uk: () => import('./messages/uk.js'),
  vi: () => import('./messages/vi.js'),
  'zh-Hans': () => import('./messages/zh-Hans.js'),
  'zh-Hant': () => import('./messages/zh-Hant.js'),
};
