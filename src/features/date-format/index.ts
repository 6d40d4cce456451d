import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** Reads the dates that people type or export. */
export const dateFormat: Feature = {
  wanted: ({ options }) => !!options.dateFormat,
  code: lazy('dateFormat', () => import('./date-format.js')),
};
