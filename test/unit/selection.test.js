import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.js';
import { periodRange } from '../../src/core/period.js';
import { problemWithRange, tidyValue } from '../../src/core/selection.js';
import { updating } from './support/chart.js';
import { anyDate, countDays, date, forAll, range } from './support/oracle.js';

const pad = (number, length = 2) => String(number).padStart(length, '0');
const textOf = ({ year, month, day }) => `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
const june = (day) => `2025-06-${pad(day)}`;
const anyText = anyDate.map(textOf);
const anyDayOfJune = fc.integer({ min: 1, max: 30 });

const settings = (values) => ({ type: 'settings.set', ...values });
const pick = (day) => ({ type: 'selection.pick', date: june(day) });
const set = (value) => ({ type: 'selection.set', value });
const goTo = (target, nearest) => ({ type: 'nav.goto', date: target, nearest });
const view = (name) => ({ type: 'view.set', view: name });
const [NEXT, PREVIOUS] = [{ type: 'nav.next' }, { type: 'nav.previous' }];

function start(values, events = []) {
  const actor = createActor(calendarMachine, { input: { today: june(10) } }).start();
  for (const event of [settings(values), ...events]) actor.send(event);
  return actor;
}
const after = (values, ...events) => start(values, events).getSnapshot();
const selected = ({ value, context }) => [value.selection, context.value];
const active = ({ context }) => textOf(context.activeDate);

describe('tidyValue', () => {
  const MODES = ['none', 'single', 'range', 'multiple'];

  it.each([
    ['', MODES],
    [june(10), ['none', 'single', 'multiple']],
    [`${june(10)}/${june(10)}`, ['none', 'range']],
    [`${june(10)} ${june(14)}`, ['none', 'multiple']],
    ...['soon', june(31), '/', `${june(10)}/`, `${june(14)}/${june(10)}`, 7, null, date(june(10))].map((bad) => [
      bad,
      [],
    ]),
    ...['A B/', '/A B', 'A//B', 'A/B/', 'A/B/B', 'A/B B'].map((form) => [
      form.replace('A', june(1)).replaceAll('B', june(2)),
      [],
    ]),
  ])('takes %j in the modes %j', (value, modes) => {
    expect(MODES.map((mode) => tidyValue(value, mode))).toEqual(
      MODES.map((mode) => (modes.includes(mode) ? value : undefined)),
    );
  });

  it('sorts several days, and drops repeats and spare spaces', () =>
    forAll(fc.array(anyText), (days) => {
      expect(tidyValue(` ${[...days, ...days].join(' \n')} `, 'multiple')).toBe([...new Set(days)].sort().join(' '));
    }));

  it('takes a range only in order', () =>
    forAll(anyText, anyText, (from, to) => {
      expect(tidyValue(`${from} / ${to}`, 'range')).toBe(from <= to ? `${from}/${to}` : undefined);
    }));
});

describe('problemWithRange', () => {
  const isOpen = (day, isLast) => day !== 5 || isLast;
  const rules = { bounds: { from: 0, to: 20 }, minNights: 2, maxNights: 4, isOpen };

  it.each([
    [0, 1, 'tooShort'],
    [0, 2, undefined],
    [0, 4, undefined],
    [6, 11, 'tooLong'],
    [2, 5, undefined],
    [3, 6, 'unavailable'],
    [5, 7, 'unavailable'],
    [-1, 2, 'unavailable'],
    [18, 21, 'unavailable'],
  ])('says of %i to %i: %s', (from, to, problem) => expect(problemWithRange(rules, from, to)).toBe(problem));

  it('does not count a range of one day as a check-out', () => {
    expect(problemWithRange({ ...rules, minNights: 0 }, 5, 5)).toBe('unavailable');
  });
});

describe('picking', () => {
  const RANGE = { selectionMode: 'range' };

  it.each([
    ['none', [12], 'empty', ''],
    ['single', [12, 14, 14], 'complete', june(14)],
    ['range', [12], 'partial', ''],
    ['range', [14, 12], 'complete', `${june(12)}/${june(14)}`],
    ['range', [12, 12], 'complete', `${june(12)}/${june(12)}`],
    ['range', [12, 14, 20], 'partial', ''],
    ['multiple', [12, 12], 'empty', ''],
  ])('in the mode %s, the days %j leave it %s', (selectionMode, days, ...expected) => {
    expect(selected(after({ selectionMode }, ...days.map(pick)))).toEqual(expected);
  });

  it('keeps the days that were picked an odd number of times', () =>
    forAll(fc.array(anyDayOfJune, { maxLength: 12 }), (days) => {
      const odd = [...new Set(days)].filter((day) => days.filter((other) => other === day).length % 2);
      expect(after({ selectionMode: 'multiple' }, ...days.map(pick)).context.value).toBe(
        odd.map(june).sort().join(' '),
      );
    }));

  it('completes a range exactly when its length, the bounds and every day allow', () => {
    const nights = fc.integer({ min: 0, max: 12 });
    const nearby = fc.integer({ min: 3, max: 16 });
    forAll(nearby, nearby, anyDayOfJune, nights, nights, (first, second, closed, least, spare) => {
      const [minNights, maxNights] = [least % 4, (least % 4) + spare];
      const closing = updating((store) => ({ ...store, isOpen: (day) => day !== countDays(date(june(closed))) }));
      const actor = start({ ...RANGE, minNights, maxNights, min: june(4), max: june(15) }, [closing, pick(first)]);
      const isOpen = (day) => day !== closed && day >= 4 && day <= 15;
      const stay = Array.from({ length: minNights + 1 }, (_, night) => night);
      const canBegin = [1, -1].some((way) => stay.every((night) => isOpen(first + way * night)));
      expect(actor.getSnapshot().value.selection).toBe(canBegin ? 'partial' : 'empty');
      if (!canBegin) return;
      actor.send(pick(second));
      const [from, to] = [Math.min(first, second), Math.max(first, second)];
      const fits =
        isOpen(second) && !(from < closed && closed < to) && to - from >= minNights && to - from <= maxNights;
      expect(selected(actor.getSnapshot())).toEqual(
        fits ? ['complete', `${june(from)}/${june(to)}`] : [first === second ? 'empty' : 'partial', ''],
      );
    });
  });

  it('gives up a half-picked range whose start falls outside new bounds', () => {
    expect(selected(after(RANGE, pick(10), settings({ min: june(11) })))).toEqual(['empty', '']);
    expect(selected(after(RANGE, pick(11), settings({ min: june(11) })))).toEqual(['partial', '']);
  });

  it('keeps an assigned day outside the bounds, and lets it be taken back', () => {
    const values = { selectionMode: 'multiple', min: june(5) };
    expect(selected(after(values, set(june(1))))).toEqual(['complete', june(1)]);
    expect(selected(after(values, set(june(1)), pick(1), pick(1)))).toEqual(['empty', '']);
  });

  it.each([
    ['multiple', june(12)],
    ['none', june(12)],
    ['range', ''],
  ])('a single day, after a change to the mode %s, is %j', (selectionMode, value) => {
    expect(after({ selectionMode: 'single' }, pick(12), settings({ selectionMode })).context.value).toBe(value);
  });

  it.each([pick(31), { type: 'selection.pick' }, set(), set(7), set(june(3)), set(`${june(12)}/${june(14)}`)])(
    '%j changes nothing',
    (event) => {
      const actor = start(RANGE, [pick(12), pick(14)]);
      const before = actor.getSnapshot();
      actor.send(event);
      expect(actor.getSnapshot()).toBe(before);
    },
  );
});

describe('bounds', () => {
  it('lead every jump to the nearest day inside them', () =>
    forAll(anyText, anyText, anyText, (one, other, target) => {
      const [min, max] = [one, other].sort();
      const nearest = (day) => [min, day, max].sort()[1];
      const restore = { type: 'state.restore', state: { version: 1, view: 'day', activeDate: target } };
      const actor = start({ min, max });
      expect(active(actor.getSnapshot())).toBe(nearest(june(10)));
      for (const event of [goTo(target), { type: 'view.drill', date: target }, restore]) {
        actor.send(event);
        expect(active(actor.getSnapshot())).toBe(nearest(target));
        actor.send({ type: 'nav.today' });
        expect(active(actor.getSnapshot())).toBe(nearest(june(10)));
      }
    }));

  it.each([
    ['day', '2024-12-30', '2026-01-02'],
    ['week', '2024-12-31', '2025-12-30'],
    ['month', '2024-12-30', '2026-01-02'],
    ['agenda', '2024-12-30', '2026-01-02'],
    ['year', '2024-12-30', '2026-01-02'],
  ])('stop the steps of the %s view at %s and %s', (name, first, last) => {
    for (const [event, edge] of [
      [PREVIOUS, first],
      [NEXT, last],
    ]) {
      const snapshot = after({ min: '2024-12-30', max: '2026-01-02' }, view(name), ...Array(220).fill(event));
      expect([active(snapshot), snapshot.can(event)]).toEqual([edge, false]);
    }
  });

  it('stop a peek', () => {
    const canPeek = (max) => after({ weekDays: 3, max }, view('week')).can({ type: 'peek.next' });
    expect([canPeek(june(11)), canPeek(june(12))]).toEqual([false, true]);
  });
});

describe('several months', () => {
  const shown = ({ context }) => periodRange('month', countDays(context.activeDate), context);
  const JULY = goTo('2025-07-31', true);

  it.each([
    ['stay while the date moves among them', [JULY], '2025-06-01', '2025-07-31'],
    ['shift only as far as needed', [goTo('2025-08-01', true)], '2025-07-01', '2025-08-31'],
    ['step by one month', [JULY, NEXT], '2025-07-01', '2025-08-31'],
    ['start at the date of a jump', [goTo('2025-07-31')], '2025-07-01', '2025-08-31'],
    ['keep the active one when they become fewer', [JULY, settings({ months: 1 })], '2025-07-01', '2025-07-31'],
    ['survive a change of view', [JULY, view('year'), view('month')], '2025-06-01', '2025-07-31'],
    ['do not start before min', [settings({ min: '2025-07-15' })], '2025-07-01', '2025-08-31'],
    ['end with the year 9999', [goTo('9999-12-01')], '9999-12-01', '9999-12-31'],
  ])('%s', (_name, events, from, to) => expect(shown(after({ months: 2 }, ...events))).toEqual(range(from, to)));

  it('are the same in whatever order the settings come', () => {
    const near = fc
      .record({ year: fc.constant(2025), month: fc.integer({ min: 1, max: 12 }), day: fc.constant(15) })
      .map(textOf);
    forAll(
      near,
      near,
      fc.integer({ min: 1, max: 24 }),
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      (one, other, months, order) => {
        const [min, max] = [one, other].sort();
        const each = [{ min }, { max }, { months }];
        const snapshot = after({}, ...order.map((index) => settings(each[index])));
        expect(shown(snapshot).from).toBe(countDays({ ...date([min, june(10), max].sort()[1]), day: 1 }));
      },
    );
  });
});
