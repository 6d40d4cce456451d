import axe from 'axe-core';
import { expect } from 'chai';
import 'statecal/devtools';
import recording from '../fixtures/recording-v1.json';
import { box, frame, part, record, settle, textOf, titleOf, until } from './support/calendar.js';
import { click, emulateMedia, press, setViewport } from './support/driver.js';

const day = { year: 2025, month: 6, day: 10 };
const ENTRIES = [{ id: 'review', heading: 'Design review', date: { start: day, end: day } }];

let calendar;
let inspector;

const all = (selector) => [...inspector.shadowRoot.querySelectorAll(selector)];
const one = (selector) => all(selector)[0];
const button = (name) => one(`button[aria-label="${name}"]`);
const isLit = (id) => all('.regions button').map(textOf).includes(id.replace('.', ' '));
const count = () => textOf(one('.count'));
const status = () => textOf(one('[role=status]'));

async function use(...controls) {
  for (const control of controls) {
    await click(typeof control === 'string' ? button(control) : control);
    await settle(calendar);
  }
}

async function inspect(id, parent = box('width:420px')) {
  inspector = document.createElement('lms-calendar-inspector');
  if (id) inspector.setAttribute('for', id);
  parent.append(inspector);
  await frame();
  await frame();
}

async function mountBoth() {
  const parent = box('display:grid;grid-template:780px/840px 420px');
  calendar = Object.assign(document.createElement('lms-calendar'), { id: 'inspected', entries: ENTRIES });
  parent.append(calendar);
  await settle(calendar);
  await inspect('inspected', parent);
}

async function open(text) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([text], 'bug.json'));
  const before = status();
  Object.assign(one('[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change'));
  await until(() => status() !== before);
  await settle(calendar);
}

/** The events that reach the calendar's chart from now on. */
function overhear() {
  const types = [];
  calendar.actor.system.inspect(({ type, actorRef, event }) => {
    if (type === '@xstate.event' && actorRef === calendar.actor) types.push(event.type);
  });
  return types;
}

before(() => setViewport(1300, 820));

describe('the inspector', () => {
  beforeEach(mountBoth);

  it('steps back and forth with the drawing following, and logs none of it', async () => {
    const hasAllDay = () => calendar.shadowRoot.querySelector('.all-day') !== null;
    const overlays = () => ['list', 'menu'].map((name) => part(calendar, name) && textOf(part(calendar, name)));
    const seen = () => [titleOf(calendar), hasAllDay(), overlays()];
    const history = [seen()];
    for (const name of ['view.set week', 'allDay.toggle', 'list.open', 'menu.open', 'menu.show', 'nav.next']) {
      await use(name);
      history.push(seen());
    }
    for (const expected of history.slice(0, -1).reverse()) {
      await use('Step back');
      expect(seen()).to.eql(expected);
    }
    expect([count(), textOf(one('.mode'))]).to.eql(['1 / 7', 'Past']);
    for (const expected of history.slice(1)) {
      await use('Step forward');
      expect(seen()).to.eql(expected);
    }
    expect([count(), textOf(one('.mode'))]).to.eql(['7 / 7', 'Live']);
  });

  it('does not log the loading of a locale that it went back to', async () => {
    await use('locale.set de', one('#Log'));
    const { length } = all('.log li');
    await use(one('.log button'));
    expect(titleOf(calendar)).to.equal('June 2025');
    await use('Latest step');
    expect([titleOf(calendar), count()]).to.eql(['Juni 2025', `${length} / ${length}`]);
    calendar.send({ type: 'clock.tick', today: '2025-06-11' });
    await settle(calendar);
    expect(textOf(all('.log b').at(-1))).to.equal('clock.tick');
  });

  it('adds what happens in the past to the end of the history', async () => {
    await use('nav.next', 'nav.next', 'Step back', 'Step back', 'nav.previous');
    expect([titleOf(calendar), count()]).to.eql(['July 2025', '4 / 4']);
    await use('Step back');
    expect(titleOf(calendar)).to.equal('August 2025');
  });

  it('is worked by keys, and keeps focus when a step opens the menu', async () => {
    button('menu.open').focus();
    await press('Enter');
    await settle(calendar);
    expect(inspector.shadowRoot.activeElement).to.equal(button('menu.open'));
    await use('nav.next');
    one('[type=range]').focus();
    await press('ArrowLeft', 'ArrowLeft');
    expect(count()).to.equal('1 / 3');
    await press('Tab', 'ArrowRight', 'Tab', 'Tab', 'ArrowDown', 'ArrowDown');
    await settle(calendar);
    expect([titleOf(calendar), count()]).to.eql(['July 2025', '3 / 3']);
    expect(inspector.shadowRoot.activeElement).to.equal(one('[aria-current]'));
  });

  it('plays the history from its start', async () => {
    await use('nav.next');
    await use('Play');
    expect(titleOf(calendar)).to.equal('June 2025');
    await until(() => button('Play'));
    expect([titleOf(calendar), count()]).to.eql(['July 2025', '2 / 2']);
  });

  it('exports a recording that another calendar can follow', async () => {
    await use('nav.next', 'view.set year');
    const { createObjectURL } = URL;
    let file;
    URL.createObjectURL = (blob) => createObjectURL((file = blob));
    await use(one('#export')).finally(() => (URL.createObjectURL = createObjectURL));
    calendar.parentElement.remove();
    await mountBoth();
    await open(await file.text());
    await use('Step forward');
    expect([titleOf(calendar), count()]).to.eql(['July 2025', '2 / 4']);
  });

  it('copies the history as a test', async () => {
    await use('nav.next');
    let text;
    navigator.clipboard.writeText = async (given) => void (text = given);
    await use(one('#copy-test')).finally(() => delete navigator.clipboard.writeText);
    expect(status()).to.equal('Copied a Vitest test of 1 step, without text.');
    expect(text).to.include('"activeDate":{"year":2025,"month":7,"day":10}').and.not.include('Design review');
  });

  it('replays a version 1 recording without sending its events or reporting gestures', async () => {
    const sent = overhear();
    const gestures = record(calendar, 'switchdate', 'switchview', 'open-menu', 'expand');
    await open(JSON.stringify(recording));
    expect(status()).to.equal('Opened bug.json: 12 steps.');
    await use(...Array(4).fill('Step forward'));
    expect(textOf(part(calendar, 'menu'))).to.contain('Design review');
    expect(calendar.snapshot.matches({ view: 'week', allDay: 'expanded' })).to.equal(true);
    await use(...Array(6).fill('Step forward'));
    expect([titleOf(calendar), count()]).to.eql(['Mai 2025', '11 / 12']);
    expect(sent.filter((type) => /^(nav|view|locale)\./.test(type))).to.eql([]);
    expect(gestures).to.eql([]);
  });

  it("says so when a step's entry is missing", async () => {
    calendar.entries = [];
    await open(JSON.stringify({ ...recording, steps: recording.steps.slice(4) }));
    expect(status()).to.contain('"review", which this calendar does not have');
    expect(calendar.view).to.equal('week');
  });

  it('refuses a damaged, newer or oversized file and changes nothing', async () => {
    await use('nav.next');
    const { snapshot } = calendar;
    for (const [text, message] of [
      ['{', 'not valid JSON'],
      [JSON.stringify({ ...recording, version: 3 }), 'newer statecal'],
      [JSON.stringify({ ...recording, steps: [...recording.steps, {}] }), 'step 13 cannot be used'],
      [' '.repeat(50_000_001), 'larger than'],
    ]) {
      await open(text);
      expect(status()).to.contain('bug.json was not opened').and.contain(message);
      expect(calendar.snapshot).to.equal(snapshot);
      expect(count()).to.equal('2 / 2');
    }
  });

  it('lets go of the calendar when detached, and starts afresh when attached', async () => {
    await use('nav.next', 'nav.next', 'Play');
    const parent = inspector.parentElement;
    inspector.remove();
    await frame();
    let touches = 0;
    calendar.saveState = calendar.restoreState = inspector.requestUpdate = () => touches++;
    calendar.send({ type: 'nav.next' });
    await new Promise((resolve) => setTimeout(resolve, 900));
    expect(touches).to.equal(0);
    delete calendar.saveState;
    delete inspector.requestUpdate;
    parent.append(inspector);
    await settle(calendar);
    expect(count()).to.equal('1 / 1');
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`has no axe violations and fits a phone in ${colorScheme}`, async () => {
      await emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      inspector.style.cssText = 'width:358px;color-scheme:light dark';
      await use('menu.open', 'nav.next', 'Step back');
      await open('{');
      for (const tab of all('[role=tab]')) {
        await use(tab);
        const { violations } = await axe.run(inspector);
        expect(violations.map(({ id }) => id)).to.eql([]);
        expect(all('.bar, .transport, .diagram, .panel').filter((row) => row.scrollWidth > row.clientWidth)).to.eql([]);
      }
    });
  }
});

describe("the inspector's target", () => {
  it('is asked for when there is none, or it is no calendar', async () => {
    await inspect();
    expect(status()).to.contain('Set the "for" attribute');
    box().id = 'plain';
    inspector.for = 'plain';
    await frame();
    expect(status()).to.equal('"plain" is the id of a <div>, which is not a calendar.');
  });

  it('may come late, and go again', async () => {
    await inspect('late');
    expect(status()).to.contain('no element has the id "late"');
    box().innerHTML = '<lms-calendar id="late"></lms-calendar>';
    await frame();
    expect(isLit('view.month')).to.equal(true);
    document.getElementById('late').remove();
    await frame();
    expect(status()).to.contain('no element has the id "late"');
  });

  it('may be defined late', async () => {
    box().innerHTML = '<later-calendar id="later"></later-calendar>';
    await inspect('later');
    expect(status()).to.contain('Waiting for <later-calendar> to be defined');
    customElements.define('later-calendar', class extends customElements.get('lms-calendar') {});
    await frame();
    expect(isLit('view.month')).to.equal(true);
  });

  it('may follow the inspector in a shadow root', async () => {
    const root = box().attachShadow({ mode: 'open' });
    root.innerHTML = '<lms-calendar-inspector for="in"></lms-calendar-inspector><lms-calendar id="in" view="day">';
    inspector = root.firstElementChild;
    await frame();
    expect(isLit('view.day')).to.equal(true);
  });
});
