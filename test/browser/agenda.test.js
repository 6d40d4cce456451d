import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { dayPart, focused, mount, part, parts, pieces, settle, textOf, titleOf, until } from './support/calendar.js';
import { centreOf, click, mouse, press } from './support/driver.js';

const ENTRIES = [
  { id: 'late', heading: 'Dinner', start: '2025-06-10T19:00', end: '2025-06-10T20:00', location: 'Harbour' },
  { id: 'early', heading: 'Standup', start: '2025-06-10T09:00', end: '2025-06-10T09:15' },
  { id: 'holiday', heading: 'Holiday', start: '2025-06-10' },
  { id: 'night', heading: 'Night train', start: '2025-06-02T22:00', end: '2025-06-03T06:00' },
  { id: 'july', heading: 'Next month', start: '2025-07-01' },
  { id: 'may', heading: 'Last month', start: '2025-05-31' },
];

/** 100 on each day of June, in the order of their ids. */
const MANY = Array.from({ length: 3000 }, (_, index) => ({
  id: String(index),
  heading: `Shift ${String(index).padStart(4, '0')}`,
  start: `2025-06-${String(Math.floor(index / 100) + 1).padStart(2, '0')}`,
}));

const agenda = (entries, properties, size) => mount({ view: 'agenda', entries, ...properties }, size);
const idsIn = (root) => [...root.querySelectorAll('[part=entry]')].map(({ dataset }) => dataset.entryId);
const scrollerOf = (calendar) => calendar.shadowRoot.querySelector('.agenda');
const focusedId = (calendar) => focused(calendar)?.dataset.entryId;
const moreRows = (calendar) => [...calendar.shadowRoot.querySelectorAll('[data-action=moreRows]')];

function isInSight(calendar, element) {
  const { x, y } = centreOf(element);
  return element.contains(calendar.shadowRoot.elementFromPoint(x, y));
}

describe('The agenda', () => {
  it("lists the month's days that have entries, all-day entries first", async () => {
    const calendar = await agenda(ENTRIES);
    expect(titleOf(calendar)).to.equal('June 2025');
    expect(parts(calendar, 'day').map((day) => [day.dataset.date, ...idsIn(day)])).to.deep.equal([
      ['2025-06-02', 'night'],
      ['2025-06-03', 'night'],
      ['2025-06-10', 'holiday', 'early', 'late'],
    ]);
    expect(textOf(pieces(calendar, 'late')[0])).to.equal('Dinner 7:00 – 8:00 PM Harbour');
    expect(textOf(calendar.shadowRoot.querySelector('.search > span'))).to.equal('4 events');
  });

  it('gives a long entry its start on the first day and its end on the last', async () => {
    const calendar = await agenda([{ heading: 'Fair', start: '2025-06-13T09:00', end: '2025-06-15T17:00' }]);
    expect(parts(calendar, 'entry').map(textOf)).to.deep.equal([
      'Fair from 9:00 AM',
      'Fair All day',
      'Fair until 5:00 PM',
    ]);
    await expectAccessible(calendar);
  });

  it("starts the empty search field on the locale's side", async () => {
    const calendar = await agenda(ENTRIES, { locale: 'ar' });
    expect(getComputedStyle(part(calendar, 'search')).direction).to.equal('rtl');
  });

  it('steps by months, and says when one is empty', async () => {
    const calendar = await agenda(ENTRIES);
    await click(part(calendar, 'next-button'));
    expect(idsIn(calendar.shadowRoot)).to.deep.equal(['july']);
    await click(part(calendar, 'next-button'));
    expect(textOf(scrollerOf(calendar))).to.equal('No events');
    await expectAccessible(calendar);
  });

  it('is one tab stop, and arrows cross its days', async () => {
    const calendar = await agenda(ENTRIES);
    await click(part(calendar, 'search'));
    const seen = [];
    for (const key of ['Tab', 'ArrowUp', 'End', 'Home', 'Tab']) {
      await press(key);
      seen.push(focusedId(calendar));
    }
    expect(seen).to.deep.equal(['holiday', 'night', 'late', 'night', undefined]);
    pieces(calendar, 'late')[0].focus();
    await press('Shift+Tab');
    expect(focused(calendar) === part(calendar, 'search')).to.equal(true);
  });

  it('anchors the menu to the row that was pressed, and gives it focus back', async () => {
    const calendar = await agenda(ENTRIES);
    const row = pieces(calendar, 'night')[1];
    await click(row);
    await settle(calendar);
    const [menu, anchor] = [part(calendar, 'menu'), row].map((element) => element.getBoundingClientRect());
    const across = Math.max(menu.left - anchor.right, anchor.left - menu.right, 0);
    const down = Math.max(menu.top - anchor.bottom, anchor.top - menu.bottom, 0);
    expect(across + down).to.be.within(1, 16);
    await press('Escape');
    expect(focused(calendar) === row).to.equal(true);
  });

  it('keeps focus among the rows when the focused entry goes', async () => {
    const calendar = await agenda(ENTRIES);
    pieces(calendar, 'late')[0].focus();
    calendar.entries = ENTRIES.slice(1);
    await settle(calendar);
    expect(focusedId(calendar)).to.equal('holiday');
  });

  describe('with 3,000 rows', () => {
    it('draws 400, and opens at the active day', async () => {
      const calendar = await agenda(MANY);
      expect(parts(calendar, 'entry').length).to.equal(400);
      expect(moreRows(calendar).map(textOf)).to.deep.equal(['+700 more', '+1,900 more']);
      expect(isInSight(calendar, pieces(calendar, '900')[0])).to.equal(true);
      calendar.activeDate = '2025-06-25';
      await settle(calendar);
      expect(isInSight(calendar, dayPart(calendar, '2025-06-25').querySelector('[part=entry]'))).to.equal(true);
    });

    it('keeps what is being read in place when rows are drawn above it', async () => {
      const calendar = await agenda(MANY);
      const [row] = pieces(calendar, '705');
      scrollerOf(calendar).scrollTop = 100;
      const { y } = centreOf(row);
      await until(() => pieces(calendar, '699').length);
      await settle(calendar);
      expect(row.dataset.entryId).to.equal('705');
      expect(centreOf(row).y).to.be.closeTo(y, 1);
    });

    for (const [direction, id, key] of [
      [1, '2999', 'End'],
      [-1, '0', 'Home'],
    ]) {
      const reached = (calendar) => pieces(calendar, id).some((row) => isInSight(calendar, row));
      const expectNoGap = (calendar) => {
        const ids = idsIn(calendar.shadowRoot).map(Number);
        expect(ids.every((each, index) => each === ids[0] + index)).to.equal(true);
      };

      it(`reaches row ${id} with the wheel`, async () => {
        const calendar = await agenda(MANY);
        const { x, y } = centreOf(scrollerOf(calendar));
        await mouse('move', x, y);
        for (let turns = 0; turns < 60 && !reached(calendar); turns++) {
          await mouse('wheel', 0, direction * 50_000);
          await settle(calendar);
        }
        expect(reached(calendar)).to.equal(true);
        expectNoGap(calendar);
      });

      it(`reaches row ${id} with ${key}`, async () => {
        const calendar = await agenda(MANY);
        pieces(calendar, '900')[0].focus();
        for (let turns = 0; turns < 20 && focusedId(calendar) !== id; turns++) {
          await press(key);
          await settle(calendar);
          expect(focusedId(calendar), 'focus is on an entry').to.be.a('string');
          expect(isInSight(calendar, focused(calendar)), `row ${focusedId(calendar)} is in sight`).to.equal(true);
        }
        expect(focusedId(calendar)).to.equal(id);
        expectNoGap(calendar);
      });
    }
  });
});
