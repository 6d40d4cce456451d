// What the model's oracle does not see: the exact context, the children and their input, and each refusal.
import dayjs from 'dayjs';
import { describe, expect, it, vi } from 'vitest';
import { problemWithSavedState } from '../../machines/saved-state.js';
import { after, chart, giving, updating, withFailedSave, withStep } from './support/chart.js';
import { date } from './support/oracle.js';
import { withUndoneStep } from './walk/stores.js';

const ENTRY = { id: 'a', heading: 'A', start: '2025-06-11' };
const SERIES = { id: 's', heading: 'S', start: '2025-06-11', rrule: 'FREQ=DAILY' };
const EDITABLE = { type: 'settings.set', editable: true };
const WITH_DATA = [giving([ENTRY, SERIES], [{ id: 'work', editable: true }, 'home']), EDITABLE];
const TIMES = { start: '2025-06-12T09:00', end: '2025-06-12T10:00' };
const SAVED = { version: 1, view: 'month', activeDate: '2025-06-11' };
const JUNE = { from: '2025-06-01', to: '2025-06-30' };

const rest = () => new Promise((resolve) => setTimeout(resolve));

it('begins with this context', () =>
  expect(after().context).toMatchObject({
    view: 'month',
    yearDrillTarget: 'month',
    spans: [],
    selectionMode: 'none',
    editable: false,
    locale: 'en',
    shownLocale: 'en',
    loads: [],
    loadErrors: [],
    hiddenCalendars: [],
    shownCalendars: [],
    query: '',
    value: '',
    saves: [],
    failedCode: [],
  }));

describe('a draft', () => {
  it.each([
    [
      { type: 'edit.create', ...TIMES, heading: 'H', content: 'C', color: 'red', location: 'L', other: 1 },
      { action: 'create', ...TIMES, heading: 'H', content: 'C', color: 'red', location: 'L' },
    ],
    [
      { type: 'edit.create', ...TIMES, calendarId: 'work' },
      { action: 'create', ...TIMES, calendarId: 'work' },
    ],
    [
      { type: 'edit.move', entryId: 7, calendarId: 'work', date: '2025-06-11', scope: 'following' },
      { action: 'change', entryId: '7', date: date('2025-06-11'), scope: 'following' },
    ],
    [
      { type: 'edit.resize', entryId: 'a', edge: 'start', scope: 'this' },
      { action: 'change', entryId: 'a', edge: 'start', scope: 'this' },
    ],
    [
      { type: 'edit.delete', entryId: 'a', scope: 'all' },
      { action: 'delete', entryId: 'a', scope: 'all' },
    ],
    [
      { type: 'edit.create', start: dayjs(TIMES.start), end: dayjs(TIMES.end) },
      { action: 'create', ...TIMES },
    ],
  ])('of %j holds only the known fields', (event, draft) =>
    expect(after(EDITABLE, event).context.draft).toStrictEqual(draft),
  );

  it.each([
    ['history.undo', withStep],
    ['edit.retry', withFailedSave],
  ])('of %s takes no field from the event', (type, prepare) =>
    expect(after(...WITH_DATA, updating(prepare), { type, heading: 'H' }).context.draft).toEqual({
      action: type.split('.')[1],
    }),
  );

  it.each([
    { type: 'edit.create' },
    { type: 'edit.create', start: TIMES.start },
    { type: 'edit.create', start: '2025-06-12', end: TIMES.end },
    { type: 'edit.create', start: `${TIMES.start}:00`, end: `${TIMES.end}:00` },
    { type: 'edit.create', start: ` ${TIMES.start}`, end: ` ${TIMES.end}` },
    { type: 'edit.create', start: TIMES.end, end: TIMES.start },
    { type: 'edit.create', start: dayjs('never'), end: dayjs('never') },
    { type: 'edit.create', ...TIMES, entryId: 'a' },
    { type: 'edit.create', ...TIMES, date: '2025-06-12' },
    { type: 'edit.create', ...TIMES, calendarId: '' },
    { type: 'edit.create', ...TIMES, location: 1 },
    { type: 'edit.move' },
    { type: 'edit.move', entryId: {} },
    { type: 'edit.move', entryId: 'a', date: 'soon' },
    { type: 'edit.move', entryId: 'a', edge: 'end' },
    { type: 'edit.move', entryId: 'a', scope: 'some' },
    { type: 'edit.move', entryId: 'a', start: TIMES.start },
    { type: 'edit.move', entryId: 'a', end: TIMES.end },
    { type: 'edit.resize', entryId: 'a' },
    { type: 'edit.resize', entryId: 'a', edge: 'middle' },
  ])('is not begun by %j', (event) => expect(after(EDITABLE).can(event)).toBe(false));

  it('goes into no calendar that is missing', () =>
    expect(after(...WITH_DATA).can({ type: 'edit.create', ...TIMES, calendarId: 'none' })).toBe(false));

  it('is neither changed nor saved by a malformed event', () => {
    for (const begin of [
      { type: 'edit.move', entryId: 's' },
      { type: 'edit.delete', entryId: 's' },
      { type: 'edit.create', ...TIMES },
    ]) {
      const snapshot = after(...WITH_DATA, begin);
      for (const type of ['edit.preview', 'edit.commit'])
        expect(snapshot.can({ type, scope: 'all', heading: 1 })).toBe(false);
    }
  });

  it('reaches the saver with the entry that it holds, and is forgotten after it', async () => {
    const { effects, now, children } = chart(...WITH_DATA, { type: 'edit.delete', entryId: 'a' });
    expect([children(), effects[0].input]).toEqual([
      ['saveEdit'],
      { action: 'delete', entryId: 'a', ref: expect.objectContaining({ key: 1 }) },
    ]);
    effects[0].resolve();
    await rest();
    expect(now().context).toMatchObject({ draft: null, draftEntry: null });
  });

  it.each([
    [{}, '2025-06-11'],
    [{ date: '2025-06-14' }, '2025-06-14'],
  ])('on a series that is not expanded yet, with %j, holds the day %s', (fields, day) =>
    expect(after(...WITH_DATA, { type: 'edit.move', entryId: 's', ...fields }).context.draftEntry.day).toBe(
      Date.parse(day) / 86_400_000,
    ),
  );
});

describe('the entry that an event names', () => {
  const twins = giving(['2025-01-05', '2025-05-27', '2025-08-05'].map((start) => ({ ...ENTRY, start })));
  const rowOf = (...events) => after(twins, ...events).context.data.store.tracks[0].row;
  const open = { type: 'menu.open', entryId: 'a' };

  it('is the one on its date, or else on a visible day, or else the first', () => {
    expect(rowOf({ ...open, date: '2025-08-05' })).toBe(2);
    expect(rowOf({ ...open, date: '2025-03-01' })).toBe(1);
    expect(rowOf(open)).toBe(1);
    expect(rowOf({ type: 'view.set', view: 'agenda' }, open)).toBe(0);
  });

  it('is looked for only in the calendar that is named', () => {
    const snapshot = after(...WITH_DATA);
    expect(['#entries', 'work'].map((calendarId) => snapshot.can({ ...open, calendarId }))).toEqual([true, false]);
  });
});

it('a view of the host gives way to the month when its definition goes, and closes the list', () => {
  const spans = [{ name: 'three', unit: 'day', count: 3 }];
  const { send } = chart({ type: 'settings.set', spans }, { type: 'view.set', view: 'three' });
  send({ type: 'list.open', date: '2025-06-11' });
  expect(send({ type: 'settings.set', spans: [] }).value).toMatchObject({ view: 'month', list: 'closed' });
});

describe('a save', () => {
  const save = (change) => ({ type: 'save.start', change });

  it('is a child for each change, once', async () => {
    const { effects, now, children } = chart(save(1), save(2), save(2), save(0), save('3'));
    expect([children(), effects.filter(({ name }) => name === 'saveChange').map(({ input }) => input)]).toEqual([
      expect.arrayContaining(['saveChange.1', 'saveChange.2']),
      [{ change: 1 }, { change: 2 }],
    ]);
    effects.find(({ input }) => input?.change === 1).resolve();
    await rest();
    expect([now().context.saves, children().includes('saveChange.1')]).toEqual([[2], false]);
  });

  it('is asked for by redo, once its step is undone', () => {
    const canRedo = (prepare) => after(...WITH_DATA, updating(prepare)).can({ type: 'history.redo' });
    expect([withStep, withUndoneStep].map(canRedo)).toEqual([false, true]);
  });

  it.each(['history.clear', 'edit.dismiss'])('has its error forgotten by %s, with or without data', (type) => {
    for (const data of [[], WITH_DATA]) {
      const { now, send } = chart(...data, { type: 'edit.failed', message: 'No' });
      expect(now().context.editError).toBe('No');
      expect(send({ type }).context).toMatchObject({ editError: null, data: data.length ? {} : null });
    }
  });

  it('leaves nothing to undo or retry on a chart without data', () =>
    expect(['history.undo', 'edit.retry', 'edit.dismiss'].filter((type) => after(EDITABLE).can({ type }))).toEqual([]));
});

describe('a load', () => {
  const load = (fields) => ({ type: 'source.load', ...JUNE, ...fields });
  const range = { from: date(JUNE.from), to: date(JUNE.to) };

  it('is a child for each calendar that loads, with its range', () => {
    const { effects, children } = chart(...WITH_DATA, load());
    expect(children()).toEqual(['loadSource.work', 'loadSource.home']);
    expect(effects.map(({ name, input }) => [name, input])).toEqual(
      ['work', 'home'].map((calendarId) => ['loadSource', { ...range, calendarId, isReload: false }]),
    );
  });

  it('may be for one day, and not for days in the wrong order', () =>
    expect([load({ to: JUNE.from }), load({ to: '2025-05-31' })].map((event) => after().can(event))).toEqual([
      true,
      false,
    ]));

  it.each([
    [load({ start: ['work'], keep: ['home'] }), ['home', 'work'], [true, false, false]],
    [load({ start: ['work'] }), ['work'], [true, true, false]],
    [load({ start: ['work'], keep: 'home' }), ['work'], [true, true, false]],
    [{ type: 'source.reload', calendarId: 'home' }, ['work', 'home'], [false, true, false]],
    [{ type: 'source.cancel' }, [], [true, true]],
  ])('is stopped only where %j replaces it', (event, loads, aborted) => {
    const { effects, now } = chart(...WITH_DATA, load(), event);
    expect([now().context.loads, effects.map(({ signal }) => signal.aborted)]).toEqual([loads, aborted]);
  });

  it('is for the visible days when it is a reload', () => {
    const { effects, now } = chart(load(), { type: 'source.reload' });
    expect([now().context.sourceRange, effects[1].input]).toEqual([null, { calendarId: '#source', isReload: true }]);
  });

  it("keeps each calendar's failure until that calendar loads again", async () => {
    const { effects, now, send, children } = chart(...WITH_DATA, load());
    for (const { input, reject } of effects) reject(new Error(`No ${input.calendarId}`));
    await rest();
    expect([now().context.sourceError, children()]).toEqual(['No work', []]);
    expect(send({ type: 'source.reload', calendarId: 'work' }).context).toMatchObject({
      sourceError: null,
      loadErrors: [{ calendarId: 'home', message: 'No home' }],
    });
  });
});

describe('a toggle', () => {
  const toggle = (calendarId) => ({ type: 'calendar.toggle', calendarId });

  it('needs a named calendar', () => {
    expect(['work', 'none', '#entries'].map((id) => after(...WITH_DATA).can(toggle(id)))).toEqual([true, false, false]);
    expect(after().can(toggle('work'))).toBe(false);
  });

  it('leaves the other calendars as they are', () =>
    expect(after(...WITH_DATA, toggle('work'), toggle('home'), toggle('work')).context).toMatchObject({
      hiddenCalendars: ['home'],
      shownCalendars: [],
    }));
});

describe('the menu', () => {
  const show = (details, anchor) => ({ type: 'menu.show', details: { heading: 'H', ...details }, anchor });
  const until = (hour, minute) => ({ time: { start: { hour: 9, minute: 30 }, end: { hour, minute } } });
  const BOX = { left: 1, top: 2, right: 3, bottom: 4 };

  it.each([
    [show(until(24, 0)), true],
    [show(until(23, 59)), true],
    [show(until(24, 1)), false],
    [show({ time: { end: { hour: 9, minute: 0 } } }), false],
    [show({ date: 'soon' }), false],
    [show({}, { ...BOX, top: 'high' }), false],
    [{ type: 'menu.open', entryId: '' }, false],
    [{ type: 'menu.open', entryId: 'a', date: 'soon' }, false],
  ])('takes %j: %s', (event, isTaken) => expect(after().can(event)).toBe(isTaken));

  it('keeps the sides of its anchor, until it opens on an entry or closes', () => {
    const { now, send } = chart(show({}, { ...BOX, width: 2 }));
    expect(now().context.menuAnchor).toEqual(BOX);
    expect(send({ type: 'menu.open', entryId: 'a', date: '2025-06-11' }).context).toMatchObject({
      menu: { entryId: 'a', date: date('2025-06-11') },
      menuAnchor: null,
    });
  });
});

describe('a setting', () => {
  const span = { name: 'three', unit: 'day', count: 3 };

  it.each([
    { firstDay: 7 },
    { weekDays: 0 },
    { yearDrillTarget: 'year' },
    { months: 0 },
    { min: 'soon' },
    { selectionMode: 'all' },
    { editable: 1 },
    { minNights: -1 },
    { maxNights: -1 },
    { spans: span },
    { spans: [span, undefined] },
    { spans: [{ ...span, name: 3 }] },
    { spans: [{ ...span, count: undefined }] },
    { spans: [{ ...span, unit: 'hour' }] },
  ])('of %j is refused, with all that came beside it', (setting) =>
    expect(after().can({ type: 'settings.set', max: null, ...setting })).toBe(false),
  );

  it('that is undefined or unknown is passed over', () => {
    const settings = { firstDay: undefined, query: 'x', maxNights: null, spans: [{ ...span, label: 'Three' }] };
    const { firstDay, query, spans } = after({ type: 'settings.set', ...settings }).context;
    expect([firstDay, query, spans]).toEqual([1, '', [span]]);
  });
});

describe('a saved state', () => {
  it.each([
    [null, 'null is no saved state'],
    [{ version: 2 }, 'version 2 is from a newer release; this one reads 1'],
    [{ ...SAVED, version: '2' }, 'version takes 1, not "2"'],
    [{ ...SAVED, view: 3 }, 'view takes a name, not 3'],
    [{ ...SAVED, activeDate: 3 }, /^activeDate takes .+, not 3$/],
    [{ ...SAVED, locale: 3 }, 'locale takes a BCP 47 tag, not 3'],
    [{ ...SAVED, locale: '!' }, 'locale takes a BCP 47 tag, not "!"'],
    [{ ...SAVED, query: 3 }, 'query takes text, not 3'],
    [{ ...SAVED, value: 'soon' }, /^value takes .+, not "soon"$/],
    [{ ...SAVED, hiddenCalendars: ['work', ''] }, 'hiddenCalendars takes a list of ids'],
    [{ ...SAVED, foldedResources: [{}] }, 'foldedResources takes a list of ids'],
    [{ ...SAVED, shownCalendars: 'work' }, 'shownCalendars takes a list of ids, not "work"'],
  ])('of %j is refused with the reason', (state, reason) => expect(problemWithSavedState(state)).toMatch(reason));

  it('names a view that is on offer, if the views are known', () =>
    expect([undefined, ['day', 'week']].map((views) => problemWithSavedState(SAVED, views))).toEqual([
      undefined,
      'view takes one of day, week, not "month"',
    ]));

  it('is restored by no other event', () =>
    expect(after({ type: 'locale.set', locale: 'de', state: { ...SAVED, locale: 'fr' } }).context.locale).toBe('de'));
});

it('a locale loads as a child, under its canonical tag', () => {
  const { effects, children } = chart({ type: 'locale.set', locale: 'de-at' });
  expect([children(), effects[0].name, effects[0].input]).toEqual([['loadLocale'], 'loadLocale', { locale: 'de-AT' }]);
});

it('the notice names its step, and goes after eight seconds', () => {
  vi.useFakeTimers();
  const { now } = chart(EDITABLE, { type: 'notice.show', step: 4 });
  vi.advanceTimersByTime(7999);
  const shown = now().context.noticeStep;
  vi.advanceTimersByTime(1);
  vi.useRealTimers();
  expect([shown, now().context.noticeStep, now().value.notice]).toEqual([4, null, 'hidden']);
});

it.each([
  [{ type: 'edit.create', ...TIMES }, 'down'],
  [{ type: 'edit.move', entryId: 'a' }, 'move'],
  [{ type: 'edit.resize', entryId: 'a', edge: 'end' }, 'across'],
])('a drag of %j keeps its axis while it lasts', (event, axis) => {
  const { now, send } = chart(EDITABLE, event, { type: 'drag.start', axis });
  expect([now().context.dragAxis, send({ type: 'drag.end' }).context.dragAxis]).toEqual([axis, null]);
});

it('failed code is listed once by name, until it is tried again', () => {
  const { now, send } = chart(...['a', 'b', 'a', 1].map((name) => ({ type: 'code.failed', name })));
  expect([now().context.failedCode, send({ type: 'code.retry' }).context.failedCode]).toEqual([['a', 'b'], []]);
});

it('the data has a new revision only when the store is new', () => {
  const same = updating((store) => store);
  const events = [giving([]), same, giving([ENTRY]), { type: 'data.update', update: 1 }];
  expect(after(...events).context.data.revision).toBe(2);
});
