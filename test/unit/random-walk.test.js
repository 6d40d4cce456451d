import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.ts';
import { EVENTS, anyEvent } from './walk/events.js';
import { checkInvariants } from './walk/invariants.js';
import { withHeldActors } from './walk/held-actors.js';
import { withUpdate } from './walk/stores.js';
import { runs } from './support/runs.js';

const WALKS = runs(1000);
const EVENTS_IN_A_WALK = 100;

const WITH_STORE = { type: 'data.update', update: 'everything' };
/** Chance alone seldom gets as far as a cut week or a held notice. */
const OPENINGS = [
  [],
  [WITH_STORE],
  [WITH_STORE, { type: 'settings.set', weekDays: 3 }, { type: 'view.set', view: 'week' }],
  [WITH_STORE, { type: 'settings.set', editable: true }, { type: 'notice.show', step: 2 }, { type: 'notice.hold' }],
];

/** Paste a failure's event list here to replay it. */
async function replay(events, machine = calendarMachine, visit = () => {}) {
  const held = withHeldActors(machine);
  const actor = createActor(held.machine, { input: { today: '2025-06-10' } }).start();
  for (const event of events.map(withUpdate)) {
    const before = actor.getSnapshot();
    const accepted = before.can(event);
    if (event?.settle) await held.settle(event);
    else actor.send(event);
    checkInvariants({ before, event, accepted: accepted || !!event?.settle, after: actor.getSnapshot() });
    visit(actor.getSnapshot(), accepted && event.type);
  }
  actor.stop();
}

const fails = (events, machine) =>
  replay(events, machine).then(
    () => false,
    () => true,
  );

/** Drops events until no single one can go. */
async function minimal(events, machine) {
  for (let index = events.length - 1; index >= 0; index--) {
    const shorter = events.toSpliced(index, 1);
    if (await fails(shorter, machine)) return minimal(shorter, machine);
  }
  return events;
}

async function walk(machine, visit) {
  const walks = fc.array(anyEvent, { minLength: EVENTS_IN_A_WALK, maxLength: EVENTS_IN_A_WALK });
  for (const [at, events] of fc.sample(walks, { seed: 20251, numRuns: WALKS }).entries()) {
    const opening = OPENINGS[at % OPENINGS.length];
    events.splice(0, opening.length, ...opening);
    await replay(events, machine, visit).catch(async (cause) => {
      const shortest = await minimal(events, machine);
      throw Object.assign(new Error(`Replay this: ${fc.stringify(shortest)}`, { cause }), { events: shortest });
    });
  }
}

it('has a generator for every event of the chart', () => {
  expect(Object.keys(EVENTS).sort()).toEqual(
    calendarMachine.events.filter((type) => !type.startsWith('xstate.')).sort(),
  );
});

it(`keeps its invariants through ${WALKS * EVENTS_IN_A_WALK} random events, and meets every state and event`, async () => {
  const nodesOf = (node) => Object.values(node.states).flatMap((child) => [child, ...nodesOf(child)]);
  const unmet = new Set(nodesOf(calendarMachine.root).map((node) => node.path.join('.')));
  const untaken = new Set(Object.keys(EVENTS));
  let steps = 0;
  await walk(calendarMachine, (snapshot, taken) => {
    steps++;
    untaken.delete(taken);
    for (const path of unmet) if (snapshot.matches(path)) unmet.delete(path);
  });
  expect(steps).toBe(WALKS * EVENTS_IN_A_WALK);
  expect([...unmet, ...untaken]).toEqual([]);
}, 600_000);

it('reduces a failure to the events that cause it', async () => {
  const broken = calendarMachine.provide({ actions: { forgetListDate: () => {} } });
  const error = await walk(broken).catch((thrown) => thrown);
  expect(error.events).toHaveLength(2);
  expect(error.events[0].type).toBe('list.open');
  expect(error.message).toContain('"type":"list.open"');
  expect(await fails(error.events, calendarMachine)).toBe(false);
});
