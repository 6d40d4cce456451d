// Headings come before times, nothing is cut in half, and all of it reaches paper.
import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { attach, dayPart, mount, part, parts, pieces, settle, textOf } from './support/calendar.js';
import { click, emulateMedia } from './support/driver.js';

const at = (id, heading, from, to) => ({ id, heading, start: `2025-06-10T${from}`, end: `2025-06-10T${to}` });
const many = (length) => Array.from({ length }, (_, id) => at(id, `Visit ${id}`, '11:15', '12:45'));
const boxOf = (element) => element.getBoundingClientRect();
const scrollerOf = (calendar) => calendar.shadowRoot.querySelector('.scroller');

/** The part of an entry's time that shows: all of it, none, or 'cut'. */
function shownTime(entry) {
  const when = entry.querySelector('.when');
  if (!when) return '';
  const range = new Range();
  range.selectNodeContents(when);
  const [text, box, own] = [range, entry, when].map(boxOf);
  if (text.top >= Math.min(box.bottom, own.bottom) - 2) return '';
  return text.right > box.right || text.left < box.left ? 'cut' : textOf(when);
}

describe('a month', () => {
  it('has chips on a phone, which open the menu', async () => {
    const calendar = await mount(
      { entries: [at('a', 'Dentist', '09:00', '10:00'), ...many(5)] },
      { width: 390, height: 700 },
    );
    expect([textOf(pieces(calendar, 'a')[0]), parts(calendar, 'dot'), textOf(part(calendar, 'more'))]).to.eql([
      'Dentist',
      [],
      '+5',
    ]);
    await expectAccessible(calendar);
    await click(pieces(calendar, 'a')[0]);
    expect(calendar.snapshot.value.menu).to.equal('open');
  });

  it('shortens a time and then drops it, before it cuts a heading', async () => {
    // Narrow letters, so that the count of them decides in any font.
    const headings = ['Tea', 'Little Lili’s lift', 'Montessori School run'];
    const calendar = await mount(
      { entries: headings.map((heading, id) => at(id, heading, `0${id + 7}:00`, '10:00')) },
      { width: 1200 },
    );
    expect(parts(calendar, 'entry').map(shownTime)).to.eql(['7:00 AM', '8am', '']);
    for (const heading of calendar.shadowRoot.querySelectorAll('.entry bdi'))
      expect(heading.scrollWidth).to.equal(heading.clientWidth);
    await expectAccessible(calendar);
  });

  it('cuts no heading of ordinary letters for a time that only just fits', async () => {
    const calendar = await mount({ entries: [at('a', 'Parents’ evening 2', '08:00', '10:00')] }, { width: 1200 });
    const heading = calendar.shadowRoot.querySelector('.entry bdi');
    expect(heading.scrollWidth).to.equal(heading.clientWidth);
    // The font decides whether it shows.
    expect(shownTime(part(calendar, 'entry'))).to.be.oneOf(['8am', '']);
  });
});

describe('a week', () => {
  for (const locale of ['en', 'de', 'ar', 'ko'])
    it(`never cuts a time, in ${locale}`, async () => {
      const times = [];
      for (const length of [1, 2, 3, 4]) {
        const calendar = await mount({ view: 'week', locale, entries: many(length) });
        times.push(...parts(calendar, 'entry').map(shownTime));
      }
      expect([times.includes('cut'), times[0].length > 8]).to.eql([false, true]);
    });

  it("keeps a long entry's heading in sight, and shows where there is more", async () => {
    const calendar = await mount({ view: 'week', entries: [at('a', 'Shift', '01:00', '20:00')] });
    const hidden = [];
    for (const top of [0, 9999, 200]) {
      scrollerOf(calendar).scrollTop = top;
      await settle(calendar);
      hidden.push(scrollerOf(calendar).dataset.hides);
    }
    expect(hidden).to.eql(['below', 'above', 'above below']);
    expect(getComputedStyle(scrollerOf(calendar)).boxShadow).to.contain('inset');
    expect(boxOf(pieces(calendar, 'a')[0].querySelector('bdi')).top).to.be.closeTo(boxOf(scrollerOf(calendar)).top, 1);
  });

  it('keeps the heads in line when one day has a label', async () => {
    const calendar = await mount({ view: 'week', dayData: { '2025-06-11': { label: 'Market day' } } });
    const tops = [...calendar.shadowRoot.querySelectorAll('.head time')].map((number) => boxOf(number).top);
    expect([tops.length, new Set(tops).size]).to.eql([7, 1]);
  });

  it('has one pair of arrows on a phone', async () => {
    const calendar = await mount({ view: 'week', activeDate: '2025-06-12' }, { width: 390 });
    expect(['peek-previous', 'peek-next'].map((name) => textOf(part(calendar, name)))).to.eql([
      'Earlier days',
      'Later days',
    ]);
  });
});

describe('paper', () => {
  afterEach(() => emulateMedia({ media: 'screen' }));

  for (const [view, width] of [
    ['month', 1100],
    ['month', 390],
    ['week', 1100],
    ['day', 390],
  ])
    it(`gets every entry of a crowded ${view} at ${width} px`, async () => {
      const entries = [...many(30), at('early', 'Run', '05:00', '06:00')];
      const calendar = await mount({ view, entries, slotMinTime: '08:00' }, { width, height: 500 });
      await emulateMedia({ media: 'print' });
      await settle(calendar);
      const printed = (name) => parts(calendar, name).filter((one) => one.checkVisibility() && textOf(one));
      expect([printed('entry').length, printed('more')]).to.eql([31, []]);
    });
});

it('lets a click on a day that closes the menu do nothing else', async () => {
  const calendar = await mount({ entries: many(1), selectionMode: 'single' });
  await click(part(calendar, 'entry'));
  await settle(calendar);
  await click(dayPart(calendar, '2025-06-28'));
  expect([calendar.snapshot.value.menu, calendar.value]).to.eql(['closed', '']);
  await click(dayPart(calendar, '2025-06-28'));
  expect(calendar.value).to.equal('2025-06-28');
});

it('covers nothing below itself when it is low', async () => {
  await mount({}, { height: 300 });
  const below = attach(Object.assign(document.createElement('button'), { textContent: 'Below' }));
  const { left, top } = boxOf(below);
  expect(document.elementFromPoint(left + 9, top + 9)).to.equal(below);
});
