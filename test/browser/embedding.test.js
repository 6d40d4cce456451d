import { expect } from 'chai';
import { attach, box, clock, frame, mount, part, parts, pieces, settle } from './support/calendar.js';
import { until, visibleDates } from './support/calendar.js';
import { click, mouse, press, protocol } from './support/driver.js';

const LATHE = { id: 'lathe', heading: 'Lathe', color: 'teal', start: '2025-06-10T14:00', end: '2025-06-10T15:30' };
const FAIR = { id: 'fair', heading: 'Repair fair', color: '#c04', start: '2025-06-10', end: '2025-06-12' };
const VIEWS = ['month', 'week', 'day', 'year'];

async function mountIn(parent, properties) {
  const calendar = Object.assign(parent.ownerDocument.createElement('lms-calendar'), properties);
  parent.append(calendar);
  await settle(calendar);
  return calendar;
}

describe('size', () => {
  it('turns narrow when its parent narrowed while it was hidden', async () => {
    const calendar = await mount({ view: 'week' }, { width: 900 });
    expect(visibleDates(calendar)).to.have.length(7);
    for (const style of [{ display: 'none' }, { width: '600px' }, { display: '' }]) {
      Object.assign(calendar.parentElement.style, style);
      await settle(calendar);
    }
    expect(visibleDates(calendar)).to.eql(['2025-06-09', '2025-06-10', '2025-06-11']);
  });

  it('lays itself out when it is first shown', async () => {
    const calendar = await mountIn(box('display:none;width:600px;height:600px'), { view: 'week' });
    calendar.parentElement.style.display = '';
    await settle(calendar);
    expect(visibleDates(calendar)).to.have.length(3);
    expect(calendar.shadowRoot.querySelector('.scroller').scrollTop).to.be.above(0);
  });

  for (const [parent, style, least, most] of [
    ['no height', 'width:1000px', 400, 900],
    ['a height', 'width:1000px;height:700px', 400, 700],
    ['no height and a flex layout', 'width:1000px;display:flex', 400, 900],
    ['no height and a grid layout', 'width:1000px;display:grid', 400, 900],
  ]) {
    it(`is usable and stable in a parent with ${parent}`, async () => {
      const calendar = await mountIn(box(style), { entries: [LATHE, FAIR] });
      const { offsetHeight } = calendar;
      expect(offsetHeight).to.be.within(least, most);
      const bottomOf = (element) => element.getBoundingClientRect().bottom;
      const scroller = () => calendar.shadowRoot.querySelector('.scroller');
      for (const view of [...VIEWS, 'agenda']) {
        await settle(Object.assign(calendar, { view }));
        await settle(calendar);
        expect([calendar.offsetWidth, calendar.offsetHeight], view).to.eql([1000, offsetHeight]);
        // Neither short of the frame, nor cut off by it.
        expect(bottomOf(scroller()), view).to.be.closeTo(bottomOf(calendar), 2);
      }
      await settle(Object.assign(calendar, { view: 'month', selectionMode: 'range' }));
      expect(bottomOf(part(calendar, 'selection'))).to.be.closeTo(bottomOf(calendar), 2);
      expect(bottomOf(scroller())).to.be.closeTo(part(calendar, 'selection').getBoundingClientRect().top, 2);
    });
  }

  for (const [layout, outer, wrapper, own, size] of [
    ['a grid item', 'display:grid;width:390px', '', '', [390, 704]],
    ['a flex item', 'display:flex;width:390px', 'flex:1', '', [390, 704]],
    ['one of two columns', 'display:grid;grid-template-columns:1fr 1fr;width:1000px', '', '', [500, 704]],
    ['a box that shrinks to fit', 'width:1200px', 'width:fit-content', '', [896, 704]],
    ['a greatest height', 'width:800px', '', 'max-height:400px', [800, 400]],
    ['a least height', 'width:800px', '', 'min-height:780px', [800, 780]],
    ['a column of a greatest height', 'width:800px', 'display:flex;flex-flow:column;max-height:450px', '', [800, 450]],
    [
      'a column of a least height',
      'width:800px',
      'display:flex;flex-flow:column;min-height:850px',
      'flex:1',
      [800, 850],
    ],
    ['padding', 'width:800px', '', 'height:500px;padding:10px', [780, 480]],
    ['a reset to block', 'display:grid;width:390px', '', 'display:block;max-height:400px', [390, 400]],
  ]) {
    it(`takes the size of ${layout}, and nothing spills out`, async () => {
      const parent = box(`${outer};overflow:auto`).appendChild(document.createElement('div'));
      parent.style.cssText = wrapper;
      const calendar = await mountIn(parent, { style: own, view: 'week' });
      const { offsetWidth, offsetHeight } = part(calendar, 'header').parentElement;
      expect([offsetWidth, offsetHeight]).to.eql(size);
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = parent.parentElement;
      expect([scrollWidth, scrollHeight]).to.eql([clientWidth, clientHeight]);
    });
  }

  it('lets all 60 entries of the last day be reached in a parent that clips', async () => {
    const start = '2025-07-06T10:00';
    const entries = Array.from({ length: 60 }, (_, index) => ({ id: `s${index}`, heading: `Slot ${index}`, start }));
    const calendar = await mountIn(box('width:1000px;height:600px;overflow:hidden'), { entries });
    expect(visibleDates(calendar).at(-1)).to.equal('2025-07-06');
    await click(part(calendar, 'more'));
    await settle(calendar);
    const rows = [...part(calendar, 'list').querySelectorAll('[part~=entry]')];
    expect(rows.map((row) => row.dataset.entryId)).to.have.members(entries.map(({ id }) => id));
    for (const row of rows) {
      row.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = row.getBoundingClientRect();
      expect(row.contains(calendar.shadowRoot.elementFromPoint(x + width / 2, y + height / 2))).to.equal(true);
    }
    await click(rows[59]);
    await settle(calendar);
    expect(calendar.snapshot.context.menu.entryId).to.equal(rows[59].dataset.entryId);
    await press('Escape');
    expect(calendar.snapshot.value).to.include({ menu: 'closed', list: 'open' });
    await press('Escape');
    expect(calendar.shadowRoot.activeElement === part(calendar, 'more')).to.equal(true);
  });
});

describe("Content-Security-Policy: default-src 'self'", () => {
  async function framed(head) {
    const iframe = Object.assign(document.createElement('iframe'), { width: 1100, height: 400 });
    iframe.srcdoc = `<!doctype html>${head}<script type="module" src="/test/browser/strict-policy.page.js"></script>`;
    await new Promise((resolve) => attach(iframe).addEventListener('load', resolve));
    const properties = { entries: [LATHE, FAIR], activeDate: '2025-06-10', color: 'purple', locale: 'de' };
    return mountIn(iframe.contentDocument.body, properties);
  }

  async function lookOf(calendar, view) {
    calendar.view = view;
    await settle(calendar);
    calendar.send({ type: 'menu.open', entryId: 'lathe' });
    await settle(calendar);
    return ['day', 'entry', 'menu']
      .flatMap((name) => parts(calendar, name))
      .map((element) => {
        const { backgroundColor, color } = getComputedStyle(element);
        return [JSON.stringify(element.getBoundingClientRect()), backgroundColor, color].join();
      });
  }

  it('changes no position or colour, and is never violated', async () => {
    // A pointer resting on one of the frames would colour it.
    await mouse('move', 1270, 890);
    const strict = await framed(`<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`);
    const free = await framed('');
    for (const view of ['year', 'day', 'month', 'week']) {
      expect(await lookOf(strict, view), view).to.eql(await lookOf(free, view));
    }
    const column = part(strict, 'day', '[data-date="2025-06-10"]').getBoundingClientRect();
    const { top } = pieces(strict, 'lathe')[0].getBoundingClientRect();
    expect(top).to.be.closeTo(column.top + (column.height * 14) / 24, 2);
    expect(strict.snapshot.context.shownLocale).to.equal('de');

    const { violations } = strict.ownerDocument.defaultView;
    expect([...violations]).to.eql([]);
    // Shows that the policy is in force, and that a violation would have been seen.
    strict.setAttribute('style', 'color:red');
    await until(() => violations.length);
    expect([...violations]).to.eql(['style-src-attr']);
  });
});

describe('over time', () => {
  const real = { setTimeout, clearTimeout, setInterval, clearInterval };
  before(() => {
    for (const name of Object.keys(real)) window[name] = clock[name];
  });
  after(() => Object.assign(window, real));

  const todayOf = (calendar) => parts(calendar, 'today').map((day) => day.dataset.date);

  for (const view of ['month', 'week', 'year']) {
    it(`moves today at midnight in the ${view} view, and stays on its date`, async () => {
      clock.setSystemTime(new Date('2025-06-10T23:58:30'));
      const calendar = await mount({ view });
      clock.tick(89_000);
      await settle(calendar);
      expect(todayOf(calendar)).to.eql(['2025-06-10']);
      clock.tick(1000);
      await settle(calendar);
      expect(todayOf(calendar)).to.eql(['2025-06-11']);
      expect(calendar.activeDate.day).to.equal(10);
    });
  }

  it('moves the now line', async () => {
    const calendar = await mount({ view: 'day' });
    const before = part(calendar, 'now').getBoundingClientRect().top;
    clock.tick(3_600_000);
    await settle(calendar);
    const hour = part(calendar, 'day').offsetHeight / 24;
    expect(part(calendar, 'now').getBoundingClientRect().top - before).to.be.closeTo(hour, 1);
  });

  it('catches up when it is attached again', async () => {
    const calendar = await mount();
    calendar.remove();
    clock.tick('48:00:00');
    box().append(calendar);
    await settle(calendar);
    expect(todayOf(calendar)).to.eql(['2025-06-12']);
  });

  it('holds one timer while attached and none after', async () => {
    const calendar = await mount();
    box().append(calendar);
    expect(clock.countTimers()).to.equal(1);
    calendar.remove();
    expect(clock.countTimers()).to.equal(0);
  });

  it('holds no timer when a listener removes it at midnight', async () => {
    const calendar = await mount();
    calendar.addEventListener('state-change', () => calendar.remove());
    clock.tick('12:00:00');
    expect([calendar.isConnected, clock.countTimers()]).to.eql([false, 0]);
  });
});

describe('a detached element', () => {
  async function pageListeners() {
    const types = [];
    for (const expression of ['window', 'document', 'document.documentElement', 'document.body']) {
      const { result } = await protocol('Runtime.evaluate', { expression });
      const { listeners } = await protocol('DOMDebugger.getEventListeners', { objectId: result.objectId });
      types.push(...listeners.map(({ type }) => `${expression} ${type}`));
    }
    return types;
  }

  async function mountWithOverlays(parent, view) {
    const calendar = await mountIn(parent, { entries: [LATHE, FAIR], view });
    calendar.send({ type: 'list.open', date: '2025-06-10' });
    calendar.send({ type: 'menu.open', entryId: 'lathe' });
    await calendar.updateComplete;
    return calendar;
  }

  it('holds no listener on the page', async () => {
    const before = await pageListeners();
    const calendar = await mountWithOverlays(box());
    expect(await pageListeners()).to.have.length.above(before.length);
    calendar.remove();
    calendar.openMenu({ heading: 'Closed', content: '' });
    await settle(calendar);
    expect(await pageListeners()).to.eql(before);
  });

  it('holds no observer, even when it goes before its first render', async () => {
    const real = { ResizeObserver, MutationObserver, IntersectionObserver };
    const active = new Set();
    for (const [name, Observer] of Object.entries(real)) {
      window[name] = class extends Observer {
        observe(...values) {
          active.add(this);
          super.observe(...values);
        }
        disconnect() {
          active.delete(this);
          super.disconnect();
        }
      };
    }
    try {
      const calendar = await mountWithOverlays(box());
      expect(active.size).to.be.above(0);
      const brief = box().appendChild(document.createElement('lms-calendar'));
      for (const element of [calendar, brief]) element.remove();
      await settle(brief);
      expect(active.size).to.equal(0);
    } finally {
      Object.assign(window, real);
    }
  });

  it('is collected, with its actor and entries, after each of 50 rounds', async () => {
    const parent = box();
    async function round(index) {
      const calendar = await mountWithOverlays(parent, VIEWS[index % 3]);
      calendar.entries = [{ ...LATHE }];
      await calendar.updateComplete;
      calendar.remove();
      return [calendar, calendar.actor, calendar.entries[0]].map((held) => new WeakRef(held));
    }
    const references = [];
    for (let index = 0; index < 50; index++) references.push(...(await round(index)));
    const retained = () => references.flatMap((reference, index) => (reference.deref() ? [index] : []));
    // The browser lets go of the last focused and painted nodes a few frames later.
    for (let attempt = 0; attempt < 10 && retained().length; attempt++) {
      await frame();
      await protocol('HeapProfiler.collectGarbage');
    }
    expect(retained()).to.eql([]);
  });
});
