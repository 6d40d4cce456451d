// How the comparison and the further cases both use this package.
import './clock.js';
import '../../dist/index.js';
import { isoDate, isoTime, START } from './data.js';
import { stage } from './round.js';

export const SELECTORS = { entry: '[part~=entry]', year: '.year .busy' };

export const toEntry = ({ id, title, color, allDay, firstDay, lastDay, start, end }) => ({
  id,
  heading: title,
  color,
  start: allDay ? isoDate(firstDay) : isoTime(firstDay, start),
  end: allDay ? isoDate(lastDay) : isoTime(lastDay, end),
});

export function mount(properties, style = 'height:900px') {
  const calendar = Object.assign(document.createElement('lms-calendar'), { activeDate: START, ...properties });
  calendar.style.cssText = style;
  return stage.appendChild(calendar);
}

export const allUpdated = () => Promise.all([...stage.children].map((calendar) => calendar.updateComplete));

export const ACTIONS = {
  first: (entries) => mount({ entries }),
  next: () => stage.firstChild.send({ type: 'nav.next' }),
  week: () => stage.firstChild.send({ type: 'view.set', view: 'week' }),
  year: () => stage.firstChild.send({ type: 'view.set', view: 'year' }),
};
