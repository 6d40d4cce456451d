import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import {
  attach,
  dayPart,
  focused,
  mount,
  part,
  pieces,
  record,
  settle,
  titleOf,
  until,
  warnings,
} from './support/calendar.js';
import { PAST, TALK, atHour, drag, drop, editable, hold, onDay, stateOf, timesOf, within } from './support/drag.js';
import { click, keyboard, mouse, protocol, touch } from './support/driver.js';
import { WEEKLY, field, hasForm, keys, push, type } from './support/edit-panels.js';

const UNMOVED = '06-10T12:00 06-10T14:00';
const talkOf = (calendar) => within(pieces(calendar, 'talk')[0]);

async function clickAt(calendar, { x, y }) {
  await mouse('click', x, y);
  await settle(calendar);
}

describe('a click on empty space', () => {
  it('tells the slot, and can be cancelled', async () => {
    const calendar = await mount({ view: 'week' });
    const events = record(calendar, 'slot-click');
    calendar.addEventListener('slot-click', (event) => event.preventDefault());
    const point = atHour(calendar, '06-12', 13.6);
    await clickAt(calendar, point);
    const slot = { date: { year: 2025, month: 6, day: 12 }, time: '13:30' };
    expect([events[0].detail, calendar.slotAt(point.x, point.y), calendar.view]).to.eql([slot, slot, 'week']);
    expect(calendar.slotAt(1, 1)).to.equal(undefined);
  });

  it('creates an entry of one slot, or does nothing', async () => {
    const calendar = await editable([PAST], { view: 'week', dayClick: 'none', slotMinutes: 30 });
    await clickAt(calendar, atHour(calendar, '06-12', 13.1));
    expect([calendar.view, calendar.entries.length]).to.eql(['week', 1]);
    calendar.dayClick = 'create';
    await settle(calendar);
    await clickAt(calendar, atHour(calendar, '06-12', 13.1));
    expect([timesOf(calendar), hasForm(calendar)]).to.eql(['06-12T13:00 06-12T13:30', true]);
  });
});

describe('a drag', () => {
  it('changes nothing when it is released on Next, or outside', async () => {
    const calendar = await editable([TALK], { view: 'week' });
    for (const point of [
      within(part(calendar, 'today-button')),
      { x: 1250, y: 500 },
      within(part(calendar, 'next-button')),
    ]) {
      await drag(calendar, talkOf(calendar), point);
      expect([timesOf(calendar), stateOf(calendar)]).to.eql([UNMOVED, 'idle']);
    }
  });

  const RESTS = {
    'on Next': [(calendar) => within(part(calendar, 'next-button')), 'ltr', '06-19'],
    'at the left edge': [(calendar) => within(calendar, 0.005), 'ltr', '06-05'],
    'at the left edge, right to left': [(calendar) => within(calendar, 0.005), 'rtl', '06-19'],
  };
  for (const [where, [pointOf, dir, date]] of Object.entries(RESTS))
    it(`turns the page while it rests ${where}`, async () => {
      const calendar = await editable([TALK], { view: 'week', dir });
      const across = atHour(calendar, '06-12', 13);
      await hold(talkOf(calendar), pointOf(calendar));
      await until(() => dayPart(calendar, `2025-${date}`));
      await mouse('move', across.x, across.y);
      await drop(calendar);
      expect(timesOf(calendar)).to.equal(`${date}T12:00 ${date}T14:00`);
    });
});

describe('copying', () => {
  function expectCopy({ entries: [original, copy, ...others] }, date) {
    expect([original, others]).to.eql([TALK, []]);
    expect(copy).to.eql({ ...TALK, id: copy.id, start: `2025-${date}T12:00`, end: `2025-${date}T14:00` });
    expect(copy.id).not.to.equal('talk');
  }

  it('is a drag with Alt, even one that is pressed late', async () => {
    const calendar = await editable([TALK]);
    await hold(talkOf(calendar), onDay(calendar, '06-17'));
    await keyboard('down', 'Alt');
    const { x, y } = onDay(calendar, '06-18');
    await mouse('move', x, y);
    await drop(calendar);
    await keyboard('up', 'Alt');
    expectCopy(calendar, '06-18');
  });

  it('is Ctrl + C and Ctrl + V, across pages, and can be undone', async () => {
    const calendar = await editable([TALK]);
    pieces(calendar, 'talk')[0].focus();
    await keys(calendar, 'Control+c', 'Escape', 'PageDown');
    await keys(calendar, 'Control+v');
    expectCopy(calendar, '07-10');
    await keys(calendar, 'Control+z');
    expect(calendar.entries).to.eql([TALK]);
  });

  it('is the Duplicate button, which takes one occurrence of a series', async () => {
    const calendar = await editable([WEEKLY]);
    await clickAt(calendar, within(pieces(calendar, 's')[1]));
    await push(calendar, 'duplicate-button');
    await type(calendar, null, 'Extra\n');
    const [series, { id, ...copy }] = calendar.entries;
    expect([series, id === 's', copy]).to.eql([
      WEEKLY,
      false,
      { heading: 'Extra', start: '2025-06-09T08:00', end: '2025-06-09T08:30' },
    ]);
  });
});

it('deletes an entry that was clicked, at Delete', async () => {
  const calendar = await editable([TALK]);
  await clickAt(calendar, talkOf(calendar));
  await keys(calendar, 'Delete');
  expect(calendar.entries).to.eql([]);
});

describe('startDrag', () => {
  async function withList(fields = { heading: 'Check-up', minutes: 45, patient: 7 }) {
    const calendar = await editable([PAST], { view: 'week' });
    const item = attach(Object.assign(document.createElement('p'), { textContent: 'Check-up' }));
    item.style.cssText = 'position:fixed;right:10px;top:300px;touch-action:none';
    item.addEventListener('pointerdown', (event) => calendar.startDrag(event, fields));
    return [calendar, within(item), atHour(calendar, '06-12', 13.1)];
  }
  const expectBrought = ({ entries }) =>
    expect(entries[1]).to.include({
      heading: 'Check-up',
      patient: 7,
      start: '2025-06-12T13:00',
      end: '2025-06-12T13:45',
    });

  it('brings an entry in by mouse, and none when it is released outside', async () => {
    const [calendar, from, to] = await withList();
    await hold(from, to);
    await mouse('move', from.x, from.y);
    await drop(calendar);
    expect(calendar.entries).to.eql([PAST]);
    await drag(calendar, from, to);
    expectBrought(calendar);
  });

  it('brings an entry in by touch', async () => {
    await protocol('Emulation.setTouchEmulationEnabled', { enabled: true });
    const [calendar, from, to] = await withList();
    await touch('touchStart', from);
    for (const point of [{ ...from, x: from.x - 40 }, { ...to, y: to.y - 60 }, to]) await touch('touchMove', point);
    await touch('touchEnd');
    await settle(calendar);
    await protocol('Emulation.setTouchEmulationEnabled', { enabled: false });
    expectBrought(calendar);
  });

  it('names a field that it cannot take', async () => {
    const [calendar, from, to] = await withList({ start: '2025-06-01' });
    await drag(calendar, from, to);
    expect([calendar.entries, warnings.map((text) => text.includes('takes no start'))]).to.eql([[PAST], [true]]);
  });
});

describe("the title's field", () => {
  it('goes to a typed date, and gives focus back', async () => {
    const calendar = await mount({ locale: 'de' }, { width: 390 });
    part(calendar, 'title-button').focus();
    await keys(calendar, 'Enter');
    await expectAccessible(calendar);
    await type(calendar, null, '3.4.2027\n');
    expect([titleOf(calendar), calendar.activeDate.day, part(calendar, 'date-field')]).to.eql([
      'April 2027',
      3,
      undefined,
    ]);
    expect(focused(calendar)).to.equal(part(calendar, 'title-button'));
  });

  it('keeps text that is no date, or is out of bounds, until Escape', async () => {
    const calendar = await mount({ max: '2025-12-31' });
    await click(part(calendar, 'title-button'));
    await settle(calendar);
    for (const text of ['soon', '2026-01-01']) {
      field(calendar, 'date').select();
      await type(calendar, null, `${text}\n`);
      expect([field(calendar, 'date').value, field(calendar, 'date').validity.valid]).to.eql([text, false]);
    }
    await keys(calendar, 'Escape');
    expect([titleOf(calendar), calendar.snapshot.value.dateField]).to.eql(['June 2025', 'closed']);
  });
});
