import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** Loads the calendars that come from a file or from a function. */
export const sources: Feature = {
  wanted: ({ store }) => store.calendars.some(({ kind }) => kind !== 'list'),
  code: lazy('feed', () => import('./sources.js')),
  effects: ['loadSource'],
};
