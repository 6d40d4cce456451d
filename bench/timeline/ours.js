import { START, offerRound } from './round.js';
import { ACTIONS, SELECTORS, allUpdated, mount } from '../page/statecal.js';

offerRound({
  convert: ({ title, ...rest }) => ({ heading: title, ...rest }),
  selector: SELECTORS.entry,
  pending: allUpdated,
  actions: {
    first: (input) => mount({ ...input, views: ['timeline'], activeDate: START, scrollTime: '00:00' }),
    next: ACTIONS.next,
  },
});
