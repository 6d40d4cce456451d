import { expect } from 'chai';
import { FAIR, PAST, TALK, draftOf, editable, hoursOf, previewOf, stateOf, timesOf } from './support/drag.js';
import { dayPart, focused, pieces, settle, textOf, visibleDates } from './support/calendar.js';
import { mouse, press, protocol } from './support/driver.js';

async function focusedOn(entry, properties) {
  const calendar = await editable([entry], properties);
  pieces(calendar, entry.id)[0].focus();
  return calendar;
}

async function type(calendar, ...keys) {
  await press(...keys);
  await settle(calendar);
}

describe('editing by keyboard', () => {
  it('moves by day and by week, and leaves focus on the entry', async () => {
    const calendar = await focusedOn(TALK);
    await type(calendar, 'm', 'ArrowRight', 'ArrowDown');
    expect([stateOf(calendar), draftOf(calendar)]).to.eql(['moving', '06-18T12:00 06-18T14:00']);
    await type(calendar, 'Enter');
    expect(timesOf(calendar)).to.equal('06-18T12:00 06-18T14:00');
    expect(focused(calendar).dataset.entryId).to.equal('talk');
    expect(calendar.snapshot.value.menu).to.equal('closed');
  });

  it('starts with Alt and an arrow, and moves each end by the snap', async () => {
    const calendar = await focusedOn(TALK, { view: 'week', snapMinutes: 30 });
    await type(calendar, 'Alt+ArrowDown', 'Shift+ArrowDown', 'Alt+Shift+ArrowUp', 'Alt+Shift+ArrowUp', 'Enter');
    expect(timesOf(calendar)).to.equal('06-10T11:30 06-10T15:00');
  });

  it('never takes the end past the start', async () => {
    const calendar = await focusedOn(FAIR);
    await type(calendar, 'm', ...Array(4).fill('Shift+ArrowLeft'), 'Enter');
    expect(timesOf(calendar)).to.equal('06-10 06-10');
  });

  it('toggles all day, and remembers the hours', async () => {
    const calendar = await focusedOn(TALK, { view: 'week' });
    await type(calendar, 'm', 'a', 'ArrowRight');
    expect(draftOf(calendar)).to.equal('06-11 06-11');
    await type(calendar, 'a');
    expect(draftOf(calendar)).to.equal('06-11T12:00 06-11T14:00');
  });

  it('follows the draft to other days, and comes back on Escape', async () => {
    const calendar = await focusedOn(TALK, { view: 'day' });
    await type(calendar, 'm', 'ArrowRight', 'ArrowRight');
    expect(visibleDates(calendar)).to.eql(['2025-06-12']);
    await type(calendar, 'Escape');
    expect([visibleDates(calendar), calendar.entries]).to.eql([['2025-06-10'], [TALK]]);
    expect(focused(calendar).dataset.entryId).to.equal('talk');
    await type(calendar, 'm', 'ArrowLeft', 'Enter');
    expect([timesOf(calendar), focused(calendar).dataset.entryId]).to.eql(['06-09T12:00 06-09T14:00', 'talk']);
  });

  it('goes back to the entry when the host refuses', async () => {
    const calendar = await focusedOn(TALK, { view: 'day' });
    calendar.addEventListener('entry-change', (event) => event.preventDefault());
    await type(calendar, 'Alt+ArrowRight', 'Enter');
    expect([visibleDates(calendar), focused(calendar).dataset.entryId]).to.eql([['2025-06-10'], 'talk']);
  });

  it('stays within max', async () => {
    const calendar = await focusedOn(TALK, { max: '2025-06-11' });
    await type(calendar, 'm', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(timesOf(calendar)).to.equal('06-11T12:00 06-11T14:00');
  });

  it('focuses the occurrence that was moved', async () => {
    const calendar = await editable([{ ...TALK, rrule: 'FREQ=WEEKLY' }]);
    pieces(calendar, 'talk')[1].focus();
    await type(calendar, 'Alt+ArrowRight', 'Enter');
    expect(stateOf(calendar)).to.equal('choosing');
    calendar.send({ type: 'edit.commit', scope: 'this' });
    await settle(calendar);
    expect(focused(calendar)).to.equal(dayPart(calendar, '2025-06-18').querySelector('.entry'));
  });

  it('creates with N, in sight', async () => {
    const calendar = await editable([PAST]);
    dayPart(calendar, '2025-06-10').focus();
    await type(calendar, 'n', 'Shift+ArrowRight', 'Enter');
    expect(timesOf(calendar)).to.equal('06-10 06-11');
    // This closes the form that a new entry opens.
    await type(calendar, 'Escape');
    expect(focused(calendar).item.entry).to.equal(calendar.entries[1]);
    calendar.view = 'week';
    await settle(calendar);
    dayPart(calendar, '2025-06-10').focus({ preventScroll: true });
    await type(calendar, 'n', 'ArrowUp');
    expect(draftOf(calendar)).to.equal('06-10T08:45 06-10T09:45');
    expect(previewOf(calendar).getBoundingClientRect().top).to.be.at.least(
      hoursOf(calendar).getBoundingClientRect().top,
    );
  });

  it('works on a Hebrew layout, where left is later', async () => {
    const calendar = await focusedOn(TALK, { locale: 'he' });
    for (const phase of ['keyDown', 'keyUp'])
      await protocol('Input.dispatchKeyEvent', { type: phase, key: 'צ', code: 'KeyM' });
    await type(calendar, 'ArrowLeft', 'Enter');
    expect(timesOf(calendar)).to.equal('06-11T12:00 06-11T14:00');
  });

  it('shows the draft in the agenda', async () => {
    const calendar = await focusedOn(TALK, { view: 'agenda' });
    await type(calendar, 'm', 'ArrowDown');
    expect(textOf(previewOf(calendar))).to.contain('11 June 2025');
    await type(calendar, 'Enter');
    expect([timesOf(calendar), focused(calendar).dataset.entryId]).to.eql(['06-11T12:00 06-11T14:00', 'talk']);
  });

  it('cancels when focus leaves', async () => {
    for (const leave of [() => press('Tab'), () => mouse('click', 1250, 20)]) {
      const calendar = await focusedOn(TALK);
      await type(calendar, 'Alt+ArrowRight');
      expect(stateOf(calendar)).to.equal('moving');
      await leave();
      await settle(calendar);
      expect([stateOf(calendar), calendar.entries]).to.eql(['idle', [TALK]]);
    }
  });

  it('offers the keys only on entries that can be edited', async () => {
    const calendar = await editable([TALK, { ...FAIR, editable: false }]);
    const keysOf = (id) => pieces(calendar, id)[0].getAttribute('aria-keyshortcuts');
    expect(keysOf('talk')).to.match(/^M /);
    expect(keysOf('fair')).to.equal(null);
    pieces(calendar, 'fair')[0].focus();
    await type(calendar, 'm');
    expect(stateOf(calendar)).to.equal('idle');
    calendar.editable = false;
    await settle(calendar);
    expect(keysOf('talk')).to.equal(null);
  });

  it('announces the hint and each step', async () => {
    const calendar = await focusedOn(TALK);
    const spoken = () => [...calendar.shadowRoot.querySelectorAll('[aria-live], [role=status]')].map(textOf).join();
    await type(calendar, 'm');
    expect(spoken()).to.contain('Enter saves');
    await type(calendar, 'ArrowRight');
    expect(spoken()).to.match(/11 June 2025, 12:00\D+14:00/);
    await type(calendar, 'Escape');
    expect(spoken()).to.contain('Cancelled');
  });
});
