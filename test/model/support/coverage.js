// What the chart defines, and how much of it the element's own actor went through.
import { calendarMachine } from 'statecal/machine';

const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)];
const transitionsOf = (node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])];

/** The element runs its own copy of the chart, so transitions are matched by name. */
function nameOf(transition) {
  const { source, eventType, guard, target = [] } = transition;
  const place = (eventType ? source.transitions.get(eventType) : source.always).indexOf(transition) + 1;
  const condition = guard ? ` [${guard.type ?? guard.name ?? guard}]` : '';
  return `${source.id}: ${eventType || 'always'} #${place}${condition}${target.map(({ id }) => ` → ${id}`).join('')}`;
}

const NODES = nodesOf(calendarMachine.root);
const DEFINED = { states: NODES.map(({ id }) => id), transitions: NODES.flatMap(transitionsOf).map(nameOf) };

export class Coverage {
  #covered = new Set();

  /** Notes the actor's microsteps. They count once `confirm` is called, after a step's assertions have passed. */
  watch(actor) {
    const microsteps = [];
    actor.system.inspect((event) => {
      if (event.type === '@xstate.microstep' && event.actorRef === actor) microsteps.push(event);
    });
    return (assertedRegions) => {
      const isAsserted = ({ path }) => !path.length || assertedRegions.includes(path[0]);
      for (const { snapshot, _transitions } of microsteps.splice(0)) {
        for (const node of snapshot._nodes) if (isAsserted(node)) this.#covered.add(node.id);
        for (const taken of _transitions) if (isAsserted(taken.source)) this.#covered.add(nameOf(taken));
      }
    };
  }

  get missing() {
    return [...DEFINED.states, ...DEFINED.transitions].filter((name) => !this.#covered.has(name));
  }

  toString() {
    return Object.entries(DEFINED)
      .map(([kind, names]) => `${names.filter((name) => this.#covered.has(name)).length}/${names.length} ${kind}`)
      .join(', ');
  }
}
