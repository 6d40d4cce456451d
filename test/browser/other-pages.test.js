// The element in a document other than its own, under zoom and transforms, and in a host that renders often.
import { expect } from 'chai';
import 'statecal/devtools';
import { attach, box, frame, mount, part, pieces, record, settle, until, warnings } from './support/calendar.js';
import { TALK, atHour, drag, editable, timesOf, within } from './support/drag.js';
import { click, mouse, press } from './support/driver.js';

afterEach(() => mouse('up'));

/** At the page's corner, so that its points are the page's. */
function iframe(height = 800) {
  const element = attach(document.createElement('iframe'));
  element.style.cssText = `position:fixed;left:0;top:0;border:0;width:1100px;height:${height}px`;
  element.contentDocument.body.style.cssText = 'margin:0;height:800px';
  return element;
}

const looksOf = (calendar) =>
  [calendar, part(calendar, 'title'), pieces(calendar, 'talk')[0]].map((element) => {
    const { display, position, fontWeight, borderRadius } = getComputedStyle(element);
    return [display, position, fontWeight, borderRadius];
  });

function expectMenuBeside(calendar) {
  const [menu, entry] = [part(calendar, 'menu'), pieces(calendar, 'talk')[0]].map((one) => one.getBoundingClientRect());
  expect(menu.left - entry.right).to.be.closeTo(8, 1.5);
  expect(menu.top).to.be.closeTo(entry.top, 1.5);
}

const WEEK = { editable: true, locale: 'en-GB', view: 'week', entries: [TALK] };

describe('in another document', () => {
  it('a new element draws with its styles, opens its menu and is dragged', async () => {
    const home = await mount(WEEK);
    const right = looksOf(home);
    home.remove();
    const calendar = Object.assign(document.createElement('lms-calendar'), WEEK);
    const { contentWindow } = iframe();
    contentWindow.document.body.append(calendar);
    await settle(calendar);
    expect(looksOf(calendar)).to.eql(right);
    const changes = [];
    calendar.addEventListener('entry-change', (event) => changes.push(event instanceof contentWindow.CustomEvent));
    await click(pieces(calendar, 'talk')[0]);
    await settle(calendar);
    expectMenuBeside(calendar);
    await press('Escape');
    await drag(calendar, within(pieces(calendar, 'talk')[0]), atHour(calendar, '06-12', 15));
    expect([timesOf(calendar), changes]).to.eql(['06-12T14:00 06-12T16:00', [true]]);
  });

  it('an element that has been drawn keeps its looks there and back, and follows that window', async () => {
    const calendar = await editable([TALK], { view: 'week', locale: undefined });
    const [home, right, other] = [calendar.parentElement, looksOf(calendar), iframe()];
    other.contentDocument.documentElement.lang = 'de';
    other.contentDocument.body.append(calendar);
    await settle(calendar);
    expect([looksOf(calendar), calendar.locale]).to.eql([right, 'de']);
    other.style.width = '390px';
    await until(() => calendar.snapshot.hasTag('peeking'));
    home.append(calendar);
    other.remove();
    await until(() => !calendar.snapshot.hasTag('peeking'));
    await settle(calendar);
    expect(looksOf(calendar)).to.eql(right);
  });

  it('the menu stays inside a low frame', async () => {
    const calendar = Object.assign(document.createElement('lms-calendar'), { entries: [TALK] });
    iframe(300).contentDocument.body.append(calendar);
    await settle(calendar);
    calendar.send({ type: 'menu.open', entryId: 'talk' });
    await settle(calendar);
    expect(part(calendar, 'menu').getBoundingClientRect().bottom).to.be.at.most(300);
  });

  it('a pop-up shows it, and its inspector', async () => {
    const calendar = Object.assign(await mount(WEEK), { id: 'moved' });
    const inspector = Object.assign(document.createElement('lms-calendar-inspector'), { for: 'moved' });
    box().append(inspector);
    const right = [looksOf(calendar), getComputedStyle(inspector).display];
    const popUp = open('', '', 'width=1100,height=800');
    try {
      popUp.document.body.append(calendar, inspector);
      await calendar.updateComplete;
      expect([looksOf(calendar), getComputedStyle(inspector).display]).to.eql(right);
    } finally {
      popUp.close();
    }
  });
});

for (const style of ['zoom:0.75', 'zoom:1.1', 'transform:translate(40px,20px) scale(0.6);transform-origin:0 0']) {
  describe(`under ${style}`, () => {
    beforeEach(() => (document.body.style.cssText = `margin:0;${style}`));
    afterEach(() => (document.body.style.cssText = 'margin:0'));

    it('the menu stands beside its entry, and a drag lands under the pointer', async () => {
      const calendar = await mount(WEEK);
      await click(pieces(calendar, 'talk')[0]);
      expectMenuBeside(calendar);
      await press('Escape');
      await drag(calendar, within(pieces(calendar, 'talk')[0]), atHour(calendar, '06-12', 15));
      expect(timesOf(calendar)).to.equal('06-12T14:00 06-12T16:00');
    });

    it('the agenda opens on the active day', async () => {
      const entries = Array.from({ length: 90 }, (_, at) => ({
        heading: 'Shift',
        start: `2025-06-${String((at % 30) + 1).padStart(2, '0')}`,
      }));
      const { shadowRoot } = await mount({ entries, view: 'agenda' });
      const [list, day] = ['.scroller', '.section:has([tabindex="0"])'].map((one) => shadowRoot.querySelector(one));
      expect(list.scrollTop).to.be.above(0);
      expect(day.getBoundingClientRect().top).to.be.closeTo(list.getBoundingClientRect().top, 3);
    });
  });
}

describe('a host that renders at every event', () => {
  // The calendar tells an echo by how soon it comes, which must not depend on this machine's speed.
  beforeEach(() => (performance.now = () => 0));
  afterEach(() => delete performance.now);

  it('is told about an inline source, whose requests end', async () => {
    const calendar = await mount();
    let requests = 0;
    const render = () => (calendar.source = async () => (requests++, [TALK]));
    calendar.addEventListener('state-change', () => setTimeout(render));
    render();
    for (let frames = 0; frames < 40; frames++) await frame();
    expect(requests).to.be.within(1, 7);
    expect([calendar.snapshot.value.source, pieces(calendar, 'talk').length, warnings.length]).to.eql(['idle', 1, 1]);
    expect(warnings[0]).to.include('useCallback');
  });

  it('is told about an inline activeDate', async () => {
    const calendar = await mount();
    const render = () => (calendar.activeDate = { year: 2025, month: 6, day: 10 });
    render();
    calendar.addEventListener('range-change', render);
    const changes = record(calendar, 'state-change');
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect([changes.length, warnings.length]).to.eql([2, 1]);
    expect(warnings[0]).to.include("'YYYY-MM-DD'");
  });

  it("is not told off for copying another calendar's date", async () => {
    const [leader, follower] = [await mount(), await mount()];
    for (let copies = 0; copies < 5; copies++) follower.activeDate = leader.activeDate;
    expect(warnings).to.eql([]);
  });
});
