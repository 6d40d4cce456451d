import { lazy } from '../../kit/code.js';
import type { View } from '../../kit/host.js';

export const agenda: View = {
  name: 'agenda',
  span: { unit: 'month' },
  label: (format) => format.text('agenda'),
  code: lazy('agenda', () => import('./agenda.js')),
  canDraw: ({ render }) => !render,
};
