import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** Filters every view by the chart's query. */
export const search: Feature = {
  wanted: ({ snapshot }) => !!snapshot.context.query.trim(),
  code: lazy('search', () => import('./search.js')),
};
