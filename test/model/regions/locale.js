// Languages really are downloaded: the gate holds each chunk until the path says how its load ends.
import { addDays } from '../support/dates.js';
import { endDownload, holdDownloads } from '../support/gate.js';
import { restoredBy, restoring } from './restore.js';
import { assigning } from './view-gestures.js';
import { bare, goTo, switchesTo } from './view-scenarios.js';

const LANGUAGES = {
  en: { today: 'Today', dir: 'ltr' },
  de: { today: 'Heute', dir: 'ltr' },
  ar: { today: 'اليوم', dir: 'rtl' },
};
const NO_TAG = 'not a locale';

export const LOADED = { type: 'xstate.done.actor.loadLocale' };
const FAILED = { type: 'xstate.error.actor.loadLocale', error: new Error('The load failed') };
/** Not the chart's event: the end of a download that a later request has superseded. */
const late = (language, succeeds) => language && { type: 'download.late', language, succeeds };
const set = (tag) => ({ type: 'locale.set', locale: tag });

const isLoading = ({ load }) => load.status === 'loading';
const superseded = (state) => state.outside.held.find((tag) => !isLoading(state) || tag !== state.load.tag);

function start({ outside }, tag) {
  const downloads = tag in LANGUAGES && !outside.loaded.includes(tag) && !outside.held.includes(tag);
  return { load: { status: 'loading', tag }, outside: { ...outside, held: outside.held.concat(downloads ? tag : []) } };
}

const ended = ({ outside }, tag, succeeds) => ({
  ...outside,
  held: outside.held.filter((held) => held !== tag),
  loaded: outside.loaded.concat(succeeds ? tag : []),
});

export const locale = {
  initial: { load: { status: 'ready', tag: 'en' }, shown: 'en', outside: { held: [], loaded: ['en'] } },
  setUp: () => holdDownloads(/\/chunks\/(de|ar)-/),

  scenarios: [
    {
      name: 'locale: success, failure, retry and superseded loads',
      key: (state) => [state.shown === 'en', !!superseded(state)],
      events: (state) => ({
        'ask for a download': set(state.load.tag === 'de' || state.outside.loaded.includes('de') ? 'ar' : 'de'),
        'ask for English': set('en'),
        'ask for no tag': set(NO_TAG),
        'ask for no text': set(42),
        ...bare('locale.retry'),
        'the load fails': isLoading(state) && FAILED,
        'the superseded load fails': late(superseded(state), false),
        'the load succeeds': isLoading(state) && LOADED,
        'the superseded load succeeds': late(superseded(state), true),
      }),
    },
    {
      name: 'locale: a restored state loads its locale, unless that is loading or showing',
      key: ({ load }) => load.tag,
      events: (state) => ({
        'restore German': restoring(state, { locale: 'de' }),
        'restore English': restoring(state, { locale: 'en' }),
        'the load fails': isLoading(state) && FAILED,
        'the load succeeds': isLoading(state) && LOADED,
      }),
    },
    {
      name: 'locale: every view, right to left',
      start: [set('ar'), LOADED],
      events: ({ date }) => ({ ...switchesTo(), 'go to the next day': goTo(addDays(date, 1)) }),
    },
  ],

  next(state, event) {
    const { tag, status } = state.load;
    switch (event.type) {
      case 'locale.set':
        return typeof event.locale === 'string' ? start(state, event.locale) : {};
      case 'locale.retry':
        return status === 'failed' ? start(state, tag) : {};
      case 'state.restore': {
        const wanted = restoredBy(event)?.locale;
        return wanted && (wanted !== tag || status === 'failed') ? start(state, wanted) : {};
      }
      case LOADED.type:
        return { load: { status: 'ready', tag }, shown: tag, outside: ended(state, tag, true) };
      case FAILED.type:
        return { load: { status: 'failed', tag }, outside: ended(state, tag, false) };
      case 'download.late':
        return { outside: ended(state, event.language, event.succeeds) };
      default:
        return {};
    }
  },
  sequel(state) {
    if (!isLoading(state) || state.outside.held.includes(state.load.tag)) return [];
    return state.load.tag === NO_TAG ? FAILED : LOADED;
  },
  value: ({ load }) => ({ locale: load.status }),
  tags: ({ load }) => ({ loading: ['busy'], failed: ['error'] })[load.status],

  causes({ load }, event) {
    if (![LOADED.type, FAILED.type, 'download.late'].includes(event.type)) return [];
    const { language = load.tag, succeeds = event === LOADED } = event;
    return { by: 'the network', run: (page) => endDownload(page, language, succeeds) };
  },
  // Assigning the locale that was last asked for does nothing, so that takes `send`.
  calls: ({ load }, event) =>
    event.type === 'locale.set' && event.locale !== load.tag ? assigning('locale', event.locale) : [],

  expected: ({ shown, load }) => ({
    language: { lang: shown, ...LANGUAGES[shown] },
    'the locale property': load.status === 'failed' ? shown : load.tag,
  }),
  observe: (page) => ({
    language: {
      lang: page.part('header').closest('[lang]').lang,
      today: page.text('today-button'),
      dir: page.window.getComputedStyle(page.part('header')).direction,
    },
    'the locale property': page.calendar.locale,
  }),

  domEvents: {
    'locale-ready': ({ locale: tag }) => tag,
    'locale-error': ({ locale: tag, message }) => ({ tag, namesCause: message.includes(tag) }),
  },
  reports(before, after) {
    if (!isLoading(before) || isLoading(after)) return [];
    const { status, tag } = after.load;
    return [status === 'ready' ? ['locale-ready', tag] : ['locale-error', { tag, namesCause: true }]];
  },
};
