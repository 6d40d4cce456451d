import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { box, dayPart, mount, part, parts, settle, textOf, titleOf } from './support/calendar.js';
import { click } from './support/driver.js';

describe('a picker', () => {
  const STAY = { selectionMode: 'range', activeDate: '2026-01-10', minNights: 2, maxNights: 9 };
  const dayData = { '2026-01-10': { remaining: 0 }, '2026-01-12': { remaining: 0 } };

  it('lets no stay begin where none fits', async () => {
    const calendar = await mount({ ...STAY, dayData });
    await click(dayPart(calendar, '2026-01-11'));
    expect([calendar.snapshot.value.selection, dayPart(calendar, '2026-01-11').ariaDisabled]).to.eql(['empty', 'true']);
    Object.assign(calendar, { minNights: 1, checkoutOnSoldOut: true });
    await settle(calendar);
    for (const date of ['2026-01-11', '2026-01-12']) await click(dayPart(calendar, date));
    expect(calendar.value).to.equal('2026-01-11/2026-01-12');
  });

  it('hints in one sentence', async () => {
    const calendar = await mount(STAY);
    await click(dayPart(calendar, '2026-01-11'));
    await settle(calendar);
    expect(textOf(part(calendar, 'selection-text').querySelector('span'))).to.equal('Choose at least 2 nights.');
  });

  for (const [price, locale, width, shown] of [
    [99.9, 'en', 900, '€99.90'],
    [99.9, 'en', 260, '99.90'],
    [149.5, 'en', 390, '€149.50'],
    [1299.5, 'de', 390, '1.299,50'],
    [1250, 'en', 390, '€1.3K'],
  ])
    it(`shows ${price} as ${shown} at ${width} px`, async () => {
      const calendar = await mount({ months: 2, locale, currency: 'EUR', dayDefaults: { price } }, { width });
      expect([...new Set(parts(calendar, 'day-price').map(textOf))]).to.eql([shown]);
    });

  it('opens on its value, unless it has a date', async () => {
    const parent = box();
    const tag = (more) => `<lms-calendar selection-mode="range" value="2031-06-10/2031-06-14" ${more}></lms-calendar>`;
    parent.innerHTML = tag('') + tag('active-date="2030-01-01"');
    await settle(parent.lastChild);
    expect([...parent.children].map(titleOf)).to.eql(['June 2031', 'January 2030']);
  });

  it('fits six weeks into 320 px, in a popover that was closed at first', async () => {
    const popover = Object.assign(box(''), { popover: 'auto' });
    popover.innerHTML =
      '<lms-calendar views="month" selection-mode="single" style="--width:320px;--height:440px"></lms-calendar>';
    const calendar = popover.firstChild;
    await settle(calendar);
    popover.showPopover();
    await settle(calendar);
    const { scrollHeight, clientHeight } = calendar.shadowRoot.querySelector('.scroller');
    await click(dayPart(calendar, '2025-06-30'));
    expect([calendar.value, scrollHeight]).to.eql(['2025-06-30', clientHeight]);
    await expectAccessible(calendar);
  });
});
