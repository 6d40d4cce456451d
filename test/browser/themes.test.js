import axe from 'axe-core';
import { expect } from 'chai';
import { VIEWS } from '../../src/core/period.js';
import { attach, box, mount, part, settle } from './support/calendar.js';
import { backdrop, contrast, luminance } from './support/contrast.js';
import { CROWD } from './support/crowd.js';
import { centreOf, emulateMedia, mouse } from './support/driver.js';
import { push } from './support/edit-panels.js';
import { ROWS, expectEffect } from './support/token-rows.js';

const THEMES = ['default', 'ink', 'soft', 'brutalist', 'midnight'];

const BOOKING = {
  entries: [],
  selectionMode: 'range',
  value: '2025-06-09/2025-06-13',
  dayDefaults: { price: 90 },
  dayData: { '2025-06-11': { holiday: 'Fair', remaining: 2 }, '2025-06-21': { holiday: 'Midsummer', label: 'Deal' } },
};

const sheetOf = (textContent) => Object.assign(document.createElement('style'), { textContent });
const cssOf = async (theme) => (await fetch(`/src/themes/${theme}.css`)).text();
const use = async (theme) => attach(sheetOf(await cssOf(theme)));
const frameOf = (calendar) => part(calendar, 'header').parentElement;
const backgroundOf = (calendar) => getComputedStyle(frameOf(calendar)).backgroundColor;
const show = (properties) => mount({ heading: 'Team', entries: CROWD, ...properties });

async function expectAxeContrast(calendar) {
  const { violations, passes } = await axe.run(calendar, {
    runOnly: ['color-contrast'],
    selectors: false,
    preload: false,
  });
  const faults = violations.flatMap(({ nodes }) => nodes.map((node) => node.failureSummary + node.html));
  expect(faults.length, faults[0]).to.equal(0);
  expect(passes[0].nodes.length).to.be.above(5);
}

/** For what axe-core passes over: text on a gradient, and single characters. */
function expectContrastIn(element) {
  const hasText = (node) => [...node.childNodes].some((child) => child instanceof Text && child.data.trim());
  const texts = [...element.querySelectorAll('*')].filter((node) => hasText(node) || node.matches('.field'));
  expect(texts.length).to.be.above(3);
  for (const text of texts) expect(contrast(text), text.outerHTML).to.be.at.least(4.5);
}

afterEach(() => {
  document.documentElement.style.colorScheme = '';
  return mouse('move', 1270, 890);
});

for (const theme of THEMES) {
  describe(`the ${theme} theme`, () => {
    beforeEach(() => use(theme));

    for (const scheme of theme === 'midnight' ? ['light'] : ['light', 'dark']) {
      describe(`on a ${scheme} page`, () => {
        beforeEach(() => (document.documentElement.style.colorScheme = scheme));

        it('is light or dark as it should be', async () => {
          const [least, most] = scheme === 'dark' || theme === 'midnight' ? [0, 0.05] : [0.9, 1];
          expect(luminance(backdrop(frameOf(await show())))).to.be.within(least, most);
        });

        for (const view of VIEWS) {
          it(`has enough contrast in the ${view} view`, async () => {
            const calendar = await show({ view, yearDensityMode: 'heatmap' });
            expectContrastIn(frameOf(calendar));
            // axe-core is slow on a year, and passes over most of its short numbers.
            if (view !== 'year') await expectAxeContrast(calendar);
          });
        }

        it('has enough contrast on an entry of an extreme colour, under the pointer', async () => {
          const calendar = await show({ view: 'day' });
          for (const color of ['#000', '#fff', '#ff0', '#00f']) {
            calendar.entries = [{ heading: 'Talk', start: '2025-06-10T12:00', end: '2025-06-10T14:00', color }];
            await settle(calendar);
            const entry = part(calendar, 'entry');
            const { x, y } = centreOf(entry);
            await mouse('move', x, y);
            expect(entry.matches(':hover')).to.equal(true);
            for (const text of entry.children) expect(contrast(text), color).to.be.at.least(4.5);
          }
        });

        it('has enough contrast in the menu and the form', async () => {
          const calendar = await show({ editable: true });
          calendar.send({ type: 'menu.open', entryId: 'standup' });
          await settle(calendar);
          expectContrastIn(part(calendar, 'menu'));
          await push(calendar, 'edit-button');
          expectContrastIn(part(calendar, 'edit-form'));
        });

        it('has enough contrast in a booking', async () => {
          const calendar = await show(BOOKING);
          expectContrastIn(frameOf(calendar));
          await expectAxeContrast(calendar);
        });
      });
    }

    it("gives way to each of the host's tokens, on an ancestor or the element", async () => {
      const css = await cssOf(theme);
      const rows = ROWS.filter(([token]) => css.includes(`${token}:`));
      expect(rows.length).to.be.above(10);
      for (const row of rows) {
        await expectEffect(row);
        document.querySelector('lms-calendar').parentElement.remove();
      }
    });

    it('gives way to a weak rule on the root that comes before it', async () => {
      document.head.prepend(attach(sheetOf(':where(html) { --background-color: rgb(1, 2, 3) }')));
      expect(backgroundOf(await show())).to.equal('rgb(1, 2, 3)');
    });

    it('prints on white', async () => {
      document.documentElement.style.colorScheme = 'dark';
      const calendar = await show({ view: 'day' });
      await emulateMedia({ media: 'print' });
      const background = backgroundOf(calendar);
      await emulateMedia({ media: null });
      expect(background).to.equal('rgb(255, 255, 255)');
    });
  });
}

describe('the themes', () => {
  it('differ from each other and from no theme, in accent and in shape', async () => {
    const calendar = await show();
    const styleOf = (selector) => getComputedStyle(calendar.shadowRoot.querySelector(selector));
    const look = () => ({
      accent: styleOf('[data-today] time').backgroundColor,
      shape: styleOf('.frame').borderRadius + styleOf('.frame').fontFamily,
    });
    const looks = [look()];
    for (const theme of THEMES) {
      const sheet = await use(theme);
      looks.push(look());
      sheet.remove();
    }
    for (const trait of ['accent', 'shape']) expect(new Set(looks.map((one) => one[trait])).size, trait).to.equal(6);
  });

  it('work inside a shadow root', async () => {
    const calendar = document.createElement('lms-calendar');
    box()
      .attachShadow({ mode: 'open' })
      .append(sheetOf(await cssOf('midnight')), calendar);
    await settle(calendar);
    expect(backgroundOf(calendar)).to.equal('rgb(11, 18, 41)');
  });
});
