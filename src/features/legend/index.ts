import { definitionsOf } from '../../kit/calendars.js';
import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** Names the members of `calendars`, shows and hides them, and tells of their failures. */
export const legend: Feature = {
  wanted: ({ options }) => definitionsOf(options).byId.size > 0,
  code: lazy('legend', () => import('./legend.js')),
};
