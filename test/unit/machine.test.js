import { isMainThread } from 'node:worker_threads';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.js';
import { giving, running } from './support/chart.js';
import { date, inHostZone } from './support/oracle.js';

afterEach(() => vi.useRealTimers());

function start(activeDate = '2025-06-11', events = [], machine = calendarMachine) {
  const actor = createActor(machine, { input: { activeDate, today: '2025-01-15' } }).start();
  for (const event of events) actor.send(event);
  return actor;
}
const after = (activeDate, ...events) => start(activeDate, events).getSnapshot();
const place = ({ value, context }) => [value.view, context.activeDate];
const view = (name) => ({ type: 'view.set', view: name });
const settings = (values) => ({ type: 'settings.set', ...values });
const FULL_WEEK = { week: 'full' };

// A worker thread, as Stryker uses, cannot change its zone.
it.runIf(isMainThread)('runs with no input and no DOM, on the date of the host', () => {
  vi.useFakeTimers({ now: new Date('2025-06-10T20:00Z') });
  inHostZone('Asia/Tokyo', () => {
    const { value, context } = createActor(calendarMachine).start().getSnapshot();
    expect(value).toEqual({
      edit: 'idle',
      verdict: 'allowed',
      dateField: 'closed',
      resources: 'unfolded',
      selection: 'empty',
      source: 'idle',
      view: 'month',
      menu: 'closed',
      list: 'closed',
      allDay: 'collapsed',
      locale: 'ready',
      drag: 'idle',
      notice: 'hidden',
      code: 'ready',
    });
    expect(context).toMatchObject({ activeDate: date('2025-06-11'), today: date('2025-06-11'), locale: 'en' });
  });
});

it('still stops when its owner says so', () => {
  expect(start().stop().getSnapshot().status).toBe('stopped');
});

it.each([null, undefined, {}])('ignores %j after it is restored from a persisted snapshot', (event) => {
  const snapshot = JSON.parse(JSON.stringify(start('2025-06-11', [view('day')]).getPersistedSnapshot()));
  const actor = createActor(calendarMachine, { snapshot }).start();
  const before = actor.getSnapshot();
  actor.send(event);
  expect(actor.getSnapshot()).toBe(before);
  actor.send({ type: 'nav.next' });
  expect(place(actor.getSnapshot())).toEqual(['day', date('2025-06-12')]);
});

it('starts on today when its input is no date', () => {
  expect(after('2025-02-30').context.activeDate).toEqual(date('2025-01-15'));
});

describe('view', () => {
  const STATES = { day: 'day', week: FULL_WEEK, month: 'month', year: 'year', agenda: 'agenda' };
  const names = Object.keys(STATES);

  it.each(names.flatMap((from) => names.map((to) => [from, to])))('switches from %s to %s', (from, to) => {
    const snapshot = after('2025-06-11', view(from), view(to));
    expect(place(snapshot)).toEqual([STATES[to], date('2025-06-11')]);
    expect(snapshot.hasTag('timeGrid')).toBe(to === 'day' || to === 'week');
  });

  it.each([
    ['day', '2024-12-31', '2024-12-30', '2025-01-01'],
    ['week', '2025-01-01', '2024-12-25', '2025-01-08'],
    ['month', '2025-03-31', '2025-02-28', '2025-04-30'],
    ['year', '2024-02-29', '2023-02-28', '2025-02-28'],
    ['agenda', '2025-03-31', '2025-02-28', '2025-04-30'],
  ])('steps by a %s from %s', (name, from, previous, next) => {
    expect(place(after(from, view(name), { type: 'nav.previous' }))).toEqual([STATES[name], date(previous)]);
    expect(place(after(from, view(name), { type: 'nav.next' }))).toEqual([STATES[name], date(next)]);
  });

  it.each(names)('stays within the years 1 to 9999 in the %s view', (name) => {
    for (const [edge, type] of [
      ['0001-01-01', 'nav.previous'],
      ['9999-12-31', 'nav.next'],
    ]) {
      const snapshot = after(edge, view(name), { type });
      expect(snapshot.context.activeDate).toEqual(date(edge));
      expect(snapshot.can({ type })).toBe(false);
    }
  });

  it.each(['1999-12-31', { ...date('1999-12-31'), note: 'dropped' }])('goes to %j', (target) => {
    expect(place(after('2025-06-11', view('day'), { type: 'nav.goto', date: target }))).toEqual([
      'day',
      date('1999-12-31'),
    ]);
  });

  it('goes to today, which follows the clock', () => {
    const tick = { type: 'clock.tick', today: '2025-01-16' };
    expect(after('2025-06-11', { type: 'nav.today' }).context.activeDate).toEqual(date('2025-01-15'));
    expect(after('2025-06-11', tick).context.activeDate).toEqual(date('2025-06-11'));
    expect(after('2025-06-11', tick, { type: 'nav.today' }).context.activeDate).toEqual(date('2025-01-16'));
  });

  it.each([
    ['month', undefined, 'month', 'day'],
    ['week', undefined, 'month', 'day'],
    ['day', undefined, 'month', 'day'],
    ['month', 'month', 'month', 'month'],
    ['year', undefined, 'month', 'month'],
    ['year', undefined, 'day', 'day'],
    ['year', 'week', 'month', 'week'],
    ['year', 'day', 'month', 'day'],
    ['year', 'month', 'day', 'month'],
  ])('drills from %s with target %s and yearDrillTarget %s to %s', (from, target, yearDrillTarget, to) => {
    const drill = { type: 'view.drill', date: '2025-09-03', target };
    expect(place(after('2025-06-11', settings({ yearDrillTarget }), view(from), drill))).toEqual([
      STATES[to],
      date('2025-09-03'),
    ]);
  });
});

describe('peek', () => {
  const narrow = [settings({ weekDays: 3 }), view('week')];
  const [next, previous] = [{ type: 'peek.next' }, { type: 'peek.previous' }];

  it('follows the room for days', () => {
    expect(after('2025-06-11', ...narrow).hasTag('peeking')).toBe(true);
    expect(after('2025-06-11', ...narrow.toReversed()).value.view).toEqual({ week: 'peek' });
    expect(after('2025-06-11', ...narrow, settings({ weekDays: 7 })).value.view).toEqual(FULL_WEEK);
    expect(after('2025-06-11', view('week')).can(next)).toBe(false);
    expect(after('2025-06-11', narrow[0]).can(next)).toBe(false);
  });

  // The week runs from Monday the 9th to Sunday the 15th; null marks its edge.
  it.each([
    [9, null, 12],
    [10, null, 12],
    [11, 9, 13],
    [12, 10, 14],
    [13, 11, 15],
    [14, 12, null],
    [15, 12, null],
  ])('from June %i leads back to %s and on to %s', (day, back, on) => {
    const active = { year: 2025, month: 6, day };
    for (const [event, expected] of [
      [previous, back],
      [next, on],
    ]) {
      expect(after(active, ...narrow).can(event)).toBe(expected !== null);
      expect(after(active, ...narrow, event).context.activeDate).toEqual({ ...active, day: expected ?? day });
    }
  });

  it('follows the first day of the week, and still steps by whole weeks', () => {
    expect(after('2025-06-15', ...narrow, settings({ firstDay: 0 }), next).context.activeDate).toEqual(
      date('2025-06-18'),
    );
    expect(place(after('2025-06-11', ...narrow, { type: 'nav.next' }))).toEqual([{ week: 'peek' }, date('2025-06-18')]);
  });
});

describe('menu, list and all-day area', () => {
  const open = { type: 'menu.open', entryId: 'a' };
  const opened = [settings({ weekDays: 3 }), view('week'), open, { type: 'list.open', date: '2025-06-12' }];

  it('opens, moves to another entry and closes', () => {
    expect(after('2025-06-11', open).context.menu).toEqual({ entryId: 'a', date: null });
    const moved = after('2025-06-11', open, { ...open, entryId: 'b', date: '2025-06-12' });
    expect([moved.value.menu, moved.context.menu]).toEqual(['open', { entryId: 'b', date: date('2025-06-12') }]);
    const closed = after('2025-06-11', ...opened, { type: 'menu.close' });
    expect([closed.value.menu, closed.context.menu, closed.context.listDate]).toEqual([
      'closed',
      null,
      date('2025-06-12'),
    ]);
    expect(after('2025-06-11', ...opened, { type: 'list.close' }).value).toMatchObject({
      menu: 'open',
      list: 'closed',
    });
  });

  it('stays closed for an entry that does not exist', () => {
    const data = giving([{ id: 'b', start: '2025-06-12' }]);
    expect(after('2025-06-11', data, open).value.menu).toBe('closed');
    expect(after('2025-06-11', data, { ...open, entryId: 'b' }).value.menu).toBe('open');
  });

  it("keeps only plain JSON of the host's details", () => {
    const time = { start: { hour: 9, minute: 0 }, end: { hour: 10, minute: 30 } };
    const details = { heading: 'Lathe', content: () => {}, time, date: '2025-06-12', anchorRect: new Map() };
    expect(after('2025-06-11', { type: 'menu.show', details }).context.menu).toStrictEqual({
      details: { heading: 'Lathe', content: '', displayTime: '', time, date: date('2025-06-12') },
    });
  });

  it.each([
    view('day'),
    { type: 'nav.next' },
    { type: 'nav.previous' },
    { type: 'nav.today' },
    { type: 'peek.next' },
    { type: 'peek.previous' },
    { type: 'nav.goto', date: '2025-06-12' },
    { type: 'view.drill', date: '2025-06-11' },
    { type: 'view.drill', date: '2025-06-12', target: 'week' },
  ])('closes on %j', (event) => {
    expect(after('2025-06-11', ...opened, event)).toMatchObject({
      value: { menu: 'closed', list: 'closed' },
      context: { menu: null, listDate: null },
    });
  });

  it.each([
    view('week'),
    { type: 'nav.goto', date: '2025-06-11' },
    { type: 'clock.tick', today: '2025-01-15' },
    settings({ weekDays: 3 }),
  ])('keeps the very same snapshot on %j, which changes nothing', (event) => {
    const actor = start('2025-06-11', opened);
    const before = actor.getSnapshot();
    actor.send(event);
    expect(actor.getSnapshot()).toBe(before);
  });

  it('toggles the all-day area', () => {
    const toggle = { type: 'allDay.toggle' };
    expect(after('2025-06-11', toggle).value.allDay).toBe('expanded');
    expect(after('2025-06-11', toggle, toggle).value.allDay).toBe('collapsed');
  });
});

describe('locale', () => {
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  const set = (locale) => ({ type: 'locale.set', locale });
  const stateOf = (actor) => {
    const { value, context } = actor.getSnapshot();
    return [value.locale, context.shownLocale, context.localeError];
  };

  function loading(...locales) {
    const loads = [];
    const machine = running(
      (_name, { locale }, signal) => new Promise((resolve, reject) => loads.push({ locale, signal, resolve, reject })),
    );
    return { loads, actor: start('2025-06-11', locales.map(set), machine) };
  }

  it('keeps the previous text until the load ends', async () => {
    const { actor, loads } = loading('de_at');
    expect(stateOf(actor)).toEqual(['loading', 'en', null]);
    expect(actor.getSnapshot().hasTag('busy')).toBe(true);
    actor.send({ type: 'nav.next' });
    expect(loads.map(({ locale }) => locale)).toEqual(['de-AT']);
    loads[0].resolve();
    await settle();
    expect(stateOf(actor)).toEqual(['ready', 'de-AT', null]);
  });

  it('keeps the previous text after a failure, and can retry', async () => {
    const { actor, loads } = loading('de');
    loads[0].reject(new Error('offline'));
    await settle();
    expect(stateOf(actor)).toEqual(['failed', 'en', 'offline']);
    expect(actor.getSnapshot().hasTag('error')).toBe(true);
    actor.send({ type: 'locale.retry' });
    expect(stateOf(actor)).toEqual(['loading', 'en', null]);
    loads[1].resolve();
    await settle();
    expect(stateOf(actor)).toEqual(['ready', 'de', null]);
    expect(actor.getSnapshot().can({ type: 'locale.retry' })).toBe(false);
  });

  it.each([
    ['resolve', 'before'],
    ['resolve', 'after'],
    ['reject', 'before'],
    ['reject', 'after'],
  ])('ignores a superseded load that comes to %s %s the last one', async (outcome, order) => {
    const { actor, loads } = loading('de', 'ar');
    expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    const [first, second] =
      order === 'before' ? [loads[0][outcome], loads[1].resolve] : [loads[1].resolve, loads[0][outcome]];
    first();
    await settle();
    expect(stateOf(actor)).toEqual(order === 'before' ? ['loading', 'en', null] : ['ready', 'ar', null]);
    second();
    await settle();
    expect(stateOf(actor)).toEqual(['ready', 'ar', null]);
  });

  it('fails on what is no tag without loading, and takes the next one', async () => {
    const { actor, loads } = loading('not a locale');
    await settle();
    expect(stateOf(actor)).toEqual(['failed', 'en', expect.stringContaining('"not a locale"')]);
    expect(loads).toEqual([]);
    actor.send(set('de'));
    loads[0].resolve();
    await settle();
    expect(stateOf(actor)).toEqual(['ready', 'de', null]);
  });
});

describe('malformed events', () => {
  const BAD_DATES = [undefined, null, '2025-02-30', 7, {}, { year: 10_000, month: 1, day: 1 }];
  const nine = { hour: 9, minute: 0 };

  it.each([
    null,
    undefined,
    7,
    'nav.next',
    {},
    { type: 7 },
    { type: '' },
    { type: '*' },
    { type: 'nav.*' },
    { type: 'unknown' },
    { type: 'constructor' },
    { type: 'xstate.stop' },
    { type: 'xstate.error.actor.other', error: 'lost' },
    ...[undefined, null, 'decade', ['day']].map(view),
    ...BAD_DATES.flatMap((date) => [
      { type: 'nav.goto', date },
      { type: 'view.drill', date },
      { type: 'list.open', date },
      { type: 'clock.tick', today: date },
    ]),
    { type: 'view.drill', date: '2025-09-03', target: 'year' },
    { type: 'menu.open' },
    { type: 'menu.open', entryId: {} },
    { type: 'menu.open', entryId: 'b', date: '2025-02-30' },
    ...[
      undefined,
      null,
      'text',
      { heading: 7 },
      { heading: 'x', time: {} },
      { heading: 'x', time: { start: nine, end: { hour: 24, minute: 30 } } },
    ].map((details) => ({ type: 'menu.show', details })),
    { type: 'locale.set' },
    { type: 'data.update', update: {} },
    { type: 'save.start', change: 0 },
    { type: 'notice.show', step: '1' },
    { type: 'code.failed' },
    { type: 'locale.set', locale: 7 },
    ...[{ firstDay: 7 }, { weekDays: 0 }, { firstDay: 0, yearDrillTarget: 'year' }, { activeDate: null }].map(settings),
  ])('%j changes nothing, and the actor goes on', (event) => {
    for (const machine of [calendarMachine, calendarMachine.provide({})]) {
      for (const name of ['day', 'week', 'month', 'year', 'agenda']) {
        const actor = start('2025-06-11', [view(name), { type: 'menu.open', entryId: 'a' }], machine);
        const before = actor.getSnapshot();
        actor.send(event);
        expect(actor.getSnapshot()).toBe(before);
        actor.send({ type: 'nav.today' });
        expect(actor.getSnapshot()).toMatchObject({ status: 'active', context: { activeDate: date('2025-01-15') } });
      }
    }
  });
});
