// Which groups of resources are folded, and which resource is the active one.
import { textOf } from '../src/core/entry.js';
import { chart, updateIfChanged } from './chart.js';
import { restoredBy } from './saved-state.js';
import type { EventOf, Step } from './types.js';

const givenId = ({ event }: Step): unknown => (event as EventOf<'resource.toggle'>).resourceId;

const guards = {
  namesGroup: (step: Step) => !!textOf(givenId(step)),
  namesResource: (step: Step) => givenId(step) === '' || !!textOf(givenId(step)),
  restoresFolds: (step: Step) => !!restoredBy(step),
  hasFolds: ({ context }: Step) => context.foldedResources.length > 0,
  hasNoFolds: ({ context }: Step) => !context.foldedResources.length,
};

const actions = {
  toggleGroup: updateIfChanged((step) => {
    const [id, folded] = [textOf(givenId(step)), step.context.foldedResources];
    return { foldedResources: folded.includes(id) ? folded.filter((other) => other !== id) : [...folded, id] };
  }),
  restoreFolds: updateIfChanged((step) => ({ foldedResources: (restoredBy(step)!.foldedResources ?? []).map(textOf) })),
  rememberResource: updateIfChanged((step) => ({ activeResource: textOf(givenId(step)) })),
};

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'unfolded',
  on: {
    'resource.toggle': { guard: 'namesGroup', actions: 'toggleGroup' },
    'resource.goto': { guard: 'namesResource', actions: 'rememberResource' },
    'state.restore': { guard: 'restoresFolds', actions: 'restoreFolds' },
  },
  states: {
    unfolded: { always: { guard: 'hasFolds', target: 'folded' } },
    folded: { always: { guard: 'hasNoFolds', target: 'unfolded' } },
  },
});

export const resources = { guards, actions, region };
