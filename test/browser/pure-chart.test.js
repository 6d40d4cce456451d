import { expect } from 'chai';
import { LmsCalendar } from 'statecal';
import { box, mount, parts, pieces, record, settle, titleOf, until, visibleDates } from './support/calendar.js';
import { Tape } from './support/replay.js';

const PLAIN = { id: 'plain', heading: 'Plain', start: '2025-06-17' };
const SERIES = { id: 'series', heading: 'Series', start: '2025-06-02', rrule: 'FREQ=WEEKLY;COUNT=4' };
const LOCKED = { id: 'locked', heading: 'Locked', start: '2025-06-18', editable: false };
const CREATE = { type: 'edit.create', start: '2025-06-20', end: '2025-06-20' };
const DELETE = { type: 'edit.delete', entryId: 'plain' };
const UNDO = { type: 'history.undo' };

// First, while no calendar of this page has loaded the code for editing.
describe('Before the code for editing is there', () => {
  it('`editable`, `edit.create` and `edit.commit` in one tick save once, when it is', async () => {
    const calendar = await mount();
    const created = record(calendar, 'entry-create');
    calendar.editable = true;
    calendar.send(CREATE);
    expect(calendar.snapshot.value.edit).to.equal('creating');
    calendar.send({ type: 'edit.commit', heading: 'Kiln' });
    expect([calendar.snapshot.value.edit, created]).to.deep.equal(['saving', []]);
    await until(() => calendar.snapshot.matches({ edit: 'idle' }));
    await settle(calendar);
    expect(created).to.have.length(1);
    expect(calendar.entries.map(({ heading }) => heading)).to.deep.equal(['Kiln']);
    expect(parts(calendar, 'entry')).to.have.length(1);
  });
});

describe('A replay through transition() has the states of the live calendar', () => {
  const pick = (date) => ({ type: 'selection.pick', date });
  const open = (entryId) => ({ type: 'menu.open', entryId });
  const move = (entryId) => ({ type: 'edit.move', entryId });
  const booking = { selectionMode: 'single', dayData: { '2025-06-12': { remaining: 0 } } };

  const named = {
    calendars: [
      { id: 'listed', entries: [] },
      { id: 'fed', source: () => [] },
    ],
  };
  const reload = (calendarId) => ({ type: 'source.reload', calendarId });
  const save = () => Promise.reject(new Error('Offline'));
  const failing = { calendars: [{ id: 'work', entries: [], save }], earlier: [CREATE, { type: 'edit.commit' }] };
  const hiding = {
    entries: [],
    calendars: [{ id: 'work', entries: [PLAIN] }],
    earlier: [{ type: 'calendar.toggle', calendarId: 'work' }],
  };

  for (const [name, event, region, state, { earlier = [], ...properties } = {}] of [
    ['a pick of a sold-out day', pick('2025-06-12'), 'selection', 'empty', booking],
    ['a pick of an open day', pick('2025-06-13'), 'selection', 'complete', booking],
    ['`menu.open` for a missing entry', open('missing'), 'menu', 'closed'],
    ['`menu.open` for an entry', open('plain'), 'menu', 'open'],
    ['deleting from a series', { ...DELETE, entryId: 'series', date: '2025-06-09' }, 'edit', 'choosing'],
    ['moving a read-only entry', move('locked'), 'edit', 'idle'],
    ['moving another entry', move('plain'), 'edit', 'moving'],
    ['undo', UNDO, 'edit', 'saving', { earlier: [DELETE] }],
    ['undo with no history', UNDO, 'edit', 'idle'],
    ['a reload without a feed', { type: 'source.reload' }, 'source', 'idle'],
    ['a reload with one', { type: 'source.reload' }, 'source', 'loading', { source: () => [] }],
    ['a reload of a calendar without a feed', reload('listed'), 'source', 'idle', named],
    ['a reload of a calendar with one', reload('fed'), 'source', 'loading', named],
    ['`menu.open` in a hidden calendar', open('plain'), 'menu', 'closed', hiding],
    ['creating in a read-only calendar', { ...CREATE, calendarId: 'listed' }, 'edit', 'idle', named],
    ['a retry of a failed save', { type: 'edit.retry' }, 'edit', 'saving', failing],
    ['a retry with no failure', { type: 'edit.retry' }, 'edit', 'idle'],
  ]) {
    it(`after ${name}: ${region}.${state}`, async () => {
      const tape = new Tape();
      const calendar = await mount({
        inspect: tape.inspect,
        editable: true,
        entries: [PLAIN, SERIES, LOCKED],
        ...properties,
      });
      for (const one of earlier) calendar.send(one);
      await until(() => !calendar.snapshot.hasTag('busy'));
      calendar.send(event);
      expect([calendar.snapshot.value[region], tape.replay().value[region]]).to.deep.equal([state, state]);
      await settle(calendar);
      expect(tape.replay().value).to.deep.equal(calendar.snapshot.value);
    });
  }
});

describe('The chart is the whole truth', () => {
  async function withHistory() {
    const calendar = await mount({ editable: true, entries: [PLAIN] });
    calendar.send(CREATE);
    calendar.send({ type: 'edit.commit' });
    await settle(calendar);
    return calendar;
  }

  it('a kept snapshot can still undo after the history is cleared', async () => {
    const calendar = await withHistory();
    const kept = calendar.snapshot;
    calendar.send({ type: 'history.clear' });
    expect([kept.can(UNDO), calendar.snapshot.can(UNDO)]).to.deep.equal([true, false]);
  });

  it("clearing the history fires `state-change`, so that a host's undo button can follow", async () => {
    const calendar = await withHistory();
    const changes = record(calendar, 'state-change');
    calendar.send({ type: 'history.clear' });
    expect(changes.map(({ detail }) => detail.snapshot.can(UNDO))).to.deep.equal([false]);
  });

  it('`settings.set { months: 3 }` shows three months, under a title that names them', async () => {
    const calendar = await mount();
    calendar.send({ type: 'settings.set', months: 3 });
    await settle(calendar);
    const dates = visibleDates(calendar);
    expect([dates[0], dates.at(-1), dates.length]).to.deep.equal(['2025-06-01', '2025-08-31', 92]);
    expect([titleOf(calendar), calendar.months]).to.deep.equal(['June – August 2025', 3]);
  });

  it("a subclass's `updated` finds `activeDate` among the changes after `nav.next`", async () => {
    const updates = [];
    class Watching extends LmsCalendar {
      updated(changed) {
        super.updated(changed);
        if (changed.has('activeDate')) updates.push([changed.get('activeDate'), this.activeDate]);
      }
    }
    customElements.define('watching-calendar', Watching);
    const calendar = box().appendChild(new Watching());
    await settle(calendar);
    updates.length = 0;
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect(updates).to.deep.equal([[6, 7].map((month) => ({ year: 2025, month, day: 10 }))]);
  });

  it('data alone fires no `state-change`', async () => {
    const calendar = await mount({ dayData: {} });
    const changes = record(calendar, 'state-change');
    Object.assign(calendar, { entries: [PLAIN], dayData: { '2025-06-12': { remaining: 0 } } });
    await settle(calendar);
    expect(pieces(calendar, 'plain')).to.have.length(1);
    expect(changes).to.deep.equal([]);
  });

  it('a listener that assigns a fresh `entries` array comes to rest', async () => {
    const calendar = await mount();
    let calls = 0;
    calendar.addEventListener('state-change', () => {
      // The limit makes a loop fail the test instead of hanging it.
      if (++calls < 20) calendar.entries = [{ ...PLAIN }];
    });
    calendar.send({ type: 'view.set', view: 'agenda' });
    await settle(calendar);
    expect([calls, pieces(calendar, 'plain').length]).to.deep.equal([1, 1]);
  });

  for (const [type, cause] of [
    ['state-change', [{ type: 'nav.next' }]],
    ['range-change', [{ type: 'nav.next' }]],
    ['menu-close', [{ type: 'menu.open', entryId: 'plain' }, { type: 'menu.close' }]],
    ['entry-delete', [DELETE]],
    ['locale-ready', [{ type: 'locale.set', locale: 'en-GB' }]],
  ]) {
    it(`a property that is set in a listener of \`${type}\` reads back at once`, async () => {
      const calendar = await mount({ editable: true, entries: [PLAIN] });
      const given = { view: 'week', activeDate: { year: 2026, month: 3, day: 11 }, entries: [LOCKED], minNights: 2 };
      let read;
      const listener = () => {
        Object.assign(calendar, given);
        read = Object.fromEntries(Object.keys(given).map((name) => [name, calendar[name]]));
      };
      calendar.addEventListener(type, listener, { once: true });
      for (const event of cause) calendar.send(event);
      await until(() => read);
      expect(read).to.deep.equal(given);
    });
  }
});
