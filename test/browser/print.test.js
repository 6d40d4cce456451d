import { expect } from 'chai';
import { VIEWS } from '../../src/core/period.js';
import { mount, part, parts, settle, textOf } from './support/calendar.js';
import { backdrop, contrast, luminance } from './support/contrast.js';
import { CROWD } from './support/crowd.js';
import { emulateMedia, protocol, setViewport } from './support/driver.js';

/** A4 inside margins of 1 cm, in pixels. */
const PAPER = { portrait: [718, 1047], landscape: [1047, 718] };

const SCENES = {
  ...Object.fromEntries(VIEWS.map((view) => [`the ${view} view`, { view, entries: CROWD, editable: true }])),
  'six months of a booking': {
    months: 6,
    selectionMode: 'range',
    value: '2025-06-16/2025-06-19',
    dayDefaults: { price: 90 },
  },
};

const all = (calendar, selector) => [...calendar.shadowRoot.querySelectorAll(selector)];
const boxOf = (element) => element.getBoundingClientRect();
const isShown = (element) => element.checkVisibility();

const rows = (length) =>
  Array.from({ length }, (_, index) => ({ heading: `Row ${index}`, start: `2025-06-${10 + (index % 10)}T10:00` }));

/** A browser lays out pages from what was last drawn, so the emulation must not draw again either. */
function putOnPaper(calendar) {
  calendar.shouldUpdate = () => false;
  return emulateMedia({ media: 'print' });
}

async function pageCount(options) {
  const { data } = await protocol('Page.printToPDF', { paperWidth: 8.27, paperHeight: 11.69, ...options });
  return atob(data).match(/\/Type \/Page\b/g).length;
}

afterEach(async () => {
  document.documentElement.style.colorScheme = '';
  await emulateMedia({ media: null });
  await setViewport(1280, 900);
});

for (const [orientation, [width, height]] of Object.entries(PAPER)) {
  describe(`on ${orientation} paper`, () => {
    for (const [name, properties] of Object.entries(SCENES)) {
      it(`${name} is whole, light and without controls`, async () => {
        document.documentElement.style.colorScheme = 'dark';
        await setViewport(width, height);
        const calendar = await mount(properties, { width, height: 300 });
        calendar.style.height = '300px';
        calendar.send({ type: 'menu.open', entryId: 'standup' });
        await settle(calendar);
        await putOnPaper(calendar);

        const title = part(calendar, 'title');
        expect(isShown(title)).to.equal(true);
        expect(luminance(backdrop(title))).to.equal(1);
        expect(contrast(title)).to.be.above(7);
        expect(getComputedStyle(part(calendar, 'day')).printColorAdjust).to.equal('exact');
        const controls = all(
          calendar,
          '[part$="-button"]:not([part=title-button]), [part^="peek-"], [part~=menu], [part=search]',
        );
        expect(controls.length).to.be.at.least(8);
        expect(controls.filter(isShown).map((control) => control.part.value)).to.eql([]);

        const whole = boxOf(calendar);
        expect(whole.height).to.be.above(400);
        for (const element of all(calendar, '[part~=day], [part=hour], [part~=entry]')) {
          expect(boxOf(element).top).to.be.at.least(boxOf(title).bottom);
          expect(boxOf(element).bottom).to.be.at.most(whole.bottom);
          expect(boxOf(element).right).to.be.at.most(whole.right);
        }
        for (const scroller of all(calendar, '.frame, .scroller, .time-grid'))
          expect(getComputedStyle(scroller).overflowY, scroller.className).to.equal('visible');
      });
    }

    for (const view of ['day', 'week', 'year']) {
      it(`the ${view} view takes one page`, async () => {
        const calendar = await mount({ view, heading: 'Team', entries: CROWD.slice(0, 2) });
        calendar.parentElement.style.cssText = '';
        expect(await pageCount({ landscape: orientation === 'landscape' })).to.equal(1);
      });
    }
  });
}

describe('printing', () => {
  it('keeps each entry of a month inside its week, however tall the screen was', async () => {
    const calendar = await mount({ entries: CROWD }, { height: 1600 });
    await putOnPaper(calendar);
    expect(part(calendar, 'today').querySelectorAll('[part~=entry]').length).to.be.above(5);
    for (const entry of parts(calendar, 'entry'))
      expect(boxOf(entry).bottom).to.be.at.most(boxOf(entry.closest('[role=row]')).bottom);
  });

  it('puts all rows of an agenda on paper, and then returns to its place', async () => {
    const calendar = await mount({ view: 'agenda', entries: rows(600) }, { width: 700 });
    const [agenda] = all(calendar, '.agenda');
    agenda.scrollTop = 500;
    await settle(calendar);
    let printed;
    addEventListener('beforeprint', () => (printed = parts(calendar, 'entry').length), { once: true });
    // 600 rows of 26 pixels.
    expect(await pageCount()).to.be.at.least(15);
    expect(printed).to.equal(600);
    expect(parts(calendar, 'entry').length).to.equal(200);
    expect(agenda.scrollTop).to.equal(500);
  });

  it('draws up to 10,000 rows before the event returns, and counts the rest', async () => {
    const calendar = await mount({ view: 'agenda', entries: rows(10_007) });
    dispatchEvent(new Event('beforeprint'));
    const drawn = [parts(calendar, 'entry').length, textOf(all(calendar, '.more')[0])];
    dispatchEvent(new Event('afterprint'));
    expect(drawn).to.eql([10_000, '+7 more']);
  });

  it('leaves a detached agenda alone', async () => {
    const calendar = await mount({ view: 'agenda', entries: rows(600) });
    calendar.remove();
    dispatchEvent(new Event('beforeprint'));
    expect(parts(calendar, 'entry').length).to.equal(200);
  });
});
