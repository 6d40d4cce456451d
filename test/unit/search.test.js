import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matcherOf } from '../../src/features/search/matcher.ts';

const finds = (locale, query, heading) => matcherOf(query, locale)({ heading });

it.each([
  ['en', 'resume', 'Résumé', true],
  ['en', 'RÉSUMÉ', 'resume', true],
  ['en', 'resume', 'Re\u0301sume\u0301', true],
  ['en', 'resumes', 'Résumé', false],
  ['en', 'lodz', 'Łódź', true],
  ['en', 'office', 'Oﬃce', true],
  ['en', "it's", 'It’s', true],
  ['en', 'istanbul', 'İstanbul', true],
  ['en', 'a.c', 'abc', false],
  ['en', '(c++', 'Talk (C++)', true],
  ['en', '🎂', '🎉', false],
  ['fr', 'oeuvre', 'Œuvre', true],
  ['es', 'ano', 'Año', false],
  ['es', 'reunion', 'Reunión', true],
  ['sv', 'mote', 'Möte', false],
  ['sv', 'lakare', 'Läkare', false],
  ['sv', 'LÄKARE', 'La\u0308kare', true],
  ['sv', 'la', 'Läkare', false],
  ['sv', 'söndag', 'Søndag', true],
  ['sv', 'ide', 'Idé', true],
  ['de', 'lakare', 'Läkare', true],
  ['de', 'STRASSE', 'Straße', true],
  ['de', 'straße', 'Strasse', true],
  ['de', 'strasse', 'STRAẞE', true],
  ['tr', 'ılık', 'ILIK', true],
  ['tr', 'ilik', 'ILIK', false],
  ['tr', 'izmir', 'İZMİR', true],
  ['tr', 'ızmır', 'İzmir', false],
  ['el', 'ΣΥΝΑΝΤΗΣΗ', 'Συνάντηση', true],
  ['el', 'ΟΔΟΣ', 'οδός', true],
  ['el', 'ΠΡΟΣ', 'Πρόσκληση', true],
  ['ru', 'елка', 'Ёлка', true],
  ['ru', 'мои', 'Мой', false],
  ['ar', 'مدرسة', 'مَدْرَسَة', true],
  ['ar', 'اجتماع', 'اجتمـــاع', true],
  ['ar', 'اسبوع', 'أسبوع', true],
  ['ar', '12', 'قاعة ١٢', true],
  ['he', 'שלום', 'שָׁלוֹם', true],
  ['ja', 'かいぎ', 'カイギ', true],
  ['ja', 'カイギ', 'ｶｲｷﾞ', true],
  ['ja', 'abc1', 'ＡＢＣ１', true],
  ['ja', 'かいぎ', 'かいわ', false],
  ['hi', 'कम', 'काम', false],
  ['ko', '회의', '주간 회의', true],
])('in %s, whether "%s" finds "%s" is %s', (locale, query, heading, expected) => {
  expect(finds(locale, query, heading)).toBe(expected);
});

it('needs every word, in any order and any of the three fields', () => {
  const entry = { id: 'secret', heading: 'Review', content: 'Budget', location: 'Room 2' };
  const found = ['room  REVIEW budget ', 'review lunch', 'secret', 'reviewbudget'].map((query) =>
    matcherOf(query, 'en')(entry),
  );
  expect(found).toEqual([true, false, false, false]);
});

it('takes fields that are missing as empty', () => {
  expect(['undefined', 'null'].some((query) => matcherOf(query, 'en')({ content: null }))).toBe(false);
});

it("agrees with the locale's collator on Latin letters", () => {
  const letter = fc.constantFrom(...'aAäÄåáàcçčeéEiIıİnñoöÖøsşuüyzž');
  const locales = fc.constantFrom('en', 'de', 'sv', 'tr', 'es', 'cs');
  const agrees = (locale, a, b) =>
    finds(locale, a, b) === (new Intl.Collator(locale, { sensitivity: 'base' }).compare(a, b) === 0);
  fc.assert(fc.property(locales, letter, letter, agrees), { seed: 5, numRuns: 5000 });
});

it('finds any text by itself', () => {
  const text = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(text, (heading) => finds('en', heading, heading)),
    { seed: 5, numRuns: 300 },
  );
});
