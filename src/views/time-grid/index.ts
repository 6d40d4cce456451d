import { ready } from '../../kit/code.js';
import type { View } from '../../kit/host.js';
import * as timeGrid from './time-grid.js';

/** Beyond this, no column could be read. */
const MOST_DAYS = 31;
const DAYS_IN = { day: 1, week: 7, month: 31, year: 366 };

const viewOf = (unit: 'day' | 'week'): View => ({
  name: unit,
  span: { unit },
  label: (format) => format.text(unit),
  code: ready(timeGrid),
  // Unless it is asked for, more than a week is left to the month.
  canDraw: ({ type, render }, span) => !render && DAYS_IN[span.unit] * span.count <= (type ? MOST_DAYS : 7),
});

export const day = viewOf('day');
export const week = viewOf('week');
