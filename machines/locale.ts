import { fromPromise } from 'xstate';
import { describe, messageOf } from '../src/core/describe.js';
import { canonicalTag } from '../src/core/locale-tag.js';
import { restoredBy } from './saved-state.js';
import { update } from './toolkit.js';
import type { CalendarContext, EventOf, Step } from './types.js';

/** Makes the actor that loads a locale. What is no language tag fails before `load` is asked. */
export const localeLoader = (load: (locale: string, signal: AbortSignal) => Promise<void>) =>
  fromPromise<void, { locale: string }>(async ({ input: { locale }, signal }) => {
    if (!canonicalTag(locale)) {
      throw new RangeError(`locale takes a BCP 47 tag such as "de-AT", not ${describe(locale)}`);
    }
    await load(locale, signal);
  });

export const localeActors = { loadLocale: localeLoader(async () => {}) };

export const localeGuards = {
  restoresOtherLocale({ context, event }: Step) {
    const locale = restoredBy(event)?.locale;
    return !!locale && canonicalTag(locale) !== (context.localeError === null ? context.locale : null);
  },
  namesLocale: ({ event }: Step) => typeof (event as EventOf<'locale.set'>).locale === 'string',
};

export const localeActions = {
  requestLocale: update(({ event }) => {
    const locale = restoredBy(event)?.locale ?? (event as EventOf<'locale.set'>).locale;
    return { locale: canonicalTag(locale) ?? locale };
  }),
  showLocale: update(({ context }) => ({ shownLocale: context.locale })),
  rememberLocaleError: update(({ event }) => ({ localeError: messageOf((event as { error?: unknown }).error) })),
  forgetLocaleError: update(() => ({ localeError: null })),
};

export const localeRegion = {
  initial: 'ready',
  // Entering `loading` anew stops the load before it, so the last request wins.
  on: {
    'locale.set': { guard: 'namesLocale', target: '.loading', actions: 'requestLocale' },
    'state.restore': { guard: 'restoresOtherLocale', target: '.loading', actions: 'requestLocale' },
  },
  states: {
    loading: {
      tags: 'busy',
      invoke: {
        id: 'loadLocale',
        src: 'loadLocale',
        input: ({ context }: { context: CalendarContext }) => ({ locale: context.locale }),
        onDone: { target: 'ready', actions: 'showLocale' },
        onError: { target: 'failed', actions: 'rememberLocaleError' },
      },
    },
    ready: {},
    failed: { tags: 'error', exit: 'forgetLocaleError', on: { 'locale.retry': 'loading' } },
  },
} as const;
