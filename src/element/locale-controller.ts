import type { CalendarSnapshot } from '../../machines/calendar.js';
import { cached } from '../core/cached.js';
import { canonicalTag } from '../core/locale-tag.js';
import { createFormatter, type Formatter } from '../i18n/formatter.js';
import { hasLocaleData } from '../i18n/intl.js';
import { languageOf, loadLanguage } from '../i18n/languages.js';
import { warn } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { report } from './events.js';
import { memo } from './memo.js';

const warnOfMissingData = cached((locale: string) => {
  warn(`This browser has no data for locale "${locale}", so formats are English. Load a polyfill in intlLoader.`);
  return true;
});

/** Loads what the chart's `locale` region asks for, and follows `<html lang>` until a locale is chosen. */
export class LocaleController extends Controller {
  /** The page's language when it was last followed; null once the host has chosen a locale. */
  #followed: string | null | undefined;
  #observer: MutationObserver | undefined;
  #waiting: (() => void)[] = [];
  /** Counts the calls of `intlLoader`: a polyfill can change how the same tag is formatted. */
  #loads = 0;
  /** The locale that last fell back to English formats for want of an `intlLoader`. */
  #wantsLoader: string | undefined;
  readonly #formatter = memo<Formatter>();

  get format(): Formatter {
    const { snapshot, options } = this.runtime;
    const inputs = [snapshot.context.shownLocale, options.hourCycle, options.messages] as const;
    return this.#formatter([...inputs, this.#loads], () => createFormatter(...inputs));
  }

  /** Resolves when no load is under way, however it ended, and the result is drawn. */
  async ready(): Promise<void> {
    const { runtime } = this;
    this.#tryLateLoader();
    while (runtime.snapshot.matches({ locale: 'loading' })) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
    if (runtime.host.isConnected) await runtime.host.updateComplete;
  }

  async load(locale: string): Promise<void> {
    const { runtime } = this;
    await loadLanguage(languageOf(locale));
    if (hasLocaleData(locale)) return;
    // Properties come in any order, so the loader may yet be assigned in this task.
    if (!runtime.options.intlLoader) await new Promise((resolve) => setTimeout(resolve));
    if (runtime.snapshot.context.locale !== locale) return;
    const { intlLoader } = runtime.options;
    this.#wantsLoader = intlLoader ? undefined : locale;
    await intlLoader?.(locale);
    this.#loads++;
    if (!hasLocaleData(locale)) warnOfMissingData(locale);
  }

  /** No locale means the page's. */
  choose(locale: string | undefined): void {
    const { runtime } = this;
    const wasFollowing = this.#followed !== null;
    if (!locale) {
      if (!wasFollowing) this.#followed = undefined;
      if (runtime.host.isConnected) this.#follow();
      return;
    }
    this.#followed = null;
    // Frameworks assign the same value again at every render.
    if (wasFollowing || (canonicalTag(locale) ?? locale) !== runtime.snapshot.context.locale) {
      runtime.send({ type: 'locale.set', locale });
    }
  }

  changed(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { host } = this.runtime;
    const { locale, localeError } = snapshot.context;
    // A `locale.set` that the host sent is a choice too.
    if (locale !== previous.context.locale && locale !== this.#followed) this.#followed = null;
    if (!previous.matches({ locale: 'loading' }) || snapshot.matches({ locale: 'loading' })) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (localeError === null) {
      report(host, 'locale-ready', { locale });
    } else {
      warn(`locale "${locale}" was not loaded: ${localeError}`);
      report(host, 'locale-error', { locale, message: localeError });
    }
  }

  override hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#follow());
    this.#observer.observe(this.runtime.host.ownerDocument.documentElement, { attributeFilter: ['lang'] });
    this.#follow();
  }

  override hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  override hostUpdate(): void {
    this.#tryLateLoader();
  }

  /** A loader that comes after the fallback to English formats still gets its turn. */
  #tryLateLoader(): void {
    const { snapshot, options } = this.runtime;
    const { locale } = snapshot.context;
    if (!options.intlLoader || this.#wantsLoader !== locale) return;
    this.#wantsLoader = undefined;
    this.runtime.send({ type: 'locale.set', locale });
  }

  #follow(): void {
    const locale = canonicalTag(this.runtime.host.ownerDocument.documentElement.lang) ?? 'en';
    if (this.#followed === null || this.#followed === locale) return;
    this.#followed = locale;
    this.runtime.send({ type: 'locale.set', locale });
  }
}
