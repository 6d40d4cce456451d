import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asTest } from '../../src/devtools/as-test.js';
import { differenceOf, withDifference } from '../../src/replay/difference.js';
import { replay } from '../../src/replay/index.js';
import { inHostZone } from './support/oracle.js';
import { runs } from './support/runs.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
// Never change this file: it stands for the recordings that people have kept.
const FIXTURE = read('../fixtures/recording-v2.json');

function changed(change) {
  const data = JSON.parse(FIXTURE);
  change(
    data,
    data.steps.find((step) => step.data),
  );
  return data;
}

const withoutRepeats = (list) => list.filter((item, at) => item !== list[at - 1]);

describe('a recording of a drag, a rename whose save fails, and a question about a series', () => {
  it('replays in Node, in any zone', () => {
    const check = () => {
      const snapshots = replay(FIXTURE);
      const states = (region) => withoutRepeats(snapshots.map(({ value }) => value[region])).join(' ');
      expect(states('edit')).toBe('idle moving saving idle revising saving idle choosing idle');
      expect(states('drag')).toBe('idle dragging idle');
      expect(snapshots.some(({ context }) => context.editError === 'Offline')).toBe(true);
    };
    for (const zone of ['UTC', 'Pacific/Auckland']) inHostZone(zone, check);
  });

  it.each([
    ['cut short', FIXTURE.slice(0, 300), 'not valid JSON'],
    ['newer', changed((data) => (data.version = 3)), 'from a newer statecal'],
    ['too long', changed((data, step) => (data.steps = Array(10_001).fill(step))), '10001 steps; the limit is 10000'],
    ['without its input', changed((data) => delete data.input), 'its input cannot be used'],
    ['with a hole', changed((data) => (data.steps[2] = null)), 'step 3 cannot be used: it is null'],
    ['in no state', changed((data) => (data.input.value.view = 'decade')), 'its input cannot be used'],
    ['on no day', changed((data) => (data.input.context.today = '2025-02-30')), '"today" is "2025-02-30"'],
    ['in no zone', changed((data) => (data.input.data.timeZone = 'Mars')), 'its time zone is unknown'],
    [
      'with a difference that does not fit',
      changed((_, step) => (step.data = { runs: [] })),
      /step \d+ .*does not fit/,
    ],
  ])('is refused when %s', (_, recording, message) => expect(() => replay(recording)).toThrow(message));

  it('with any value anywhere either replays, or says which part is wrong', () => {
    const pathsIn = (value, path = []) =>
      typeof value === 'object' && value
        ? [path, ...Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))]
        : [path];
    const paths = pathsIn(JSON.parse(FIXTURE)).filter(({ length }) => length > 1);
    const property = fc.property(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 1 }), (path, value) => {
      const recording = changed(
        (data) => (path.slice(0, -1).reduce((inner, key) => inner[key], data)[path.at(-1)] = value),
      );
      let outcome = 'replayed';
      try {
        replay(recording);
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^replayed$|: (its input|step \d+) cannot be used: ./);
    });
    fc.assert(property, { seed: 14, numRuns: runs(1000) });
  });
});

it('gets from any JSON to any other by their difference', () => {
  const small = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 0, 1, 'a', true),
      fc.array(tie('value'), { maxLength: 6 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'set', '__proto__'), tie('value')),
    ),
  })).value;
  const property = fc.property(small, small, (before, after) => {
    const difference = differenceOf(before, after);
    const sent = difference && JSON.parse(JSON.stringify(difference));
    expect(withDifference(before, sent)).toEqual(after);
    expect(differenceOf(after, structuredClone(after))).toBeUndefined();
  });
  fc.assert(property, { seed: 14, numRuns: 1000 });
});

it('would write the test in `copied-as-test.test.js` as it stands', () => {
  const file = read('./copied-as-test.test.js');
  const recording = JSON.parse(/return (\{.*\});\n\}\n$/s.exec(file)[1].replace(/,\n {2}\]/, ']'));
  expect(asTest(recording)).toBe(file);
});
