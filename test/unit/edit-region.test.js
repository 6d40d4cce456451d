import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { giving, running, updating, withFailedSave, withStep } from './support/chart.js';

const PLAIN = { id: 'a', heading: 'A', start: '2026-03-01' };

/** Drafts are saved at once. A change's save stays under way until `saves` ends it. */
function start(fields, ...events) {
  const [saved, saves] = [[], []];
  const machine = running(async (name, input) => {
    if (name === 'saveChange') await new Promise((resolve, reject) => saves.push({ ...input, resolve, reject }));
    else if (input) saved.push(input);
  });
  const actor = createActor(machine).start();
  for (const event of [giving([{ ...PLAIN, ...fields }]), { type: 'settings.set', editable: true }, ...events])
    actor.send(event);
  return { actor, saved, saves, state: () => actor.getSnapshot().value.edit };
}
const times = { start: '2026-03-02T09:00', end: '2026-03-02T10:00' };
const move = { type: 'edit.move', entryId: 'a' };

it.each([
  [{ type: 'edit.create', ...times }, 'creating'],
  [move, 'moving'],
  [{ type: 'edit.resize', entryId: 'a', edge: 'end' }, 'resizing'],
  [{ type: 'edit.revise', entryId: 'a' }, 'revising'],
])('takes %j through to a save, or a cancellation', async (event, name) => {
  const { actor, saved, state } = start({}, event, { type: 'edit.preview', ...times });
  expect(state()).toBe(name);
  actor.send({ type: 'edit.commit', heading: 'B' });
  expect([state(), saved]).toMatchObject(['saving', [{ ...times, heading: 'B' }]]);
  await expect.poll(state).toBe('idle');
  for (const stop of [{ type: 'edit.cancel' }, { type: 'settings.set', editable: false }]) {
    const other = start({}, event, stop);
    expect([other.state(), other.saved, other.actor.getSnapshot().context.draft]).toEqual(['idle', [], null]);
  }
});

it.each([
  { type: 'edit.create' },
  { type: 'edit.create', start: times.end, end: times.start },
  { type: 'edit.create', start: '2026-03-02', end: times.end },
  { type: 'edit.move' },
  { ...move, entryId: 'missing' },
  { ...move, date: '2026-02-30' },
  { type: 'edit.resize', entryId: 'a' },
  { type: 'edit.delete', entryId: 'a', scope: 'some' },
  { type: 'edit.create', ...times, calendarId: 'missing' },
  { type: 'edit.retry' },
  { type: 'history.undo' },
])('ignores %j', (event) => expect(start({}, event).state()).toBe('idle'));

it('asks for the scope of a series', () => {
  const { actor, saved, state } = start(
    { rrule: 'FREQ=WEEKLY' },
    move,
    { type: 'edit.commit', ...times },
    { type: 'edit.commit' },
  );
  expect(state()).toBe('choosing');
  actor.send({ type: 'edit.commit', scope: 'all' });
  expect(saved).toEqual([
    { action: 'change', entryId: 'a', ...times, scope: 'all', ref: { key: 1, day: expect.any(Number) } },
  ]);
});

it('leaves a protected entry alone', () => expect(start({ editable: false }, move).state()).toBe('idle'));

it('saves each of several quick steps', () => {
  const { saved } = start(
    {},
    updating(withStep),
    { type: 'edit.delete', entryId: 'a' },
    { type: 'history.undo' },
    { type: 'history.undo' },
  );
  expect(saved.map(({ action }) => action)).toEqual(['delete', 'undo', 'undo']);
});

it('reports a saver that rejects', async () => {
  const actor = createActor(running(() => Promise.reject(new Error('offline')))).start();
  actor.send({ type: 'settings.set', editable: true });
  actor.send({ type: 'edit.delete', entryId: 'a' });
  await expect.poll(() => actor.getSnapshot().value.edit).toBe('idle');
  expect(actor.getSnapshot().context.editError).toBe('offline');
});

it('is saving until the last change has ended, and reports one that is rejected', async () => {
  const { actor, saves, state } = start({}, ...[4, 5, 5].map((change) => ({ type: 'save.start', change })));
  expect([state(), saves.map(({ change }) => change)]).toEqual(['saving', [4, 5]]);
  saves[1].reject(new Error('offline'));
  await expect.poll(() => actor.getSnapshot().context).toMatchObject({ saves: [4], editError: 'offline' });
  expect(state()).toBe('saving');
  saves[0].resolve();
  await expect.poll(state).toBe('idle');
  expect(actor.getSnapshot().children).toEqual({});
});

it("leaves an old snapshot's answers as they were", () => {
  const { actor } = start({}, updating(withStep));
  const kept = actor.getSnapshot();
  actor.send({ type: 'history.clear' });
  actor.send(giving([]));
  const answersOf = (snapshot) => [snapshot.can({ type: 'history.undo' }), snapshot.can(move)];
  expect([kept, actor.getSnapshot()].map(answersOf)).toEqual([
    [true, true],
    [false, false],
  ]);
});

it('keeps a failure until it is dismissed', () => {
  const { actor } = start({}, { type: 'edit.failed', message: 'offline' });
  expect(actor.getSnapshot().context.editError).toBe('offline');
  actor.send({ type: 'edit.dismiss' });
  expect(actor.getSnapshot().context.editError).toBeNull();
});

it('offers to retry a failed save after another edit, until it is dismissed in the middle of one', () => {
  const retry = { type: 'edit.retry' };
  const { actor, saved, state } = start({}, updating(withFailedSave), move, { type: 'edit.cancel' });
  const kept = actor.getSnapshot();
  for (const event of [retry, move, { type: 'edit.dismiss' }]) actor.send(event);
  expect([saved, state()]).toEqual([[{ action: 'retry' }], 'moving']);
  actor.send({ type: 'edit.cancel' });
  expect([kept.can(retry), actor.getSnapshot().can(retry)]).toEqual([true, false]);
});

it('puts an entry only into a calendar that is writable', () => {
  const { actor, saved } = start({}, giving([PLAIN], ['locked', { id: 'open', editable: true }]), move);
  for (const calendarId of ['locked', 'missing', 'open']) actor.send({ type: 'edit.commit', calendarId });
  expect(saved).toMatchObject([{ entryId: 'a', calendarId: 'open' }]);
});
