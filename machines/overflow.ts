import { isDate, readDay, toDate } from '../src/core/date.js';
import { textOf } from '../src/core/entry.js';
import { chart, update } from './chart.js';
import type { EventOf, Step } from './types.js';

// The two ways to see entries that did not fit: a day's full list, and a taller all-day area.

const guards = {
  namesDate: ({ event }: Step) => isDate((event as EventOf<'list.open'>).date),
};

const actions = {
  rememberListDate: update(({ event }) => {
    const { date, resourceId } = event as EventOf<'list.open'>;
    return { listDate: toDate(readDay(date)), listResource: resourceId === undefined ? null : textOf(resourceId) };
  }),
  forgetListDate: update(() => ({ listDate: null, listResource: null })),
};

const close = { target: 'closed', actions: 'forgetListDate' } as const;

const { createStateConfig } = chart.extend({ guards, actions });

const list = createStateConfig({
  initial: 'closed',
  on: { 'list.open': { guard: 'namesDate', target: '.open', actions: 'rememberListDate' } },
  states: {
    closed: {},
    open: { tags: 'overlay', on: { 'list.close': close, 'view.moved': close } },
  },
});

const allDay = createStateConfig({
  initial: 'collapsed',
  states: {
    collapsed: { on: { 'allDay.toggle': 'expanded' } },
    expanded: { on: { 'allDay.toggle': 'collapsed' } },
  },
});

export const overflow = { guards, actions, list, allDay };
