import { lazy } from '../../kit/code.js';
import type { View } from '../../kit/host.js';

const MOST_UNITS = { day: 31, week: 4, month: 1, year: 0 };

export const resources: View = {
  name: 'resources',
  span: { unit: 'day' },
  label: (format) => format.text('resources'),
  code: lazy('resources', () => import('./resources.js')),
  canDraw: ({ render }, { unit, count }) => !render && count <= MOST_UNITS[unit],
};
