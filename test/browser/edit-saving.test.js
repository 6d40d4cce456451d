import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { focused, part, parts, pieces, settle, textOf } from './support/calendar.js';
import {
  LUNCH,
  REVIEW,
  WEEKLY,
  deleteByKey,
  holdSaves,
  keys,
  mountEditable,
  push,
  rename,
  shown,
  spoken,
} from './support/edit-panels.js';

const saving = (calendar) =>
  parts(calendar, 'entry', '[data-saving][aria-busy=true]').map(({ dataset }) => dataset.entryId);
const PLAN = { ...REVIEW, heading: 'Plan' };

describe('saving an edit', () => {
  it('is refused by preventDefault', async () => {
    const { calendar } = await mountEditable();
    const { entries } = calendar;
    for (const name of ['entry-create', 'entry-change', 'entry-delete'])
      calendar.addEventListener(name, (event) => event.preventDefault());
    await rename(calendar, 'a', 'Plan');
    await deleteByKey(calendar, 'b');
    await push(calendar, 'create-button');
    await keys(calendar, 'Enter');
    expect(calendar.entries).to.equal(entries);
    expect([shown(calendar, 'a'), parts(calendar, 'entry').length, parts(calendar, 'toast').length]).to.eql([
      ['Review'],
      2,
      0,
    ]);
    expect(spoken(calendar)).to.equal('The change was not saved.');
  });

  it('shows as pending until the promise resolves, in any view', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    expect([saving(calendar), shown(calendar, 'a'), spoken(calendar)]).to.eql([['a'], ['Plan'], 'Saving']);
    expect(getComputedStyle(pieces(calendar, 'a')[0]).backgroundImage).to.include('gradient');
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
    calendar.view = 'week';
    await settle(calendar);
    expect(saving(calendar)).to.eql(['a']);
    await saves[0].accept();
    expect([saving(calendar), spoken(calendar), calendar.snapshot.value.edit]).to.eql([[], 'Saved: Plan', 'idle']);
    expect(calendar.entries).to.eql([PLAN, LUNCH]);
  });

  it('is put back on a rejection, with a notice', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await deleteByKey(calendar, 'a');
    await saves[0].reject('<i>Offline</i>');
    expect([shown(calendar, 'a'), parts(calendar, 'toast').length]).to.eql([['Review'], 0]);
    expect(textOf(part(calendar, 'edit-error', '[role=alert]'))).to.equal(
      'The change was not saved. <i>Offline</i> Try again',
    );
    await push(calendar, 'dismiss-button');
    expect([parts(calendar, 'edit-error').length, !!focused(calendar)]).to.eql([0, true]);
  });

  it('keeps overlapping saves of two entries apart', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    await rename(calendar, 'b', 'Tea');
    expect(saving(calendar)).to.eql(['a', 'b']);
    await saves[1].reject();
    expect([saving(calendar), shown(calendar, 'b')]).to.eql([['a'], ['Lunch']]);
    await saves[0].accept();
    expect(calendar.entries).to.eql([PLAN, LUNCH]);
  });

  for (const [second, first, heading] of [
    ['accept', 'accept', 'Two'],
    ['accept', 'reject', 'Two'],
    ['reject', 'accept', 'One'],
    ['reject', 'reject', 'Review'],
  ]) {
    it(`ends as "${heading}" when the host says ${second} to the later save, then ${first} to the earlier`, async () => {
      const { calendar } = await mountEditable();
      const saves = holdSaves(calendar);
      await rename(calendar, 'a', 'One');
      await rename(calendar, 'a', 'Two');
      await saves[1][second]();
      await saves[0][first]();
      expect(calendar.entries).to.eql([{ ...REVIEW, heading }, LUNCH]);
      expect([shown(calendar, 'a'), saving(calendar)]).to.eql([[heading], []]);
    });
  }

  it('lands on entries that were reassigned meanwhile', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    calendar.entries = [
      { ...LUNCH, id: 'c' },
      { ...REVIEW, room: 5 },
    ];
    await settle(calendar);
    expect([saving(calendar), shown(calendar, 'a')]).to.eql([['a'], ['Plan']]);
    await saves[0].accept();
    expect(calendar.entries).to.eql([
      { ...LUNCH, id: 'c' },
      { ...PLAN, room: 5 },
    ]);
  });

  it('adds a new entry once when the host adds it too', async () => {
    const { calendar } = await mountEditable();
    calendar.addEventListener(
      'entry-create',
      ({ detail }) => (calendar.entries = [...calendar.entries, { ...detail.entry }]),
    );
    await push(calendar, 'create-button');
    await keys(calendar, 'Enter');
    expect(calendar.entries.map(({ heading }) => heading)).to.eql(['Review', 'Lunch', 'New event']);
  });

  it('asks the host about an undo, which can be tried again after a rejection', async () => {
    const { calendar, events } = await mountEditable();
    await deleteByKey(calendar, 'a');
    const saves = holdSaves(calendar);
    await keys(calendar, 'Control+z');
    await saves[0].reject();
    expect(shown(calendar, 'a')).to.eql([]);
    await keys(calendar, 'Control+z');
    await saves[1].accept();
    expect(events.map(({ type }) => type)).to.eql(['entry-delete', 'entry-create', 'entry-create']);
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });
});

describe('the toast after a delete', () => {
  it('undoes it, and shifts nothing', async () => {
    const { calendar } = await mountEditable();
    const layout = () => parts(calendar, 'day').map((day) => day.getBoundingClientRect().toJSON());
    const before = layout();
    pieces(calendar, 'a')[0].focus();
    await keys(calendar, 'Backspace');
    expect([...part(calendar, 'toast').children].map(textOf)).to.eql(['Deleted: \u2068Review\u2069', 'Undo']);
    expect(layout()).to.eql(before);
    await push(calendar, 'undo-button');
    expect([calendar.entries, parts(calendar, 'toast').length, !!focused(calendar)]).to.eql([[REVIEW, LUNCH], 0, true]);
  });

  it('gives way to that of the next edit, which stays when a slow delete ends', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await deleteByKey(calendar, 'b');
    await rename(calendar, 'a', 'Plan');
    await saves[0].accept();
    expect(parts(calendar, 'toast').map(textOf)).to.eql(['Saving Undo']);
  });

  it('goes after a while, and leaves no timer on a detached element', async () => {
    const { calendar } = await mountEditable();
    const { setTimeout: set, clearTimeout: clear } = window;
    const timers = new Map();
    window.setTimeout = (run, delay) => {
      const id = set(run, delay);
      if (delay === 8000) timers.set(id, run);
      return id;
    };
    window.clearTimeout = (id) => (timers.delete(id), clear(id));
    try {
      await deleteByKey(calendar, 'a');
      const [[id, run]] = timers;
      window.clearTimeout(id);
      run();
      await settle(calendar);
      expect(parts(calendar, 'toast')).to.have.length(0);
      await deleteByKey(calendar, 'b');
      expect(timers.size).to.equal(1);
      calendar.remove();
      expect(timers.size).to.equal(0);
    } finally {
      Object.assign(window, { setTimeout: set, clearTimeout: clear });
    }
  });
});

describe('accessibility', () => {
  for (const scheme of ['light', 'dark']) {
    it(`passes axe while saving, with the toast and the notice, ${scheme}`, async () => {
      const { calendar } = await mountEditable({ entries: [REVIEW, LUNCH, WEEKLY] });
      calendar.style.colorScheme = scheme;
      const saves = holdSaves(calendar);
      await rename(calendar, 'a', 'Plan');
      await deleteByKey(calendar, 'b');
      await expectAccessible(calendar);
      await saves[0].reject();
      await expectAccessible(calendar);
    });
  }
});
