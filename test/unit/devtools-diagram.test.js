import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMachine } from 'xstate';
import { calendarMachine } from '../../machines/index.js';
import { activeIds, readChart } from '../../src/devtools/chart.js';
import { layOut } from '../../src/devtools/layout.js';
import { offersOf } from '../../src/devtools/samples.js';

const measure = (text, kind) => text.length * (kind === 'name' ? 7 : 5.5);
const texts = (labels) => labels.map(({ text }) => text);
const arrowsOf = ({ arrows }) => arrows.map(({ from, to, labels }) => [from?.name, to.name, ...texts(labels)]);
const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)];
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const contains = (a, b) =>
  a.x <= b.x && a.y <= b.y && b.x + b.width <= a.x + a.width && b.y + b.height <= a.y + a.height;

/** Every state and transition is there, inside its box, and nothing is written over anything else. */
function expectLegible(machine, room) {
  const { boxes, labels, lines } = layOut(readChart(machine.root), room, measure);
  const nodes = nodesOf(machine.root);
  const boxOf = (id) => boxes.find(({ state }) => state.id === id);
  const defined = nodes.flatMap((node) =>
    [...[...node.transitions.values()].flat(), ...(node.always ?? [])].map(({ eventType, target }) =>
      JSON.stringify([node.id, eventType, target?.[0].id ?? null]),
    ),
  );
  expect(boxes.map(({ state }) => state.id)).toEqual(nodes.map(({ id }) => id));
  expect(labels.map(({ key }) => key).sort()).toEqual([...new Set(defined)].sort());

  for (const { id, parent } of nodes.slice(1)) {
    expect(contains(boxOf(parent.id), boxOf(id))).toBe(true);
    const siblings = Object.values(parent.states).filter((other) => other.id !== id);
    expect(siblings.some((other) => overlap(boxOf(other.id), boxOf(id)))).toBe(false);
  }
  const names = boxes.map(({ x, y, state }) => ({
    x: x + 9,
    y: y + 6,
    width: measure(state.name, 'name'),
    height: 14,
  }));
  const strokes = lines.flatMap(({ points }) =>
    points.slice(1).map(([x, y], index) => {
      const [fromX, fromY] = points[index];
      return { x: Math.min(x, fromX), y: Math.min(y, fromY), width: Math.abs(x - fromX), height: Math.abs(y - fromY) };
    }),
  );
  for (const label of labels) {
    expect([...labels, ...names, ...strokes].filter((other) => other !== label && overlap(label, other))).toEqual([]);
    expect(boxes.filter((box) => overlap(box, label) && !contains(box, label))).toEqual([]);
  }
  const touches = ({ id }, [x, y]) => {
    const box = boxOf(id);
    return (x === box.x || x === box.x + box.width) && y > box.y && y < box.y + box.height;
  };
  for (const { arrow, points } of lines) {
    expect(touches(arrow.to, points.at(-1))).toBe(true);
    if (arrow.from) expect(touches(arrow.from, points[0])).toBe(true);
  }
}

const shapes = fc.letrec((tie) => ({
  state: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('state'), { minLength: 1, maxLength: 4 })),
})).state;

const machines = fc
  .tuple(
    fc.array(shapes, { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(20))),
    fc.boolean(),
  )
  .map(([shape, moves, isParallel]) => {
    const all = [];
    const make = (children) => {
      const state = { id: `n${all.length}`, on: {} };
      all.push(state);
      if (!children.length) return state;
      const states = Object.fromEntries(children.map((child, index) => [`s${index}`, make(child)]));
      return Object.assign(state, { initial: 's0', states });
    };
    const root = make(shape);
    if (isParallel) Object.assign(root, { type: 'parallel', initial: undefined });
    for (const [from, to, length] of moves) {
      all[from % all.length].on['e'.repeat(length + 1)] = length % 5 ? `#n${to % all.length}` : {};
    }
    return createMachine(root);
  });

describe('the diagram', () => {
  const machine = createMachine({
    id: 'm',
    type: 'parallel',
    on: { reset: '.edit.idle', ping: {} },
    states: {
      edit: {
        initial: 'idle',
        states: {
          idle: { on: { grab: 'drag.moving', hop: '#m.other' } },
          drag: { initial: 'moving', states: { moving: { on: { drop: '#m.edit.saving' } } } },
          saving: { after: { 500: 'idle' }, always: { guard: 'isSaved', target: 'idle' } },
        },
      },
      other: {},
    },
  });
  const chart = readChart(machine.root);

  it('reads arrows from a machine that it has never seen', () => {
    const [edit] = chart.children;
    expect(arrowsOf(edit)).toEqual([
      ['idle', 'drag', 'grab to moving'],
      ['drag', 'saving', 'drop from moving'],
      ['saving', 'idle', 'after 500', '[isSaved]'],
      [undefined, 'idle', 'reset'],
    ]);
    expect(texts(chart.notes)).toEqual(['↻ ping']);
    expect(texts(edit.children[0].notes)).toEqual(['hop → other']);
    expect(edit.children.map(({ isInitial }) => isInitial)).toEqual([true, false, false]);
  });

  it('finds the active states', () => {
    expect(activeIds(chart, { edit: { drag: 'moving' }, other: {} })).toEqual([
      'm',
      'm.edit',
      'm.edit.drag',
      'm.edit.drag.moving',
      'm.other',
    ]);
  });

  it.each([0, 320, 390, 700])("draws all of the calendar's chart legibly in %i px", (room) => {
    expectLegible(calendarMachine, room);
  });

  it('draws any chart legibly', () => {
    fc.assert(fc.property(machines, fc.nat(800), expectLegible), { seed: 3, numRuns: 300 });
  });
});

describe('the event buttons', () => {
  const context = { activeDate: { year: 2025, month: 12, day: 28 } };

  it("take payloads from the calendar, and leave out events that are not a user's", () => {
    const types = ['nav.goto', 'menu.open', 'clock.tick', 'xstate.done.actor.load', '*'];
    expect(offersOf(types, context, 'review', () => true).map(({ event }) => event)).toEqual([
      { type: 'nav.goto', date: '2026-01-04' },
      { type: 'menu.open', entryId: 'review' },
    ]);
  });

  it('try simple payloads for an unknown event, even when a guard throws', () => {
    const can = (event) => event.type === 'bare' || (event.type === 'dated' && event.date.length === 10);
    const offers = offersOf(['bare', 'dated', 'constructor'], context, undefined, can);
    expect(offers.map(({ event, possible }) => [event, possible])).toEqual([
      [{ type: 'bare' }, true],
      [{ type: 'dated', date: '2025-12-28' }, true],
      [{ type: 'constructor' }, false],
    ]);
  });
});

it('can be imported without a DOM', async () => {
  expect(Object.keys(await import('../../src/devtools/index.js'))).toEqual(['LmsCalendarInspector']);
});
