// What the rules say of the draft as it stands. They include the host's own, so the verdict arrives as an event.
import { and, not, stateIn } from 'xstate';
import { chart, update } from './chart.js';
import type { EventOf, Step } from './types.js';

type Guard = (step: Step) => boolean;

const hasOpenDraft = and([({ context }: Step) => !!context.draft, not(stateIn({ edit: 'saving' }))]) as Guard;
const givesReason = ({ event }: Step) => typeof (event as EventOf<'verdict.refuse'>).message === 'string';

const guards = { refusesDraft: and([hasOpenDraft, givesReason]) as Guard, draftIsClosed: not(hasOpenDraft) as Guard };

const actions = {
  rememberRefusal: update(({ event }) => ({ refusal: (event as EventOf<'verdict.refuse'>).message })),
  forgetRefusal: update(() => ({ refusal: null })),
};

const allow = { target: 'allowed', actions: 'forgetRefusal' } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'allowed',
  on: { 'verdict.refuse': { guard: 'refusesDraft', target: '.refused', actions: 'rememberRefusal' } },
  states: {
    allowed: {},
    refused: { always: { guard: 'draftIsClosed', ...allow }, on: { 'verdict.allow': allow } },
  },
});

export const verdict = { guards, actions, region };
