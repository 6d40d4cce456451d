import { occurrences } from '../../../src/recurrence/index.ts';

export const event = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
export const calendar = (...lines) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', ...lines.flat(), 'END:VCALENDAR', ''].join('\r\n');

const padded = (value) => String(value).padStart(2, '0');
const textOf = ({ year, month, day }, time) =>
  `${year}-${padded(month)}-${padded(day)}${time ? `T${padded(time.hour)}:${padded(time.minute)}` : ''}`;

/** Every occurrence, with its times in UTC as text. Throws when an entry is left out. */
export const shown = (entries, from = '2024-01-01', to = '2032-12-31') =>
  occurrences(entries, {
    from,
    to,
    timeZone: 'UTC',
    onProblem({ message }) {
      throw new Error(message);
    },
  }).map(({ date, time, heading, content, location, color, url }) => ({
    start: textOf(date.start, time?.start),
    end: textOf(date.end, time?.end),
    texts: [heading, content, location, color, url].map((text) => text ?? ''),
  }));

export const starts = (...query) => shown(...query).map(({ start }) => start);
