// Code that loads on first use, and did not arrive. It is not asked for again until this region says so.
import { chart, update } from './chart.js';
import type { EventOf, Step } from './types.js';

const guards = { namesCode: ({ event }: Step) => typeof (event as EventOf<'code.failed'>).name === 'string' };

const actions = {
  rememberFailedCode: update(({ context, event }) => ({
    failedCode: [...new Set([...context.failedCode, (event as EventOf<'code.failed'>).name])],
  })),
  forgetFailedCode: update(() => ({ failedCode: [] })),
};

const retry = { target: 'ready', actions: 'forgetFailedCode' } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'ready',
  on: { 'code.failed': { guard: 'namesCode', target: '.failed', actions: 'rememberFailedCode' } },
  states: {
    ready: {},
    failed: { tags: 'error', on: { 'code.retry': retry, 'view.moved': retry } },
  },
});

export const code = { guards, actions, region };
