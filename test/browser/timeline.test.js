import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { focused, mount, part, parts, pieces, settle, textOf } from './support/calendar.js';
import { FAIR, TALK, drag, editable, timesOf, within } from './support/drag.js';
import { keys } from './support/edit-panels.js';
import { RESOURCES, headOf, scroll, scrollerOf } from './support/resources.js';

const view = 'timeline';
const boxOf = (element) => element.getBoundingClientRect();
const tiersOf = (calendar) =>
  ['.upper', '.lower'].map((tier) => [...calendar.shadowRoot.querySelector(tier).children].map(textOf));
const spanning = (unit) => ({ views: [{ name: view, span: { unit } }], locale: 'en-GB', resources: RESOURCES });

describe('the timeline', () => {
  for (const [unit, upper, lower] of [
    ['day', 'Tuesday, 10 June 2025', '12'],
    ['week', 'Tuesday, 10 June 2025', '12'],
    ['month', 'June 2025', 'T10'],
    ['year', 'June 2025', 'W24'],
  ])
    it(`heads a ${unit} with two tiers, and shows now`, async () => {
      const calendar = await mount(spanning(unit), { width: 1250 });
      expect(tiersOf(calendar)[0]).to.contain(upper);
      expect(tiersOf(calendar)[1]).to.contain(lower);
      const { left } = boxOf(part(calendar, 'now'));
      expect(calendar.slotAt(left + 1, within(headOf(calendar, 'a')).y).date.day).to.equal(10);
      await expectAccessible(calendar);
    });

  it('stacks what overlaps, and not what touches', async () => {
    const later = { ...TALK, start: TALK.end, end: '2025-06-10T15:00' };
    const entries = [TALK, TALK, TALK].map((entry) => ({ ...entry, resourceId: 'a' }));
    const calendar = await mount({
      view,
      resources: RESOURCES,
      entries: [...entries, { ...TALK, resourceId: 'b' }, { ...later, resourceId: 'b' }],
    });
    expect(['a', 'b', 3].map((id) => headOf(calendar, id).parentElement.offsetHeight)).to.eql([83, 35, 35]);
    expect(pieces(calendar, 'talk').map((piece) => piece.offsetWidth)).to.eql([64, 64, 64, 64, 32]);
  });

  it("keeps heads, and a long bar's heading, in sight", async () => {
    const calendar = await mount({ view, resources: RESOURCES, entries: [{ ...FAIR, resourceId: 'a' }] });
    await scroll(calendar, 1800, 0);
    const head = boxOf(headOf(calendar, 'a'));
    expect(head.left).to.be.closeTo(boxOf(calendar).left, 2);
    expect(boxOf(pieces(calendar, 'fair')[0].querySelector('bdi')).left).to.be.closeTo(head.right, 10);
  });

  it('hides the days behind the heads down to its foot, and grows no taller for that', async () => {
    const calendar = await mount({ view, resources: RESOURCES });
    await scroll(calendar, 1800, 0);
    const [scroller, head] = [scrollerOf(calendar), boxOf(headOf(calendar, 'a'))];
    const rows = scroller.querySelector('[role=rowgroup]');
    const { width, height, position } = getComputedStyle(rows, '::after');
    expect([parseFloat(width), position]).to.eql([head.width, 'sticky']);
    expect(boxOf(rows.lastElementChild).bottom + parseFloat(height)).to.be.closeTo(boxOf(rows).bottom, 1);
    expect(scroller.scrollHeight).to.equal(scroller.clientHeight);
  });

  it('folds a group by keyboard, and saves that', async () => {
    const resources = [{ id: 'house', children: RESOURCES }, { id: 'yard' }];
    const calendar = await mount({ view, resources });
    calendar.shadowRoot.querySelector('.track').focus();
    await keys(calendar, 'Tab', 'Enter');
    expect([
      parts(calendar, 'resource').map(textOf),
      focused(calendar).ariaExpanded,
      scrollerOf(calendar).ariaRowCount,
    ]).to.eql([['house', 'yard'], 'false', '3']);
    const other = await mount({ view, resources });
    other.restoreState(JSON.stringify(calendar.saveState()));
    await settle(other);
    expect(parts(other, 'resource')).to.have.length(2);
  });

  it('gives hidden days and hours no room, and draws an entry outside them at the end of its day', async () => {
    const night = { id: 'night', heading: 'Night', start: '2025-06-10T22:00', end: '2025-06-10T23:00' };
    const calendar = await mount({
      view,
      entries: [night, FAIR],
      hiddenDays: [3],
      slotMinTime: '08:00',
      slotMaxTime: '18:00',
    });
    expect([scrollerOf(calendar).scrollWidth, pieces(calendar, 'fair')[0].offsetWidth]).to.eql([6 * 320, 2 * 320]);
    expect(boxOf(pieces(calendar, 'night')[0]).right).to.be.closeTo(boxOf(part(calendar, 'today')).right, 1);
  });

  it('moves an all-day entry by whole days among hours, and a timed one among days', async () => {
    const hours = await editable([FAIR], { view, slotMinTime: '08:00', slotMaxTime: '12:00' });
    const from = within(pieces(hours, 'fair')[0]);
    await drag(hours, from, { ...from, x: from.x + 170 });
    expect(timesOf(hours)).to.equal('06-11 06-13');
    hours.parentElement.remove();
    const days = await editable([TALK], { ...spanning('month'), resources: [] });
    const start = within(pieces(days, 'talk')[0]);
    await drag(days, start, { ...start, x: start.x + 72 });
    expect(timesOf(days)).to.equal('06-12T12:00 06-12T14:00');
  });

  it('lets keys reach every entry of a row that is taller than the view', async () => {
    const entries = Array.from({ length: 60 }, (_, id) => ({ ...TALK, id }));
    const calendar = await mount({ view, entries }, { height: 300 });
    calendar.shadowRoot.querySelector('.track').focus();
    await keys(calendar, 'Tab');
    await keys(calendar, 'End');
    await keys(calendar, 'ArrowUp');
    expect([focused(calendar).dataset.entryId, parts(calendar, 'entry').length < 45]).to.eql(['58', true]);
  });

  it('keeps its place when the page turns, and follows the active day', async () => {
    const calendar = await mount({ view, resources: RESOURCES });
    const dayInSight = () => calendar.slotAt(400, within(headOf(calendar, 'a')).y).date.day;
    await scroll(calendar, 768 * 4, 0);
    for (const [event, day] of [
      [{ type: 'nav.next' }, 20],
      [{ type: 'nav.goto', date: '2025-06-18' }, 18],
    ]) {
      calendar.send(event);
      await settle(calendar);
      expect(dayInSight()).to.equal(day);
    }
  });
});
