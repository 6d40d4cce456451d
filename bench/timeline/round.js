// One round of one scheduler. An adapter has `convert`, `actions`, the `selector` of a bar, and perhaps `pending`.
import { timed } from '../page/clock.js';
import { asFetched, isoTime, seededBelow } from '../page/data.js';
import { checkDays, drawn } from '../page/round.js';

export { stage } from '../page/round.js';

/** A Monday, as a date and in days from 1 January 2025. */
export const START = '2025-03-03';
const FIRST_DAY = 61;
const ENTRIES_EACH = 20;
const SHOWN_DAYS = { first: [FIRST_DAY, FIRST_DAY + 6], next: [FIRST_DAY + 7, FIRST_DAY + 13] };

/** Over two weeks, each one to four hours of a working day. */
function seededBookings(resources) {
  const below = seededBelow();
  return Array.from({ length: resources * ENTRIES_EACH }, (_, index) => {
    const [day, start] = [FIRST_DAY + below(14), 7 * 60 + 30 * below(20)];
    const times = { start: `${isoTime(day, start)}:00`, end: `${isoTime(day, start + 60 + 30 * below(7))}:00` };
    return {
      id: `e${index}`,
      title: `Entry ${index}.`,
      resourceId: `r${index % resources}`,
      firstDay: day,
      lastDay: day,
      ...times,
    };
  });
}

export function offerRound({ convert, convertResource = (resource) => resource, actions, selector, pending }) {
  let bookings;
  let input;
  let frames;
  window.round = {
    prepare(count) {
      bookings = seededBookings(count);
      const resources = Array.from({ length: count }, (_, index) =>
        convertResource({ id: `r${index}`, title: `Room ${index}` }),
      );
      input = asFetched({
        resources,
        entries: bookings.map(({ firstDay: _first, lastDay: _last, ...rest }) => convert(rest)),
      });
    },
    run: (action) => timed(() => actions[action](input), pending),
    check: (action) => checkDays(drawn(selector), bookings, SHOWN_DAYS[action]),
    firstBar: () => drawn(selector)[0].textContent,
    watchFrames() {
      frames = [];
      const note = (time) => frames.push(time) && requestAnimationFrame(note);
      requestAnimationFrame(note);
    },
    frameTimes: () => frames.slice(1).map((time, at) => time - frames[at]),
  };
}
