import { expect } from 'chai';
import { TODAY, dayPart, mount, part, parts, pieces } from './support/calendar.js';
import { backdrop, contrast, luminance } from './support/contrast.js';
import { mouse } from './support/driver.js';

const entries = [
  { id: 'bar', heading: 'Fair', start: TODAY, end: '2025-06-11' },
  { id: 'timed', heading: 'Talk', start: `${TODAY}T13:00`, end: `${TODAY}T15:00` },
];

const surface = (calendar) => part(calendar, 'header').parentElement;
const bar = (calendar) => pieces(calendar, 'bar')[0];
const timed = (calendar) => pieces(calendar, 'timed')[0];
const todayNumber = (calendar) => dayPart(calendar, TODAY).querySelector('time');

afterEach(() => mouse('move', 1270, 890));

const EXTREME_COLOURS = [
  '#000',
  '#fff',
  '#777',
  '#f00',
  '#0f0',
  '#00f',
  '#ff0',
  '#0ff',
  '#f0f',
  'transparent',
  'rgb(255 255 0 / 0.1)',
  'currentColor',
  'oklch(0.9 0.4 140)',
  'color(display-p3 1 0 0)',
];

for (const scheme of ['light', 'dark']) {
  describe(`on a ${scheme} page`, () => {
    beforeEach(() => document.documentElement.style.setProperty('color-scheme', scheme));
    afterEach(() => document.documentElement.style.removeProperty('color-scheme'));

    it('follows the colour scheme', async () => {
      const calendar = await mount({ heading: 'Workshop' });
      const [least, most] = scheme === 'light' ? [0.9, 1] : [0, 0.05];
      expect(luminance(backdrop(surface(calendar)))).to.be.within(least, most);
      const outside = part(calendar, 'outside').querySelector('time');
      for (const text of [
        outside,
        ...['title', 'heading', 'weekday', 'view-button'].map((name) => part(calendar, name)),
      ])
        expect(contrast(text), text.textContent).to.be.at.least(4.5);
    });

    for (const view of ['month', 'week']) {
      it(`keeps 4.5:1 contrast on any entry colour in the ${view} view, also under the pointer`, async () => {
        const calendar = await mount({ view, entries });
        for (const hovered of [bar, timed]) {
          const { left, top } = hovered(calendar).getBoundingClientRect();
          await mouse('move', left + 20, top + 10);
          for (const color of EXTREME_COLOURS) {
            calendar.entries = entries.map((entry) => ({ ...entry, color }));
            await calendar.updateComplete;
            expect(hovered(calendar).matches(':hover')).to.equal(true);
            const texts = parts(calendar, 'entry').flatMap((piece) => [...piece.children]);
            expect(texts.length).to.be.at.least(3);
            for (const text of texts) expect(contrast(text), `"${text.textContent}" on ${color}`).to.be.at.least(4.5);
          }
        }
      });
    }

    it("keeps 4.5:1 contrast for today's number on any accent", async () => {
      const calendar = await mount();
      for (const color of [undefined, ...EXTREME_COLOURS]) {
        calendar.color = color;
        await calendar.updateComplete;
        expect(contrast(todayNumber(calendar)), color).to.be.at.least(4.5);
      }
    });
  });
}
