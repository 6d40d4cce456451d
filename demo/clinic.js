import dayjs from 'dayjs';
import 'statecal';
import './shared/site.js';

const calendar = document.querySelector('lms-calendar');
const stamp = (moment) => moment.format('YYYY-MM-DDTHH:mm');

function visit(heading, weekday, hour, minutes, more) {
  const midnight = dayjs().day(weekday).startOf('day');
  const start = midnight.add(hour * 60, 'minute');
  return { heading, start: stamp(start), end: stamp(start.add(minutes, 'minute')), doctor: 'General', ...more };
}

Object.assign(calendar, {
  slotMinTime: '07:00',
  slotMaxTime: '19:00',
  slotMinutes: 30,
  hiddenDays: [0],
  businessHours: [
    { daysOfWeek: [1, 2, 3, 4, 5], startTime: '08:00', endTime: '12:00' },
    { daysOfWeek: [1, 2, 3, 4, 5], startTime: '13:00', endTime: '18:00' },
    { daysOfWeek: [6], startTime: '09:00', endTime: '13:00' },
  ],
  constraint: 'businessHours',
  overlap: 'deny',
  allowEdit: ({ start, end }) => dayjs(end).diff(start, 'minute') <= 120 || 'A visit takes two hours at most.',
  dayClick: 'create',
  createOn: 'save',
  formFields: [
    { name: 'doctor', label: 'Doctor', type: 'select', options: ['General', 'Dentist', 'Physiotherapist'] },
    { name: 'isNew', label: 'New patient', type: 'checkbox' },
  ],
  entries: [
    visit('Team meeting', 1, 8, 30, { rrule: 'FREQ=WEEKLY;BYDAY=MO,TH', color: 'slategray' }),
    visit('Check-up', 1, 10, 30),
    visit('Root canal', 2, 9, 90, { doctor: 'Dentist', color: 'teal' }),
    visit('Knee exercises', 3, 14, 60, { doctor: 'Physiotherapist', rrule: 'FREQ=WEEKLY;COUNT=6', color: 'chocolate' }),
    visit('First visit', 4, 10.5, 60, { isNew: true }),
    visit('House call', 4, 20, 60),
    visit('Vaccinations', 5, 13, 180, { display: 'background', color: 'seagreen' }),
    visit('Check-up', 6, 9.5, 30),
  ],
});

for (const button of document.querySelectorAll('[data-minutes]')) {
  const [heading, minutes] = [button.textContent, Number(button.dataset.minutes)];
  button.addEventListener('pointerdown', (event) => calendar.startDrag(event, { heading, minutes }));
  // Without a drag, the form asks for the time.
  button.addEventListener('click', () => {
    const { year, month, day } = calendar.activeDate;
    const start = dayjs(new Date(year, month - 1, day, 9));
    calendar.send({ type: 'edit.create', heading, start: stamp(start), end: stamp(start.add(minutes, 'minute')) });
  });
}
