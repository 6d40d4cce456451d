// Two members of `calendars`, whose requests stay open until the path ends them. They are part of the chart's `source` region.
import { restoredBy, restoring } from './restore.js';
import { MESSAGE, rangeOf } from './source.js';
import { clickOn } from './view-gestures.js';
import { bare } from './view-scenarios.js';

const DAYS = { work: '2025-06-18', home: '2025-06-19' };
const IDS = Object.keys(DAYS);
const UNASKED = { load: 'none', asked: 0, isCached: false, hasEntry: false };

/** Not the chart's event: the host sets `calendars`, with these ids `hidden`. */
const assigned = (...hidden) => ({ type: 'calendars.assigned', hidden });
const toggle = (calendarId) => ({ type: 'calendar.toggle', calendarId });
const reload = (calendarId) => ({ type: 'source.reload', calendarId });

function ending(calendarId, succeeds) {
  const actorId = `loadSource.${calendarId}`;
  const type = `xstate.${succeeds ? 'done' : 'error'}.actor.${actorId}`;
  return { type, actorId, calendarId, succeeds, error: succeeds ? undefined : new Error(MESSAGE) };
}

const idsOf = ({ members }) => Object.keys(members ?? {});
const idsIn = (state, load) => idsOf(state).filter((id) => state.members[id].load === load);
const byId = (ids, valueOf) => Object.fromEntries(ids.map((id) => [id, valueOf(id)]));

const isHidden = ({ hiddenIds, shownIds, outside }, id) =>
  hiddenIds.includes(id) || (outside.hiddenByHost.includes(id) && !shownIds.includes(id));
const shownOf = (state) => idsOf(state).filter((id) => !isHidden(state, id));
const showsOthers = (before, after) => String(shownOf(before)) !== String(shownOf(after));

const started = (member) => ({ ...member, load: 'loading', asked: member.asked + 1, isCached: false });

/** A calendar that is hidden gives up its request and its failure. One that shows asks for what it lacks. */
function caughtUp(state, id) {
  const member = state.members[id];
  if (isHidden(state, id)) return { ...member, load: 'none' };
  return member.load === 'none' && !member.isCached ? started(member) : member;
}

function changesBy(state, event) {
  const { members, hiddenIds, shownIds, outside } = state;
  const { type, calendarId: id, succeeds } = event;
  const restored = restoredBy(event);
  if (restored) {
    const kept = (ids, wanted) => (String(ids) === String(wanted) ? ids : wanted);
    return { hiddenIds: kept(hiddenIds, restored.hiddenCalendars), shownIds: kept(shownIds, restored.shownCalendars) };
  }
  if (type === 'calendars.assigned')
    return { members: byId(IDS, () => UNASKED), outside: { ...outside, hiddenByHost: event.hidden } };
  if (members && type === 'source.reload' && !id) return { members: byId(IDS, (one) => started(members[one])) };
  if (!members?.[id]) return {};
  const withMember = (fields) => ({ members: { ...members, [id]: { ...members[id], ...fields } } });
  if (type === 'source.reload') return withMember(started(members[id]));
  if (type !== 'calendar.toggle')
    return withMember(succeeds ? { load: 'none', isCached: true, hasEntry: true } : { load: 'failed' });
  const others = (ids) => ids.filter((one) => one !== id);
  if (!isHidden(state, id)) return { hiddenIds: [...hiddenIds, id], shownIds: others(shownIds) };
  return { hiddenIds: others(hiddenIds), shownIds: outside.hiddenByHost.includes(id) ? [...shownIds, id] : shownIds };
}

function statusOf(state) {
  if (idsIn(state, 'loading').length) return 'loading';
  return idsIn(state, 'failed').length ? 'failed' : 'idle';
}

const named = (id) => `[data-calendar-id=${id}]`;
const openRequests = (page, id) => page.requestsOf[id].filter(({ signal, ended }) => !signal.aborted && !ended);

async function assign(page, { hidden }) {
  page.requestsOf = byId(IDS, () => []);
  page.calendar.calendars = IDS.map((id) => ({
    id,
    hidden: hidden.includes(id),
    source: (_, { signal }) => new Promise((resolve, reject) => page.requestsOf[id].push({ signal, resolve, reject })),
  }));
  // The code for feeds and for the legend is downloaded first.
  while (!page.requestsOf.work.length || !page.part('legend')) await page.frames();
}

function end(page, { calendarId: id, succeeds }) {
  const [request] = openRequests(page, id);
  request.ended = true;
  if (succeeds) request.resolve([{ id: `of-${id}`, heading: id, start: DAYS[id] }]);
  else request.reject(new page.window.Error(MESSAGE));
}

function movesOf(state, id) {
  const isLoading = state.members[id].load === 'loading';
  return {
    [`toggle ${id}`]: toggle(id),
    [`${id} answers`]: isLoading && ending(id, true),
    [`${id} fails`]: isLoading && ending(id, false),
    [`reload ${id}`]: !isLoading && !isHidden(state, id) && reload(id),
  };
}

export const calendars = {
  /** `members` has a `{ load, asked, isCached, hasEntry }` for each id. The two lists are the user's choices. */
  initial: { members: null, hiddenIds: [], shownIds: [], outside: { hiddenByHost: [] } },

  scenarios: [
    {
      name: 'calendars: each loads, fails, is tried again and is hidden on its own',
      start: [assigned()],
      key: (state) => IDS.map((id) => [state.members[id].load, isHidden(state, id)]),
      events: (state) => ({ ...movesOf(state, 'work'), ...movesOf(state, 'home') }),
    },
    {
      name: 'calendars: which are hidden is restored, also against the host',
      start: [assigned('home'), ending('work', true), toggle('home'), ending('home', true)],
      key: shownOf,
      events: (state) => ({
        toggle: toggle('home'),
        'restore the opposite': restoring(state, { hiddenCalendars: ['work'], shownCalendars: ['home'] }),
        'restore both hidden': restoring(state, { hiddenCalendars: ['work', 'home'] }),
        'restore no choice': restoring(state),
        'restore no list': restoring(state, { hiddenCalendars: ['work'], shownCalendars: 'home' }),
      }),
    },
    {
      name: 'calendars: a reload without an id is for all, and unknown ids change nothing',
      start: [assigned(), ending('home', false)],
      events: () => ({
        'toggle no calendar': toggle('missing'),
        'toggle `entries`': toggle('#entries'),
        'reload no calendar': reload('missing'),
        ...bare('calendar.toggle', 'source.reload'),
      }),
    },
  ],

  next(before, event) {
    const changes = changesBy(before, event);
    const state = { ...before, ...changes };
    return showsOthers(before, state) ? { ...changes, members: byId(IDS, (id) => caughtUp(state, id)) } : changes;
  },
  data: (state) => ({ calendars: idsOf(state).map((id) => ({ id, hidden: state.outside.hiddenByHost.includes(id) })) }),
  relays(before, _event, after) {
    if (!showsOthers(before, after)) return [];
    const lacking = [...idsIn(after, 'loading'), ...idsIn(after, 'failed')];
    const start = lacking.filter((id) => after.members[id].asked !== before.members?.[id].asked);
    return lacking.length
      ? { type: 'source.load', ...rangeOf(after), start, keep: lacking }
      : { type: 'source.cancel' };
  },
  value: (state) => (state.members ? { source: statusOf(state) } : []),
  tags: (state) => ({ loading: ['busy'], failed: ['error'] })[statusOf(state)],

  causes(_state, event) {
    if (event.type === 'calendars.assigned') return { by: 'assigning calendars', run: (page) => assign(page, event) };
    return 'succeeds' in event && event.calendarId ? { by: 'its source', run: (page) => end(page, event) } : [];
  },
  gestures({ members }, { type, calendarId: id }) {
    if (!members?.[id]) return [];
    const options = { filter: named(id), focus: `calendar-toggle ${id}` };
    const isRetry = type === 'source.reload';
    if (isRetry && members[id].load !== 'failed') return [];
    const part = isRetry ? 'retry-button' : 'calendar-toggle';
    const key = (name) => ({
      by: `${name} on ${part}`,
      focus: options.focus,
      run: (page) => page.press(name, page.part(part, named(id))),
    });
    return [clickOn(part, options), key('Space'), key('Enter')];
  },

  expected(state) {
    const { members, shownIds } = state;
    const ids = idsOf(state);
    return {
      legend: ids,
      'pressed toggles': shownOf(state),
      'toggles that are loading': idsIn(state, 'loading'),
      'calendars that tell of a failure': idsIn(state, 'failed'),
      'calendars that offer a retry': idsIn(state, 'failed'),
      'requests of each calendar': byId(ids, (id) => members[id].asked),
      'open requests of each calendar': byId(ids, (id) => Number(members[id].load === 'loading')),
      'calendars whose entry shows': shownOf(state).filter((id) => members[id].hasEntry),
      'saved as hidden and as shown': [ids.filter((id) => isHidden(state, id)).sort(), shownIds],
    };
  },
  observe(page) {
    const idsOfParts = (name, filter = '') =>
      page.parts(name, `[data-calendar-id]${filter}`).map(({ dataset }) => dataset.calendarId);
    const ids = Object.keys(page.requestsOf ?? {});
    const { hiddenCalendars = [], shownCalendars = [] } = page.calendar.saveState();
    return {
      legend: idsOfParts('calendar-toggle'),
      'pressed toggles': idsOfParts('calendar-toggle', '[aria-pressed=true]'),
      'toggles that are loading': idsOfParts('calendar-toggle', '[data-loading]'),
      'calendars that tell of a failure': idsOfParts('calendar-error'),
      'calendars that offer a retry': idsOfParts('retry-button'),
      'requests of each calendar': byId(ids, (id) => page.requestsOf[id].length),
      'open requests of each calendar': byId(ids, (id) => openRequests(page, id).length),
      'calendars whose entry shows': ids.filter((id) => page.part('entry', `[data-entry-id=of-${id}]`)),
      'saved as hidden and as shown': [hiddenCalendars.toSorted(), shownCalendars],
    };
  },

  reports: (before, after) =>
    idsIn(after, 'failed')
      .filter((id) => before.members[id].load !== 'failed')
      .map((id) => ['source-error', [true, id]]),
};
