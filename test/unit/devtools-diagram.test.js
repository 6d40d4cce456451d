import { describe, expect, it } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { calendarMachine } from '../../machines/index.js';
import { drawingsOf } from '../../scripts/diagram/index.mjs';
import { activeIds, keyOf, movesOf, readChart } from '../../src/devtools/chart.js';
import { DRAWINGS } from '../../src/devtools/layout.generated.js';
import { rowsOf, summaryOf } from '../../src/devtools/log-rows.js';
import { offersOf } from '../../src/devtools/samples.js';
import { changesBetween, lightsOf, refusalAt } from '../../src/devtools/steps.js';

const nodesOf = (node) => [node, ...Object.values(node.states).flatMap(nodesOf)];
const overlap = ([x, y, width, height], [left, top, across, down]) =>
  x < left + across && left < x + width && y < top + down && top < y + height;
const contains = ([x, y, width, height], [left, top, across, down]) =>
  x <= left && y <= top && left + across <= x + width && top + down <= y + height;

describe("the calendar's layout", () => {
  it('has every state and transition; if not, run `npm run docs`', () => {
    const nodes = nodesOf(calendarMachine.root);
    const states = DRAWINGS.flatMap(({ id, boxes }) => [
      id,
      ...boxes.flatMap((box) => (box.kind === 'leaf' || box.kind === 'group' ? box.id : [])),
    ]);
    expect(states.sort()).toEqual(nodes.map(({ id }) => id).sort());
    const transitions = nodes.flatMap((node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])]);
    const drawn = DRAWINGS.flatMap(({ labels, notes }) => [...labels, ...notes].flatMap(({ keys }) => keys));
    expect(new Set(drawn)).toEqual(new Set(transitions.flatMap(movesOf).map(keyOf)));
  });

  it.each(DRAWINGS)('writes nothing over anything else in $name, and fits a phone', (drawing) => {
    const { width, height, boxes, labels, arrows } = drawing;
    expect(width).toBeLessThanOrEqual(420);
    const items = [...boxes, ...labels];
    for (const { frame } of items) {
      expect(contains([0, 0, width, height], frame)).toBe(true);
      const crosses = (other) => overlap(frame, other) && !contains(frame, other) && !contains(other, frame);
      expect(items.filter((other) => crosses(other.frame))).toEqual([]);
    }
    arrows.forEach(({ points }, index) => {
      for (const [at, [x, y]] of points.slice(1).entries()) {
        const [fromX, fromY] = points[at];
        const stroke = [Math.min(x, fromX), Math.min(y, fromY), Math.abs(x - fromX), Math.abs(y - fromY)];
        expect(labels.filter(({ owner, frame }) => owner !== index && overlap(frame, stroke))).toEqual([]);
      }
    });
  });
});

describe('the diagram of another machine', () => {
  const machine = createMachine({
    id: 'm',
    type: 'parallel',
    on: { reset: '.edit.idle', ping: {} },
    states: {
      edit: {
        initial: 'idle',
        states: {
          idle: { on: { grab: 'drag.moving', hop: '#m.tool' } },
          drag: { initial: 'moving', states: { moving: { on: { drop: '#m.edit.saving' } } } },
          saving: { after: { 500: 'idle' }, always: { guard: 'isSaved', target: 'idle' } },
        },
      },
      tool: {
        initial: 'none',
        states: {
          none: { on: { a: 'pen', b: 'brush', c: 'rubber' } },
          pen: { on: { stop: 'none', dry: 'none' } },
          brush: { on: { stop: 'none', dry: 'none' } },
          rubber: { on: { stop: 'none' } },
        },
      },
    },
  });

  it('merges parallel arrows, and the arrows of states that are entered alike', async () => {
    const [edit, tool, root] = await drawingsOf(machine);
    expect(edit.arrows.map(({ text }) => text)).toEqual([
      'any to idle on reset',
      'idle to drag on grab to moving',
      'drag to saving on drop from moving',
      'saving to idle on after 500, [isSaved]',
    ]);
    expect(edit.labels.find(({ owner }) => owner === 'm.edit.idle').text).toBe('hop → tool');
    expect(tool.arrows.map(({ text }) => text)).toEqual([
      'none to pen or brush or rubber on a, b, c',
      'pen or brush or rubber to none on stop, dry (not from rubber)',
    ]);
    expect(root.notes.map(({ text }) => text)).toEqual(['↻ ping']);
  });

  it('finds the active states', () => {
    const ids = activeIds(readChart(machine.root), { edit: { drag: 'moving' }, tool: 'pen' });
    expect(ids).toEqual(['m', 'm.edit', 'm.edit.drag', 'm.edit.drag.moving', 'm.tool', 'm.tool.pen']);
  });
});

const step = (type, from, to, fields) => ({
  at: 0,
  event: { type, ...fields },
  transitions: from ? [{ from, on: type, to: to ?? null }] : [],
});
const data = (cause) => step('data.update', 'calendar', null, { cause });

describe('a step', () => {
  const snapshot = createActor(calendarMachine).getSnapshot();
  const historyOf = (...steps) => ({
    chart: readChart(calendarMachine.root),
    steps,
    cursor: steps.length - 1,
    snapshotAt: () => snapshot,
  });

  it.each([
    ['edit.move', 'refused by mayEdit'],
    ['edit.delete', 'refused by deleteNeedsScope, mayEdit'],
    ['edit.commit', 'no active state handles it'],
    ['', 'no active state handles it'],
    ['screen', undefined],
  ])('of "%s" without transitions is explained as: %s', (type, text) => {
    expect(refusalAt(historyOf(step(type)), 0)?.text).toBe(text);
  });

  it('stays lit through the data and typing that follow it', () => {
    const { taken } = lightsOf(historyOf(step('nav.next', 'calendar.view'), step('screen'), data('entries')));
    expect([...taken]).toEqual(['calendar.view nav.next', 'calendar data.update']);
  });

  it('has its changes listed by field, with a date as one value', () => {
    const [day, later] = [1, 2].map((day) => ({ year: 2025, month: 6, day }));
    const before = { day, loads: ['a'], draft: { start: 1, end: 2 } };
    expect(changesBetween(before, { day: later, loads: ['a'], draft: { start: 1, scope: 'all' } })).toEqual([
      { path: 'day', before: day, after: later },
      { path: 'draft.end', before: 2, after: undefined },
      { path: 'draft.scope', before: undefined, after: 'all' },
    ]);
  });
});

describe('the log', () => {
  const [idle, moving] = ['calendar.edit.idle', 'calendar.edit.moving'];
  const steps = [
    step('edit.move', idle, moving),
    step('drag.start', 'calendar.drag.idle', 'calendar.drag.dragging'),
    step('edit.commit'),
    step('edit.cancel', moving, idle),
    data('change'),
    data('history'),
    data('change'),
    step('screen'),
    step('screen'),
    step('edit.move'),
    step('edit.move', idle, moving),
    step('edit.preview', moving),
  ];
  const rows = (filter, isOpen = false) =>
    rowsOf(steps, filter, () => isOpen).map((row) =>
      row.fold ? `${row.fold.name} ${row.indices} ${summaryOf(steps, row)}`.trim() : row.indices[0],
    );

  it('folds gestures, ended or not, and runs', () => {
    expect(rows('')).toEqual([
      'drag 0,1,2,3 edit.move → edit.cancel',
      'data.update 4,5,6 change, history',
      'screen 7,8',
      9,
      'edit.move 10,11 edit.move → edit.preview',
    ]);
  });

  it('filters inside folds', () => {
    expect(rows('Ignored')).toEqual([2, 9]);
    expect(rows('data -history', true)).toEqual(['data.update 4,6 change', 4, 6]);
    expect(rows('dragging -')).toEqual([1]);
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
