// Choosing an entry's calendar in the form, and undoing by touch.
import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { Backend, at, atRest, named, onScreen } from './support/backend.js';
import { part, settle, until } from './support/calendar.js';
import { drag, editable, onDay, stateOf, within } from './support/drag.js';
import { click, keyboard, protocol, tapAt, touch } from './support/driver.js';
import { field, hasForm, keys, openForm, push, rename } from './support/edit-panels.js';

async function mountThree(properties, size) {
  const [work, home] = [new Backend([at('Talk', 11, 1)], 100), new Backend([], 200)];
  const calendars = [{ id: 'fixed', entries: [at('Feast', 27)] }, work.as('work'), home.as('home')];
  const calendar = await editable([], { calendars, ...properties }, size);
  await atRest(calendar);
  return { calendar, work, home };
}

async function saveInHome(calendar) {
  field(calendar, 'calendarId').focus();
  await keys(calendar, 'ArrowDown');
  await push(calendar, 'save-button');
}

async function moveHome(calendar) {
  await openForm(calendar, 1);
  await saveInHome(calendar);
}

const TALK = ['Talk 11'];
const ONCE = ['Feast 27', 'Talk 11'];

describe('the form’s choice of calendar', () => {
  it('offers the writable ones, and creates in the one chosen', async () => {
    const { calendar, work, home } = await mountThree();
    await push(calendar, 'create-button');
    expect([...field(calendar, 'calendarId').options].map(({ text }) => text)).to.eql(['work', 'home']);
    await keyboard('type', 'Plan');
    await saveInHome(calendar);
    expect([work.log, home.stored]).to.eql([[], ['Plan 10']]);
    await openForm(calendar, 200);
    expect(field(calendar, 'calendarId').value).to.equal('home');
    await expectAccessible(calendar);
  });

  it('is absent with one writable calendar, and a read-only entry has no Edit', async () => {
    const calendars = [{ id: 'fixed', entries: [at('Feast', 27)] }, new Backend().as('work')];
    const calendar = await editable([], { calendars });
    await click(named(calendar, 'Feast'));
    expect([!!part(calendar, 'menu'), !!part(calendar, 'edit-button')]).to.eql([true, false]);
    await keys(calendar, 'Escape');
    await push(calendar, 'create-button');
    expect([hasForm(calendar), !!field(calendar, 'calendarId')]).to.eql([true, false]);
  });

  it('shows a hidden calendar that is chosen', async () => {
    const { calendar } = await mountThree();
    await push(calendar, 'calendar-toggle', '[data-calendar-id=home]');
    await moveHome(calendar);
    await atRest(calendar);
    expect(onScreen(calendar)).to.eql(ONCE);
  });
});

describe('moving an entry to another calendar', () => {
  it('creates before it deletes, shows it once meanwhile, and is one step to undo', async () => {
    const { calendar, work, home } = await mountThree();
    home.holds = ['save'];
    await moveHome(calendar);
    expect([work.log, home.log, onScreen(calendar)]).to.eql([[], ['create'], ONCE]);
    await home.answer(calendar);
    home.holds = [];
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([[], TALK, ONCE]);
    await push(calendar, 'undo-button');
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([TALK, [], ONCE]);
    await keys(calendar, 'Control+Shift+z');
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([[], TALK, ONCE]);
  });

  it('leaves it where it was when the creation fails, until Retry', async () => {
    const { calendar, work, home } = await mountThree();
    home.fails = ['save'];
    await moveHome(calendar);
    expect([work.log, home.stored, onScreen(calendar)]).to.eql([[], [], ONCE]);
    home.fails = [];
    await push(calendar, 'retry-button');
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([[], TALK, ONCE]);
  });

  for (const [button, expected] of [
    ['retry-button', [[], TALK]],
    ['undo-button', [TALK, []]],
  ])
    it(`has it in both when the deletion fails, until the ${button} is pressed`, async () => {
      const { calendar, work, home } = await mountThree();
      work.fails = ['save'];
      await moveHome(calendar);
      expect([work.stored, home.stored, onScreen(calendar)]).to.eql([TALK, TALK, [...ONCE, ...TALK]]);
      work.fails = [];
      await push(calendar, button);
      expect([work.stored, home.stored, onScreen(calendar)]).to.eql([...expected, ONCE]);
      // After Undo, trying the deletion again would remove the only copy.
      expect(!!part(calendar, 'retry-button')).to.equal(false);
    });

  it('never offers to delete the only copy that is left', async () => {
    const { calendar, work, home } = await mountThree();
    work.fails = ['save'];
    await moveHome(calendar);
    work.fails = [];
    part(calendar, 'entry', '[data-entry-id="200"]').focus();
    await keys(calendar, 'Delete');
    expect([work.stored, home.stored, !!part(calendar, 'retry-button')]).to.eql([TALK, [], false]);
  });

  it('does not finish a move whose copy has gone from the server', async () => {
    const { calendar, work, home } = await mountThree();
    work.fails = ['save'];
    await moveHome(calendar);
    [work.fails, home.rows] = [[], []];
    calendar.send({ type: 'source.reload' });
    await atRest(calendar);
    await push(calendar, 'retry-button');
    expect([work.stored, onScreen(calendar)]).to.eql([TALK, ONCE]);
  });

  it('keeps it when undoing the move fails', async () => {
    const { calendar, work, home } = await mountThree();
    await moveHome(calendar);
    work.fails = ['save'];
    await push(calendar, 'undo-button');
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([[], TALK, ONCE]);
    work.fails = [];
    await push(calendar, 'retry-button');
    expect([work.stored, home.stored, onScreen(calendar)]).to.eql([TALK, [], ONCE]);
  });
});

describe('by touch', () => {
  before(() => protocol('Emulation.setTouchEmulationEnabled', { enabled: true }));
  after(() => protocol('Emulation.setTouchEmulationEnabled', { enabled: false }));

  async function tap(calendar, element) {
    await tapAt(within(element));
    await settle(calendar);
  }

  const CHANGES = {
    async 'a move'(calendar) {
      await touch('touchStart', within(named(calendar, 'Talk')));
      await until(() => stateOf(calendar) === 'moving');
      await touch('touchMove', onDay(calendar, '06-19'));
      await touch('touchEnd');
    },
    'a resize': (calendar) => (named(calendar, 'Talk').focus(), keys(calendar, 'm', 'Shift+ArrowRight', 'Enter')),
    'a rename': (calendar) => rename(calendar, 1, 'Speech'),
    async 'a deletion'(calendar) {
      await tap(calendar, named(calendar, 'Talk'));
      await tap(calendar, await until(() => part(calendar, 'menu')).then(() => part(calendar, 'delete-button')));
    },
    async 'a creation'(calendar) {
      await tap(calendar, part(calendar, 'create-button'));
      await tap(calendar, await until(() => hasForm(calendar)).then(() => part(calendar, 'save-button')));
    },
  };
  for (const [name, change] of Object.entries(CHANGES))
    it(`undoes ${name}`, async () => {
      const { calendar, work } = await mountThree();
      await change(calendar);
      await until(() => part(calendar, 'undo-button'));
      await tap(calendar, part(calendar, 'undo-button'));
      await until(() => work.log.length === 2);
      await atRest(calendar);
      expect([work.rows, onScreen(calendar)]).to.eql([[at('Talk', 11, work.rows[0].id)], ONCE]);
    });

  it('tries a failed save again, from a notice that passes axe', async () => {
    const { calendar, work } = await mountThree();
    work.fails = ['save'];
    await drag(calendar, within(named(calendar, 'Talk')), onDay(calendar, '06-19'));
    await expectAccessible(calendar);
    work.fails = [];
    await tap(calendar, part(calendar, 'retry-button'));
    await until(() => work.log.length === 2);
    await atRest(calendar);
    expect(work.stored).to.eql(['Talk 19']);
  });
});
