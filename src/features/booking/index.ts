import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** What days carry, the look of a selection, and the date picker. */
export const booking: Feature = {
  wanted({ snapshot, options, disabled }) {
    const { selectionMode, months, min, max } = snapshot.context;
    const { dayData, dayDefaults, renderDay, lunar } = options;
    return !!(
      selectionMode !== 'none' ||
      months > 1 ||
      min ||
      max ||
      disabled ||
      dayData ||
      dayDefaults ||
      renderDay ||
      lunar
    );
  },
  code: lazy('booking', () => import('./booking.js')),
  changesDays: true,
};
