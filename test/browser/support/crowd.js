// Crowded, colourful entries around the tests' today, 10 June 2025, and the sizes to show them at.
const COLORS = ['#ff0', '#000', '#fff', 'crimson', 'teal', '#00f', 'lime', 'rgb(255 0 255 / 0.2)', undefined];
const two = (number) => String(number).padStart(2, '0');
const timed = (heading, day, from, to) => ({
  heading,
  start: `2025-06-${two(day)}T${from}`,
  end: `2025-06-${two(day)}T${to}`,
});
const several = (length, make) => Array.from({ length }, (_, index) => make(index + 1));

export const CROWD = [
  {
    ...timed('Standup', 10, '10:30', '10:45'),
    id: 'standup',
    content: 'What is done, and what is next.',
    location: 'Room 4',
    url: 'https://example.com/standup',
  },
  { id: 'fair', heading: 'Trade fair', start: '2025-06-06', end: '2025-06-17' },
  { id: 'night', heading: 'Night shift', start: '2025-06-12T22:00', end: '2025-06-13T06:00' },
  ...several(4, (n) => ({ heading: `Deadline ${n}`, start: '2025-06-10' })),
  ...several(14, (n) => timed(`Talk ${n}`, 10, '13:00', '14:30')),
  ...several(3, (n) => timed(`مراجعة ${n}`, 11, '11:00', '12:00')),
  ...several(9, (n) => timed(`Visit ${n}`, 9, `${two(n + 9)}:00`, `${two(n + 9)}:05`)),
  ...several(9, (n) => timed(`Class ${n}`, n * 3, '16:00', '17:00')),
].map((entry, index) => ({ id: `entry-${index}`, color: COLORS[index % COLORS.length], ...entry }));

export const SIZES = { wide: { width: 1100, height: 800 }, narrow: { width: 390, height: 700 } };
