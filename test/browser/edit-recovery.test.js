import { expect } from 'chai';
import { part, parts, settle, textOf } from './support/calendar.js';
import {
  LUNCH,
  REVIEW,
  WEEKLY,
  deleteByKey,
  field,
  holdSaves,
  keys,
  mountEditable,
  openForm,
  push,
  rename,
  shown,
  type,
  valuesOf,
} from './support/edit-panels.js';

const canTake = (calendar) => ['undo', 'redo'].map((step) => calendar.snapshot.can({ type: `history.${step}` }));

async function clear(calendar) {
  calendar.send({ type: 'history.clear' });
  await settle(calendar);
}

async function headingOffered(calendar, id, place) {
  await openForm(calendar, id, place);
  const { value } = field(calendar, 'heading');
  await push(calendar, 'cancel-button');
  return value;
}

describe('history.clear', () => {
  it('keeps a deleted entry out of the next list, and hides the Undo notice', async () => {
    const { calendar } = await mountEditable();
    await deleteByKey(calendar, 'a');
    expect(parts(calendar, 'toast')).to.have.length(1);
    const other = [{ ...LUNCH, id: 'c' }];
    calendar.entries = other;
    await clear(calendar);
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.equal(other);
    expect([parts(calendar, 'toast').length, canTake(calendar)]).to.eql([0, [false, false]]);
    await deleteByKey(calendar, 'c');
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql(other);
  });

  it('is not reversed by an undo that is rejected afterwards', async () => {
    const { calendar } = await mountEditable();
    await deleteByKey(calendar, 'a');
    const saves = holdSaves(calendar);
    await keys(calendar, 'Control+z');
    await clear(calendar);
    await saves[0].reject();
    expect(canTake(calendar)).to.eql([false, false]);
  });

  it('drops the notice and the text of a rejected save', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    await saves[0].reject();
    await clear(calendar);
    expect([parts(calendar, 'edit-error').length, await headingOffered(calendar, 'a')]).to.eql([0, 'Review']);
  });
});

describe('what was typed for a rejected save', () => {
  it('is offered for that entry alone, also in a copied list, and can be saved', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    await saves[0].reject();
    calendar.entries = structuredClone([LUNCH, REVIEW]);
    await settle(calendar);
    expect(await headingOffered(calendar, 'b')).to.equal('Lunch');
    await openForm(calendar, 'a');
    await keys(calendar, 'Enter');
    await saves[1].accept();
    expect(calendar.entries).to.eql([LUNCH, { ...REVIEW, heading: 'Plan' }]);
  });

  it('is dropped by Cancel', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    await saves[0].reject();
    expect([await headingOffered(calendar, 'a'), await headingOffered(calendar, 'a')]).to.eql(['Plan', 'Review']);
  });

  it('is offered for the next new entry, with its times', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await push(calendar, 'create-button');
    await type(calendar, undefined, 'Party');
    await type(calendar, 'content', 'Bring cake');
    await type(calendar, 'startTime', '0715P');
    await push(calendar, 'save-button');
    await saves[0].reject();
    await push(calendar, 'create-button');
    expect(valuesOf(calendar, 'heading', 'content', 'startTime')).to.eql(['Party', 'Bring cake', '19:15']);
    await keys(calendar, 'Enter');
    await saves[1].accept();
    expect(calendar.entries[2]).to.include({ heading: 'Party', content: 'Bring cake' });
    await push(calendar, 'create-button');
    expect(valuesOf(calendar, 'heading', 'content')).to.eql(['', '']);
  });

  it('is offered for the same occurrence of a series', async () => {
    const { calendar } = await mountEditable({ entries: [WEEKLY] });
    const saves = holdSaves(calendar);
    await rename(calendar, 's', 'Retro', 1);
    await push(calendar, 'scope-button', '[value=this]');
    await saves[0].reject();
    expect([await headingOffered(calendar, 's', 0), await headingOffered(calendar, 's', 1)]).to.eql(['Sync', 'Retro']);
  });

  it('gives way to a later save', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'One');
    await rename(calendar, 'a', 'Two');
    await saves[1].accept();
    await saves[0].reject();
    expect(await headingOffered(calendar, 'a')).to.equal('Two');
  });

  it('is sent again by a form that was open when the rejection came', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await rename(calendar, 'a', 'Plan');
    await openForm(calendar, 'a');
    await saves[0].reject();
    await push(calendar, 'save-button');
    await saves[1].accept();
    expect(calendar.entries[0].heading).to.equal('Plan');
  });
});

describe('a list that cannot be written', () => {
  const locked = () => {
    throw new Error('Locked');
  };
  for (const [when, isHeld, set, reason] of [
    ['throws after a held save', true, locked, 'Locked'],
    ['throws at once', false, locked, 'Locked'],
    ['ignores the list', true, () => {}, 'entries did not take the new list'],
  ]) {
    it(`fails the save when the setter ${when}`, async () => {
      const { calendar } = await mountEditable();
      const saves = isHeld ? holdSaves(calendar) : [];
      Object.defineProperty(calendar, 'entries', { set });
      await rename(calendar, 'a', 'Plan');
      await saves[0]?.accept();
      expect(textOf(part(calendar, 'edit-error'))).to.equal(`The change was not saved. ${reason} Try again`);
      expect([shown(calendar, 'a'), canTake(calendar)]).to.eql([['Review'], [false, false]]);
      expect(await headingOffered(calendar, 'a')).to.equal('Plan');
    });
  }
});

describe("the form's dates and times", () => {
  for (const [locale, names] of [
    ['en-US', ['Starts, day', 'Starts, hour', 'Ends, day', 'Ends, hour']],
    ['de', ['Beginn, Tag', 'Beginn, Stunde', 'Ende, Tag', 'Ende, Stunde']],
  ]) {
    it(`have a name each in ${locale}`, async () => {
      const { calendar } = await mountEditable({ locale });
      await openForm(calendar, 'a');
      const fields = ['startDate', 'startTime', 'endDate', 'endTime'].map((name) => field(calendar, name));
      expect(fields.map(({ ariaLabel }) => ariaLabel)).to.eql(names);
    });
  }
});
