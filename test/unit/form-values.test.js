import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FormState } from '../../src/features/editing/panels/form-values.ts';

const wall = (minutes) => new Date(Date.UTC(2000, 0, 1, 0, minutes)).toISOString().slice(0, 16);
const minute = fc.nat(30_000_000);
const length = fc.nat(100_000);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7 });

it('keeps the length while the start is cleared and typed anew', () => {
  check(minute, length, minute, (from, minutes, to) => {
    const form = new FormState({ start: wall(from), end: wall(from + minutes) });
    const [date, time] = wall(to).split('T');
    form.set('startDate', '');
    form.set('startTime', '');
    form.set('startDate', date);
    form.set('startTime', time);
    expect(form.times).toEqual({ start: wall(to), end: wall(to + minutes) });
  });
});

it('has no changes after all day is turned on and off again', () => {
  const hours = fc.nat(72).map((count) => count * 60);
  check(hours, hours, (from, minutes) => {
    const form = new FormState({ heading: 'Review', start: wall(from), end: wall(from + minutes) });
    form.set('allDay', true);
    form.set('allDay', false);
    expect(form.changes({})).toEqual({});
  });
});

it('names a calendar among its changes only while another is chosen', () => {
  const form = new FormState({ start: wall(0), end: wall(60), calendarId: 'work' });
  form.set('calendarId', 'home');
  expect(form.changes({})).toEqual({ calendarId: 'home' });
  form.set('calendarId', 'work');
  expect(form.changes({})).toEqual({});
});
