import type { CalendarSnapshot } from '../../machines/calendar.js';
import { cached } from '../core/cached.js';
import { canonicalTag } from '../core/locale-tag.js';
import { hasLocaleData } from '../i18n/intl.js';
import { languageOf, loadLanguage } from '../i18n/languages.js';
import { warn } from '../kit/host-input.js';
import { Controller } from '../kit/controller.js';
import type { Host } from '../kit/host.js';
import { report } from '../kit/events.js';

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
  loads = 0;
  /** The locale that last fell back to English formats for want of an `intlLoader`. */
  #wantsLoader: string | undefined;

  constructor(host: Host) {
    super(host);
    host.onStep((snapshot, previous) => this.#changed(snapshot, previous));
  }

  /** Resolves when no load is under way, however it ended, and the result is drawn. */
  async ready(): Promise<void> {
    const { host } = this;
    this.#tryLateLoader();
    while (host.scene.snapshot.matches({ locale: 'loading' })) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
    if (host.element.isConnected) await host.element.updateComplete;
  }

  async load({ locale }: { locale: string }): Promise<void> {
    const { host } = this;
    await loadLanguage(languageOf(locale));
    if (hasLocaleData(locale)) return;
    // Properties come in any order, so the loader may yet be assigned in this task.
    if (!host.scene.options.intlLoader) await new Promise((resolve) => setTimeout(resolve));
    if (host.scene.snapshot.context.locale !== locale) return;
    const { intlLoader } = host.scene.options;
    this.#wantsLoader = intlLoader ? undefined : locale;
    await intlLoader?.(locale);
    this.loads++;
    if (!hasLocaleData(locale)) warnOfMissingData(locale);
  }

  /** No locale means the page's. */
  choose(locale: string | undefined): void {
    const { host } = this;
    const wasFollowing = this.#followed !== null;
    if (!locale) {
      if (!wasFollowing) this.#followed = undefined;
      if (host.element.isConnected) this.#follow();
      return;
    }
    this.#followed = null;
    // Frameworks assign the same value again at every render.
    if (wasFollowing || (canonicalTag(locale) ?? locale) !== host.scene.snapshot.context.locale) {
      host.send({ type: 'locale.set', locale });
    }
  }

  #changed(snapshot: CalendarSnapshot, previous: CalendarSnapshot): void {
    const { element } = this.host;
    const { locale, localeError } = snapshot.context;
    // A `locale.set` that the host sent is a choice too.
    if (locale !== previous.context.locale && locale !== this.#followed) this.#followed = null;
    if (!previous.matches({ locale: 'loading' }) || snapshot.matches({ locale: 'loading' })) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (localeError === null) {
      report(element, 'locale-ready', { locale });
    } else {
      warn(`locale "${locale}" was not loaded: ${localeError}`);
      report(element, 'locale-error', { locale, message: localeError });
    }
  }

  override hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#follow());
    this.#observer.observe(this.host.element.ownerDocument.documentElement, { attributeFilter: ['lang'] });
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
    const { snapshot, options } = this.host.scene;
    const { locale } = snapshot.context;
    if (!options.intlLoader || this.#wantsLoader !== locale) return;
    this.#wantsLoader = undefined;
    this.host.send({ type: 'locale.set', locale });
  }

  #follow(): void {
    const locale = canonicalTag(this.host.element.ownerDocument.documentElement.lang) ?? 'en';
    if (this.#followed === null || this.#followed === locale) return;
    this.#followed = locale;
    this.host.send({ type: 'locale.set', locale });
  }
}
