// What the tests of the two views with resources share.
import { part, settle } from './calendar.js';
import { within } from './drag.js';

export const RESOURCES = [
  { id: 'a', title: 'Atrium', color: 'rgb(0, 128, 0)' },
  { id: 'b', title: '<b>Barn</b>', businessHours: { daysOfWeek: [2], startTime: '13:00', endTime: '15:00' } },
  { id: 3, title: 'Cellar' },
];

export const rooms = (length) => Array.from({ length }, (_, id) => ({ id, title: `Room ${id}` }));

export const scrollerOf = (calendar) => calendar.shadowRoot.querySelector('.scroller');
export const headOf = (calendar, id) => part(calendar, 'resource', `[data-resource-id="${id}"]`);
export const resourceOf = (element) => element.closest('[data-resource]').dataset.resource;

export async function scroll(calendar, left, top) {
  scrollerOf(calendar).scrollTo(left, top);
  await settle(calendar);
}

/** The middle of the quarter hour that begins at a time, found as a host would find it. */
export function pointOf(calendar, id, time, day = 10) {
  const { x, y } = within(headOf(calendar, id));
  const isLine = !!calendar.shadowRoot.querySelector('.timeline');
  const points = Array.from({ length: 1100 }, (_, at) => (isLine ? { x: at, y } : { x, y: at })).filter((point) => {
    const slot = calendar.slotAt(point.x, point.y);
    return slot?.time === time && slot?.date.day === day;
  });
  if (!points.length) throw new Error(`${time} on the ${day}th does not show for ${id}`);
  return points[points.length >> 1];
}
