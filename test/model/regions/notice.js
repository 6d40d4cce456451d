// The notice that offers to undo the latest edit. The page's clock moves only when the path says so.
import { centreOf, mouse } from '../../browser/support/driver.js';
import { plain } from '../support/page.js';
import { pointAway } from './edit-gestures.js';
import { given, isEditing, remove } from './edit-scenarios.js';
import { bare, setting } from './view-scenarios.js';

const LIFE = 8000;
const EXPIRED = { type: `xstate.after.${LIFE}.calendar.notice.shown.waiting` };
/** Not the chart's event. */
const passing = (time) => ({ type: 'time.passes', time });

const toastOf = (page) => page.part('undo-button')?.closest('.toast');
const aged = ({ outside }, noticeAge) => ({ outside: { ...outside, noticeAge } });

function pointAtToast(page) {
  toastOf(page).scrollIntoView({ block: 'nearest' });
  const { x, y } = centreOf(toastOf(page));
  return mouse('move', x, y);
}

function changesBy(state, { type, time }) {
  const { notice, outside } = state;
  if (type === 'notice.hold') return { notice: { ...notice, isHeld: true }, outside: { ...outside, points: true } };
  if (type === 'notice.release')
    return { notice: notice && { ...notice, isHeld: false }, outside: { ...outside, points: false, noticeAge: 0 } };
  if (type === 'time.passes') return notice && !notice.isHeld ? aged(state, outside.noticeAge + time) : {};
  return type === 'notice.hide' || type === EXPIRED.type ? { notice: null } : {};
}

function textOf({ notice: { change }, outside }) {
  const { id, from, to, isDeletion } = change;
  const heading = id === 'class' ? 'Class' : (to[0] ?? from[0]).heading;
  if (isDeletion) return `Deleted: ${heading}`;
  return outside.book.pending.some((one) => one.id === id) ? 'Saving' : `Saved: ${heading}`;
}

export const notice = {
  /** `{ change, isHeld }` while it shows. */
  initial: { notice: null, outside: { noticeAge: 0, points: false } },
  // The path before may have left the pointer where the notice will be.
  setUp: pointAway,

  scenarios: [
    {
      name: 'notice: it goes after eight seconds, unless the pointer is on it',
      start: given('accepts'),
      key: ({ notice: shown, outside }) => [
        shown && !shown.isHeld && outside.noticeAge,
        outside.points,
        outside.book.undo.length,
      ],
      events({ notice: shown, outside: { noticeAge, points, book } }) {
        if (!shown && points) return bare('notice.release');
        if (!shown)
          return book.undo.length
            ? bare('history.undo')
            : { delete: remove('fair'), ...bare('notice.show', 'notice.hide') };
        if (points) return { wait: passing(LIFE), ...bare('notice.release', 'notice.hide') };
        return { wait: passing(noticeAge ? 1 : LIFE - 1), ...bare('notice.hold', 'notice.hide') };
      },
    },
    {
      name: 'notice: it does not come back with `editable`',
      start: [...given('accepts'), remove('fair')],
      key: ({ editable }) => editable,
      events: ({ editable }) => ({ toggle: setting('editable', !editable) }),
    },
  ],

  next(state, event, before) {
    const { book } = state.outside;
    const change = book?.undo.at(-1);
    if (change && change.number > before.outside.book.asked)
      return { notice: { change, isHeld: false }, ...aged(state, 0) };
    if (state.notice && (!state.editable || state.notice.change.number !== change?.number)) return { notice: null };
    return changesBy(state, event);
  },
  sequel: (state) => (state.notice && state.outside.noticeAge >= LIFE ? EXPIRED : []),
  relays: (before, _event, { notice: shown }) =>
    shown && shown.change !== before.notice?.change ? { type: 'notice.show', step: shown.change.number } : [],
  value: ({ notice: shown }) => ({ notice: shown ? { shown: shown.isHeld ? 'held' : 'waiting' } : 'hidden' }),

  causes(_state, { type, time }) {
    if (type === 'time.passes') return { by: 'the clock', run: (page) => page.window.clock.tick(time) };
    if (type === 'notice.release') return { by: 'pointing away', run: pointAway };
    return type === 'notice.hold' ? { by: 'pointing at it', run: pointAtToast } : [];
  },

  // Nothing can be undone in the middle of another edit.
  expected: (state) => ({ 'offers to undo': state.notice && !isEditing(state) ? textOf(state) : undefined }),
  observe: (page) => ({
    'offers to undo': plain(
      toastOf(page)
        ?.querySelector('span')
        .textContent.replace(/[\u2068\u2069]/g, ''),
    ),
  }),
};
