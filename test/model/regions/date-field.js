// The field under the title.
import { keyboard } from '../../browser/support/driver.js';
import { clickOn } from './view-gestures.js';
import { bare, goTo } from './view-scenarios.js';

const FAR_DAY = '2026-02-03';

const typed = (date) => ({
  by: 'typing a date',
  fires: [['switchdate', { direction: 'next' }]],
  async run(page) {
    await page.press('Control+a');
    await keyboard('type', date);
    await page.press('Enter');
  },
});

export const dateField = {
  initial: { typesDate: false },

  scenarios: [
    {
      name: 'dateField: the title opens it, and a date or Escape closes it',
      key: ({ date }) => date,
      events: ({ typesDate, date }) => ({
        ...bare('dateField.open', 'dateField.close'),
        go: typesDate && date !== FAR_DAY && goTo(FAR_DAY),
      }),
    },
  ],

  next(state, { type }, before) {
    if (type.startsWith('dateField.')) return { typesDate: type === 'dateField.open' };
    return state.date === before.date && state.view === before.view ? {} : { typesDate: false };
  },
  value: ({ typesDate }) => ({ dateField: typesDate ? 'open' : 'closed' }),

  gestures({ typesDate }, { type, date }) {
    if (!typesDate) return type === 'dateField.open' ? clickOn('title-button') : [];
    if (type === 'nav.goto') return typed(date);
    return type === 'dateField.close'
      ? [{ by: 'Escape', run: (page) => page.press('Escape') }, clickOn('title-button')]
      : [];
  },
  // A cancelled `switchdate` closes the field too, and any other gesture would take focus from it.
  forbids: ({ by }, before, after) =>
    before.typesDate && (after === before || (after.date !== before.date && by !== 'typing a date')),

  expected: ({ typesDate }) => ({ 'offers a field for a date': typesDate }),
  observe: (page) => ({ 'offers a field for a date': !!page.part('date-field') }),
  focus(before, after) {
    if (after.typesDate) return { oneOf: ['date'] };
    return before.typesDate ? { oneOf: ['title-button'] } : [];
  },
};
