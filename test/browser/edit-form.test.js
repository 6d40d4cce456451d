import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { dayPart, focused, mount, part, parts, pieces, settle, textOf, until } from './support/calendar.js';
import { centreOf, click, touch } from './support/driver.js';
import {
  LUNCH,
  REVIEW,
  WEEKLY,
  deleteByKey,
  dragOut,
  field,
  hasForm,
  holdSaves,
  keys,
  mountEditable,
  openForm,
  push,
  rename,
  shown,
  spoken,
  type,
  valuesOf,
} from './support/edit-panels.js';

/** Whether a script that the page has loaded holds this text. */
async function hasLoaded(text) {
  const scripts = performance
    .getEntriesByType('resource')
    .filter(({ name }) => /\.js\b/.test(name) && !name.includes('.test.js'));
  const sources = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
  return sources.some((source) => source.includes(text));
}

describe('the editing code', () => {
  it('is not loaded until editable is on, and leaves no control when it is off again', async () => {
    const calendar = await mount({ entries: [REVIEW] });
    expect([await hasLoaded('chooseScope'), parts(calendar, 'create-button').length]).to.eql([false, 0]);
    calendar.editable = true;
    await settle(calendar);
    expect(await hasLoaded('chooseScope')).to.equal(true);
    await openForm(calendar, 'a');
    calendar.editable = false;
    await settle(calendar);
    expect([hasForm(calendar), parts(calendar, 'create-button').length]).to.eql([false, 0]);
  });
});

describe('the edit form', () => {
  it('shows the entry, and changes only what was typed', async () => {
    const { calendar, events } = await mountEditable();
    await openForm(calendar, 'a');
    expect(valuesOf(calendar, 'heading', 'startDate', 'startTime', 'endTime', 'color')).to.eql([
      'Review',
      '2025-06-11',
      '09:00',
      '10:30',
      '#008080',
    ]);
    await type(calendar, undefined, '<b>Plan</b>');
    await push(calendar, 'save-button');
    const entry = { ...REVIEW, heading: '<b>Plan</b>' };
    expect(events.map(({ type: name, detail }) => [name, detail.entry, detail.previous])).to.eql([
      ['entry-change', entry, REVIEW],
    ]);
    expect(calendar.entries).to.eql([entry, LUNCH]);
    expect(parts(calendar, 'menu')).to.have.length(0);
    expect(focused(calendar).dataset.entryId).to.equal('a');
    expect(spoken(calendar)).to.equal('Saved: <b>Plan</b>');
  });

  it('sets, shows and removes the location', async () => {
    const { calendar } = await mountEditable();
    await openForm(calendar, 'a');
    await click(field(calendar, 'location'));
    await type(calendar, undefined, 'Roof');
    await keys(calendar, 'Enter');
    expect(calendar.entries[0]).to.eql({ ...REVIEW, location: 'Roof' });
    await openForm(calendar, 'a');
    expect(valuesOf(calendar, 'location')).to.eql(['Roof']);
    await click(field(calendar, 'location'));
    await keys(calendar, 'Control+a', 'Backspace', 'Enter');
    expect(calendar.entries[0]).to.eql(REVIEW);
    await push(calendar, 'create-button');
    await type(calendar, 'location', 'Yard');
    await keys(calendar, 'Enter');
    expect(calendar.entries[2].location).to.equal('Yard');
  });

  it('keeps the length when the start moves', async () => {
    const { calendar } = await mountEditable();
    await openForm(calendar, 'a');
    await type(calendar, 'startDate', '06202025');
    await type(calendar, 'startTime', '1115P');
    await push(calendar, 'save-button');
    expect(calendar.entries[0]).to.eql({ ...REVIEW, start: '2025-06-20T23:15', end: '2025-06-21T00:45' });
  });

  it('refuses an end before the start, and a missing date', async () => {
    const { calendar, events } = await mountEditable();
    await openForm(calendar, 'a');
    await type(calendar, 'endTime', '0800A');
    await push(calendar, 'save-button');
    expect(textOf(part(calendar, 'edit-form').querySelector('[role=alert]'))).to.equal('The end is before the start.');
    expect(focused(calendar).name).to.equal('endTime');
    field(calendar, 'startDate').focus();
    await keys(calendar, 'Backspace');
    await push(calendar, 'save-button');
    expect([focused(calendar).name, events.length]).to.eql(['startDate', 0]);
  });

  it('makes an entry that ends at midnight all day on its one day', async () => {
    const { calendar } = await mountEditable({ entries: [{ ...LUNCH, end: '2025-06-13T00:00' }] });
    await openForm(calendar, 'b');
    await click(field(calendar, 'allDay'));
    await type(calendar, 'content', 'Outside');
    await push(calendar, 'save-button');
    expect(calendar.entries).to.eql([{ ...LUNCH, start: '2025-06-12', end: '2025-06-12', content: 'Outside' }]);
  });

  it('saves a colour that was picked', async () => {
    const { calendar } = await mountEditable();
    await openForm(calendar, 'a');
    // The browser's own picker is out of the driver's reach.
    Object.assign(field(calendar, 'color'), { value: '#d93636' }).dispatchEvent(new Event('input', { bubbles: true }));
    await push(calendar, 'save-button');
    expect(calendar.entries[0]).to.eql({ ...REVIEW, color: '#d93636' });
  });

  it('keeps typing, and what the host changed, when entries is reassigned', async () => {
    const { calendar } = await mountEditable();
    await openForm(calendar, 'a');
    await type(calendar, undefined, 'Pl');
    const moved = { ...REVIEW, start: '2025-06-13T09:00', end: '2025-06-13T10:00', color: 'red' };
    calendar.entries = [{ ...LUNCH }, moved];
    await settle(calendar);
    await type(calendar, undefined, 'an');
    await keys(calendar, 'Enter');
    expect(calendar.entries).to.eql([LUNCH, { ...moved, heading: 'Plan' }]);
  });

  const ways = {
    Escape: (calendar) => keys(calendar, 'Escape'),
    Cancel: (calendar) => push(calendar, 'cancel-button'),
    'the close button': (calendar) => push(calendar, 'menu-close'),
    'menu.close': (calendar) => calendar.send({ type: 'menu.close' }),
    'the loss of its entry': (calendar) => (calendar.entries = [LUNCH]),
    disabled: (calendar) => (calendar.disabled = true),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`is cancelled by ${name}`, async () => {
      const { calendar, events } = await mountEditable();
      await openForm(calendar, 'a');
      await type(calendar, undefined, 'Plan');
      await close(calendar);
      await settle(calendar);
      expect([calendar.snapshot.value.edit, parts(calendar, 'menu').length, events.length]).to.eql(['idle', 0, 0]);
    });
  }

  it("follows a host's send", async () => {
    const { calendar } = await mountEditable();
    calendar.send({ type: 'edit.revise', entryId: 'b' });
    await settle(calendar);
    await type(calendar, 'content', 'Soup');
    calendar.send({ type: 'edit.preview', heading: 'Brunch' });
    await settle(calendar);
    expect(valuesOf(calendar, 'heading', 'content')).to.eql(['Brunch', 'Soup']);
    await push(calendar, 'save-button');
    expect(calendar.entries[1]).to.eql({ ...LUNCH, heading: 'Brunch', content: 'Soup' });
  });

  it('deletes from the menu and from the form', async () => {
    const { calendar, events } = await mountEditable();
    await push(calendar, 'entry');
    await push(calendar, 'delete-button');
    await openForm(calendar, 'b');
    await push(calendar, 'delete-button');
    expect(events.map(({ type: name, detail }) => [name, detail.entry])).to.eql([
      ['entry-delete', REVIEW],
      ['entry-delete', LUNCH],
    ]);
    await keys(calendar, 'Control+z', 'Control+z');
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });

  it('is not offered for a protected entry, or one from a feed that has not opted in', async () => {
    const source = async () => [LUNCH, { ...LUNCH, id: 'c', editable: true }];
    const { calendar, events } = await mountEditable({ entries: [{ ...REVIEW, editable: false }], source });
    await until(() => pieces(calendar, 'c').length);
    for (const id of ['a', 'b']) {
      await deleteByKey(calendar, id);
      await keys(calendar, 'Enter');
      expect(['menu', 'edit-button', 'delete-button'].map((name) => parts(calendar, name).length)).to.eql([1, 0, 0]);
      await keys(calendar, 'Escape');
    }
    await rename(calendar, 'c', 'Plan');
    expect([events.length, shown(calendar, 'c'), calendar.entries.length]).to.eql([1, ['Plan'], 1]);
  });
});

describe('a new entry', () => {
  it('is made on the active day, once Save is pressed', async () => {
    const { calendar, events } = await mountEditable({ activeDate: '2025-06-18' });
    await push(calendar, 'create-button');
    await keys(calendar, 'Escape');
    expect(focused(calendar).dataset.action).to.equal('createEntry');
    await keys(calendar, 'Enter');
    await type(calendar, undefined, 'Plan');
    expect(events).to.eql([]);
    await keys(calendar, 'Enter');
    expect(events.map(({ type: name }) => name)).to.eql(['entry-create']);
    expect(calendar.entries[2]).to.include({ heading: 'Plan', start: '2025-06-18T09:00', end: '2025-06-18T10:00' });
    expect(hasForm(calendar)).to.equal(false);
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });

  it('has a button that fits 320 px', async () => {
    const { calendar } = await mountEditable({ locale: 'de' }, { width: 320 });
    const header = part(calendar, 'header');
    expect(header.scrollWidth).to.equal(header.clientWidth);
    expect(part(calendar, 'create-button').offsetWidth).to.equal(32);
  });

  it('opens the form after a drag, with the heading selected', async () => {
    const { calendar } = await mountEditable();
    await dragOut(calendar, '2025-06-17', '2025-06-18');
    await type(calendar, undefined, 'Trip');
    await keys(calendar, 'Enter');
    expect(calendar.entries[2]).to.include({ heading: 'Trip', start: '2025-06-17', end: '2025-06-18' });
  });

  it('opens the form after a long press, and saves by a tap', async () => {
    const { calendar } = await mountEditable();
    await touch('touchStart', centreOf(dayPart(calendar, '2025-06-17')));
    await until(() => calendar.snapshot.hasTag('editing'));
    await touch('touchMove', centreOf(dayPart(calendar, '2025-06-18')));
    await touch('touchEnd');
    await until(() => hasForm(calendar));
    await type(calendar, undefined, 'Trip');
    await touch('touchStart', centreOf(part(calendar, 'save-button')));
    await touch('touchEnd');
    await until(() => !hasForm(calendar));
    expect(calendar.entries[2]).to.include({ heading: 'Trip', start: '2025-06-17' });
  });

  it('gives way to another drag and to undo while its form is untouched', async () => {
    const { calendar } = await mountEditable();
    await dragOut(calendar, '2025-06-27', '2025-06-28');
    await dragOut(calendar, '2025-06-02', '2025-06-03');
    expect([calendar.entries.length, field(calendar, 'startDate').value]).to.eql([4, '2025-06-02']);
    await keys(calendar, 'Control+z');
    expect([calendar.entries.length, hasForm(calendar)]).to.eql([3, false]);
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });

  it('opens the form without waiting for a slow save, and not again when that ends', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await dragOut(calendar, '2025-06-17', '2025-06-18');
    expect(hasForm(calendar)).to.equal(true);
    await saves[0].accept();
    expect(hasForm(calendar)).to.equal(true);
    await keys(calendar, 'Escape');
    await dragOut(calendar, '2025-06-24', '2025-06-25');
    await keys(calendar, 'Escape');
    await saves[1].accept();
    expect([hasForm(calendar), calendar.entries.length]).to.eql([false, 4]);
  });

  it('takes no focus when the host makes it', async () => {
    const { calendar } = await mountEditable();
    calendar.send({ type: 'edit.create', start: '2025-06-17', end: '2025-06-17' });
    calendar.send({ type: 'edit.commit' });
    await settle(calendar);
    expect([calendar.entries.length, hasForm(calendar), !!focused(calendar)]).to.eql([3, false, false]);
  });
});

describe('accessibility', () => {
  for (const scheme of ['light', 'dark']) {
    it(`passes axe in the menu, the form and the question, ${scheme}`, async () => {
      const { calendar } = await mountEditable({ entries: [REVIEW, WEEKLY] });
      calendar.style.colorScheme = scheme;
      await push(calendar, 'entry', '[data-entry-id=a]');
      await expectAccessible(calendar);
      await push(calendar, 'edit-button');
      await type(calendar, 'endTime', '0800A');
      await expectAccessible(calendar);
      await keys(calendar, 'Escape');
      await deleteByKey(calendar, 's');
      await expectAccessible(calendar);
    });
  }
});
