import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { editSaver } from '../../machines/edit.ts';
import { calendarMachine } from '../../machines/index.ts';

function start(guards, ...events) {
  const saved = [];
  const actors = { saveEdit: editSaver(async (draft) => void saved.push(draft)) };
  const actor = createActor(calendarMachine.provide({ guards, actors })).start();
  for (const event of [{ type: 'settings.set', editable: true }, ...events]) actor.send(event);
  return { actor, saved, state: () => actor.getSnapshot().value.edit };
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
  { ...move, date: '2026-02-30' },
  { type: 'edit.resize', entryId: 'a' },
  { type: 'edit.delete', entryId: 'a', scope: 'some' },
  { type: 'history.undo' },
])('ignores %j', (event) => expect(start({}, event).state()).toBe('idle'));

it('asks for the scope of a series', () => {
  const { actor, saved, state } = start(
    { entryIsSeries: () => true },
    move,
    { type: 'edit.commit', ...times },
    { type: 'edit.commit' },
  );
  expect(state()).toBe('choosing');
  actor.send({ type: 'edit.commit', scope: 'all' });
  expect(saved).toEqual([{ action: 'change', entryId: 'a', ...times, scope: 'all' }]);
});

it('leaves a protected entry alone', () => expect(start({ entryIsEditable: () => false }, move).state()).toBe('idle'));

it('saves each of several quick steps', () => {
  const { saved } = start(
    { canUndo: () => true },
    { type: 'edit.delete', entryId: 'a' },
    { type: 'history.undo' },
    { type: 'history.undo' },
  );
  expect(saved.map(({ action }) => action)).toEqual(['delete', 'undo', 'undo']);
});

it('reports a saver that rejects', async () => {
  const actors = { saveEdit: editSaver(() => Promise.reject(new Error('offline'))) };
  const actor = createActor(calendarMachine.provide({ actors })).start();
  actor.send({ type: 'settings.set', editable: true });
  actor.send({ type: 'edit.delete', entryId: 'a' });
  await expect.poll(() => actor.getSnapshot().value.edit).toBe('idle');
  expect(actor.getSnapshot().context.editError).toBe('offline');
});

it('keeps a failure until it is dismissed', () => {
  const { actor } = start({}, { type: 'edit.failed', message: 'offline' });
  expect(actor.getSnapshot().context.editError).toBe('offline');
  actor.send({ type: 'edit.dismiss' });
  expect(actor.getSnapshot().context.editError).toBeNull();
});
