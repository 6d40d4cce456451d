// Generates paths from the shipped chart, with nothing of it replaced.
import { expect } from 'chai';
import { calendarMachine } from 'statecal/machine';
import { getAdjacencyMap, getShortestPaths } from 'xstate/graph';
import { TODAY } from './dates.js';
import { ENTRIES, ask, initialState, merge, nextState, sentFor } from './oracle.js';
import { givingStore } from './store.js';

const MAX_STATES = 60;

const dataOf = (state) => ({
  ...merge('data', state),
  entries: [...ENTRIES, ...ask('data', state).flatMap(({ entries = [] }) => entries)],
});

/** The chart with the oracle beside it. A step includes what follows by itself, such as a load that needs no download. */
function advance({ chart, state: before }, event, scope) {
  const state = nextState(before, event);
  const data = dataOf(state);
  const events = [
    ...sentFor(before, event, state),
    ...(JSON.stringify(data) === JSON.stringify(dataOf(before)) ? [] : [givingStore(data)]),
    ...ask('relays', before, event, state),
  ];
  const position = { chart: events.reduce((last, one) => calendarMachine.transition(last, one, scope), chart), state };
  const [sequel] = ask('sequel', state);
  if (sequel) return advance(position, sequel, scope);
  expect(position.chart.value, `the bare chart after ${JSON.stringify(event)}`).to.deep.equal(merge('value', state));
  return position;
}

/** What `xstate/graph` traverses. Its moves are `{ type: label, event }`, so an edge keeps its name when its date differs. */
function traversal({ start = [], events, key = () => '' }) {
  let scope;
  const logic = {
    getInitialSnapshot(givenScope) {
      scope = givenScope;
      const empty = calendarMachine.getInitialSnapshot(scope, { today: TODAY });
      const chart = calendarMachine.transition(empty, givingStore(dataOf(initialState())), scope);
      return start.reduce((position, event) => advance(position, event, scope), { chart, state: initialState() });
    },
    transition: (position, { event }) => advance(position, event, scope),
  };
  const seen = new Set();
  const options = {
    events: ({ state }) =>
      Object.entries(events(state))
        .filter(([, event]) => event)
        .map(([type, event]) => ({ type, event })),
    // Dates have no end, so two positions are the same when their states and the scenario's key are.
    serializeState({ chart, state }) {
      const text = JSON.stringify([chart.value, key(state)]);
      if (seen.add(text).size > MAX_STATES)
        throw new Error(`Over ${MAX_STATES} states: split the scenario, or coarsen its key`);
      return text;
    },
  };
  return { logic, options };
}

/** Where each of the scenario's events leads from each state that it reaches, as `{ event, chart, state }`. */
export function movesOf(scenario) {
  const { logic, options } = traversal(scenario);
  return Object.values(getAdjacencyMap(logic, options))
    .flatMap(({ transitions }) => Object.values(transitions))
    .map(({ event: { event }, state }) => ({ event, ...state }));
}

/** Lists of events that between them try each of the scenario's events in each state that it reaches. */
export function pathsOf(scenario) {
  const { logic, options } = traversal(scenario);
  const graph = Object.entries(getAdjacencyMap(logic, options));
  const untried = new Map(
    graph.map(([name, { transitions }]) => [name, new Set(Object.values(transitions).map(({ event }) => event.type))]),
  );
  const untriedAt = (position) => untried.get(options.serializeState(position)) ?? new Set();
  const untriedMove = (position) => options.events(position).find(({ type }) => untriedAt(position).has(type));

  /** The shortest way to an untried move, and that move. */
  function movesFrom(fromState) {
    const toState = (position) => untriedAt(position).size > 0;
    if (untriedMove(fromState)) return [untriedMove(fromState)];
    const [route] = getShortestPaths(logic, { ...options, fromState, toState });
    // Only the route's events can be trusted: with a coarse key, its states may be those of another route.
    const moves = route?.steps.slice(1).map(({ event }) => event) ?? [];
    const last = untriedMove(moves.reduce(logic.transition, fromState));
    return last ? [...moves, last] : [];
  }

  const paths = [];
  while ([...untried.values()].some(({ size }) => size)) {
    const path = [];
    let position = graph[0][1].state;
    for (let moves; (moves = movesFrom(position)).length;) {
      for (const move of moves) {
        untriedAt(position).delete(move.type);
        position = logic.transition(position, move);
        path.push(move.event);
      }
    }
    if (!path.length) throw new Error(`Some of the events of "${scenario.name}" cannot be reached again`);
    paths.push([...(scenario.start ?? []), ...path]);
  }
  return paths;
}
