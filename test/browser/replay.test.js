import { expect } from 'chai';
import { mount, record, settle } from './support/calendar.js';
import { MOVES, stageOf } from './support/random-moves.js';
import { Tape } from './support/replay.js';

const SEEDS = [1, 2, 3, 4];
/** Each round makes every move once, in an order of its own. */
const ROUNDS = 4;
const EDIT_EVENTS = ['entry-create', 'entry-change', 'entry-delete'];

/** Chooses from a list, by a linear congruential generator. */
function pickerOf(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function run(seed) {
  const tape = new Tape();
  const stage = stageOf(pickerOf(seed));
  const calendar = (stage.calendar = await mount({ inspect: tape.inspect, ...stage.properties }));
  for (const type of EDIT_EVENTS) calendar.addEventListener(type, stage.onEdit);
  for (let round = 0; round < ROUNDS; round++) {
    for (const left = Object.values(MOVES); left.length;) {
      const [move] = left.splice(left.indexOf(stage.pick(left)), 1);
      await move(stage);
      await calendar.updateComplete;
      await nextTask();
    }
  }
  await settle(calendar);
  // So that the notice's timer sends nothing later.
  calendar.send({ type: 'notice.hide' });
  await settle(calendar);
  return { tape, stage };
}

const pathsOf = (value) =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value).flatMap(([name, inner]) => pathsOf(inner).map((path) => `${name}.${path}`));

describe("A random run's events, replayed through transition()", () => {
  const met = new Set();

  for (const seed of SEEDS) {
    it(`give the same states, and reach no host (seed ${seed})`, async () => {
      const { tape, stage } = await run(seed);
      const { calendar, calls } = stage;
      const { snapshot, entries } = calendar;
      const heard = record(calendar, 'state-change', ...EDIT_EVENTS);
      for (const name of calls.splice(0)) met.add(`a call of ${name}`);

      expect(tape.replay().value).to.deep.equal(snapshot.value);
      await nextTask();
      expect({ calls, heard }).to.deep.equal({ calls: [], heard: [] });
      expect(calendar.snapshot).to.equal(snapshot);
      expect(calendar.entries).to.equal(entries);

      for (const { type, cause } of tape.events) met.add(cause ? `data: ${cause}` : type.replace(/\.(\d+|#\w+)$/, ''));
      for (const state of tape.states) {
        const { value, context } = JSON.parse(state);
        for (const path of pathsOf(value)) met.add(`in ${path}`);
        met.add(`a draft to ${context.draft?.action}`);
        if (context.draft?.entryId && context.draft.calendarId) met.add('a move to another calendar');
        if (context.hiddenCalendars.length) met.add('a hidden calendar');
      }
    });
  }

  it('hold, between them, all that the runs are meant to try', () => {
    const each = (prefix, ...names) => names.map((name) => prefix + name);
    const wanted = [
      ...each('a call of ', 'source', 'dayData', 'render', 'edit', 'save', 'respondWith', "a calendar's source"),
      ...each('a draft to ', 'create', 'change', 'delete', 'undo', 'redo', 'retry'),
      ...each('data: ', 'entries', '#source', 'work', 'home', 'saved', 'refused', 'failed'),
      ...each('in edit.', 'creating', 'moving', 'resizing', 'revising', 'choosing', 'saving'),
      ...each('xstate.done.actor.', 'loadSource', 'saveChange'),
      ...each('xstate.error.actor.', 'loadSource', 'saveChange'),
      ...each('in drag.', 'dragging', 'cancelled'),
      ...each('in selection.', 'partial', 'complete'),
      'in view.custom',
      'in menu.open',
      'in source.failed',
      'in notice.shown.waiting',
      'history.clear',
      'a move to another calendar',
      'a hidden calendar',
    ];
    expect(wanted.filter((name) => !met.has(name))).to.deep.equal([]);
  });
});
