import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';
import { propertyOf } from '../../store/store.js';

/** Names the members of `calendars`, shows and hides them, and tells of their failures. */
export const legend: Feature = {
  wanted: ({ store }) => store.calendars.some(({ id }) => !propertyOf(id)),
  code: lazy('legend', () => import('./legend.js')),
};
