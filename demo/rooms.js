import dayjs from 'dayjs';
import 'statecal';
import './shared/site.js';

const calendar = document.querySelector('lms-calendar');
const COLORS = ['royalblue', 'seagreen', 'chocolate', 'mediumorchid'];
const USES = ['Workshop', 'Interview', 'Training', 'Planning', 'Review', 'Lecture', 'Rehearsal'];
const ROOMS_ON_A_FLOOR = 4;
const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const stamp = (day, hour) => dayjs().startOf('day').add(day, 'day').hour(hour).format('YYYY-MM-DDTHH:mm');

function plan(rooms) {
  calendar.resources = times(rooms / ROOMS_ON_A_FLOOR, (floor) => ({
    id: `floor-${floor}`,
    title: `Floor ${floor + 1}`,
    color: COLORS[floor % COLORS.length],
    businessHours: { startTime: '08:00', endTime: floor % 2 ? '16:00' : '19:00' },
    children: times(ROOMS_ON_A_FLOOR, (room) => ({
      id: floor * ROOMS_ON_A_FLOOR + room,
      title: `Room ${floor + 1}0${room + 1}`,
    })),
  }));
  const bookingsOf = (room) =>
    times(12, (at) => {
      const [day, hour] = [at - 5, 8 + ((room * 5 + at * 3) % 6)];
      const end = stamp(day, hour + 2 + ((room + at) % 3));
      return { heading: USES[(room + at) % USES.length], start: stamp(day, hour), end, resourceId: room };
    });
  calendar.entries = [
    { heading: 'Open evening', start: stamp(0, 17), end: stamp(0, 20), resourceIds: [0, 1] },
    { heading: 'Cleaning', start: stamp(1, 18), end: stamp(1, 20), resourceId: 2, rrule: 'FREQ=WEEKLY' },
    { heading: 'Needs a room', start: stamp(0, 10), end: stamp(0, 13) },
    ...times(rooms, bookingsOf).flat(),
  ];
  calendar.send({ type: 'history.clear' });
}

calendar.views = [
  'timeline',
  { name: 'roomsByMonth', label: 'Month', type: 'timeline', span: { unit: 'month' } },
  { name: 'roomsByYear', label: 'Year', type: 'timeline', span: { unit: 'year' } },
  'resources',
  { name: 'threeDays', label: '3 days', type: 'resources', span: { unit: 'day', count: 3 } },
];
plan(12);
document.querySelector('select').addEventListener('change', ({ target }) => plan(Number(target.value)));
