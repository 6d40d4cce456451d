import { createBrowserInspector } from '@statelyai/inspect';
import { expect } from 'chai';
import { attach, box, mount, part, record, settle, titleOf, until, warnings } from './support/calendar.js';
import { click } from './support/driver.js';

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
      calendar.send({ type: 'state.restore', state: saved });
      expect(calendar.snapshot).to.equal(snapshot);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }
});

describe('inspect', () => {
  for (const when of ['before', 'after']) {
    it(`feeds Stately's inspector when set ${when} attaching`, async () => {
      const iframe = attach(Object.assign(document.createElement('iframe'), { hidden: true }));
      const inspector = createBrowserInspector({ iframe, url: '/test/browser/receiver.html', autoStart: false });
      const calendar = Object.assign(document.createElement('lms-calendar'), { view: 'year' });
      inspector.start();
      if (when === 'before') calendar.inspect = inspector.inspect;
      box().append(calendar);
      await settle(calendar);
      if (when === 'after') calendar.inspect = inspector.inspect;
      await until(() => iframe.contentWindow.received?.length >= 2);
      await click(part(calendar, 'next-button'));

      const { received } = iframe.contentWindow;
      const isNext = (type) => (event) => event.type === type && event.event.type === 'nav.next';
      await until(() => received.some(isNext('@xstate.snapshot')));
      const [actor, current] = received;
      expect(actor).to.include({ type: '@xstate.actor', name: 'calendar' });
      expect(JSON.parse(actor.definition).states.view.states.week.states).to.have.keys('full', 'peek');
      expect(current.snapshot.value.view).to.equal('year');
      expect(current.snapshot.context.activeDate.year).to.equal(2025);
      expect(received.filter(isNext('@xstate.event'))).to.have.length(1);
      expect(received.find(isNext('@xstate.snapshot')).snapshot.context.activeDate.year).to.equal(2026);
      inspector.stop();
    });
  }

  it('takes a function, and stops when it is replaced', async () => {
    const calendar = await mount();
    const seen = [];
    calendar.inspect = ({ type, event }) => type === '@xstate.event' && seen.push(event.type);
    calendar.send({ type: 'nav.next' });
    calendar.inspect = undefined;
    calendar.send({ type: 'nav.previous' });
    expect(seen).to.eql(['nav.next']);
  });

  it('outlives an inspector that throws', async () => {
    const calendar = await mount({
      inspect() {
        throw new Error('broken viewer');
      },
    });
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect(titleOf(calendar)).to.equal('July 2025');
    expect(warnings).to.eql(['<lms-calendar> inspect threw: broken viewer']);
  });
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
