import { isDate, readDay, toDate } from '../src/core/date.js';
import { update } from './toolkit.js';
import type { EventOf, Step } from './types.js';

// The two ways to see entries that did not fit: a day's full list, and a taller all-day area.

export const overflowGuards = {
  namesDate: ({ event }: Step) => isDate((event as EventOf<'list.open'>).date),
};

export const overflowActions = {
  rememberListDate: update(({ event }) => ({
    listDate: toDate(readDay((event as EventOf<'list.open'>).date)),
  })),
  forgetListDate: update(() => ({ listDate: null })),
};

const close = { target: 'closed', actions: 'forgetListDate' } as const;

export const listRegion = {
  initial: 'closed',
  on: { 'list.open': { guard: 'namesDate', target: '.open', actions: 'rememberListDate' } },
  states: {
    closed: {},
    open: { tags: 'overlay', on: { 'list.close': close, 'view.moved': close } },
  },
} as const;

export const allDayRegion = {
  initial: 'collapsed',
  states: {
    collapsed: { on: { 'allDay.toggle': 'expanded' } },
    expanded: { on: { 'allDay.toggle': 'collapsed' } },
  },
} as const;
