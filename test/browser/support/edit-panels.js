// Drives the edit form, and plays a host that takes its time to save.
import { dayPart, mount, part, pieces, record, settle } from './calendar.js';
import { centreOf, click, keyboard, mouse, press } from './driver.js';

export const REVIEW = {
  id: 'a',
  heading: 'Review',
  start: '2025-06-11T09:00',
  end: '2025-06-11T10:30',
  color: 'teal',
  room: 4,
};
export const LUNCH = { id: 'b', heading: 'Lunch', start: '2025-06-12T12:00', end: '2025-06-12T13:00' };
export const WEEKLY = {
  id: 's',
  heading: 'Sync',
  start: '2025-06-02T08:00',
  end: '2025-06-02T08:30',
  rrule: 'FREQ=WEEKLY;COUNT=4',
};

export async function mountEditable(properties = {}, size = undefined) {
  const calendar = await mount({ editable: true, locale: 'en-US', entries: [REVIEW, LUNCH], ...properties }, size);
  return { calendar, events: record(calendar, 'entry-create', 'entry-change', 'entry-delete') };
}

export const field = (calendar, name) => calendar.shadowRoot.querySelector(`[name=${name}]`);
export const spoken = (calendar) => calendar.shadowRoot.querySelector('.unseen[role=status]').textContent;
export const shown = (calendar, id) => pieces(calendar, id).map((piece) => piece.querySelector('bdi').textContent);

export async function push(calendar, name, filter) {
  await click(part(calendar, name, filter));
  await settle(calendar);
}

export async function keys(calendar, ...names) {
  await press(...names);
  await settle(calendar);
}

export async function openForm(calendar, id, place = 0) {
  await click(pieces(calendar, id)[place]);
  await settle(calendar);
  await push(calendar, 'edit-button');
}

export async function type(calendar, name, text) {
  if (name) field(calendar, name).focus();
  await keyboard('type', text);
  await settle(calendar);
}

export async function rename(calendar, id, heading, place = 0) {
  await openForm(calendar, id, place);
  await keyboard('type', heading);
  await keys(calendar, 'Enter');
}

export async function dragOut(calendar, from, to) {
  const [start, end] = [from, to].map((date) => centreOf(dayPart(calendar, date)));
  await mouse('move', start.x, start.y);
  await mouse('down');
  await mouse('move', end.x, end.y, { steps: 4 });
  await mouse('up');
  await settle(calendar);
}

export async function deleteByKey(calendar, id, place = 0) {
  pieces(calendar, id)[place].focus();
  await keys(calendar, 'Delete');
}

/** A growing list of the saves under way, each with `accept` and `reject`. */
export function holdSaves(calendar) {
  const saves = [];
  const hold = (resolve, reject) =>
    saves.push({
      accept: () => (resolve(), settle(calendar)),
      reject: (reason = 'Offline') => (reject(new Error(reason)), settle(calendar)),
    });
  for (const name of ['entry-create', 'entry-change', 'entry-delete'])
    calendar.addEventListener(name, ({ detail }) => detail.waitUntil(new Promise(hold)));
  return saves;
}

export const valuesOf = (calendar, ...names) => names.map((name) => field(calendar, name).value);
export const hasForm = (calendar) => !!part(calendar, 'edit-form');
