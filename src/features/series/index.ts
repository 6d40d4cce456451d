import { lazy } from '../../kit/code.js';
import { showsForm } from '../../kit/data.js';
import type { Feature } from '../../kit/host.js';
import { hasSeries } from '../../store/shown.js';

/** Expands repeating entries, also to judge a rule before it is saved, and says their rules in the menu. */
export const series: Feature = {
  wanted: ({ store, snapshot }) => hasSeries(store) || !!snapshot.context.draft?.rrule || showsForm(snapshot),
  code: lazy('recurrence', () => import('./series.js')),
};
