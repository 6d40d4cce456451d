import { expect } from 'chai';
import { attach, box, dayPart, focused, mount, part, pieces, record } from './support/calendar.js';
import { settle, textOf, warnings } from './support/calendar.js';
import { centreOf, click, mouse, press, setViewport } from './support/driver.js';

const LATHE = {
  id: 'lathe',
  heading: 'Lathe class',
  content: 'Bring goggles',
  location: 'Metal shop',
  url: 'https://example.com/lathe',
  start: '2025-06-10T14:00',
  end: '2025-06-10T15:30',
};
const FAIR = { id: 'fair', heading: 'Repair fair', start: '2025-06-28' };
const NOTE = { heading: 'Closed', content: 'Stocktaking' };

const menuOf = (calendar) => part(calendar, 'menu');
const isOpen = (calendar) => !!menuOf(calendar)?.matches(':popover-open');
const hasFocus = (calendar, element) => focused(calendar) === element;

async function use(calendar, action) {
  await action;
  await settle(calendar);
}

async function opened(properties, size) {
  const calendar = await mount({ entries: [LATHE, FAIR], ...properties }, size);
  await use(calendar, click(pieces(calendar, 'lathe')[0]));
  expect(isOpen(calendar)).to.equal(true);
  return calendar;
}

/** Each corner is in the window, and is what a click there would reach. */
function expectWhole(calendar) {
  const menu = menuOf(calendar);
  const { left, top, right, bottom } = menu.getBoundingClientRect();
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
  for (const x of [left + 8, right - 8]) {
    for (const y of [top + 8, bottom - 8]) {
      expect(menu.contains(calendar.shadowRoot.elementFromPoint(x, y)), `${x}, ${y}`).to.equal(true);
    }
  }
}

function expectBeside(calendar, anchor) {
  const menu = menuOf(calendar).getBoundingClientRect();
  const across = Math.max(menu.left - anchor.right, anchor.left - menu.right);
  const down = Math.max(menu.top - anchor.bottom, anchor.top - menu.bottom);
  expect(Math.max(across, down)).to.be.within(0, 16);
}

describe("an entry's menu", () => {
  it('shows heading, date, time, content, location and link', async () => {
    const menu = menuOf(await opened({ hourCycle: 'h23' }));
    for (const text of ['Lathe class', 'June 10, 2025', '14:00', '15:30', 'Bring goggles', 'Metal shop']) {
      expect(textOf(menu)).to.include(text);
    }
    expect(menu.querySelector('a')).to.include({ href: LATHE.url, rel: 'noopener noreferrer' });
    expect(menu.role).to.equal('dialog');
  });

  it('shows the one that was clicked when two share an id', async () => {
    const calendar = await mount({ entries: [LATHE, { ...LATHE, heading: 'Mill class' }] });
    for (const heading of ['Mill class', 'Lathe class']) {
      const piece = pieces(calendar, 'lathe').find((one) => textOf(one).includes(heading));
      await use(calendar, click(piece));
      expect(textOf(menuOf(calendar))).to.include(heading);
      await use(calendar, press('Escape'));
      expect(hasFocus(calendar, piece)).to.equal(true);
    }
  });

  it('follows new data, and closes when its entry is gone', async () => {
    const calendar = await opened();
    await settle(Object.assign(calendar, { entries: [FAIR, { ...LATHE, content: 'Cancelled' }] }));
    expect(textOf(menuOf(calendar))).to.include('Cancelled');
    await settle(Object.assign(calendar, { entries: [FAIR] }));
    expect([isOpen(calendar), calendar.snapshot.value.menu]).to.eql([false, 'closed']);
    expect(hasFocus(calendar, dayPart(calendar, '2025-06-10'))).to.equal(true);
  });

  it('never turns to another entry when entries without ids are replaced', async () => {
    const [lathe, fair] = [LATHE, FAIR].map((entry) => ({ ...entry, id: undefined }));
    const calendar = await mount({ entries: [lathe, fair] });
    await use(calendar, click(pieces(calendar, '#0')[0]));
    await settle(Object.assign(calendar, { entries: [{ ...lathe }, fair] }));
    expect(textOf(menuOf(calendar))).to.include('Lathe class');
    await settle(Object.assign(calendar, { entries: [fair] }));
    expect(isOpen(calendar)).to.equal(false);
  });

  it('moves to another entry with one click', async () => {
    const calendar = await opened();
    const [fair] = pieces(calendar, 'fair');
    await use(calendar, click(fair));
    expect(textOf(menuOf(calendar))).to.include('Repair fair');
    expectBeside(calendar, fair.getBoundingClientRect());
  });

  it('stays open and usable when the element moves', async () => {
    const calendar = await opened();
    calendar.parentElement.append(calendar);
    await settle(calendar);
    expectWhole(calendar);
    await use(calendar, press('Escape'));
    expect(isOpen(calendar)).to.equal(false);
  });
});

describe("the menu's place", () => {
  afterEach(() => setViewport(1280, 900));

  for (const dir of ['ltr', 'rtl']) {
    it(`is beside its entry in every corner of the window, ${dir}`, async () => {
      const dates = ['2025-05-26', '2025-06-01', '2025-06-30', '2025-07-06'];
      const entries = dates.map((date) => ({ ...LATHE, id: date, start: date, end: date }));
      const calendar = await mount({ entries, dir }, { width: 1280, height: 900 });
      for (const date of dates) {
        await use(calendar, click(pieces(calendar, date)[0]));
        expectWhole(calendar);
        expectBeside(calendar, pieces(calendar, date)[0].getBoundingClientRect());
        await use(calendar, press('Escape'));
      }
    });
  }

  it('is above a clipping, transformed parent and a cover', async () => {
    const calendar = await opened({ view: 'day' }, { width: 300, height: 400 });
    calendar.parentElement.style.cssText += 'overflow:hidden;transform:translate(40px,40px);contain:paint';
    box('position:fixed;inset:0;z-index:2147483647');
    await settle(calendar);
    expectWhole(calendar);
  });

  it('stays inside a window that shrinks, however long its text', async () => {
    const content = `${'x'.repeat(500)}${'\nAnother line'.repeat(200)}`;
    const calendar = await opened({ entries: [{ ...LATHE, content }] });
    expectWhole(calendar);
    await use(calendar, setViewport(320, 480));
    expectWhole(calendar);
  });

  it('follows its entry when the hours or the page scroll', async () => {
    const calendar = await opened({ view: 'week' });
    box('height:2000px');
    for (const scroller of [calendar.shadowRoot.querySelector('.scroller'), window]) {
      await use(calendar, scroller.scrollBy(0, scroller === window ? 60 : -60));
      const { top } = pieces(calendar, 'lathe')[0].getBoundingClientRect();
      expect(menuOf(calendar).getBoundingClientRect().top).to.be.closeTo(top, 1);
    }
  });
});

describe('closing the menu', () => {
  const WAYS = {
    Escape: () => press('Escape'),
    'its button': (calendar) => click(part(calendar, 'menu-close')),
    'a click on the page': () => mouse('click', 1250, 880),
    "a click on the calendar's title": (calendar) => click(part(calendar, 'title')),
    'menu.close': (calendar) => calendar.send({ type: 'menu.close' }),
  };
  for (const [way, close] of Object.entries(WAYS)) {
    it(`by ${way} reports it once and returns focus`, async () => {
      const calendar = await opened();
      expect(menuOf(calendar).contains(focused(calendar))).to.equal(true);
      const events = record(calendar.parentElement, 'menu-close');
      await use(calendar, close(calendar));
      expect([isOpen(calendar), events.length]).to.eql([false, 1]);
      expect(hasFocus(calendar, pieces(calendar, 'lathe')[0])).to.equal(true);
    });
  }

  it('does not follow a click inside it', async () => {
    const calendar = await opened();
    await use(calendar, click(menuOf(calendar).querySelector('h2')));
    expect(isOpen(calendar)).to.equal(true);
  });

  it('does not follow a selection of its text that ends outside', async () => {
    const calendar = await opened();
    const { x, y } = centreOf(menuOf(calendar).querySelector('h2'));
    await mouse('move', x, y);
    await mouse('down');
    await mouse('move', x + 400, y + 20);
    await use(calendar, mouse('up'));
    expect(isOpen(calendar)).to.equal(true);
  });

  it('leaves focus in a field that was clicked', async () => {
    const calendar = await opened();
    const field = attach(document.createElement('input'));
    await use(calendar, click(field));
    expect([isOpen(calendar), document.activeElement === field]).to.eql([false, true]);
  });

  it('does not scroll the page back after an outside click', async () => {
    const calendar = await opened();
    box('height:4000px');
    await use(calendar, scrollTo(0, 2000));
    await use(calendar, mouse('click', 1250, 880));
    expect([isOpen(calendar), scrollY]).to.eql([false, 2000]);
  });

  for (const change of [{ view: 'week' }, { activeDate: '2025-06-11' }]) {
    it(`follows a change of ${Object.keys(change)}`, async () => {
      const calendar = await opened();
      await settle(Object.assign(calendar, change));
      expect(isOpen(calendar)).to.equal(false);
    });
  }

  it("by Escape leaves the host's dialog open", async () => {
    const dialog = attach(document.createElement('dialog'));
    dialog.innerHTML = '<lms-calendar style="width:900px"></lms-calendar>';
    const calendar = Object.assign(dialog.firstChild, { entries: [LATHE] });
    await use(calendar, dialog.showModal());
    await use(calendar, click(pieces(calendar, 'lathe')[0]));
    expectWhole(calendar);
    await use(calendar, press('Escape'));
    expect([isOpen(calendar), dialog.open]).to.eql([false, true]);
  });
});

describe('openMenu', () => {
  it("shows the host's text beside anchorRect", async () => {
    const calendar = await mount({ hourCycle: 'h23' });
    const anchorRect = new DOMRect(200, 300, 50, 20);
    const time = { start: { hour: 9, minute: 0 }, end: { hour: 17, minute: 45 } };
    await use(calendar, calendar.openMenu({ ...NOTE, time, date: '2025-07-01', anchorRect }));
    for (const text of ['Closed', 'Stocktaking', 'July 1, 2025', '17:45']) {
      expect(textOf(menuOf(calendar))).to.include(text);
    }
    expectBeside(calendar, anchorRect);
    await use(calendar, calendar.openMenu({ ...NOTE, time, displayTime: 'Until dusk' }));
    expect(textOf(menuOf(calendar)))
      .to.include('Until dusk')
      .and.not.include('17:45');
  });

  it("opens in the middle from a host's button, and returns focus to it", async () => {
    const calendar = await mount();
    const button = attach(Object.assign(document.createElement('button'), { textContent: 'Open' }));
    button.addEventListener('click', () => calendar.openMenu(NOTE));
    await use(calendar, click(button));
    for (const axis of 'xy') expect(centreOf(menuOf(calendar))[axis]).to.be.closeTo(centreOf(calendar)[axis], 2);
    await use(calendar, press('Escape'));
    expect(document.activeElement === button).to.equal(true);
  });

  it('can replace the built-in menu', async () => {
    const calendar = await mount({ entries: [LATHE] });
    calendar.addEventListener('open-menu', (event) => {
      event.preventDefault();
      calendar.openMenu({ ...event.detail, heading: 'Fully booked' });
    });
    await use(calendar, click(pieces(calendar, 'lathe')[0]));
    expect(textOf(menuOf(calendar))).to.include('Fully booked');
    expectBeside(calendar, pieces(calendar, 'lathe')[0].getBoundingClientRect());
  });

  it('works before the element is attached', async () => {
    const calendar = document.createElement('lms-calendar');
    calendar.openMenu(NOTE);
    await use(calendar, box().append(calendar));
    expectWhole(calendar);
  });

  it('warns of bad details and opens nothing', async () => {
    const calendar = await mount();
    const fields = [{ heading: 7 }, { date: '2025-02-30' }, { time: {} }, { anchorRect: {} }, { anchorRect: 'left' }];
    for (const details of [undefined, null, 'Closed', ...fields.map((field) => ({ ...NOTE, ...field }))]) {
      await use(calendar, calendar.openMenu(details));
      expect(isOpen(calendar), JSON.stringify(details)).to.equal(false);
      expect(warnings.pop()).to.include('openMenu takes');
    }
  });
});
