// How a person causes each event of the `edit` region. A drag lasts several steps, with the button held between them.
import { centreOf, keyboard, mouse } from '../../browser/support/driver.js';
import { targetOf } from './edit-book.js';
import { clickOn } from './view-gestures.js';

let isHeld = false;
let holdsAlt = false;

export async function letGo() {
  if (isHeld) await mouse('up');
  if (holdsAlt) await keyboard('up', 'Alt');
  isHeld = holdsAlt = false;
}

export const pointAway = () => mouse('move', 0, 0);

const dayOf = (page, date) => page.part('day', `[data-date="${date}"]`);

/** The first and the last day that a bar lies over. */
export function daysUnder(page, bar) {
  const { left, right } = bar.getBoundingClientRect();
  const { y } = centreOf(bar);
  const days = page.parts('day').filter((day) => {
    const box = day.getBoundingClientRect();
    return box.top < y && y < box.bottom && left < centreOf(day).x && centreOf(day).x < right;
  });
  return { start: days[0]?.dataset.date, end: days.at(-1)?.dataset.date };
}

const barOf = (page, { entryId, date }) =>
  page.parts('entry', `[data-entry-id=${entryId}]`).find((bar) => daysUnder(page, bar).start === date);

function emptyPartOf(page, date) {
  const { left, width, bottom } = dayOf(page, date).getBoundingClientRect();
  return { x: left + width / 2, y: bottom - 8 };
}

function gripOf(page, event) {
  if (event.type === 'edit.create') return emptyPartOf(page, event.start);
  const bar = barOf(page, event);
  const { left, right } = bar.getBoundingClientRect();
  return { x: event.type === 'edit.resize' ? right - 3 : left + 40, y: centreOf(bar).y };
}

const focusOn = (event) => (event.entryId ? `entry ${event.entryId}` : `day ${event.start}`);
const controlOf = (page, event) => (event.entryId ? barOf(page, event) : dayOf(page, event.start));

const grab = (event) => ({
  by: 'starting a drag',
  focus: focusOn(event),
  async run(page) {
    dayOf(page, event.date ?? event.start).scrollIntoView({ block: 'nearest' });
    const { x, y } = gripOf(page, event);
    await mouse('move', x, y);
    holdsAlt = event.type === 'edit.copy';
    if (holdsAlt) await keyboard('down', 'Alt');
    await mouse('down');
    isHeld = true;
    await mouse('move', x - 12, y);
  },
});

const dragTo = (date) => ({
  by: 'dragging',
  run: (page) => mouse('move', emptyPartOf(page, date).x, emptyPartOf(page, date).y),
});

const key = (name) => ({ by: name, run: (page) => page.press(name) });
const keyOn = (name, event) => ({
  by: `${name} on a control`,
  focus: focusOn(event),
  run: (page) => page.press(name, controlOf(page, event)),
});
const then = (driver, more) => ({ ...driver, run: async (page) => (await driver.run(page), more(page)) });
const button = (name, filter) => clickOn(name, { filter, focus: name });
const inDialog = (name, filter) => ({ ...button(name, filter), clicks: 'menu' });
/** The notice that offers to undo may take its place, and would be held. */
const inNotice = (name) => then(button(name), pointAway);

const typed = (heading) => ({
  by: 'typing a heading',
  async run(page) {
    await page.press('Control+a');
    await keyboard('type', heading);
    await page.press('Enter');
  },
});

function openMenu({ outside }, event) {
  const { heading } = targetOf(outside.book, event);
  const fires = [['open-menu', { id: event.entryId, heading, content: '', date: event.date }]];
  return { by: 'a click on a bar', focus: focusOn(event), fires, run: (page) => page.click(barOf(page, event)) };
}

function ofDialog({ edit }, event) {
  if (event.type === 'edit.cancel' && edit.draft.drawn)
    return event.discards ? inDialog('cancel-button') : key('Escape');
  if (event.type === 'edit.cancel') return [inDialog('cancel-button'), key('Escape')];
  if (event.type !== 'edit.commit') return [];
  return edit.phase === 'choosing' ? inDialog('scope-button', `[value=${event.scope}]`) : typed(event.heading);
}

/** With `createOn: 'save'`, the end of a drawing is a preview that brings a heading. */
export const isRelease = ({ type, heading }) => type === 'edit.commit' || (type === 'edit.preview' && heading === '');

function ofPointer({ edit }, event) {
  if (isRelease(event)) return { by: 'dropping', run: letGo };
  return event.type === 'edit.cancel' ? key('Escape') : dragTo(isCarrying(edit) ? event.start : event.end);
}

function ofKeys({ edit }, event) {
  if (isRelease(event)) return key('Enter');
  if (event.type === 'edit.cancel') return key('Escape');
  return key(edit.phase === 'moving' ? 'ArrowRight' : 'Shift+ArrowRight');
}

export const isCarrying = ({ phase }) => phase === 'moving' || phase === 'copying';
export const isDrawn = (draft) => draft?.type === 'edit.create' && draft.heading === undefined;
export const showsForm = ({ phase, draft }) =>
  phase === 'revising' || (phase === 'creating' && draft.heading !== undefined);
export const showsDialog = (edit) => showsForm(edit) || edit.phase === 'choosing';

export function editGestures(state, event, after) {
  const { edit, outside } = state;
  const { type } = event;
  if (type === 'menu.open' && outside.book && targetOf(outside.book, event)) return openMenu(state, event);
  if (after.edit === edit || !/^(edit\.|history\.(un|re)do)/.test(type)) return [];
  const usesKeys = outside.hand === 'keys';
  const onDay = (name) => keyOn(name, { start: state.date });
  switch (type) {
    case 'edit.create':
      if (event.heading !== undefined) return button('create-button');
      return usesKeys ? keyOn('n', event) : grab(event);
    case 'edit.move':
      return usesKeys ? keyOn('m', event) : grab(event);
    case 'edit.copy':
    case 'edit.resize':
      return grab(event);
    case 'edit.revise':
      return inDialog('edit-button');
    case 'edit.delete':
      return [keyOn('Delete', event), keyOn('Backspace', event)];
    case 'edit.dismiss':
      // A press would end the edit that is under way.
      return edit.draft ? [] : inNotice('dismiss-button');
    case 'edit.retry':
      return inNotice('retry-button');
    case 'history.undo':
      return [onDay('Control+z'), onDay('Meta+z'), ...(state.notice ? [inNotice('undo-button')] : [])];
    case 'history.redo':
      return [onDay('Control+Shift+z'), onDay('Control+y')];
    default:
      return (showsDialog(edit) ? ofDialog : usesKeys ? ofKeys : ofPointer)(state, event);
  }
}
