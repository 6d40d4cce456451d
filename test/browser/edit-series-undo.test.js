import { expect } from 'chai';
import { focused, pieces, settle, textOf } from './support/calendar.js';
import { centreOf, mouse, protocol } from './support/driver.js';
import {
  LUNCH,
  REVIEW,
  WEEKLY,
  deleteByKey,
  keys,
  mountEditable,
  push,
  rename,
  shown,
  spoken,
} from './support/edit-panels.js';

describe('the question about a series', () => {
  const answers = {
    this: ['Sync', 'New', 'Sync', 'Sync'],
    following: ['Sync', 'New', 'New', 'New'],
    all: ['New', 'New', 'New', 'New'],
  };
  for (const [scope, headings] of Object.entries(answers)) {
    it(`changes and deletes "${scope}"`, async () => {
      const { calendar } = await mountEditable({ entries: [WEEKLY] });
      await rename(calendar, 's', 'New', 1);
      await push(calendar, 'scope-button', `[value=${scope}]`);
      expect(shown(calendar, 's')).to.eql(headings);
      await keys(calendar, 'Control+z');
      await deleteByKey(calendar, 's', 1);
      await push(calendar, 'scope-button', `[value=${scope}]`);
      expect(shown(calendar, 's')).to.eql(headings.filter((heading) => heading === 'Sync'));
      await keys(calendar, 'Control+z');
      expect(calendar.entries).to.eql([WEEKLY]);
    });
  }

  it('takes focus, holds it, and gives it back', async () => {
    const { calendar, events } = await mountEditable({ entries: [WEEKLY] });
    await deleteByKey(calendar, 's', 2);
    expect(textOf(focused(calendar))).to.equal('This event');
    await keys(calendar, 'Shift+Tab');
    expect(textOf(focused(calendar))).to.equal('Cancel');
    await keys(calendar, 'Enter');
    expect([pieces(calendar, 's').indexOf(focused(calendar)), events.length]).to.eql([2, 0]);
  });

  it('stays open after the drag that raised it', async () => {
    const { calendar } = await mountEditable({ entries: [WEEKLY] });
    const { x, y } = centreOf(pieces(calendar, 's')[1]);
    await mouse('move', x, y);
    await mouse('down');
    await mouse('move', x + 160, y, { steps: 4 });
    await mouse('up');
    await settle(calendar);
    await keys(calendar, 'Enter');
    expect(pieces(calendar, 's')[1].closest('.day').dataset.date).to.equal('2025-06-10');
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql([WEEKLY]);
  });
});

describe('undo and redo', () => {
  it('follow the usual keys, also on a Russian layout', async () => {
    const { calendar } = await mountEditable();
    await deleteByKey(calendar, 'a');
    for (const [key, count, text] of [
      ['Control+z', 2, 'Undone'],
      ['Control+Shift+Z', 1, 'Redone'],
      ['Meta+z', 2, 'Undone'],
      ['Control+y', 1, 'Redone'],
    ]) {
      await keys(calendar, key);
      expect([calendar.entries.length, spoken(calendar)], key).to.eql([count, text]);
    }
    await protocol('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'я', code: 'KeyZ', modifiers: 2 });
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });

  it('leave the keys to a field, and to the rest of the page', async () => {
    const { calendar } = await mountEditable({ view: 'agenda' });
    await deleteByKey(calendar, 'a');
    calendar.shadowRoot.querySelector('.search input').focus();
    await keys(calendar, 'Control+z');
    focused(calendar).blur();
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql([LUNCH]);
  });
});
