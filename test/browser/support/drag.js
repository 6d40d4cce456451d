// What the tests of editing gestures share.
import { dayPart, mount, part, settle } from './calendar.js';
import { mouse } from './driver.js';

export const TALK = { id: 'talk', heading: 'Talk', start: '2025-06-10T12:00', end: '2025-06-10T14:00' };
export const FAIR = { id: 'fair', heading: 'Fair', start: '2025-06-10', end: '2025-06-12' };

/** Out of sight. A new entry takes the shape of the first one. */
export const PAST = { heading: 'Past', start: '2024-01-01' };

export const editable = (entries, properties, size) =>
  mount({ editable: true, locale: 'en-GB', entries, ...properties }, size);

export const stateOf = (calendar) => calendar.snapshot.value.edit;
const short = ({ start, end }) => `${start} ${end ?? start}`.replaceAll('2025-', '');
/** The times of the last entry, without the year 2025. */
export const timesOf = (calendar) => short(calendar.entries.at(-1));
export const draftOf = (calendar) => short(calendar.snapshot.context.draft);

/** A point of an element, in shares of its box. */
export function within(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width * across, y: top + height * down };
}

export const onDay = (calendar, date) => within(dayPart(calendar, `2025-${date}`), 0.5, 0.8);
export const atHour = (calendar, date, hour) => within(dayPart(calendar, `2025-${date}`), 0.5, hour / 24);
export const hoursOf = (calendar) => calendar.shadowRoot.querySelector('.hours');
export const inAllDay = (calendar, date) => ({
  x: onDay(calendar, date).x,
  y: within(calendar.shadowRoot.querySelector('.all-day')).y,
});
export const previewOf = (calendar) => part(calendar, 'preview');

export async function hold(from, to) {
  await mouse('move', from.x, from.y);
  await mouse('down');
  await mouse('move', to.x, to.y, { steps: 4 });
}

export async function drop(calendar) {
  await mouse('up');
  await settle(calendar);
}

export async function drag(calendar, from, to) {
  await hold(from, to);
  await drop(calendar);
}
