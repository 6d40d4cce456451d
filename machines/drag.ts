// A pointer that leads the draft. The `edit` region holds what it drags.
import { and, not, or, stateIn } from 'xstate';
import { chart, update } from './chart.js';
import type { EventOf, Step } from './types.js';

type Guard = (step: Step) => boolean;

const isGesture = or(['creating', 'copying', 'moving', 'resizing'].map((edit) => stateIn({ edit }))) as Guard;
const namesAxis = ({ event }: Step) => ['move', 'across', 'down'].includes((event as EventOf<'drag.start'>).axis);

const guards = { canDrag: and([isGesture, namesAxis]) as Guard, gestureHasEnded: not(isGesture) as Guard };

const actions = {
  rememberAxis: update(({ event }) => ({ dragAxis: (event as EventOf<'drag.start'>).axis })),
  forgetAxis: update(() => ({ dragAxis: null })),
};

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'idle',
  states: {
    idle: { on: { 'drag.start': { guard: 'canDrag', target: 'dragging', actions: 'rememberAxis' } } },
    dragging: {
      exit: 'forgetAxis',
      always: { guard: 'gestureHasEnded', target: 'cancelled' },
      on: { 'drag.end': 'idle' },
    },
    // The pointer is still down, and lifting it must do nothing.
    cancelled: { on: { 'drag.end': 'idle' } },
  },
});

export const drag = { guards, actions, region };
