import { expect } from 'chai';
import { box, mount, record, settle, titleOf, warnings } from './support/calendar.js';

describe('saveState and restoreState', () => {
  // Stored by users: never change this text.
  const VERSION_1 = '{"version":1,"view":"week","activeDate":{"year":2024,"month":2,"day":29},"locale":"de"}';

  it('saves version 1', async () => {
    const calendar = await mount({ view: 'week', activeDate: '2024-02-29', locale: 'de' });
    expect(JSON.stringify(calendar.saveState())).to.equal(VERSION_1);
  });

  for (const [form, saved] of Object.entries({ text: VERSION_1, object: JSON.parse(VERSION_1) })) {
    it(`restores its ${form} in one step, without gesture events`, async () => {
      const calendar = await mount();
      const events = record(calendar, 'state-change', 'switchview', 'switchdate');
      expect(calendar.restoreState(saved)).to.equal(true);
      expect(events.map(({ type }) => type)).to.eql(['state-change']);
      await settle(calendar);
      expect(titleOf(calendar)).to.match(/^26\. Feb\. – 3\. März 2024$/);
    });
  }

  it('restores before the element is attached, and the page language does not undo it', async () => {
    const calendar = document.createElement('lms-calendar');
    calendar.restoreState(VERSION_1);
    box().append(calendar);
    await settle(calendar);
    expect(JSON.stringify(calendar.saveState())).to.equal(VERSION_1);
  });

  it('saves a locale that can be restored, even while a bad one is being refused', async () => {
    const calendar = await mount({ locale: 'de' });
    calendar.locale = 'not a locale';
    expect(calendar.saveState().locale).to.equal('de');
  });

  const good = JSON.parse(VERSION_1);
  for (const [saved, cause] of [
    [null, 'null is no saved state'],
    [VERSION_1.slice(0, 30), 'is no saved state'],
    [{ ...good, version: 2 }, 'version 2 is from a newer release'],
    [{ ...good, version: '1' }, 'version takes 1, not "1"'],
    [{ ...good, view: 'decade' }, 'view takes one of'],
    [{ ...good, activeDate: '2025-02-30' }, 'activeDate takes'],
    [{ ...good, locale: 'not a locale' }, 'locale takes a BCP 47 tag'],
  ]) {
    it(`refuses with "${cause}" and changes nothing`, async () => {
      const calendar = await mount();
      const { snapshot } = calendar;
      expect(calendar.restoreState(saved)).to.equal(false);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
      calendar.send({ type: 'state.restore', state: saved });
      expect(calendar.snapshot).to.equal(snapshot);
    });
  }
});

it('lets two calendars that copy each other come to rest', async () => {
  const [first, second] = [await mount(), await mount({ view: 'day' })];
  const changes = record(first, 'state-change');
  first.addEventListener('state-change', () => (second.activeDate = first.activeDate));
  second.addEventListener('state-change', () => (first.activeDate = second.activeDate));
  second.send({ type: 'nav.next' });
  expect(first.activeDate).to.eql({ year: 2025, month: 6, day: 11 });
  expect(changes).to.have.length(1);
});

it('warns of an event that the chart does not have, but not of one that it cannot take now', async () => {
  const calendar = await mount();
  for (const event of [{ type: 'next' }, 'nav.next', { type: 'menu.close' }]) calendar.send(event);
  expect(warnings.map((warning) => warning.split(', not ')[1])).to.eql(['{"type":"next"}', '"nav.next"']);
});
