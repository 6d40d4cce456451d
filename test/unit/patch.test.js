import { expect, it } from 'vitest';
import { patched } from '../../src/store/patch.ts';

const on = (day, fields) => ({ recurrenceId: `2026-06-0${day}T09:00`, ...fields });
const series = (lists) => ({ id: 's', heading: 'S', start: '2026-06-01T09:00', rrule: 'FREQ=DAILY', ...lists });
const [A, B] = [on(2, { heading: 'A' }), on(3, { heading: 'B' })];

it.each([
  ["adds beside another's override", [B], undefined, [A], [B, A]],
  ["removes its own and leaves another's", [A, B], [A], undefined, [B]],
  ['merges two changes to one occurrence', [on(2, { color: 'red' })], undefined, [A], [{ ...A, color: 'red' }]],
  ['finds its own with seconds', [{ ...A, recurrenceId: '2026-06-02T09:00:00' }, B], [A], undefined, [B]],
  ['removes a list that it has emptied', [{ ...A, own: 1 }], [A], undefined, undefined],
  ['takes its own list where the server has respelled it', [{ recurrenceId: 1780390800000 }], [A], [], []],
  ['does not bring back what another has removed', [B], [A], [A, on(4)], [B, on(4)]],
])('an edit on top of a newer series %s', (_, now, before, after, expected) => {
  const [current, from, to] = [now, before, after].map((overrides) => series(overrides && { overrides }));
  expect(patched(current, from, to).overrides).toEqual(expected);
});

it('keeps the occurrences that both have deleted', () => {
  const without = (...exdates) => series({ exdates });
  expect(patched(without('2026-06-02'), series(), without('2026-06-03'))).toEqual(without('2026-06-02', '2026-06-03'));
});
