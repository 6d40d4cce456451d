import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import {
  dayPart,
  focused,
  mount,
  part,
  parts,
  pieces,
  resize,
  settle,
  textOf,
  titleOf,
  visibleDates,
} from './support/calendar.js';
import { click, press } from './support/driver.js';

const namesOf = (calendar) => parts(calendar, 'month-name').map(textOf);
const boxesOf = (calendar) => parts(calendar, 'month-name').map((name) => name.getBoundingClientRect());
const scrollerOf = (calendar) => calendar.shadowRoot.querySelector('.scroller');

describe('several months', () => {
  for (const [months, days, title] of [
    [2, 61, 'June – July 2025'],
    [24, 730, 'June 2025 – May 2027'],
  ]) {
    it(`draws each date of ${months} once, with one tab stop`, async () => {
      const calendar = await mount({ months });
      const dates = Array.from({ length: days }, (_, index) =>
        new Date(Date.UTC(2025, 5, 1 + index)).toISOString().slice(0, 10),
      );
      expect(visibleDates(calendar)).to.eql(dates);
      expect(parts(calendar, 'outside')).to.be.empty;
      expect(parts(calendar, 'day', '[tabindex="0"]')).to.have.length(1);
      expect(namesOf(calendar)).to.have.length(months);
      expect(titleOf(calendar)).to.equal(title);
    });
  }

  it('stands them side by side, wraps, and makes one scrolling column on a phone', async () => {
    const calendar = await mount({ months: 4 });
    const rows = () => new Set(boxesOf(calendar).map(({ top }) => top)).size;
    expect(rows()).to.equal(2);
    await expectAccessible(calendar);
    await resize(calendar, 320);
    expect(rows()).to.equal(4);
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = scrollerOf(calendar);
    expect(scrollHeight).to.be.above(clientHeight);
    expect(scrollWidth).to.equal(clientWidth);
    await expectAccessible(calendar);
  });

  it('begins on the right in a right-to-left language', async () => {
    const [first, second] = boxesOf(await mount({ months: 2, locale: 'he' }));
    expect(first.left).to.be.above(second.left);
  });

  it('lines up the rows of neighbours, whatever their days carry', async () => {
    const calendar = await mount({ months: 2, dayData: { '2025-06-03': { price: 1, label: 'Deal' } } });
    const topOf = (date) => dayPart(calendar, date).querySelector('time').getBoundingClientRect().top;
    expect(topOf('2025-07-08')).to.be.closeTo(topOf('2025-06-03'), 0.5);
    expect(topOf('2025-07-29')).to.be.closeTo(topOf('2025-06-24'), 0.5);
  });

  it('names the span in words where `Intl` gives digits', async () => {
    expect(titleOf(await mount({ months: 2, locale: 'zh-CN' }))).to.equal('2025年6月 – 2025年7月');
  });

  it('steps by one month', async () => {
    const calendar = await mount({ months: 2 });
    await click(part(calendar, 'next-button'));
    await settle(calendar);
    expect(namesOf(calendar)).to.eql(['July 2025', 'August 2025']);
  });

  it('lets keys cross into the next month, and turns the page only past the last', async () => {
    const calendar = await mount({ months: 2, activeDate: '2025-06-30' });
    dayPart(calendar, '2025-06-30').focus();
    await press('ArrowRight');
    expect([focused(calendar).dataset.date, titleOf(calendar)]).to.eql(['2025-07-01', 'June – July 2025']);
    await press('PageDown');
    expect([focused(calendar).dataset.date, titleOf(calendar)]).to.eql(['2025-08-01', 'July – August 2025']);
  });

  it('stays where it was scrolled to when a day is picked', async () => {
    const calendar = await mount({ months: 12, selectionMode: 'range' }, { width: 390 });
    const day = dayPart(calendar, '2025-12-10');
    day.scrollIntoView({ block: 'center' });
    const { top } = day.getBoundingClientRect();
    await click(day);
    await settle(calendar);
    expect(day.ariaSelected).to.equal('true');
    expect(day.getBoundingClientRect().top).to.equal(top);
  });

  it('cuts an entry at the end of a month, and goes on in the next', async () => {
    const entries = [{ id: 'fair', heading: 'Fair', start: '2025-06-30', end: '2025-07-02' }];
    const calendar = await mount({ months: 2, entries }, { width: 1700 });
    const starts = pieces(calendar, 'fair').map((piece) => piece.closest('[data-date]').dataset.date);
    expect(starts).to.eql(['2025-06-30', '2025-07-01']);
  });
});
