import { expect } from 'chai';
import fc from 'fast-check';
import { moved, resized, swept } from '../../src/features/editing/gestures/drag-times.ts';

const DAY = 1440;
const snaps = fc.constantFrom(1, 5, 7, 15, 50, 60, 720);
const spots = fc.record({
  day: fc.integer({ min: -3, max: 3 }),
  minute: fc.integer({ min: 0, max: DAY - 1 }),
  inHours: fc.constant(true),
});
const spans = fc
  .tuple(fc.integer({ min: -3 * DAY, max: 3 * DAY }), fc.integer({ min: 1, max: DAY - 1 }))
  .map(([start, length]) => ({ start, end: start + length, allDay: false }));
const edges = fc.constantFrom('start', 'end');
const at = ({ day, minute }) => day * DAY + minute;
const ofDay = (minutes) => ((minutes % DAY) + DAY) % DAY;
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 500 });

describe('the times of a drag', () => {
  it('stay as they are while the pointer does', () =>
    holds(spans, spots, snaps, edges, (span, spot, snap, edge) => {
      expect([moved(span, spot, spot, snap), resized(span, edge, spot, spot, snap)]).to.eql([span, span]);
    }));

  it('keep their length, and follow the pointer to within half a step', () =>
    holds(spans, spots, spots, snaps, (span, from, to, snap) => {
      const { start, end } = moved(span, from, to, snap);
      expect(end - start).to.equal(span.end - span.start);
      expect(start - span.start).to.be.closeTo(at(to) - at(from), snap / 2);
    }));

  it('keep the other edge and some length when resized', () =>
    holds(spans, spots, spots, snaps, edges, (span, from, to, snap, edge) => {
      const result = resized(span, edge, from, to, snap);
      expect({ ...result, [edge]: span[edge] }).to.eql(span);
      expect(result.end).to.be.above(result.start);
    }));

  it('cover what was swept, in whole steps', () =>
    holds(spots, spots, snaps, (from, to, snap) => {
      const { start, end } = swept(from, to, snap);
      expect([ofDay(start) % snap, ofDay(end) % snap]).to.eql([0, 0]);
      expect(Math.min(at(from), at(to)) - start).to.be.within(0, snap - 1);
      expect(end - Math.max(at(from), at(to))).to.be.within(-1, snap);
      expect(end).to.be.above(start);
    }));
});
