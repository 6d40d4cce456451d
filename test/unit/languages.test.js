import { readdirSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { canonicalTag } from '../../src/core/locale-tag.ts';
import { conventionsOf } from '../../src/core/conventions.ts';
import { createFormatter } from '../../src/i18n/formatter.ts';
import { languageOf, loadLanguage, messagesOf } from '../../src/i18n/languages.ts';
import english from '../../src/i18n/messages/en.ts';

const LANGUAGES =
  'en ar bn cs da de el es fa fi fr he hi id it ja ko nb nl pl pt ru sv th tr uk vi zh-Hans zh-Hant'.split(' ');
const placeholders = (text) => text.match(/\{[^}]*\}?/g) ?? [];

test('there is one file for each language', () => {
  const files = readdirSync(new URL('../../src/i18n/messages', import.meta.url));
  expect(files.toSorted()).toEqual(LANGUAGES.map((language) => `${language}.ts`).toSorted());
});

describe.each(LANGUAGES)('%s', async (language) => {
  const { default: messages } = await import(`../../src/i18n/messages/${language}.ts`);
  const rules = new Intl.PluralRules(language);

  test('loads its own file, which has every message', async () => {
    await loadLanguage(languageOf(language));
    expect(messagesOf(language)).toBe(messages);
    expect(Object.keys(messages).toSorted()).toEqual(Object.keys(english).toSorted());
  });

  test('has exactly the plural categories of the language', () => {
    for (const key of Object.keys(english).filter((name) => english[name].other)) {
      expect(Object.keys(messages[key]).toSorted(), key).toEqual(rules.resolvedOptions().pluralCategories.toSorted());
    }
  });

  test('has the placeholders of the English text', () => {
    const categories = Array.from({ length: 200 }, (_, count) => rules.select(count));
    for (const [key, model] of Object.entries(english)) {
      for (const [category, text] of model.other ? Object.entries(messages[key]) : [['', messages[key]]]) {
        // A form that only one count takes may say that count in words.
        const isSingleCount = categories.filter((other) => other === category).length === 1;
        const expected = placeholders(model.other ?? model).filter(
          (name) => !isSingleCount || name !== '{n}' || text.includes(name),
        );
        expect(text.trim(), key).not.toBe('');
        expect(placeholders(text).toSorted(), `${key} ${category}`).toEqual(expected.toSorted());
      }
    }
  });
});

test.each(
  Object.entries({
    'de-AT': 'de',
    'zh-TW': 'zh-Hant',
    zh_hk: 'zh-Hant',
    zh: 'zh-Hans',
    no: 'nb',
    'nn-NO': 'nb',
    iw: 'he',
    in: 'id',
    jp: 'ja',
    'pt_BR.UTF-8': 'pt',
    hu: 'en',
  }),
)('%s takes the text of %s', (tag, language) => {
  expect(languageOf(canonicalTag(tag))).toBe(language);
});

test.each([
  ['de-AT-u-fw-sun', { 'de-AT': { today: 'A' }, de: { today: 'B' }, today: 'C' }, 'A'],
  ['de-CH', { 'de-AT': { today: 'A' }, de: { today: 'B' }, today: 'C' }, 'B'],
  ['fr', { de: { today: 'B' }, today: 'C' }, 'C'],
  ['zh-TW', { 'zh-Hant': { today: 'A' }, zh: { today: 'B' } }, 'A'],
  ['hu', { hu: { today: 'A' }, en: { today: 'B' } }, 'A'],
  ['hu', { en: { today: 'B' } }, 'B'],
  ['en', { today: 5, en: null }, 'Today'],
])('%s with the overrides %j says %s', (locale, overrides, text) => {
  expect(createFormatter(locale, undefined, overrides).text('today')).toBe(text);
});

test('English text keeps English plurals under another locale', () => {
  // Croatian puts 21 in the category "one".
  expect(createFormatter('hr').text('entries', 21)).toBe('21 events');
});

test('the week table agrees with the runtime, where Intl.Locale has no week data', () => {
  const tags = [...LANGUAGES, 'en-GB', 'de-AT', 'es-MX', 'fr-CA', 'ar-SA', 'ar-MA', 'cy'];
  const expected = tags.map((tag) => {
    const locale = new Intl.Locale(tag).maximize();
    const { firstDay, weekend, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo;
    return { tag, firstDay: firstDay % 7, weekend: weekend.map((day) => day % 7), ...(minimalDays && { minimalDays }) };
  });
  const original = Object.getOwnPropertyDescriptors(Intl.Locale.prototype);
  onTestFinished(() => Object.defineProperties(Intl.Locale.prototype, original));
  delete Intl.Locale.prototype.weekInfo;
  delete Intl.Locale.prototype.getWeekInfo;
  // The private-use subtag gets past answers that are already cached.
  expect(tags.map((tag) => ({ tag, ...conventionsOf(`${tag}-x-table`) }))).toMatchObject(expected);
});

test.each([...LANGUAGES, 'ar-EG', 'ar-MA', 'mr', 'en-u-nu-thai', 'fa-u-nu-latn'])(
  '%s writes numbers as Intl does',
  (tag) => {
    const numbers = [0, 7, 31, 999, 1000, 12_345, 1.5, -3];
    expect(numbers.map(createFormatter(tag).number)).toEqual(numbers.map(new Intl.NumberFormat(tag).format));
  },
);
