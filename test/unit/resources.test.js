import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readResources, resourceIdsOf } from '../../src/core/resources.js';
import { resourceFields } from '../../src/features/editing/resources.ts';
import { stack } from '../../src/views/timeline/model.js';
import { forAll } from './support/oracle.js';

const nested = (levels) => (levels ? [{ id: levels, children: nested(levels - 1) }] : []);
const many = (length) => Array.from({ length }, (_, id) => ({ id }));

describe('a list of resources', () => {
  const loop = { id: 'loop', children: [] };
  loop.children.push({ id: 'inner', children: [loop] });

  it.each([
    [[{ id: 1 }, { id: 'a', children: [{ id: '1' }] }], /"1" is repeated/],
    [[loop], /"loop".*cycle/],
    [nested(33), /nested more than 32/],
    [many(100_001), /more than 100,000/],
    [[{ title: 'Room' }], /takes an id/],
    [[null], /takes an id/],
    [[{ id: 'a', children: 'b' }], /children of "a"/],
    [[{ id: 'a', businessHours: { startTime: '9am' } }], /businessHours of "a"/],
  ])('is refused with the cause: %#', (list, cause) => expect(readResources(list)).toMatch(cause));

  it('may reach its limits', () => {
    expect([nested(32), many(100_000)].map((list) => readResources(list).all.length)).toEqual([32, 100_000]);
  });
});

describe("an entry's resources", () => {
  const SHAPES = [
    [{}, []],
    [{ resourceId: 0 }, ['0']],
    [{ resource_id: 'a' }, ['a']],
    [{ ResourceIds: 'a, b' }, ['a', 'b']],
    [{ resourceIds: '["a","b"]', resourceId: null }, ['a', 'b']],
    [{ resourceIds: { 0: 'a' }, resourceId: 'b' }, ['a', 'b']],
    [{ resourceIds: [], resourceId: 'b' }, ['b']],
  ];

  it.each(SHAPES)('in %j are %j', (entry, ids) => expect(resourceIdsOf(entry)).toEqual(ids));

  it('are read as they were written, into any shape', () =>
    forAll(fc.constantFrom(...SHAPES), fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 0)), ([entry], ids) => {
      expect(resourceIdsOf({ ...entry, ...resourceFields(entry, ids) })).toEqual(ids.map(String));
    }));

  it('keep their key', () => expect(resourceFields({ resource_id: 1 }, [2])).toEqual({ resource_id: 2 }));
});

it('stacks bars without overlap, in as few lanes as the busiest moment needs', () => {
  const anyBar = fc.tuple(fc.nat(20), fc.nat(8)).map(([start, length]) => ({ start, end: start + length + 1 }));
  forAll(fc.array(anyBar, { maxLength: 30 }), (bars) => {
    const lanes = stack(bars);
    const crowds = bars.map(({ start }) => bars.filter((other) => other.start <= start && start < other.end));
    for (const crowd of crowds) expect(new Set(crowd.map(({ lane }) => lane)).size).toBe(crowd.length);
    expect(lanes).toBe(Math.max(0, ...crowds.map(({ length }) => length)));
  });
});
