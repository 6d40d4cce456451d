import { offerRound, stage } from './round.js';
import Kalendus from '../imports/kalendus.js';
import { isoDate, START } from './data.js';

function dateParts(text) {
  const [year, month, day] = text.split('-').map(Number);
  return { year, month, day };
}
const timeParts = (minutes) => ({ hour: Math.floor(minutes / 60), minute: minutes % 60 });

// It has no method for these, so they are the events that its header's buttons send.
const fromHeader = (type, detail) =>
  stage.firstChild.shadowRoot.querySelector('lms-calendar-header').dispatchEvent(new CustomEvent(type, { detail }));

offerRound({
  convert: ({ title, color, allDay, firstDay, lastDay, start, end }) => ({
    heading: title,
    content: '',
    color,
    date: { start: dateParts(isoDate(firstDay)), end: dateParts(isoDate(lastDay)) },
    time: allDay ? undefined : { start: timeParts(start), end: timeParts(end) },
  }),
  selectors: { entry: 'lms-calendar-entry', year: '.has-events' },
  actions: {
    first(entries) {
      const calendar = Object.assign(new Kalendus(), { activeDate: dateParts(START), entries });
      calendar.style.height = '900px';
      stage.append(calendar);
    },
    next: () => fromHeader('switchdate', { direction: 'next' }),
    week: () => fromHeader('switchview', { view: 'week' }),
    year: () => fromHeader('switchview', { view: 'year' }),
  },
});
