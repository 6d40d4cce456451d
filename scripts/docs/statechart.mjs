// The chart's diagrams and tables, from the machine and its event type.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { loadSource } from '../source.mjs';
import { code, table } from './markdown.mjs';

const { calendarMachine } = await loadSource('machines/index.ts');

const childrenOf = (node) => Object.values(node.states);
const nodesOf = (node) => [node, ...childrenOf(node).flatMap(nodesOf)];
const transitionsOf = (node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])];
const idOf = (node) => node.path.join('_');

function labelOf({ eventType, guard }) {
  if (eventType === '') return `[${guard?.type ?? guard}]`;
  return eventType
    .replace(/^xstate\.(done|error)\.actor\.(.*)/, '$2 $1')
    .replace(/^xstate\.after\.(\d+).*/, 'after $1 ms');
}

/** One arrow for all transitions between two states. Those that a parent handles start from "any". */
function arrowsIn(parent) {
  const labels = new Map();
  for (const source of nodesOf(parent)) {
    for (const transition of transitionsOf(source)) {
      const [target] = transition.target ?? [];
      if (target?.parent !== parent) continue;
      const arrow = `${source === parent ? `${idOf(parent)}_any` : idOf(source)} --> ${idOf(target)}`;
      labels.set(arrow, new Set(labels.get(arrow)).add(labelOf(transition)));
    }
  }
  const any = [...labels.keys()].some((arrow) => arrow.includes('_any '))
    ? [`state "(any)" as ${idOf(parent)}_any`]
    : [];
  return [...any, ...[...labels].map(([arrow, names]) => `${arrow}: ${[...names].join(', ')}`)];
}

function linesOf(node) {
  const head = `state "${node.key}" as ${idOf(node)}`;
  if (!childrenOf(node).length) return [head];
  const inside = [`[*] --> ${idOf(node.initial.target[0])}`, ...childrenOf(node).flatMap(linesOf), ...arrowsIn(node)];
  return [`${head} {`, ...inside.map((line) => `  ${line}`), '}'];
}

const diagram = (region) => ['```mermaid', 'stateDiagram-v2', 'direction LR', ...linesOf(region), '```'].join('\n');

/** The comment and the fields of each member of the `ChartEvent` union. */
function declaredEvents() {
  const text = readFileSync('machines/types.ts', 'utf8');
  const source = ts.createSourceFile('types.ts', text, ts.ScriptTarget.Latest, true);
  const union = source.statements.find((statement) => statement.name?.text === 'ChartEvent').type;
  return union.types.map((member, index) => {
    const before = text.slice(union.types[index - 1]?.end ?? union.pos, member.getStart());
    const declaration = member.getText().replace(/\s+/g, ' ');
    const fields = [...declaration.matchAll(/(\w+\??): /g)].map(([, name]) => name).slice(1);
    return {
      type: /type: '([^']+)'/.exec(declaration)[1],
      fields: [...fields, ...(/& (\w+)/.exec(declaration)?.slice(1) ?? [])],
      meaning: /\/\*\*(.*)\*\//s
        .exec(before)[1]
        .replace(/\s*\n\s*\*/g, '')
        .trim(),
    };
  });
}

function eventRows() {
  const events = declaredEvents();
  const nodes = nodesOf(calendarMachine.root);
  const undeclared = calendarMachine.events.filter(
    (type) => !type.startsWith('xstate.') && !events.some((event) => event.type === type),
  );
  if (undeclared.length) throw new Error(`ChartEvent does not declare ${undeclared.join(', ')}`);
  return events.map(({ type, fields, meaning }) => {
    const states = nodes.filter((node) => node.transitions.has(type)).map((node) => node.path.join('.'));
    if (!states.length) throw new Error(`No state handles ${type}`);
    return [
      code(type),
      fields.map(code).join(', '),
      states.map((path) => (path ? code(path) : 'any state')).join(', '),
      meaning,
    ];
  });
}

function tagTable() {
  const nodes = nodesOf(calendarMachine.root);
  const tags = [...new Set(nodes.flatMap((node) => node.tags))].sort();
  const statesOf = (tag) => nodes.filter((node) => node.tags.includes(tag)).map((node) => code(node.path.join('.')));
  return table(
    ['Tag', 'States'],
    tags.map((tag) => [code(tag), statesOf(tag).join(', ')]),
  );
}

const publicRows = eventRows()
  .filter(([, , , meaning]) => !meaning.startsWith('Internal'))
  .map(([type, fields, , meaning]) => [[type, fields].filter(Boolean).join(' '), meaning]);

export default {
  'docs/statechart.md': { events: table(['Event and fields', 'Meaning'], publicRows), tags: tagTable() },
  'machines/README.md': {
    diagram: childrenOf(calendarMachine.root).map(diagram).join('\n\n'),
    events: table(['Event', 'Fields', 'Handled in', 'Meaning'], eventRows()),
  },
};
