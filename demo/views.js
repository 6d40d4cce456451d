import { html } from 'lit';
import 'statecal';
import { sampleEntries } from './shared/sample-entries.js';
import './shared/site.js';

const names = new Intl.DateTimeFormat('en', { weekday: 'long', month: 'short', day: 'numeric' });

function board({ days, entriesOn, entry }) {
  const card = (date) =>
    html`<section part="card">
      <h2 part="card-title">${names.format(new Date(date.year, date.month - 1, date.day))}</h2>
      ${entriesOn(date).map(entry)}
    </section>`;
  return html`<div part="board">${days.map(card)}</div>`;
}

const calendar = document.querySelector('lms-calendar');
calendar.entries = sampleEntries();
calendar.views = [
  { name: 'threeDays', label: '3 days', span: { unit: 'day', count: 3 } },
  { name: 'twoWeeks', label: '2 weeks', span: { unit: 'week', count: 2 } },
  'month',
  { name: 'quarter', label: '3 months', span: { unit: 'month', count: 3 } },
  { name: 'board', label: 'Board', span: { unit: 'week' }, render: board },
];
