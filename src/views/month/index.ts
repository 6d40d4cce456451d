import { wholeWeeks } from '../../core/period.js';
import { ready } from '../../kit/code.js';
import type { View } from '../../kit/host.js';
import * as code from './month.js';
import { hasSheets } from './sheets.js';

export const month: View = {
  name: 'month',
  span: { unit: 'month' },
  label: (format) => format.text('month'),
  code: ready(code),
  daysShown: (period, span, firstDay) => (hasSheets(span) ? period : wholeWeeks(period, firstDay)),
  canDraw: ({ render }) => !render,
};
