import { expect } from 'chai';
import { TOKENS } from '../../scripts/styling.mjs';
import { TODAY, dayPart, mount, pieces, settle } from './support/calendar.js';
import { paint } from './support/contrast.js';
import { ROWS, entries, expectEffect } from './support/token-rows.js';

const bar = (calendar) => pieces(calendar, 'bar')[0];
const timed = (calendar) => pieces(calendar, 'timed')[0];
const todayColour = (calendar, property) =>
  paint([[getComputedStyle(dayPart(calendar, TODAY).querySelector('time'))[property]]]);

describe('tokens', () => {
  it('has a row for each documented token, and for no other', () => {
    expect([...new Set(ROWS.map(([token]) => token))]).to.have.members(Object.keys(TOKENS));
  });

  for (const row of ROWS) {
    const [token, value, , { view = 'month', width = 1100 } = {}] = row;
    it(`${token}: ${value} acts on the ${view} view at ${width} px, from an ancestor and from the element`, () =>
      expectEffect(row));
  }

  it('prefers the color property to --primary-color', async () => {
    const calendar = await mount({ color: 'blue' });
    calendar.parentElement.style.setProperty('--primary-color', 'red');
    expect(todayColour(calendar, 'backgroundColor')).to.eql([0, 0, 255]);
  });

  it("writes today's number in black on a light disc", async () => {
    const calendar = await mount();
    calendar.style.setProperty('--current-day-bg', 'yellow');
    expect(todayColour(calendar, 'color')).to.eql([0, 0, 0]);
  });

  it('keeps a heading beside its dot when the font is large for the cell', async () => {
    const calendar = await mount({ entries }, { width: 800, height: 1400 });
    calendar.style.setProperty('--entry-font-size', '16px');
    await settle(calendar);
    const heading = timed(calendar).querySelector('bdi').getBoundingClientRect();
    expect(heading.bottom).to.be.at.most(timed(calendar).getBoundingClientRect().bottom);
  });

  for (const [token, value] of [
    ['--entry-font-size', '20px'],
    ['--entry-line-height', '2.5'],
    ['--entry-padding', '8px'],
  ]) {
    it(`keeps a bar's text inside it with ${token}: ${value}`, async () => {
      const calendar = await mount({ entries }, { height: 1400 });
      calendar.parentElement.style.setProperty(token, value);
      await settle(calendar);
      const text = document.createRange();
      text.selectNodeContents(bar(calendar).querySelector('bdi'));
      const box = bar(calendar).getBoundingClientRect();
      expect(text.getBoundingClientRect().top).to.be.at.least(box.top);
      expect(text.getBoundingClientRect().bottom).to.be.at.most(box.bottom);
      expect(box.bottom).to.be.at.most(timed(calendar).getBoundingClientRect().top);
    });
  }
});
