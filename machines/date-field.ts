// The field under the title, into which a date is typed.
import { chart } from './chart.js';

export const dateField = chart.createStateConfig({
  initial: 'closed',
  states: {
    closed: { on: { 'dateField.open': 'open' } },
    open: { on: { 'dateField.close': 'closed', 'view.moved': 'closed' } },
  },
});
