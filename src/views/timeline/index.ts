import { lazy } from '../../kit/code.js';
import type { View } from '../../kit/host.js';

export const timeline: View = {
  name: 'timeline',
  span: { unit: 'week' },
  label: (format) => format.text('timeline'),
  code: lazy('timeline', () => import('./timeline.js')),
  canDraw: ({ render }) => !render,
};
