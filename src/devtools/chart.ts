// Turns a machine's definition into what a diagram shows. It knows no state or event by name.
import type { AnyStateNode, AnyTransitionDefinition, StateValue } from 'xstate';

/** A transition, by the ids of its states. `on` is empty when it needs no event, and `to` null when it has no target. */
export interface Move {
  from: string;
  on: string;
  to: string | null;
}

export interface Label {
  text: string;
  /** The `keyOf` the move that it names. */
  key: string;
}

/** Joins two children of one state. Without `from`, it leaves any of them. */
export interface Arrow {
  from: ChartState | undefined;
  to: ChartState;
  labels: Label[];
}

export interface ChartState {
  id: string;
  name: string;
  isInitial: boolean;
  children: ChartState[];
  arrows: Arrow[];
  /** The transitions that are written inside the box, most of them because they stay in it. */
  notes: Label[];
}

export const keyOf = ({ from, on, to }: Move): string => JSON.stringify([from, on, to]);

export const movesOf = ({ source, eventType, target }: AnyTransitionDefinition): Move[] =>
  (target?.length ? target : [null]).map((node) => ({ from: source.id, on: eventType, to: node?.id ?? null }));

/** XState's own event types, such as `xstate.done.actor.loadLocale`, in a word or two. */
function shortName(type: string): string {
  const [, kind, detail] = /^xstate\.(\w+)\.([^.]+)/.exec(type) ?? [];
  return kind === 'after' ? `after ${detail}` : (kind ?? type);
}

function textOf({ eventType, guard }: AnyTransitionDefinition): string {
  if (eventType) return shortName(eventType);
  const name = typeof guard === 'object' ? (guard as { type: string }).type : guard;
  return typeof name === 'string' ? `[${name}]` : 'always';
}

/** From the root down to the node. */
const lineOf = (node: AnyStateNode): AnyStateNode[] => (node.parent ? [...lineOf(node.parent), node] : [node]);

function addOnce(labels: Label[], label: Label): void {
  if (!labels.some(({ key }) => key === label.key)) labels.push(label);
}

export function readChart(root: AnyStateNode): ChartState {
  const states = new Map<AnyStateNode, ChartState>();
  const read = (node: AnyStateNode): ChartState => {
    const state = {
      id: node.id,
      name: node.key,
      isInitial: node.parent?.type === 'compound' && node.parent.initial.target.includes(node),
      children: Object.values(node.states).map(read),
      arrows: [],
      notes: [],
    };
    states.set(node, state);
    return state;
  };

  function place(source: AnyStateNode, target: AnyStateNode | undefined, text: string, key: string): void {
    const { notes } = states.get(source)!;
    if (!target || target === source) return addOnce(notes, { text: `↻ ${text}`, key });
    const [down, up] = [lineOf(source), lineOf(target)];
    let depth = up.findIndex((node, index) => node !== down[index]);
    // Regions are drawn apart, so an arrow from their parent starts inside the region that it leads to.
    if (depth === down.length && source.type === 'parallel') depth++;
    const [from, to, parent] = [down[depth], up[depth], up[depth - 1]];
    if (!to || !parent || parent.type === 'parallel') return addOnce(notes, { text: `${text} → ${target.key}`, key });

    // An arrow joins siblings; the label names an end that lies deeper.
    const ends = [from && from !== source && `from ${source.key}`, to !== target && `to ${target.key}`];
    const { arrows } = states.get(parent)!;
    const fresh = { from: from && states.get(from), to: states.get(to)!, labels: [] };
    const arrow = arrows.find((other) => other.from === fresh.from && other.to === fresh.to) ?? fresh;
    if (arrow === fresh) arrows.push(fresh);
    addOnce(arrow.labels, { text: [text, ...ends.filter(Boolean)].join(' '), key });
  }

  const chart = read(root);
  for (const node of states.keys()) {
    for (const transition of [...[...node.transitions.values()].flat(), ...(node.always ?? [])]) {
      movesOf(transition).forEach((move, index) =>
        place(node, transition.target?.[index], textOf(transition), keyOf(move)),
      );
    }
  }
  return chart;
}

/** The ids of the states that a snapshot's value names, with the state itself. */
export function activeIds(state: ChartState, value: StateValue | undefined): string[] {
  const inner = typeof value === 'string' ? { [value]: {} } : (value ?? {});
  const active = state.children.filter(({ name }) => Object.hasOwn(inner, name));
  return [state.id, ...active.flatMap((child) => activeIds(child, inner[child.name]))];
}
