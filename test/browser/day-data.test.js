import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from './support/axe.js';
import { dayPart, mount, part, parts, record, settle, textOf, warnings } from './support/calendar.js';
import { click } from './support/driver.js';

const dayData = {
  '2025-06-11': { price: 120, remaining: 3, label: 'Deal' },
  '2025-06-12': { price: 12_345 },
  '2025-06-13': { price: 99.5, remaining: 0 },
  '2025-06-14': { workday: true },
  '2025-06-15': { holiday: 'Harvest day' },
  '2025-06-16': { disabled: true },
};
const priced = { dayData, currency: 'EUR' };
const entries = [
  { heading: 'Fair', start: '2025-06-09', end: '2025-06-15' },
  ...[9, 10, 11, 12, 13].map((hour) => ({ heading: 'Tour', start: `2025-06-11T${String(hour).padStart(2, 0)}:00` })),
];

const nameOf = (day) => (day.ariaLabel ?? day.querySelector('[role=group]').ariaLabel).replace(/\s/g, ' ');
const shown = (calendar, date) => textOf(dayPart(calendar, date));

describe('day data', () => {
  it('shows what each day carries, and says it in the name', async () => {
    const calendar = await mount(priced);
    const days = [11, 12, 13, 14, 15].map((day) => dayPart(calendar, `2025-06-${day}`));
    expect(days.map(textOf)).to.eql([
      '11 €120 3 left Deal',
      '12 €12,345',
      '13 €99.50 Sold out',
      '14 Work',
      '15 Harvest day',
    ]);
    expect(days.map((day) => day.ariaLabel)).to.eql([
      '11 (Wednesday, June 11, 2025), €120, 3 left, Deal',
      '12 (Thursday, June 12, 2025), €12,345',
      '13 (Friday, June 13, 2025), €99.50, Sold out',
      '14 (Saturday, June 14, 2025), Work (Working day)',
      '15 (Sunday, June 15, 2025), Harvest day',
    ]);
    await expectAccessible(calendar);
  });

  it('writes prices as the locale does, and as plain numbers without a currency', async () => {
    expect(shown(await mount({ ...priced, locale: 'de' }), '2025-06-12')).to.equal('12 12.345 €');
    expect(shown(await mount({ dayData }), '2025-06-12')).to.equal('12 12,345');
  });

  it('makes a price compact in a narrow cell, and still speaks it in full', async () => {
    const calendar = await mount(priced, { width: 320 });
    expect(shown(calendar, '2025-06-12')).to.equal('12 €12K');
    expect(nameOf(dayPart(calendar, '2025-06-12'))).to.include('€12,345');
    for (const price of parts(calendar, 'day-price')) expect(price.scrollWidth).to.be.at.most(price.clientWidth);
    await expectAccessible(calendar);
  });

  it('takes a function over defaults, and follows new data', async () => {
    const calendar = await mount({
      dayDefaults: { price: 5 },
      dayData: ({ day }) => (day === 3 ? { price: 7 } : undefined),
    });
    expect([shown(calendar, '2025-06-02'), shown(calendar, '2025-06-03')]).to.eql(['2 5', '3 7']);
    Object.assign(calendar, { dayData: undefined, dayDefaults: undefined });
    await settle(calendar);
    expect(shown(calendar, '2025-06-03')).to.equal('3');
  });

  it('does not open a sold-out or disabled day', async () => {
    const calendar = await mount(priced);
    const events = record(calendar, 'expand');
    expect(parts(calendar, 'disabled', '[data-disabled][aria-disabled=true]').map((day) => day.dataset.date)).to.eql([
      '2025-06-13',
      '2025-06-16',
    ]);
    for (const day of [13, 16, 17]) await click(dayPart(calendar, `2025-06-${day}`));
    expect(events.map(({ detail }) => detail.date.day)).to.eql([17]);
  });

  it('offers nothing outside the bounds', async () => {
    const calendar = await mount({ ...priced, min: '2025-06-16' });
    expect([12, 13, 15].map((day) => shown(calendar, `2025-06-${day}`))).to.eql(['12', '13', '15 Harvest day']);
  });

  for (const [properties, message] of [
    [{ dayData: { '2025-06-12': { price: 1 }, '2025-6-3': { price: 2 } } }, 'not "2025-6-3"'],
    [{ min: '2025-06-20', max: '2025-06-05' }, 'min (2025-06-20) is after max (2025-06-05)'],
    [{ entries: Promise.resolve([]) }, 'entries takes an array, not [object Promise]'],
  ]) {
    it(`warns once: ${message}`, async () => {
      const calendar = await mount(properties);
      await settle(Object.assign(calendar, { view: 'week' }));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
    });
  }

  it('warns once about a bad field, and shows the rest', async () => {
    const calendar = await mount({ dayData: () => ({ price: 'abc', label: '<b>Deal</b>' }) });
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect(shown(calendar, '2025-07-09')).to.equal('9 <b>Deal</b>');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('price takes a finite number, not "abc"');
  });

  for (const view of ['week', 'day', 'agenda', 'year']) {
    it(`is in the ${view} view`, async () => {
      const calendar = await mount({ ...priced, entries, view, activeDate: '2025-06-11' });
      expect(nameOf(dayPart(calendar, '2025-06-11'))).to.include('June 11, 2025, €120, 3 left, Deal');
      expect(parts(calendar, 'day-label').map(textOf)).to.eql(view === 'year' ? [] : ['Deal']);
      await expectAccessible(calendar);
    });
  }

  for (const [width, height, months] of [
    [1100, 800, 1],
    [1100, 400, 1],
    [390, 700, 1],
    [1100, 800, 2],
    [1700, 800, 2],
  ]) {
    it(`keeps clear of entries in ${months} month(s) at ${width} by ${height}`, async () => {
      const calendar = await mount({ ...priced, entries, months }, { width, height });
      const drawn = [...parts(calendar, 'entry'), ...parts(calendar, 'more')].map((one) => one.getBoundingClientRect());
      const day = dayPart(calendar, '2025-06-11').getBoundingClientRect();
      expect(drawn).to.not.be.empty;
      for (const { top, bottom } of drawn) {
        expect(top).to.be.at.least(part(calendar, 'day-label').getBoundingClientRect().bottom - 0.5);
        expect(bottom).to.be.at.most(day.bottom + 0.5);
      }
    });
  }
});

describe('renderDay', () => {
  it('replaces the inside of a cell, which keeps its name and still picks', async () => {
    const calendar = await mount({
      dayData: { '2025-06-11': { price: 120, room: 'Attic' } },
      selectionMode: 'single',
      renderDay: ({ day, data, selected }, { view }) =>
        data.room && html`<i data-action="next">${day} ${data.room} ${view} ${selected}</i>`,
    });
    expect([shown(calendar, '2025-06-11'), shown(calendar, '2025-06-12')]).to.eql(['11 Attic month false', '12']);
    expect(nameOf(dayPart(calendar, '2025-06-11'))).to.equal('Wednesday, June 11, 2025, 120');
    await click(dayPart(calendar, '2025-06-11').querySelector('i'));
    await settle(calendar);
    expect(shown(calendar, '2025-06-11')).to.equal('11 Attic month true');
    await expectAccessible(calendar);
  });

  it('loses only its own output when it throws', async () => {
    const renderDay = ({ day }) => {
      if (day === 11) throw new Error('no such room');
      return `Day ${day}`;
    };
    const calendar = await mount({ ...priced, renderDay });
    expect([shown(calendar, '2025-06-11'), shown(calendar, '2025-06-12')]).to.eql(['11 €120 3 left Deal', 'Day 12']);
    expect(warnings).to.eql(['<lms-calendar> renderDay threw: no such room']);
  });
});

describe('lunar', () => {
  const october = { lunar: true, locale: 'zh-CN', activeDate: '2025-10-01' };

  it('shows lunar days, festivals and make-up workdays', async () => {
    const calendar = await mount(october);
    expect(shown(calendar, '2025-10-06')).to.include('中秋');
    expect(shown(calendar, '2025-10-11')).to.equal('11 二十 班');
    expect(nameOf(dayPart(calendar, '2025-10-11'))).to.include('八月二十');
    await expectAccessible(calendar);
  });

  it('names a holiday once, and keeps it where the host names none', async () => {
    const calendar = await mount({ ...october, activeDate: '2026-04-05', dayDefaults: { holiday: undefined } });
    expect([shown(calendar, '2026-04-05'), shown(calendar, '2026-04-06')]).to.eql(['5 清明节', '6 十九 清明节']);
  });

  it("gives way to the host's day data", async () => {
    const calendar = await mount({
      ...october,
      dayData: { '2025-10-11': { workday: false }, '2025-10-02': { holiday: '店庆' } },
    });
    expect([shown(calendar, '2025-10-11'), shown(calendar, '2025-10-02')]).to.eql(['11 二十', '2 十一 店庆']);
  });
});
