type Kind =
  'DateTimeFormat' | 'NumberFormat' | 'PluralRules' | 'RelativeTimeFormat' | 'ListFormat' | 'Collator' | 'DisplayNames';
type Options<K extends Kind> = ConstructorParameters<(typeof Intl)[K]>[1];

// A polyfill replaces these for the whole page, yet knows only the locales that were loaded into it.
const native = Object.create(null, Object.getOwnPropertyDescriptors(Intl)) as typeof Intl;
const instances = new Map<string, unknown>();

// A polyfill's "best fit" would answer for a language it lacks with a neighbouring one.
const providerOf = (kind: Kind, locale: string): typeof Intl | undefined =>
  [native, Intl].find(
    (provider) =>
      (provider[kind] as typeof Intl.Collator).supportedLocalesOf(locale, { localeMatcher: 'lookup' }).length,
  );

export const hasLocaleData = (locale: string): boolean => !!providerOf('DateTimeFormat', locale);

/** A shared `Intl` object. Without data for the locale it is English, never the machine's own language. */
export function intl<K extends Kind>(kind: K, locale: string, options?: Options<K>): InstanceType<(typeof Intl)[K]> {
  const key = kind + locale + JSON.stringify(options);
  if (!instances.has(key)) {
    const provider = providerOf(kind, locale);
    if (!provider) return intl(kind, 'en', options);
    instances.set(key, Reflect.construct(provider[kind], [locale, options]));
  }
  return instances.get(key) as InstanceType<(typeof Intl)[K]>;
}
