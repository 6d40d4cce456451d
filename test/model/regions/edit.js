// The calendar gets a real host, which accepts each edit, refuses it, or holds it with `waitUntil` until the path goes on.
import { plain } from '../support/page.js';
import { ENTRIES, OPENED, ended, holdingBack, proposed, shownIn, targetOf } from './edit-book.js';
import { daysUnder, editGestures, isDrawn, letGo, showsDialog, showsForm } from './edit-gestures.js';
import { ACCEPTED, BROKEN, CRASHED, REJECTED, editScenarios, isEditing } from './edit-scenarios.js';
import { assigning } from './view-gestures.js';

const EVENTS = ['entry-create', 'entry-change', 'entry-delete'];
const PHASES = {
  'edit.create': 'creating',
  'edit.copy': 'copying',
  'edit.move': 'moving',
  'edit.resize': 'resizing',
  'edit.revise': 'revising',
};
const DONE = { type: 'xstate.done.actor.saveEdit' };
const IDLE = { phase: 'idle', draft: null, previews: 0, error: null };
const NOT_OURS = ':not([data-entry-id^=shift], [data-entry-id=review], [data-entry-id=lunch])';

const isSeries = (draft) => draft?.entryId === 'class' && draft.type !== 'edit.copy';
const withBook = ({ outside }, book) => ({ saves: book.pending.length, outside: { ...outside, book } });

function rested({ edit, outside }) {
  return { edit: { ...IDLE, error: edit.error, phase: outside.book.pending.length ? 'saving' : 'idle' } };
}

function committed(state, draft) {
  if (isSeries(draft) && !draft.scope) return { edit: { ...IDLE, phase: 'choosing', draft } };
  const { book, host } = state.outside;
  const asked = proposed(book, draft);
  const answered = {
    waits: asked,
    accepts: ended(asked),
    refuses: { ...book, told: asked.told },
    'is locked': ended(asked, BROKEN.message),
  }[host];
  return {
    edit: { ...IDLE, phase: 'saving', error: host === 'is locked' ? BROKEN.message : null },
    ...withBook(state, { ...answered, drawn: isDrawn(draft) ? shownIn(answered).created[0] : undefined }),
  };
}

/** The form opens by itself on an entry that was just drawn. */
const offering = (drawn) => ({ type: 'edit.revise', entryId: 'created', date: drawn.start, drawn });

const offered = (state, draft) => ({
  edit: { ...IDLE, phase: 'revising', draft },
  menu: { id: draft.entryId, heading: draft.drawn.heading },
  ...withBook(state, { ...holdingBack(state.outside.book), drawn: undefined }),
});

/** Cancel in that form takes back the entry, or else the offer to try its creation again. */
const discarding = ({ outside }) => ({ type: outside.book.failed.length ? 'edit.dismiss' : 'history.undo' });

function dismissed(state) {
  const { edit, outside } = state;
  if (!edit.error && !outside.book.failed.length) return {};
  return { edit: { ...edit, error: null }, ...withBook(state, { ...outside.book, failed: [] }) };
}

function begun(state, event) {
  const { editable, outside } = state;
  const [group, name] = event.type.split('.');
  if (!editable) return {};
  if (group === 'history') return outside.book[name].length ? committed(state, event) : {};
  if (event.type === 'edit.retry') return outside.book.failed.length ? committed(state, event) : {};
  if (event.drawn) return offered(state, event);
  const isSound = name === 'create' ? event.start : targetOf(outside.book, event) && (name !== 'resize' || event.edge);
  if (!isSound) return {};
  if (event.type === 'edit.delete') return committed(state, event);
  return PHASES[event.type] ? { edit: { ...IDLE, phase: PHASES[event.type], draft: event } } : {};
}

function continued(state, { type, ...fields }) {
  const { edit } = state;
  const draft = { ...edit.draft, ...fields };
  if (fields.discards) return changesBy({ ...state, ...rested(state) }, discarding(state));
  if (type === 'edit.cancel') return rested(state);
  if (type === 'edit.commit') return edit.phase === 'choosing' && !draft.scope ? {} : committed(state, draft);
  const isPreview = type === 'edit.preview' && !(draft.end < draft.start);
  const previews = isDrawn(edit.draft) && !isDrawn(draft) ? 0 : edit.previews + 1;
  return isPreview ? { edit: { ...edit, draft, previews, error: null } } : {};
}

function changesBy(state, event) {
  const { edit, outside } = state;
  const { type, host, hand, createOn, editable } = event;
  if (type === 'host.prepares') return { outside: { ...outside, host, hand, createOn, book: OPENED } };
  if (!outside.book) return {};
  switch (type) {
    case 'settings.set':
      return editable === undefined ? {} : { editable, ...(isEditing(state) && !editable && rested(state)) };
    case 'menu.open':
      return { menu: { id: event.entryId, heading: targetOf(outside.book, event).heading } };
    case ACCEPTED.type:
      // What was reported as not saved has been saved with it.
      return {
        ...(outside.book.pending[0].carriesFailure && { edit: { ...edit, error: null } }),
        ...withBook(state, ended(outside.book)),
      };
    case REJECTED.type:
      return { edit: { ...edit, error: event.message }, ...withBook(state, ended(outside.book, event.message)) };
    case CRASHED.type:
      return { edit: { ...edit, error: event.error.message } };
    case 'edit.dismiss':
      return dismissed(state);
    case 'history.clear':
      return {
        edit: { ...edit, error: null },
        ...withBook(state, { ...outside.book, undo: [], redo: [], failed: [] }),
      };
    case DONE.type:
      return rested(state);
    default:
      return (isEditing(state) ? continued : begun)(state, event);
  }
}

async function prepare(page, { host, createOn }) {
  const { calendar } = page;
  calendar.createOn = createOn;
  page.saves = [];
  for (const type of EVENTS) {
    calendar.addEventListener(type, (event) => {
      if (host === 'refuses') event.preventDefault();
      if (host === 'waits')
        event.detail.waitUntil(new Promise((resolve, reject) => page.saves.push({ resolve, reject })));
    });
  }
  calendar.entries = [...calendar.entries, ...ENTRIES];
  if (host === 'is locked') lockEntries(page);
  // The code for series is downloaded first.
  while (!page.part('entry', '[data-entry-id=class]')) await page.frames();
}

function lockEntries(page) {
  const { calendar } = page;
  const { entries } = calendar;
  const set = () => {
    throw new page.window.Error(BROKEN.message);
  };
  Object.defineProperty(calendar, 'entries', { get: () => entries, set, configurable: true });
}

async function acceptWithoutWriting(page) {
  lockEntries(page);
  page.saves.shift().resolve();
  await page.frames();
  delete page.calendar.entries;
}

/** The element's `send` drops XState's own events, so this one goes in as a child actor's would. */
const crash = ({ calendar: { actor } }) => Object.getPrototypeOf(actor).send.call(actor, CRASHED);

/** What the element and the child actors tell the chart about saves, and about the menu under a dialog. */
function relays(before, event, after) {
  const [was, now] = [before, after].map(({ outside }) => outside.book?.pending ?? []);
  const lackedBy = (changes) => (one) => !changes.some(({ number }) => number === one.number);
  const begins = now.filter(lackedBy(was)).flatMap(({ number }) => [{ type: 'save.start', change: number }, DONE]);
  const ends = was.filter(lackedBy(now)).map(({ number }) => {
    const actorId = `saveChange.${number}`;
    return {
      type: `xstate.${event === ACCEPTED ? 'done' : 'error'}.actor.${actorId}`,
      actorId,
      error: event.message,
    };
  });
  return [
    ...begins,
    ...ends,
    ...(showsDialog(before.edit) && !showsDialog(after.edit) ? [{ type: 'menu.close' }] : []),
  ];
}

const lineOf = ({ heading, start, end = start }) => `${heading} ${start.slice(0, 10)}/${end.slice(0, 10)}`;
/** What a series holds after an edit shows in its bars. */
const dataOf = (entry) => entry && (entry.rrule ? 'a series' : lineOf(entry));
const linesOf = (page, bars) =>
  bars.map((bar) => lineOf({ heading: plain(bar.querySelector('bdi').textContent), ...daysUnder(page, bar) })).sort();

function previewOf({ edit: { phase, draft }, outside }) {
  if (!draft || draft.type === 'edit.delete') return [];
  const isTyped = draft.type === 'edit.revise';
  if (isTyped || (phase === 'creating' && draft.heading !== undefined))
    return isTyped ? [] : [draft.start.slice(0, 10)];
  return [lineOf({ heading: 'New event', ...targetOf(outside.book, draft), ...draft })];
}

export const edit = {
  initial: { edit: IDLE, editable: false, saves: 0, outside: { book: null } },
  // A path may end in the middle of a drag.
  setUp: letGo,
  scenarios: editScenarios,
  gestures: editGestures,

  next(state, event) {
    const changes = changesBy(state, event);
    const closesDialog = showsDialog(state.edit) && !showsDialog(changes.edit ?? state.edit);
    return closesDialog ? { ...changes, menu: null } : changes;
  },
  sequel({ edit: { phase }, outside: { book } }) {
    if (phase === 'saving' && !book.pending.length) return DONE;
    return book?.drawn ? offering(book.drawn) : [];
  },
  sends(state, event) {
    if (event.discards) return [{ type: event.type }, discarding(state)];
    return event.drawn ? [{ ...event, type: 'menu.open' }, event] : [];
  },
  // The form is offered only to a person who is using the calendar.
  readies: (page, { edit: { draft } }, { type }) =>
    type === 'edit.commit' && isDrawn(draft) ? page.press('Shift', page.part('day', '[tabindex="0"]')) : [],
  relays,
  data({ edit: { draft }, outside: { book } }) {
    if (!book) return [];
    const [undo, redo] = [book.undo, book.redo].map((steps) => steps.map(({ number }) => number));
    const drawn = book.drawn ?? draft?.drawn;
    const entries = ENTRIES.filter(({ id }) => shownIn(book)[id].length);
    return { entries: drawn ? [...entries, { ...drawn, id: 'created' }] : entries, undo, redo, failed: book.failed };
  },
  value: (state) => ({ edit: state.edit.phase }),
  tags: (state) => (isEditing(state) ? ['editing'] : state.edit.phase === 'saving' ? ['busy'] : []),

  causes(_state, event) {
    const host = (run) => ({ by: 'the host', run });
    if (event.type === 'host.prepares') return host((page) => prepare(page, event));
    if (event.type === 'settings.set' && 'editable' in event) return assigning('editable', event.editable);
    if (event === ACCEPTED) return host((page) => page.saves.shift().resolve());
    if (event === REJECTED) return host((page) => page.saves.shift().reject(new page.window.Error(event.message)));
    if (event === CRASHED) return { by: 'the saver', run: crash };
    return event === BROKEN ? host(acceptWithoutWriting) : [];
  },

  expected(state) {
    const { book } = state.outside;
    const { draft, error, phase } = state.edit;
    const offers = { 'offers a new entry': state.editable };
    if (!book) return offers;
    const shown = shownIn(book);
    const saving = [...new Set(book.pending.map(({ id }) => id))].flatMap((id) => shown[id]);
    const own = showsForm(state.edit) && book.failed.find(({ id }) => id === draft.entryId);
    const reason = error ?? book.failed.at(-1)?.message;
    return {
      ...offers,
      ...(showsDialog(state.edit) && { menu: own ? [own.message] : [] }),
      bars: Object.values(shown).flat().map(lineOf).sort(),
      'bars being saved': saving.map(lineOf).sort(),
      'plain entries that the host holds': ['fair', 'trip', 'created']
        .flatMap((id) => book.saved[id].map(lineOf))
        .sort(),
      preview: previewOf(state),
      "the form's heading": showsForm(state.edit)
        ? (draft.heading ?? (draft.drawn ?? targetOf(book, draft)).heading)
        : undefined,
      'scopes offered': phase === 'choosing' ? ['this', 'following', 'all'] : [],
      'says why it was not saved': own ? [`the form: ${own.message}`] : reason ? [`a notice: ${reason}`] : [],
      'offers to save it again': state.editable && !isEditing(state) && book.failed.length > 0,
    };
  },
  observe(page, state) {
    const offers = { 'offers a new entry': !!page.part('create-button') };
    if (!state.outside.book) return offers;
    const form = page.part('edit-form');
    const isOurs = ({ id = '', rrule }) => !rrule && !/^(shift|review|lunch)/.test(id);
    const previews = page.parts('preview');
    return {
      ...offers,
      bars: linesOf(page, page.parts('entry', NOT_OURS)),
      'bars being saved': linesOf(page, page.parts('entry', '[aria-busy=true]')),
      'plain entries that the host holds': page.calendar.entries.filter(isOurs).map(lineOf).sort(),
      preview: form ? previews.map((bar) => daysUnder(page, bar).start) : linesOf(page, previews),
      "the form's heading": form?.elements.heading.value,
      'scopes offered': page.parts('scope-button').map(({ value }) => value),
      'says why it was not saved': page
        .parts('edit-error')
        .map((one) => `${form?.contains(one) ? 'the form' : 'a notice'}: ${one.querySelector('bdi').textContent}`),
      'offers to save it again': !!page.part('retry-button', '[data-action=retryEdit]'),
    };
  },

  domEvents: Object.fromEntries(
    EVENTS.map((type) => [type, ({ entry, previous }) => [previous, entry].filter(Boolean).map(dataOf)]),
  ),
  reports({ outside: { book } }, after) {
    if (!book) return [];
    if (book.drawn && showsForm(after.edit)) {
      const { heading, start: date } = book.drawn;
      return [['open-menu', { id: 'created', heading, content: '', date }]];
    }
    return after.outside.book.told.slice(book.told.length).map(({ id, from, to }) => {
      const versions = [from, to]
        .filter(({ length }) => length)
        .map(([one]) => (id === 'class' ? 'a series' : lineOf(one)));
      return [from.length ? (to.length ? 'entry-change' : 'entry-delete') : 'entry-create', versions];
    });
  },

  focus(before, after, held) {
    if (after.edit.phase === 'choosing') return { oneOf: ['scope-button'] };
    if (showsForm(after.edit)) return { oneOf: ['heading'] };
    const losesItsPlace =
      showsDialog(before.edit) ||
      (!!before.outside.book && /^(dismiss|retry|undo)-button$/.test(held)) ||
      (held.startsWith('entry') && before.outside.book !== after.outside.book);
    if (losesItsPlace) return { oneOf: ['inside'] };
    // A new entry takes focus from the day where it was drawn.
    return before.edit.phase === 'creating' && held !== 'nothing' ? { oneOf: ['inside'] } : [];
  },
};
