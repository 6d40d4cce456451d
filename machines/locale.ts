import { messageOf } from '../src/core/describe.js';
import { canonicalTag } from '../src/core/locale-tag.js';
import { chart, update } from './chart.js';
import { restoredBy } from './saved-state.js';
import type { EventOf, Step } from './types.js';

const guards = {
  restoresOtherLocale({ context, event }: Step) {
    const locale = restoredBy({ context, event })?.locale;
    return !!locale && canonicalTag(locale) !== (context.localeError === null ? context.locale : null);
  },
  namesLocale: ({ event }: Step) => typeof (event as EventOf<'locale.set'>).locale === 'string',
};

const actions = {
  requestLocale: update((step) => {
    const locale = restoredBy(step)?.locale ?? (step.event as EventOf<'locale.set'>).locale;
    return { locale: canonicalTag(locale) ?? locale };
  }),
  showLocale: update(({ context }) => ({ shownLocale: context.locale })),
  rememberLocaleError: update(({ event }) => ({ localeError: messageOf((event as { error?: unknown }).error) })),
  forgetLocaleError: update(() => ({ localeError: null })),
};

const region = chart.extend({ guards, actions }).createStateConfig({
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
        input: ({ context }) => ({ locale: context.locale }),
        onDone: { target: 'ready', actions: 'showLocale' },
        onError: { target: 'failed', actions: 'rememberLocaleError' },
      },
    },
    ready: {},
    failed: { tags: 'error', exit: 'forgetLocaleError', on: { 'locale.retry': 'loading' } },
  },
});

export const locale = { guards, actions, region };
