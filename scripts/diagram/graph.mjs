// Decides which boxes and arrows stand for a machine. It knows no state or event by name.
import { loadSource } from '../source.mjs';

const { guardOf, keyOf, movesOf, shortName } = await loadSource('src/devtools/chart.ts');

const FEWEST_IN_CLUSTER = 3;

const unique = (values) => [...new Set(values)];

function groupBy(values, nameOf) {
  const groups = new Map();
  for (const value of values) groups.set(nameOf(value), [...(groups.get(nameOf(value)) ?? []), value]);
  return [...groups.values()];
}

/** From the root down to the node. */
const lineOf = (node) => (node.parent ? [...lineOf(node.parent), node] : [node]);
const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)];

/** An arrow joins two children of its `home`, or leaves any of them. A link without `to` is written inside its home. */
function linkOf(source, target, text) {
  if (!target || target === source) return { home: source, text: `↻ ${text}` };
  const [down, up] = [lineOf(source), lineOf(target)];
  let depth = up.findIndex((node, index) => node !== down[index]);
  // Regions are drawn apart, so an arrow from their parent starts inside the region that it leads to.
  if (depth === down.length && source.type === 'parallel') depth++;
  const [from, to, home] = [down[depth], up[depth], up[depth - 1]];
  if (!to || !home || home.type === 'parallel') return { home: source, text: `${text} → ${target.key}` };
  const ends = [from && from !== source && `from ${source.key}`, to !== target && `to ${target.key}`];
  return { home, from, to, text: [text, ...ends.filter(Boolean)].join(' ') };
}

const linksOf = (root) =>
  nodesOf(root).flatMap((node) =>
    [...[...node.transitions.values()].flat(), ...(node.always ?? [])].flatMap((transition) => {
      const guard = guardOf(transition);
      const text = shortName(transition.eventType) || (guard ? `[${guard}]` : 'always');
      return movesOf(transition).map((move, index) => ({
        ...linkOf(node, transition.target?.[index], text),
        key: keyOf(move),
        guard,
      }));
    }),
  );

/** One label for the links that read the same. Where only some of `members` have it, it names the others. */
const labelsOf = (links, members = []) =>
  groupBy(links, ({ text }) => text).map((same) => {
    const others = members.filter((member) => !same.some(({ home, from }) => (from ?? home) === member));
    return {
      text: same[0].text,
      except: others.length ? `not from ${others.map(({ key }) => key).join(', ')}` : undefined,
      keys: unique(same.map(({ key }) => key)),
      guards: unique(same.flatMap(({ guard }) => guard ?? [])),
    };
  });

/** Leaves that are entered from the same siblings, and that lead on, can share their arrows. */
function clustersOf(states, arrows) {
  const sourcesOf = (state) => unique(arrows.filter(({ to }) => to === state).map(({ from }) => from?.key ?? ''));
  const fits = (state) =>
    state.type === 'atomic' && sourcesOf(state).some(Boolean) && arrows.some(({ from }) => from === state);
  return groupBy(states.filter(fits), (state) => sourcesOf(state).sort().join()).filter(
    ({ length }) => length >= FEWEST_IN_CLUSTER,
  );
}

function read(node, links) {
  const own = links.filter(({ home }) => home === node);
  const arrows = own.filter(({ to }) => to);
  const states = Object.values(node.states);
  const clusters = clustersOf(states, arrows);
  const membersOf = (state) => clusters.find((members) => members.includes(state));
  const idOf = (state) => (state ? (membersOf(state)?.map(({ id }) => id) ?? [state.id]).join('+') : `${node.id}.*`);

  function childOf(state) {
    const members = membersOf(state);
    if (!members) return read(state, links);
    if (state !== members[0]) return [];
    const shared = links.filter(({ home }) => members.includes(home));
    return {
      kind: 'cluster',
      id: idOf(state),
      name: members.map(({ key }) => key).join(' or '),
      notes: labelsOf(shared, members),
      children: members.map((member) => read(member, [])),
      arrows: [],
    };
  }

  const any = { kind: 'any', id: idOf(), name: 'any', notes: [], children: [], arrows: [] };
  return {
    kind: states.length ? 'group' : 'leaf',
    id: node.id,
    name: node.key,
    isInitial: node.parent?.type === 'compound' && node.parent.initial.target.includes(node),
    notes: labelsOf(own.filter(({ to }) => !to)),
    children: [...(arrows.some(({ from }) => !from) ? [any] : []), ...states.flatMap(childOf)],
    arrows: groupBy(arrows, ({ from, to }) => `${idOf(from)} ${idOf(to)}`).map((same) => ({
      from: idOf(same[0].from),
      to: idOf(same[0].to),
      labels: labelsOf(same, membersOf(same[0].from)),
    })),
  };
}

/** A graph for each region of a parallel machine, and one for the root's own transitions. */
export function graphsOf({ root }) {
  const chart = read(root, linksOf(root));
  return [...chart.children, { ...chart, children: [] }];
}
