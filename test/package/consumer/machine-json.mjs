// Run in plain Node, beside the installed package.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { calendarMachine } from 'statecal/machine';
import { createMachine } from 'xstate';

/** A function in place of a name stays a function here, and so differs from whatever the JSON holds. */
const nameOf = (step) => (typeof step === 'object' ? step.type : step);

const transitionOf = ({ eventType, guard, target, actions, reenter }) => ({
  eventType,
  guard: nameOf(guard),
  target: target?.map(({ id }) => id),
  actions: actions.map(nameOf),
  reenter,
});

// XState itself adds functions to the entry and exit of a state with `after`, so those two are read as written.
const outline = (node) => ({
  id: node.id,
  type: node.type,
  tags: node.tags,
  initial: node.initial.target.map(({ id }) => id),
  entry: [node.config.entry ?? []].flat().map(nameOf),
  exit: [node.config.exit ?? []].flat().map(nameOf),
  invoke: [node.config.invoke ?? []].flat().map(({ id, src }) => ({ id, src })),
  transitions: [...[...node.transitions.values()].flat(), ...(node.always ?? [])].map(transitionOf),
  states: Object.values(node.states).map(outline),
});

const loaded = createMachine(createRequire(import.meta.url)('statecal/machine.json'));
assert.deepEqual(outline(loaded.root), outline(calendarMachine.root));
