import { addDays } from '../support/dates.js';
import { DATES, shownIn, targetOf } from './edit-book.js';
import { isCarrying, isDrawn, showsForm } from './edit-gestures.js';
import { bare, goTo, setting } from './view-scenarios.js';

export const FREE_DAY = '2025-06-25';

/** These are not the chart's events: how the host and the person behave, and how the oldest save ends. */
export const given = (host, hand = 'pointer', createOn = 'release') => [
  { type: 'host.prepares', host, hand, createOn },
  goTo(FREE_DAY),
  setting('editable', true),
];
export const ACCEPTED = { type: 'host.accepts' };
export const REJECTED = { type: 'host.rejects', message: 'The disk is full' };
export const BROKEN = { type: 'host.rejects', message: 'The store is locked' };
/** The element's own saver rejects only when its code does not arrive. */
export const CRASHED = { type: 'xstate.error.actor.saveEdit', error: new Error('The saver gave up') };

const on = (type, entryId, more) => ({ type, entryId, date: DATES[entryId], ...more });
export const move = (id) => on('edit.move', id);
const copy = (id) => on('edit.copy', id);
const resize = (id) => on('edit.resize', id, { edge: 'end' });
export const remove = (id) => on('edit.delete', id);
const DRAW = { type: 'edit.create', start: FREE_DAY, end: FREE_DAY };
const NEW = { type: 'edit.create', heading: '', start: `${FREE_DAY}T09:00`, end: `${FREE_DAY}T10:00` };
const COMMIT = { type: 'edit.commit' };
const SAVE = { ...COMMIT, heading: 'Party' };
const CANCEL = { type: 'edit.cancel' };
const DRAWN = [DRAW, { type: 'edit.preview', start: FREE_DAY, end: addDays(FREE_DAY, 1) }, COMMIT];

export const isEditing = ({ edit }) => !['idle', 'saving'].includes(edit.phase);

/** A day later, or a day longer. */
function preview({ edit, outside }) {
  const { start, end } = targetOf(outside.book, edit.draft) ?? edit.draft;
  return { type: 'edit.preview', start: addDays(start, isCarrying(edit) ? 1 : 0), end: addDays(end, 1) };
}

const SCOPES = { 'edit.move': ['following'], 'edit.resize': ['all'], 'edit.revise': ['this'] };

/** The ways on from an edit that is under way. */
function finishing(state) {
  const { phase, draft, previews } = state.edit;
  if (phase === 'choosing') {
    const scopes = SCOPES[draft.type] ?? ['this', 'following', 'all'];
    const answers = scopes.map((scope) => [scope, { ...COMMIT, scope }]);
    return { ...bare('edit.commit', 'edit.cancel'), ...Object.fromEntries(answers) };
  }
  if (draft.drawn) return bare('edit.cancel');
  if (showsForm(state.edit))
    return {
      preview: !previews && phase === 'revising' && { type: 'edit.preview', heading: 'Draft' },
      save: !previews && SAVE,
      ...bare('edit.cancel'),
    };
  const opensForm = isDrawn(draft) && state.outside.createOn === 'save';
  const commit = opensForm ? { type: 'edit.preview', heading: '' } : COMMIT;
  return previews ? { commit, ...bare('edit.cancel') } : { preview: preview(state) };
}

const revising = ({ menu }, ids) =>
  menu ? { revise: on('edit.revise', menu.id) } : Object.fromEntries(ids.map((id) => [id, on('menu.open', id)]));

const key = ({ edit, menu, editable, outside: { book } }) => [
  edit.draft?.type,
  edit.draft?.entryId,
  edit.draft?.heading === '',
  edit.previews,
  edit.error,
  menu?.id,
  editable,
  book.pending.length,
  book.undo.length,
  book.failed.length,
];

/** Each edit is undone, so that the next begins with the same entries. */
const undoing = (beginnings) => (state) => {
  if (isEditing(state)) return finishing(state);
  if (state.outside.book.pending.length) return { accept: ACCEPTED };
  return state.outside.book.undo.length ? bare('history.undo') : beginnings(state);
};

const turning = ({ outside: { book } }) => ({
  accept: book.pending.length && ACCEPTED,
  ...(book.pending.length < 2 && bare('history.undo', 'history.redo')),
});

/** After a drag that was cancelled, the pointer is lifted before anything else. */
export const editScenario = ({ events, ...scenario }) => ({
  key,
  ...scenario,
  events: (state) => (state.drag === 'cancelled' ? bare('drag.end') : events(state)),
});

export const editScenarios = [
  {
    name: 'edit: dragging and deleting an entry and a series',
    start: given('accepts'),
    events: undoing(() => ({
      move: move('fair'),
      resize: resize('fair'),
      delete: remove('fair'),
      'move a series': move('class'),
      'resize a series': resize('class'),
      'delete a series': remove('class'),
    })),
  },
  {
    name: 'edit: copying an entry, and an occurrence without a question',
    start: given('accepts'),
    events: undoing(() => ({ copy: copy('fair'), 'copy an occurrence': copy('class') })),
  },
  {
    name: 'edit: the form',
    start: given('accepts'),
    events: undoing((state) => ({ ...revising(state, ['fair', 'class']), create: !state.menu && NEW })),
  },
  {
    name: 'edit: keys alone',
    start: given('waits', 'keys'),
    events: undoing(() => ({ move: move('fair'), create: DRAW })),
  },
  {
    name: 'edit: the host refuses, and malformed events change nothing',
    start: given('refuses'),
    events: (state) =>
      isEditing(state)
        ? { ...finishing(state), backwards: { type: 'edit.preview', start: FREE_DAY, end: DATES.fair } }
        : {
            move: move('fair'),
            delete: remove('fair'),
            'no entry': move('missing'),
            'no edge': on('edit.resize', 'fair'),
            ...bare('edit.create', 'edit.commit', 'edit.cancel', 'edit.dismiss', 'edit.retry'),
            ...bare('history.undo', 'history.redo'),
          },
  },
  {
    name: 'edit: turning it off ends what is under way',
    start: given('accepts'),
    events(state) {
      if (!state.editable) return { delete: remove('fair'), on: setting('editable', true) };
      if (isEditing(state)) return { off: setting('editable', false) };
      const others = {
        create: DRAW,
        copy: copy('fair'),
        move: move('fair'),
        resize: resize('fair'),
        delete: remove('class'),
      };
      return { ...revising(state, ['fair']), ...(!state.menu && others) };
    },
  },
  {
    name: 'edit: another begins while one is being saved',
    start: [...given('waits'), remove('trip')],
    events(state) {
      if (isEditing(state)) return bare('edit.cancel');
      const others = {
        create: DRAW,
        copy: copy('fair'),
        move: move('fair'),
        resize: resize('fair'),
        delete: remove('class'),
      };
      return { ...revising(state, ['fair']), ...(!state.menu && others) };
    },
  },
  {
    name: 'edit: overlapping saves fail',
    start: given('waits'),
    events({ edit, outside: { book } }) {
      const { trip, fair } = shownIn(book);
      if (edit.error) return bare('edit.dismiss');
      return {
        first: !book.pending.length && remove('trip'),
        second: !trip.length && fair.length && remove('fair'),
        reject: book.pending.length && REJECTED,
      };
    },
    key: (state) => [key(state), state.outside.book.pending.map(({ id }) => id)],
  },
  {
    name: 'edit: undo and redo while saves are under way',
    start: [...given('waits'), NEW, SAVE],
    events: turning,
  },
  {
    name: 'edit: undo and redo of a drawn entry wait for its save',
    start: [...given('waits'), ...DRAWN, CANCEL],
    events: turning,
  },
  {
    name: 'edit: a failed save can be tried again, also after the next edit has begun',
    start: given('waits'),
    events(state) {
      const { pending, failed, undo } = state.outside.book;
      if (!state.editable) return { ...bare('edit.retry'), on: setting('editable', true) };
      if (isEditing(state)) return bare('edit.retry', 'edit.dismiss', 'edit.cancel');
      if (pending.length) return { accept: ACCEPTED, reject: !pending[0].isTurn && REJECTED };
      if (undo.length) return bare('history.undo');
      const others = { move: move('fair'), off: state.edit.error && setting('editable', false) };
      return { delete: remove('trip'), ...(failed.length && { ...bare('edit.retry', 'history.clear'), ...others }) };
    },
    key: (state) => [key(state), state.outside.book.pending[0]?.isTurn],
  },
  {
    name: 'edit: a retry while another save is under way',
    start: [...given('waits'), remove('trip'), remove('fair'), REJECTED, { type: 'edit.retry' }],
    events: ({ outside: { book } }) => ({ ...bare('edit.retry'), accept: book.pending.length && ACCEPTED }),
  },
  {
    name: 'edit: one retry sends every failed save',
    start: [...given('waits'), remove('trip'), remove('fair'), REJECTED, REJECTED],
    events: ({ outside: { book } }) => ({ ...bare('edit.retry'), accept: book.pending.length && ACCEPTED }),
  },
  {
    name: 'edit: the form opens on a drawn entry at once, and stays when its save fails',
    start: [...given('waits'), ...DRAWN],
    events(state) {
      const { pending, failed } = state.outside.book;
      const mayFail = pending.length && !pending.some(({ isTurn }) => isTurn);
      const endings = { accept: pending.length && ACCEPTED, reject: mayFail && REJECTED };
      if (!isEditing(state)) return { ...endings, ...(failed.length && bare('edit.retry')) };
      return { ...endings, save: SAVE, close: CANCEL, discard: { ...CANCEL, discards: true } };
    },
    key: (state) => [key(state), state.outside.book.pending.some(({ isTurn }) => isTurn)],
  },
  ...['pointer', 'keys'].map((hand) => ({
    name: `edit: with \`createOn: 'save'\`, an entry drawn by ${hand} waits for its form`,
    start: given('accepts', hand, 'save'),
    events: undoing(() => ({ create: DRAW })),
  })),
  {
    name: 'edit: a host whose `entries` cannot be written gets a failed save',
    start: [...given('waits'), remove('trip'), BROKEN],
    events: (state) => (isEditing(state) ? bare('edit.cancel') : { move: move('trip'), ...bare('history.undo') }),
  },
  {
    name: 'edit: without `waitUntil`, that edit fails before a save begins',
    start: given('is locked'),
    events: () => ({ delete: remove('trip'), ...bare('history.undo', 'edit.retry', 'edit.dismiss') }),
  },
  {
    name: 'edit: an error of the saver is shown, and held saves go on',
    start: [...given('waits'), remove('trip'), CRASHED],
    events: ({ outside: { book } }) => ({ accept: book.pending.length && ACCEPTED }),
  },
  {
    name: 'edit: clearing the history, also while a save is under way',
    start: [...given('waits'), remove('trip')],
    events: ({ outside: { book } }) => ({
      ...(book.pending.length ? { accept: ACCEPTED } : bare('history.undo', 'history.redo')),
      ...bare('history.clear'),
    }),
    key: (state) => [key(state), state.outside.book.redo.length, shownIn(state.outside.book).trip.length],
  },
].map(editScenario);
