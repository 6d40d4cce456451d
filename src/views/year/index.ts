import { ready } from '../../kit/code.js';
import { drill } from '../../kit/gestures.js';
import { revealActiveDay } from '../../kit/grid.js';
import type { View, ViewCode } from '../../kit/host.js';
import { yearStyles } from './styles.js';
import { yearTemplate } from './template.js';

export const year: View = {
  name: 'year',
  span: { unit: 'year' },
  label: (format) => format.text('year'),
  canDraw: ({ type, render }, { unit }) => !render && (unit === 'year' || (!!type && unit === 'month')),
  code: ready<ViewCode>({
    styles: yearStyles,
    render: yearTemplate,
    actions: { drill: (host, { days, value }) => drill(host, days!.from, value as 'week' | 'month') },
    drillTarget: ({ snapshot }) => snapshot.context.yearDrillTarget,
    scrollToStart: (scroller, scene) => revealActiveDay(scroller, scene, '.mini'),
  }),
};
