// A design studio's calendar, laid out around the current week.
const COLORS = {
  team: '#3b72e8',
  client: '#e8590c',
  focus: '#8b5cf6',
  social: '#12a150',
  away: '#0d9aa8',
  due: '#e0356b',
};

const TEN_WEEKS = 70;

const WEEKLY = [
  [0, '09:30', '10:15', 'Weekly planning', 'team', { location: 'Room 2' }],
  [1, '14:00', '16:30', 'Focus time', 'focus'],
  [2, '11:00', '12:00', 'Design critique', 'team', { content: 'Bring one screen that is not working yet.' }],
  [4, '16:00', '17:00', 'Show and tell', 'social', { location: 'Kitchen' }],
];

const ONCE = [
  [-17, '10:00', '12:00', 'Museum site kickoff', 'client'],
  [-12, '13:00', '14:00', 'Accessibility audit', 'focus'],
  [-9, '10:00', '13:00', 'Farmers’ market', 'social'],
  [-4, '09:00', '11:00', 'Usability tests', 'client'],
  [0, '12:30', '13:30', 'Team lunch', 'social', { location: 'Noodle bar, Canal Street' }],
  [0, '15:00', '16:30', 'Budget review', 'due'],
  [
    1,
    '10:00',
    '11:30',
    'Client workshop',
    'client',
    { location: 'Room 1', content: 'Site map first.\nThen the ticket flow.', url: 'https://example.com/agenda' },
  ],
  [2, '09:00', '10:00', 'Print proofs', 'focus'],
  [2, '11:30', '13:00', 'Photo shoot', 'client'],
  [2, '14:00', '14:30', 'Hosting call', 'team'],
  [2, '15:00', '17:00', 'Prototype review', 'client'],
  [2, '18:00', '19:30', 'Climbing', 'social'],
  [3, '09:30', '12:00', 'User interviews', 'client'],
  [3, '13:30', '15:00', 'Write the report', 'focus'],
  [4, '10:00', '11:00', 'Retrospective', 'team'],
  [5, '21:00', '01:30', 'Night market', 'social'],
  [10, '13:00', '15:00', 'Portfolio reviews', 'focus'],
  [17, '10:00', '11:00', 'Quarterly taxes', 'due'],
  [24, '18:30', '21:00', 'Open studio evening', 'social'],
];

const ALL_DAY = [
  [-13, -11, 'Type conference', 'away'],
  [-6, -6, 'Proposal due', 'due'],
  [1, 3, 'Design sprint', 'focus'],
  [4, 8, 'Studio repainting', 'away'],
  [11, 11, 'Museum site launch', 'due'],
  [21, 23, 'Team retreat', 'away'],
];

/** `'YYYY-MM-DD'`, counted from this week's Monday. */
function dayText(offset) {
  const now = new Date();
  const monday = now.getDate() - ((now.getDay() + 6) % 7);
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), monday + offset)).toISOString().slice(0, 10);
}

const timed = ([day, from, to, heading, kind, more]) => ({
  heading,
  color: COLORS[kind],
  start: `${dayText(day)}T${from}`,
  end: `${dayText(to < from ? day + 1 : day)}T${to}`,
  ...more,
});

export function sampleEntries() {
  return [
    ...WEEKLY.map(([day, ...rest]) => ({ ...timed([day - TEN_WEEKS, ...rest]), rrule: 'FREQ=WEEKLY' })),
    ...ONCE.map(timed),
    ...ALL_DAY.map(([from, to, heading, kind]) => ({
      heading,
      color: COLORS[kind],
      start: dayText(from),
      end: dayText(to),
    })),
  ].map((entry) => ({ id: entry.heading.toLowerCase().replace(/\W+/g, '-'), ...entry }));
}
