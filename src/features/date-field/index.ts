import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** The field that the title opens, to go to a typed date. */
export const dateField: Feature = {
  wanted: ({ snapshot }) => snapshot.matches({ dateField: 'open' }),
  code: lazy('dateField', () => import('./date-field.js')),
};
