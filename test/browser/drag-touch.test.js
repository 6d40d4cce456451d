import { expect } from 'chai';
import { PAST, TALK, atHour, editable, hoursOf, onDay, stateOf, timesOf, within } from './support/drag.js';
import { pieces, record, settle, until } from './support/calendar.js';
import { protocol, swipe, touch } from './support/driver.js';

async function longPress(calendar, point) {
  await touch('touchStart', point);
  await until(() => stateOf(calendar) !== 'idle');
}

async function slide(calendar, from, to) {
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await touch('touchMove', { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  }
  await touch('touchEnd');
  await settle(calendar);
}

describe('dragging by touch', () => {
  before(() => protocol('Emulation.setTouchEmulationEnabled', { enabled: true }));
  after(() => protocol('Emulation.setTouchEmulationEnabled', { enabled: false }));

  it('moves after a long press, without scrolling or turning the page', async () => {
    const calendar = await editable([TALK], { view: 'week' });
    const events = record(calendar, 'switchdate', 'open-menu');
    const { scrollTop } = hoursOf(calendar);
    const from = atHour(calendar, '06-10', 13);
    await longPress(calendar, from);
    await slide(calendar, from, atHour(calendar, '06-13', 17));
    expect(timesOf(calendar)).to.equal('06-13T16:00 06-13T18:00');
    expect([hoursOf(calendar).scrollTop, events]).to.eql([scrollTop, []]);
  });

  it('moves straight down in a month, the way in which the page would scroll', async () => {
    const calendar = await editable([TALK]);
    const from = within(pieces(calendar, 'talk')[0]);
    await longPress(calendar, from);
    await slide(calendar, from, onDay(calendar, '06-24'));
    expect(timesOf(calendar)).to.equal('06-24T12:00 06-24T14:00');
  });

  it('keeps the context menu shut, and opens nothing when the finger lifts in place', async () => {
    const calendar = await editable([TALK]);
    const events = record(calendar, 'open-menu', 'entry-change');
    const [piece] = pieces(calendar, 'talk');
    await longPress(calendar, within(piece));
    expect(piece.dispatchEvent(new MouseEvent('contextmenu', { cancelable: true, composed: true }))).to.equal(false);
    await touch('touchEnd');
    await settle(calendar);
    expect([stateOf(calendar), events]).to.eql(['idle', []]);
  });

  it('creates after a long press on empty space', async () => {
    const calendar = await editable([PAST], { view: 'day' }, { width: 390, height: 700 });
    const from = atHour(calendar, '06-10', 13.1);
    await longPress(calendar, from);
    await slide(calendar, from, atHour(calendar, '06-10', 15.4));
    expect(timesOf(calendar)).to.equal('06-10T13:00 06-10T15:30');
  });

  it('cancels when the system takes the touch', async () => {
    const calendar = await editable([TALK]);
    await longPress(calendar, within(pieces(calendar, 'talk')[0]));
    await touch('touchMove', onDay(calendar, '06-19'));
    await touch('touchCancel');
    await settle(calendar);
    expect([stateOf(calendar), calendar.entries]).to.eql(['idle', [TALK]]);
  });

  it('still turns the page and scrolls with a plain swipe', async () => {
    const calendar = await editable([TALK], { view: 'week' });
    await swipe(atHour(calendar, '06-13', 16), -200);
    await until(() => calendar.activeDate.day === 17);
    calendar.activeDate = '2025-06-10';
    await settle(calendar);
    const { scrollTop } = hoursOf(calendar);
    await swipe(atHour(calendar, '06-10', 13), 0, 150);
    await until(() => hoursOf(calendar).scrollTop < scrollTop);
    expect(calendar.entries).to.eql([TALK]);
  });
});

describe('dragging by pen', () => {
  it('moves at once, and is no swipe', async () => {
    const calendar = await editable([TALK]);
    const pen = (type, point, buttons) =>
      protocol('Input.dispatchMouseEvent', { type, ...point, buttons, button: 'left', pointerType: 'pen' });
    await pen('mousePressed', within(pieces(calendar, 'talk')[0]), 1);
    await pen('mouseMoved', onDay(calendar, '06-13'), 1);
    await pen('mouseReleased', onDay(calendar, '06-13'), 0);
    await settle(calendar);
    expect([timesOf(calendar), calendar.activeDate.month]).to.eql(['06-13T12:00 06-13T14:00', 6]);
  });
});
