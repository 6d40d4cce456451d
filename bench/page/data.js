// The seeded data, and the days that each action must show.
const DAY = 86_400_000;
const COLORS = ['#1565c0', '#2e7d32', '#c62828', '#6a1b9a', '#ef6c00'];

/** The first of a month, so that every library lands on the same week after "next month". */
export const START = '2025-03-01';

/** Days are counted from 1 January 2025. A month grid may show six weeks. */
export const SHOWN_DAYS = { first: [54, 95], next: [89, 130], week: [89, 95] };

export const isoDate = (day) => new Date(Date.UTC(2025, 0, 1) + day * DAY).toISOString().slice(0, 10);

const twoDigits = (number) => String(number).padStart(2, '0');
export const isoTime = (day, minute) =>
  `${isoDate(day)}T${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`;

/** Makes a function that gives the same whole numbers below its limits in every run. */
export function seededBelow() {
  let state = 2025;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  };
}

/** A year of entries in no order: 5% take two to five whole days, the others 30 to 120 minutes of a working day. */
export function seededEntries(count) {
  const below = seededBelow();
  return Array.from({ length: count }, (_, index) => {
    const firstDay = below(365);
    const allDay = index % 20 === 19;
    const start = 7 * 60 + 15 * below(48);
    return {
      id: `e${index}`,
      title: `Entry ${index}.`,
      color: COLORS[below(COLORS.length)],
      firstDay,
      lastDay: allDay ? firstDay + 1 + below(4) : firstDay,
      allDay,
      start,
      end: start + 30 + 15 * below(7),
    };
  });
}

/** As if from a server. Strings made by joining would be flattened later, on the library's time and heap. */
export const asFetched = (value) => JSON.parse(JSON.stringify(value));

/** The shape that FullCalendar and EventCalendar share. An all-day end is exclusive there. */
export const toEvent = ({ id, title, color, allDay, firstDay, lastDay, start, end }) => ({
  id,
  title,
  color,
  allDay,
  start: allDay ? isoDate(firstDay) : isoTime(firstDay, start),
  end: allDay ? isoDate(lastDay + 1) : isoTime(lastDay, end),
});
