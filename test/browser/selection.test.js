import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { attach, dayPart, focused, mount, part, parts, record, settle, textOf } from './support/calendar.js';
import { centreOf, click, emulateMedia, mouse, press, touch } from './support/driver.js';

const hotel = {
  selectionMode: 'range',
  currency: 'EUR',
  dayDefaults: { price: 120 },
  dayData: { '2025-06-05': { remaining: 0 }, '2025-06-17': { remaining: 0 } },
};
const entries = [{ heading: 'Fair', start: '2025-06-09', end: '2025-06-18' }];

const june = (calendar, day) => dayPart(calendar, `2025-06-${String(day).padStart(2, 0)}`);
const daysWith = (calendar, filter) => parts(calendar, 'day', filter).map((day) => Number(day.dataset.date.slice(8)));
const lineOf = (calendar) => textOf(part(calendar, 'selection-text'));

async function pick(calendar, ...days) {
  for (const day of days) await click(june(calendar, day));
  await settle(calendar);
}

async function hover(element) {
  const { x, y } = centreOf(element);
  await mouse('move', x, y);
}

describe('picking', () => {
  it('picks one day, or several', async () => {
    const calendar = await mount({ selectionMode: 'single' });
    await pick(calendar, 11, 12);
    expect(daysWith(calendar, '[aria-selected=true]')).to.eql([12]);
    expect(lineOf(calendar)).to.equal('Thursday, June 12, 2025');
    expect(calendar.shadowRoot.querySelector('[role=grid]').ariaMultiSelectable).to.be.null;
    calendar.selectionMode = 'multiple';
    await pick(calendar, 20, 14, 12);
    expect(daysWith(calendar, '[aria-selected=true]')).to.eql([14, 20]);
    expect(lineOf(calendar)).to.equal('2 days selected');
    expect(calendar.shadowRoot.querySelector('[role=grid]').ariaMultiSelectable).to.equal('true');
  });

  it('says what is needed next in a line of stable height, and clears', async () => {
    const calendar = await mount(hotel, { width: 390 });
    const changes = record(calendar, 'change');
    const { offsetHeight } = part(calendar, 'selection');
    const line = () => [lineOf(calendar), part(calendar, 'selection').offsetHeight];
    expect(line()).to.eql(['Choose a date.', offsetHeight]);
    await pick(calendar, 14);
    expect(line()).to.eql(['Sat, Jun 14, 2025 Choose the second date.', offsetHeight]);
    await pick(calendar, 11);
    expect(line()).to.eql(['Jun 11 – 14, 2025 3 nights', offsetHeight]);
    expect([part(calendar, 'range-start'), part(calendar, 'range-end')]).to.have.ordered.members([
      june(calendar, 11),
      june(calendar, 14),
    ]);
    await click(part(calendar, 'clear-button'));
    await settle(calendar);
    expect([calendar.value, changes.length, focused(calendar).dataset.date]).to.eql(['', 2, '2025-06-10']);
  });

  it('does not walk a long range again to turn the page', async () => {
    let asked = 0;
    const calendar = await mount({
      selectionMode: 'range',
      value: '2000-01-01/2099-12-31',
      dayData: () => void asked++,
    });
    asked = 0;
    await click(part(calendar, 'next-button'));
    await settle(calendar);
    expect(asked).to.be.within(35, 200);
  });

  it('picks by touch', async () => {
    const calendar = await mount({ ...hotel, months: 2 }, { width: 390 });
    for (const day of [11, 13]) {
      await touch('touchStart', centreOf(june(calendar, day)));
      await touch('touchEnd');
      await settle(calendar);
    }
    expect(calendar.value).to.equal('2025-06-11/2025-06-13');
  });

  it("picks by the week's headers", async () => {
    const calendar = await mount({ ...hotel, view: 'week' });
    for (const column of [2, 4]) await click(parts(calendar, 'weekday')[column]);
    expect([calendar.value, calendar.view]).to.eql(['2025-06-11/2025-06-13', 'week']);
  });

  it('picks in the agenda by keys', async () => {
    const calendar = await mount({ selectionMode: 'single', view: 'agenda', entries });
    part(calendar, 'entry', '[tabindex="0"]').focus();
    await press('ArrowDown', 'Enter');
    expect([calendar.value, focused(calendar).ariaPressed]).to.eql(['2025-06-11', 'true']);
  });

  it('keeps keys inside the bounds', async () => {
    const calendar = await mount({ selectionMode: 'single', min: '2025-06-02' });
    const turns = record(calendar, 'switchdate');
    june(calendar, 10).focus();
    await press('PageUp', 'ArrowLeft', 'Enter');
    expect([calendar.value, turns.length]).to.eql(['2025-06-02', 0]);
  });

  it('leaves the grid with one Tab from a day that was clicked', async () => {
    const calendar = await mount(hotel);
    await pick(calendar, 3);
    await press('Tab');
    expect(focused(calendar) === part(calendar, 'clear-button')).to.be.true;
  });

  for (const view of ['month', 'year', 'week', 'day', 'agenda']) {
    it(`marks selected and disabled days in the ${view} view`, async () => {
      const dayData = { '2025-06-13': { disabled: true } };
      const calendar = await mount({ selectionMode: 'range', value: '2025-06-10/2025-06-12', dayData, entries, view });
      expect(daysWith(calendar, '[part~=selected][data-selected]')).to.eql(view === 'day' ? [10] : [10, 11, 12]);
      await expectAccessible(calendar);
      calendar.activeDate = '2025-06-13';
      await settle(calendar);
      expect(daysWith(calendar, '[part~=disabled][data-disabled]')).to.eql([13]);
    });
  }
});

describe('a half-picked range', () => {
  it('previews under the pointer, both ways, without drawing the view again', async () => {
    let draws = 0;
    const calendar = await mount({ ...hotel, renderDay: () => void draws++ });
    await pick(calendar, 11);
    const before = draws;
    await hover(june(calendar, 14));
    expect(daysWith(calendar, '[data-preview]')).to.eql([11, 12, 13, 14]);
    await hover(june(calendar, 9));
    expect(daysWith(calendar, '[data-preview]')).to.eql([9, 10, 11]);
    await hover(june(calendar, 20));
    expect(daysWith(calendar, '[data-preview]')).to.eql([]);
    expect(draws).to.equal(before);
  });

  it('previews under the focus, and Escape drops it but not a whole one', async () => {
    const calendar = await mount(hotel);
    june(calendar, 10).focus();
    await press('Enter', 'ArrowLeft', 'ArrowLeft');
    expect(daysWith(calendar, '[data-preview]')).to.eql([8, 9, 10]);
    await press('Escape');
    expect(daysWith(calendar, ':is([data-preview], [data-selected])')).to.eql([]);
    await press('Space', 'ArrowDown', 'Space', 'Escape');
    expect(calendar.value).to.equal('2025-06-08/2025-06-15');
  });

  for (const [rules, open] of [
    [{}, [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
    [{ checkoutOnSoldOut: true, minNights: 3 }, [6, 7, 8, 11, 14, 15, 16, 17]],
    [{ minNights: 2, maxNights: 3 }, [8, 9, 11, 13, 14]],
    [{ min: 'today', max: '2025-06-13' }, [10, 11, 12, 13]],
  ]) {
    it(`offers just the days that the chart takes, with ${JSON.stringify(rules)}`, async () => {
      const calendar = await mount({ ...hotel, ...rules });
      await pick(calendar, 11);
      expect(daysWith(calendar, ':not([aria-disabled])')).to.eql(open);
      for (const { dataset } of parts(calendar, 'day'))
        expect(calendar.snapshot.can({ type: 'selection.pick', date: dataset.date })).to.equal(
          !('disabled' in dataset),
        );
    });
  }

  it('offers a sold-out day for check-out only, and moves no row', async () => {
    const calendar = await mount({ ...hotel, dayDefaults: undefined, checkoutOnSoldOut: true }, { width: 390 });
    const { top } = june(calendar, 25).getBoundingClientRect();
    await pick(calendar, 14);
    expect(june(calendar, 17).ariaLabel).to.equal('17 (Tuesday, June 17, 2025), Check-out only');
    expect(june(calendar, 25).getBoundingClientRect().top).to.equal(top);
    await pick(calendar, 17);
    expect(calendar.value).to.equal('2025-06-14/2025-06-17');
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}, before and after the second pick`, async () => {
      const dayData = { ...hotel.dayData, '2025-06-12': { holiday: 'Fair', remaining: 2 } };
      const calendar = await mount({ ...hotel, dayData, months: 2, checkoutOnSoldOut: true });
      calendar.style.colorScheme = scheme;
      await pick(calendar, 10);
      await hover(june(calendar, 15));
      await expectAccessible(calendar);
      await pick(calendar, 17);
      await expectAccessible(calendar);
    });
  }
});

describe('in forced colours', () => {
  after(() => emulateMedia({ forcedColors: 'none' }));

  it('fills the ends, lines the days between, and strikes out what is unavailable', async () => {
    await emulateMedia({ forcedColors: 'active' });
    const calendar = await mount({ ...hotel, value: '2025-06-11/2025-06-13' });
    const fillOf = (day) => getComputedStyle(june(calendar, day)).backgroundColor;
    expect(fillOf(11)).to.equal(fillOf(13)).and.not.equal(fillOf(12));
    expect(getComputedStyle(june(calendar, 12), '::before').borderTopWidth).to.equal('3px');
    expect(getComputedStyle(june(calendar, 17).querySelector('time')).textDecorationLine).to.equal('line-through');
  });
});

describe('a disabled calendar', () => {
  for (const view of ['month', 'week', 'year', 'agenda']) {
    it(`has no tab stop in the ${view} view, until it is enabled`, async () => {
      const before = attach(document.createElement('input'));
      const calendar = await mount(
        { ...hotel, value: '2025-06-11/2025-06-13', entries, view, disabled: true },
        { height: 400 },
      );
      const next = attach(document.createElement('input'));
      before.focus();
      await press('Tab');
      expect(document.activeElement === next).to.be.true;
      expect(calendar.shadowRoot.querySelector('.frame').ariaDisabled).to.equal('true');
      await expectAccessible(calendar);
      calendar.disabled = false;
      await settle(calendar);
      before.focus();
      await press('Tab');
      expect(focused(calendar) === part(calendar, 'title-button')).to.be.true;
      expect(calendar.shadowRoot.querySelectorAll('.view [tabindex="0"]')).to.have.length(1);
    });
  }
});
