import { offerRound } from './round.js';
import { ACTIONS, allUpdated, SELECTORS, toEntry } from './statecal.js';

offerRound({ convert: toEntry, actions: ACTIONS, selectors: SELECTORS, pending: allUpdated });
