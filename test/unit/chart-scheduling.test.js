// The exact context that resources, a host's fields, verdicts and hidden days leave.
import { describe, expect, it } from 'vitest';
import { after, chart, giving } from './support/chart.js';
import { date } from './support/oracle.js';

const setting = (settings) => ({ type: 'settings.set', ...settings });
const EDITABLE = setting({ editable: true });
const TIMES = { start: '2025-06-12T09:00', end: '2025-06-12T10:00' };
const creating = (fields) => ({ type: 'edit.create', ...TIMES, ...fields });

describe('a draft', () => {
  const draftAfter = (first, ...more) =>
    after(EDITABLE, creating(first), ...more.map((fields) => ({ type: 'edit.preview', ...fields }))).context.draft;

  it.each([{ resourceId: 'a' }, { resourceId: 0 }, { resourceIds: ['a', 7] }, { fields: { fee: 3 } }])(
    'takes %j',
    (fields) => expect(draftAfter(fields)).toEqual({ action: 'create', ...TIMES, ...fields }),
  );

  it.each([
    { resourceId: {} },
    { resourceId: NaN },
    { resourceIds: 'ab' },
    { resourceIds: ['a', {}] },
    { fields: 'fee' },
    { fields: { start: '2025-06-13' } },
    { start: '2025-06-12 09:00' },
  ])('does not begin with %o', (fields) => expect(draftAfter(fields)).toBe(null));

  it('keeps several resources until it is given a single one', () => {
    const several = { resourceIds: ['a', 'b'] };
    expect(draftAfter(several, { heading: 'H' })).toMatchObject(several);
    expect(draftAfter(several, { resourceId: 'c' })).toEqual({ action: 'create', ...TIMES, resourceId: 'c' });
  });

  it("gathers a host's fields", () =>
    expect(draftAfter({ fields: { fee: 3, room: 1 } }, { fields: { fee: 4 } }).fields).toEqual({ fee: 4, room: 1 }));

  it.each([
    [{ heading: 'H' }, 'choosing'],
    [{ heading: 'H', scope: 'this' }, 'saving'],
    [{ rrule: 'FREQ=WEEKLY' }, 'saving'],
  ])('of an occurrence that is committed with %j leads to %s', (fields, edit) => {
    const series = giving([{ id: 's', start: '2025-06-11', rrule: 'FREQ=DAILY' }]);
    const events = [series, EDITABLE, { type: 'edit.revise', entryId: 's' }, { type: 'edit.commit', ...fields }];
    expect(after(...events).value.edit).toBe(edit);
  });

  it('has the reason of its refusal until it is allowed or closed', () => {
    for (const type of ['verdict.allow', 'edit.cancel']) {
      const { send } = chart(EDITABLE, creating());
      expect(send({ type: 'verdict.refuse', message: 'Closed' }).context.refusal).toBe('Closed');
      expect(send({ type }).context.refusal).toBe(null);
    }
  });
});

describe('a resource', () => {
  it.each([
    ['b', 'b'],
    [7, '7'],
    ['', ''],
    [undefined, 'a'],
    [{}, 'a'],
  ])('%j after "a" leaves %j active', (id, active) => {
    const events = ['a', id].map((resourceId) => ({ type: 'resource.goto', resourceId }));
    expect(after(...events).context.activeResource).toBe(active);
  });

  it('unfolds without the others', () => {
    const events = ['a', 'b', 'a'].map((resourceId) => ({ type: 'resource.toggle', resourceId }));
    expect(after(...events).context.foldedResources).toEqual(['b']);
  });

  it.each([
    [7, '7'],
    ['', ''],
    [undefined, null],
  ])("%j makes a day's list that of %j", (resourceId, listed) =>
    expect(after({ type: 'list.open', date: '2025-06-11', resourceId }).context.listResource).toBe(listed),
  );
});

describe('hidden days', () => {
  const WEEKEND = setting({ hiddenDays: [6, 0, 6], firstDay: 1 });

  it('are none at first, and each counts once', () =>
    expect([after(), after(WEEKEND)].map(({ context }) => context.hiddenDays)).toEqual([[], [6, 0]]));

  it.each([
    ['month', '2025-06-14', {}, '2025-06-16'],
    ['month', '2025-05-31', {}, '2025-05-30'],
    ['week', '2025-06-14', {}, '2025-06-13'],
    ['day', '2025-06-14', {}, '2025-06-16'],
    ['day', '2025-06-14', { max: '2025-06-15' }, '2025-06-13'],
    ['day', '2025-06-14', { min: '2025-06-14', max: '2025-06-15' }, '2025-06-14'],
  ])('in the %s view, lead from %s within %j to %s', (target, day, bounds, shown) => {
    const { context } = after(WEEKEND, setting(bounds), { type: 'view.drill', date: day, target });
    expect(context.activeDate).toEqual(date(shown));
  });
});

it.each(['day', 'week', 'month'])("has the year's days open the %s", (yearDrillTarget) => {
  const other = setting({ yearDrillTarget: yearDrillTarget === 'day' ? 'week' : 'day' });
  expect(after(other, setting({ yearDrillTarget })).context.yearDrillTarget).toBe(yearDrillTarget);
});
