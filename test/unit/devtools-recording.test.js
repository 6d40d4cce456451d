import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openRecording } from '../../src/replay/open.js';
import { plainEvent } from '../../src/replay/plain.js';
import { replay } from '../../src/replay/replay.js';

// Never change this file: it stands for the recordings that people have kept.
const FIXTURE = readFileSync(new URL('../fixtures/recording-v1.json', import.meta.url), 'utf8');
const read = async (text) => openRecording(text).steps;

function changed(change) {
  const data = JSON.parse(FIXTURE);
  change(data, data.steps[4]);
  return JSON.stringify(data);
}

describe('a recording', () => {
  it('of version 1 opens', async () => {
    const steps = await read(FIXTURE);
    expect(steps).toHaveLength(12);
    expect(steps[4]).toMatchObject({
      event: { type: 'menu.open', entryId: 'review' },
      state: { version: 1, view: 'week', activeDate: { year: 2025, month: 6, day: 10 }, locale: 'en' },
      menu: { entryId: 'review', date: null },
      list: null,
      allDayExpanded: true,
    });
  });

  it('of version 1 replays to the position of each step', () => {
    const positions = replay(FIXTURE).map(({ value, context }) => [
      context.view,
      context.activeDate,
      context.menu,
      value.allDay,
    ]);
    expect(positions).toEqual(
      JSON.parse(FIXTURE).steps.map(({ state, menu, allDayExpanded }) => [
        state.view,
        state.activeDate,
        menu,
        allDayExpanded ? 'expanded' : 'collapsed',
      ]),
    );
  });

  it('opens whatever states, events and further fields it names', async () => {
    const transitions = [{ from: 'gone', on: 'gone.too', to: 'lost' }];
    const text = changed((_, step) => Object.assign(step, { event: { type: 'gone.too' }, transitions, extra: 1 }));
    expect((await read(text))[4].transitions).toEqual(transitions);
  });

  it("opens when it names a host's own view", async () => {
    expect((await read(changed((_, step) => (step.state.view = 'decade'))))[4].state.view).toBe('decade');
  });

  it.each([
    ['cut short', FIXTURE.slice(0, 300), 'not valid JSON'],
    ['of something else', '[]', 'no recording'],
    ['too large', FIXTURE + ' '.repeat(50_000_000), 'larger than the 50 MB'],
    ['newer', changed((data) => (data.version = 3)), 'version 3 recording, from a newer statecal'],
    ['without a version', changed((data) => delete data.version), '"version" is undefined'],
    ['empty', changed((data) => (data.steps = [])), 'no steps'],
    ['too long', changed((data, step) => (data.steps = Array(201).fill(step))), '201 steps; the limit is 200'],
    ['with a hole', changed((data) => (data.steps[1] = null)), 'step 2 cannot be used: it is null'],
    ['with a bad view', changed((_, step) => (step.state.view = 10)), /step 5 .*view takes a name, not 10/],
    ['with a bad list', changed((_, step) => (step.list = '2025-02-30')), '"list" is "2025-02-30"'],
    ['with a bad menu', changed((_, step) => (step.menu = { details: {} })), '"menu" is {"details":{}}'],
    ['with a field missing', changed((_, step) => delete step.at), '"at" is missing'],
  ])('is refused when %s', async (_, text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it('with any value in a field either opens or names the step', async () => {
    const fields = fc.constantFrom('at', 'event', 'transitions', 'state', 'menu', 'list', 'allDayExpanded');
    const property = fc.asyncProperty(fields, fc.jsonValue(), async (field, value) => {
      const reading = read(changed((_, step) => (step[field] = value)));
      expect(await reading.then(({ length }) => `${length} steps`, String)).toMatch(/^12 steps|step 5 cannot be used/);
    });
    await fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe('a logged event', () => {
  it("keeps an error's message", () => {
    expect(plainEvent({ type: 'failed', error: new Error('Offline') }, true)).toEqual({
      type: 'failed',
      error: 'Offline',
    });
  });

  it('drops what is no JSON, and the fields that the chart does not read', () => {
    const loop = {};
    loop.state = loop;
    for (const payload of [1n, 'x'.repeat(2000), Array(50_000).fill(0)])
      expect(plainEvent({ type: 'odd', payload }, true)).toEqual({ type: 'odd' });
    expect(plainEvent({ type: 'odd', state: loop, date: 1n }, true)).toEqual({ type: 'odd', state: {} });
  });
});
