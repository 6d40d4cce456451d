import { lazy } from '../../kit/code.js';
import type { View } from '../../kit/host.js';

/** Draws a definition that has a `render` of its own. It has no name, since it is nothing without one. */
export const own: View = {
  name: '',
  span: { unit: 'week' },
  label: () => '',
  code: lazy('own view', () => import('./own.js')),
  canDraw: ({ render }) => !!render,
};
