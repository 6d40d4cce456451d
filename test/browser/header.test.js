import { expect } from 'chai';
import { TODAY, mount, part, parts, settle, textOf, titleOf, visibleDates } from './support/calendar.js';
import { centreOf, click } from './support/driver.js';

const rect = (element) => element.getBoundingClientRect();
const buttons = (calendar) =>
  ['previous', 'today', 'next', 'view'].flatMap((name) => parts(calendar, `${name}-button`));
const overlap = (a, b) =>
  a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom - 0.5 && b.top < a.bottom - 0.5;

/** The previous, the current and the next period. */
const TITLES = {
  day: ['Monday, June 9, 2025', 'Tuesday, June 10, 2025', 'Wednesday, June 11, 2025'],
  week: ['Jun 2 – 8, 2025', 'Jun 9 – 15, 2025', 'Jun 16 – 22, 2025'],
  month: ['May 2025', 'June 2025', 'July 2025'],
  year: ['2024', '2025', '2026'],
};

describe('header', () => {
  it('shows the heading as text, and only while there is one', async () => {
    const calendar = await mount({ heading: '<b>Workshop</b>' });
    expect(textOf(part(calendar, 'header'))).to.include('<b>Workshop</b>');
    expect(rect(part(calendar, 'heading')).height).to.be.above(10);
    calendar.heading = undefined;
    await settle(calendar);
    expect(parts(calendar, 'heading')).to.have.length(0);
  });

  it('uses real buttons with names', async () => {
    const calendar = await mount();
    const names = buttons(calendar).map((button) => button.ariaLabel ?? textOf(button));
    expect(names).to.include.members(['Previous', 'Today', 'Next', 'Day', 'Week', 'Month', 'Year']);
    for (const button of buttons(calendar)) expect(button.localName).to.equal('button');
  });

  it('switches the view, keeps the date and marks the current view', async () => {
    const calendar = await mount();
    for (const [view, [, title]] of Object.entries(TITLES)) {
      await click(part(calendar, 'view-button', `[data-view=${view}]`));
      expect([calendar.view, titleOf(calendar)]).to.eql([view, title]);
      expect(parts(calendar, 'view-button', '[aria-pressed=true]').map((button) => button.dataset.view)).to.eql([view]);
    }
  });

  it('mirrors from right to left', async () => {
    for (const [dir, sign] of [
      ['ltr', 1],
      ['rtl', -1],
    ]) {
      const calendar = await mount({ dir });
      const [title, previous, next] = ['title', 'previous-button', 'next-button'].map(
        (name) => centreOf(part(calendar, name)).x,
      );
      expect([Math.sign(previous - title), Math.sign(next - previous)]).to.eql([sign, sign]);
    }
  });

  for (const [activeDate, blocked] of [
    ['0001-01-01', 'previous'],
    ['9999-12-31', 'next'],
  ]) {
    it(`disables "${blocked}" on ${activeDate}`, async () => {
      const calendar = await mount({ activeDate });
      expect(['previous', 'next'].filter((name) => part(calendar, `${name}-button`).disabled)).to.eql([blocked]);
    });
  }

  for (const [view, [previous, current, next]] of Object.entries(TITLES)) {
    it(`steps by one ${view} and returns to today, with buttons that stay in place`, async () => {
      const calendar = await mount({ view });
      const places = buttons(calendar).map(centreOf);
      for (const [name, title] of [
        ['next', next],
        ['today', current],
        ['previous', previous],
        ['today', current],
      ]) {
        await click(part(calendar, `${name}-button`));
        expect(titleOf(calendar)).to.equal(title);
        expect(buttons(calendar).map(centreOf)).to.eql(places);
      }
      expect(visibleDates(calendar)).to.include(TODAY);
    });

    for (const [width, dir] of [
      [320, 'ltr'],
      [320, 'rtl'],
      [740, 'ltr'],
    ]) {
      it(`fits ${width} px in the ${view} view with a long heading (${dir})`, async () => {
        const heading = 'Opening hours and courses of the workshop '.repeat(4);
        const calendar = await mount({ view, dir, heading, activeDate: '2025-12-31' }, { width });
        const header = rect(part(calendar, 'header'));
        expect(header.right).to.be.at.most(rect(calendar).right);
        const contents = [part(calendar, 'heading'), part(calendar, 'title'), ...buttons(calendar)];
        for (const element of contents) {
          const box = rect(element);
          const name = element.part.value;
          expect(box.left, name).to.be.at.least(header.left);
          expect(box.right, name).to.be.at.most(header.right);
          expect(box.bottom, name).to.be.at.most(header.bottom);
          expect(contents.filter((other) => overlap(box, rect(other))).length, name).to.equal(1);
          if (name !== 'heading') expect(element.scrollWidth, name).to.be.at.most(element.clientWidth);
        }
        for (const button of buttons(calendar)) {
          const { x, y } = centreOf(button);
          expect(button.contains(calendar.shadowRoot.elementFromPoint(x, y))).to.equal(true);
          expect(Math.min(rect(button).width, rect(button).height)).to.be.at.least(24);
        }
      });
    }
  }
});
