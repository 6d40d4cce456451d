// The notice that offers to undo the latest edit.
import { isIntegerIn } from '../src/core/date.js';
import { storeOf } from '../src/store/context.js';
import { nextTurn } from '../src/store/history.js';
import { chart, update } from './chart.js';
import type { EventOf, Step } from './types.js';

const guards = {
  namesStep: ({ event }: Step) => isIntegerIn((event as EventOf<'notice.show'>).step, 1, Infinity),
  /** Undo would take back something else, or nothing. */
  noticeIsOutdated({ context }: Step) {
    const store = storeOf(context);
    return !context.editable || (!!store && nextTurn(store, 'undo')?.[0]!.step.group !== context.noticeStep);
  },
};

const actions = {
  rememberStep: update(({ event }) => ({ noticeStep: (event as EventOf<'notice.show'>).step })),
  forgetStep: update(() => ({ noticeStep: null })),
};

const hide = { target: '#calendar.notice.hidden', actions: 'forgetStep' } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'hidden',
  on: { 'notice.show': { guard: 'namesStep', target: '.shown', actions: 'rememberStep' } },
  states: {
    hidden: {},
    shown: {
      initial: 'waiting',
      always: { guard: 'noticeIsOutdated', ...hide },
      on: { 'notice.hide': hide },
      states: {
        waiting: { after: { 8000: hide }, on: { 'notice.hold': 'held' } },
        held: { on: { 'notice.release': 'waiting' } },
      },
    },
  },
});

export const notice = { guards, actions, region };
