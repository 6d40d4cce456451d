import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';
import { hasSeries } from '../../store/shown.js';

/** Expands repeating entries. */
export const series: Feature = {
  wanted: ({ store }) => hasSeries(store),
  code: lazy('recurrence', () => import('./series.js')),
};
