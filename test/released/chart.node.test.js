import { describe, expect, test } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.ts';
import chart from './data/chart.json';
import persisted from './data/persisted-snapshots.json';
import walks from './data/walks.json';

const start = () => createActor(calendarMachine, { input: chart.input }).start();
const restore = (snapshot) => createActor(calendarMachine, { snapshot: structuredClone(snapshot) }).start();
const releasedTags = (tags) => [...tags].filter((tag) => chart.tags.includes(tag)).sort();

/** Each step holds only what it changed, so everything else must stay as it was. */
async function follow(actor, from, steps) {
  const value = { ...from.value };
  const context = { ...from.context };
  for (const [index, { event, tags = [], ...changes }] of steps.entries()) {
    const label = `step ${index + 1}, ${event?.type ?? 'waiting'}`;
    if (event) {
      expect(actor.getSnapshot().can(event), `${label}: accepted`).toBe(true);
      actor.send(event);
    } else await new Promise((resolve) => setTimeout(resolve));
    Object.assign(value, changes.value);
    Object.assign(context, changes.context);
    // The wording of an error is free to change.
    context.localeError &&= expect.any(String);

    const snapshot = actor.getSnapshot();
    expect(snapshot.status, `${label}: ${snapshot.error}`).toBe('active');
    expect(snapshot.matches(value), `${label}: ${JSON.stringify([snapshot.value, 'matches', value])}`).toBe(true);
    expect(snapshot.context, label).toMatchObject(context);
    expect(releasedTags(snapshot.tags), label).toEqual(tags.toSorted());
  }
  actor.stop();
}

describe('the chart', () => {
  test('starts with the released value in each region, and the released context', () => {
    const { value, context } = start().getSnapshot();
    expect(value).toMatchObject(chart.value);
    expect(context).toMatchObject(chart.context);
  });

  test('starts without input, or on the date given', () => {
    expect(createActor(calendarMachine).start().getSnapshot().value).toMatchObject(chart.value);
    const { context } = createActor(calendarMachine, { input: { activeDate: '2024-02-29' } }).getSnapshot();
    expect(context.activeDate).toEqual({ year: 2024, month: 2, day: 29 });
  });

  test.each(Object.entries(chart.states))('has the state %s, with its tags', (path, tags) => {
    expect(releasedTags(calendarMachine.getStateNodeById(`${chart.id}.${path}`).tags)).toEqual(tags);
  });

  test('knows every event', () => {
    expect(chart.events.filter((type) => !calendarMachine.events.includes(type))).toEqual([]);
  });

  test('ignores what is no event of its own', () => {
    const actor = start();
    const before = actor.getSnapshot();
    for (const event of [null, {}, { type: 'unknown' }, { type: 'nav.goto', date: '2025-02-30' }]) actor.send(event);
    expect(actor.getSnapshot()).toBe(before);
    actor.send({ type: 'nav.next' });
    expect(actor.getSnapshot().context.activeDate.month).toBe(7);
  });

  test.each(Object.entries(walks))('walks through %s', (_name, steps) => follow(start(), chart, steps));
});

describe('a persisted snapshot', () => {
  test.each(Object.entries(persisted))('goes on from "%s"', (_name, { snapshot, steps }) =>
    follow(restore(snapshot), snapshot, steps),
  );

  // It lacks every context field and region that was added after it was written.
  test.each(Object.entries(walks))('walks through %s', (_name, steps) =>
    follow(restore(persisted.fresh.snapshot), chart, steps),
  );
});
