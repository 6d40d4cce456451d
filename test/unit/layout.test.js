import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layoutColumns } from '../../src/core/column-layout.js';
import { countByDay, layoutLanes } from '../../src/core/lane-layout.js';
import { placeBeside } from '../../src/features/overlays/placement.js';
import { forAll } from './support/oracle.js';

const between = (min, max) => fc.integer({ min, max });
const pairs = (list) => list.flatMap((a, at) => list.slice(at + 1).map((b) => [a, b]));

describe('lanes', () => {
  const row = { from: 0, to: 6 };
  const days = [0, 1, 2, 3, 4, 5, 6];
  const byId = (a, b) => a.id - b.id;
  const itemsOf = (spans) => spans.map(([firstDay, more], id) => ({ id, firstDay, lastDay: firstDay + more }));
  const anyItems = fc.array(fc.tuple(between(-4, 9), between(0, 6)), { maxLength: 25, size: 'max' }).map(itemsOf);
  const touching = (items, day) => items.filter(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay);

  it('draws each item at most once, over its own days, clear of the others', () => {
    forAll(anyItems, between(0, 8), (items, lanes) => {
      const { bars } = layoutLanes(items, row, lanes, byId);
      expect(new Set(bars.map(({ item }) => item)).size).toBe(bars.length);
      for (const { item, from, to, lane } of bars) {
        expect([from, to]).toEqual([Math.max(item.firstDay, 0), Math.min(item.lastDay, 6)]);
        expect(lane >= 0 && lane < lanes).toBe(true);
      }
      expect(pairs(bars).filter(([a, b]) => a.lane === b.lane && a.from <= b.to && b.from <= a.to)).toEqual([]);
    });
  });

  it('counts exactly what it hides, and leaves the last lane for that count', () => {
    forAll(anyItems, between(0, 8), (items, lanes) => {
      const { bars, totals, hidden } = layoutLanes(items, row, lanes, byId);
      const undrawn = items.filter((item) => !bars.some((bar) => bar.item === item));
      expect(totals).toEqual(days.map((day) => touching(items, day).length));
      expect(hidden).toEqual(days.map((day) => touching(undrawn, day).length));
      const inLastLane = bars.filter(({ lane }) => lane === lanes - 1).map(({ item }) => item);
      expect(days.filter((day) => hidden[day] && touching(inLastLane, day).length)).toEqual([]);
    });
  });

  it('hides nothing when the busiest day fits', () => {
    forAll(anyItems, (items) => {
      const busiest = Math.max(...days.map((day) => touching(items, day).length));
      expect(layoutLanes(items, row, busiest, byId).hidden).toEqual([0, 0, 0, 0, 0, 0, 0]);
    });
  });

  it('does not depend on the order of the items', () => {
    forAll(anyItems, between(1, 8), (items, lanes) => {
      expect(layoutLanes(items.toReversed(), row, lanes, byId)).toEqual(layoutLanes(items, row, lanes, byId));
    });
  });

  it('puts the longer bar on top, then follows the given order', () => {
    const { bars } = layoutLanes(
      itemsOf([
        [1, 0],
        [1, 0],
        [1, 3],
      ]),
      row,
      3,
      byId,
    );
    expect(bars.map(({ item, lane }) => [item.id, lane])).toEqual([
      [2, 0],
      [0, 1],
      [1, 2],
    ]);
  });

  it('counts an item of thousands of years once a day', () => {
    expect(
      countByDay(
        itemsOf([
          [-700_000, 3_000_000],
          [6, 0],
        ]),
        row,
      ),
    ).toEqual([1, 1, 1, 1, 1, 1, 2]);
  });
});

describe('columns', () => {
  const piecesOf = (spans) =>
    spans.map(([start, length], id) => ({ id, start, end: start + length })).sort((a, b) => a.start - b.start);
  const quarters = (min, max) => between(min, max).map((count) => count * 15);
  const anyPieces = fc.array(fc.tuple(quarters(0, 60), quarters(1, 16)), { maxLength: 25, size: 'max' }).map(piecesOf);
  const meet = (a, b) => a.start < b.end && b.start < a.end;

  it('keeps blocks apart and inside the day, each as wide as it can be', () => {
    forAll(anyPieces, between(1, 6), (pieces, limit) => {
      const { blocks } = layoutColumns(pieces, limit, 60);
      for (const [a, b] of pairs(blocks).filter(([a, b]) => meet(a.piece, b.piece))) {
        expect([a.columns, a.crowded]).toEqual([b.columns, b.crowded]);
        expect(a.column + a.span <= b.column || b.column + b.span <= a.column).toBe(true);
      }
      for (const { piece, column, span, columns } of blocks) {
        expect(column >= 0 && span >= 1 && column + span <= columns && columns <= limit).toBe(true);
        const blocked = blocks.some((other) => other.column === column + span && meet(piece, other.piece));
        expect(blocked || column + span === columns).toBe(true);
      }
    });
  });

  it('draws or counts every piece exactly once', () => {
    forAll(anyPieces, between(1, 6), (pieces, limit) => {
      const { blocks, overflows } = layoutColumns(pieces, limit, 60);
      const undrawn = pieces.filter((piece) => !blocks.some((block) => block.piece === piece));
      expect(blocks.length + undrawn.length).toBe(pieces.length);
      const counted = overflows.map(
        ({ start }, at) =>
          undrawn.filter((piece) => piece.start >= start && piece.start < (overflows[at + 1]?.start ?? Infinity))
            .length,
      );
      expect(overflows.map(({ count }) => count)).toEqual(counted);
      expect(counted.reduce((sum, count) => sum + count, 0)).toBe(undrawn.length);
      expect(blocks.filter(({ piece, crowded }) => !crowded && undrawn.some((other) => meet(piece, other)))).toEqual(
        [],
      );
    });
  });

  it('keeps the counts of one crowd apart, and gives each crowd its own', () => {
    forAll(anyPieces, between(1, 3), (pieces, limit) => {
      const breaks = pieces
        .map(({ start }) => start)
        .filter((at) => !pieces.some(({ start, end }) => start < at && at < end));
      const close = pairs(layoutColumns(pieces, limit, 60).overflows).filter(([a, b]) => b.start - a.start < 60);
      expect(close.filter(([a, b]) => !breaks.some((at) => a.start < at && at <= b.start))).toEqual([]);
    });
    const twoCrowds = piecesOf([0, 0, 30, 30].map((start) => [start, 30]));
    expect(layoutColumns(twoCrowds, 1, 60).overflows).toEqual([
      { start: 0, count: 1 },
      { start: 30, count: 1 },
    ]);
  });

  it('gives fewer columns only to a group that overflows, and counts the rest', () => {
    const together = (count, start) => Array.from({ length: count }, () => [start, 60]);
    const { blocks, overflows } = layoutColumns(piecesOf([...together(4, 0), ...together(5, 120)]), 4, 60, 2);
    expect(blocks.map(({ columns }) => columns)).toEqual([4, 4, 4, 4, 2, 2]);
    expect(overflows).toEqual([{ start: 120, count: 3 }]);
  });

  it('hides nothing when the busiest moment fits', () => {
    forAll(anyPieces, (pieces) => {
      const busiest = Math.max(
        1,
        ...pieces.map(({ start }) => pieces.filter((other) => other.start <= start && start < other.end).length),
      );
      expect(layoutColumns(pieces, busiest, 60).blocks).toHaveLength(pieces.length);
    });
  });
});

describe('placement', () => {
  const window = { width: 1000, height: 800 };
  const size = { width: 300, height: 200 };
  const box = (left, top, width = 100, height = 20) => ({ left, top, right: left + width, bottom: top + height });

  it.each([
    ['after the anchor', box(400, 100), false, { left: 508, top: 100 }],
    ['after the anchor, right to left', box(400, 100), true, { left: 92, top: 100 }],
    ['before an anchor at the edge', box(850, 100), false, { left: 542, top: 100 }],
    ['below a wide anchor', box(50, 100, 900), false, { left: 50, top: 124 }],
    ['below a wide anchor, right to left', box(50, 100, 900), true, { left: 650, top: 124 }],
    ['above a wide, low anchor', box(50, 700, 900), false, { left: 50, top: 496 }],
  ])('goes %s', (_, anchor, rtl, expected) => {
    expect(placeBeside(anchor, size, window, rtl)).toEqual(expected);
  });

  it('stays inside the window wherever the anchor is', () => {
    const anyBox = fc.tuple(between(-500, 1500), between(-500, 1500), between(0, 1200), between(0, 1200));
    forAll(anyBox, between(1, 984), between(1, 784), fc.boolean(), (anchor, width, height, rtl) => {
      const { left, top } = placeBeside(box(...anchor), { width, height }, window, rtl);
      expect(Math.min(left, top, 1000 - left - width, 800 - top - height)).toBeGreaterThanOrEqual(8);
    });
  });

  it('keeps the top corner in sight when it is larger than the window', () => {
    expect(placeBeside(box(50, 50), size, { width: 200, height: 100 }, false)).toEqual({ left: 8, top: 8 });
  });
});
