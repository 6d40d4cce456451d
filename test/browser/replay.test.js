import { expect } from 'chai';
import { record } from './support/calendar.js';
import { Tape } from './support/replay.js';
import { EDIT_EVENTS, nextTask, seededRun } from './support/seeded-run.js';

const SEEDS = [1, 2, 3, 4, 5, 6];
const ROUNDS = 4;

const pathsOf = (value) =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value).flatMap(([name, inner]) => pathsOf(inner).map((path) => `${name}.${path}`));

describe("A random run's events, replayed through transition()", () => {
  const met = new Set();

  for (const seed of SEEDS) {
    it(`give the same states, and reach no host (seed ${seed})`, async () => {
      const tape = new Tape();
      const stage = await seededRun(seed, { rounds: ROUNDS, properties: { inspect: tape.inspect } });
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
      ...each(
        'a call of ',
        'source',
        'dayData',
        'render',
        'allowEdit',
        'edit',
        'save',
        'respondWith',
        "a calendar's source",
      ),
      ...each('a draft to ', 'create', 'copy', 'change', 'delete', 'undo', 'redo', 'retry'),
      ...each('data: ', 'entries', '#source', 'work', 'home', 'saved', 'refused', 'failed'),
      ...each('in edit.', 'creating', 'copying', 'moving', 'resizing', 'revising', 'choosing', 'saving'),
      ...each('xstate.done.actor.', 'loadSource', 'saveChange'),
      ...each('xstate.error.actor.', 'loadSource', 'saveChange'),
      ...each('in drag.', 'dragging', 'cancelled'),
      ...each('in selection.', 'partial', 'complete'),
      'in view.custom',
      'in verdict.refused',
      'in dateField.open',
      'in resources.folded',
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
