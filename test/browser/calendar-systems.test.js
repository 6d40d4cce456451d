import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { dayPart, focused, mount, part, parts, pieces, settle, textOf, titleOf, warnings } from './support/calendar.js';
import { click } from './support/driver.js';
import { field, keys, mountEditable, openForm, push, type } from './support/edit-panels.js';

const ESFAND = { calendarSystem: 'persian', activeDate: '2025-03-01', locale: 'en-GB' };
const RENT = { id: 'rent', heading: 'Rent', start: '2025-02-28T09:00', end: '2025-02-28T10:00' };
const ownDates = (calendar) => parts(calendar, 'day', ':not([part~=outside])').map(({ dataset }) => dataset.date);
const ends = (list) => [list[0], list.at(-1)];

async function menuOf(calendar, id) {
  await click(pieces(calendar, id)[0]);
  await settle(calendar);
  return textOf(part(calendar, 'menu'));
}

describe('calendarSystem', () => {
  it("shows that system's month, with its numbers and names", async () => {
    const calendar = await mount({ ...ESFAND, entries: [RENT] });
    expect([ends(ownDates(calendar)), titleOf(calendar)]).to.eql([['2025-02-19', '2025-03-20'], 'Esfand 1403 AP']);
    const first = dayPart(calendar, '2025-02-19');
    expect(textOf(first)).to.equal('1');
    expect(first.ariaLabel).to.contain('1 Esfand 1403');
    expect(await menuOf(calendar, 'rent')).to.contain('10 Esfand 1403');
  });

  it('steps through a leap month, by button and by key', async () => {
    const calendar = await mount({ calendarSystem: 'hebrew', activeDate: '2027-01-13' });
    await push(calendar, 'next-button');
    expect([titleOf(calendar), calendar.activeDate]).to.eql(['Adar I 5787', { year: 2027, month: 2, day: 12 }]);
    dayPart(calendar, '2027-02-12').focus();
    await keys(calendar, 'PageDown');
    expect([titleOf(calendar), focused(calendar).dataset.date]).to.eql(['Adar II 5787', '2027-03-14']);
  });

  it('has 13 months in a year, and several side by side', async () => {
    const calendar = await mount({ calendarSystem: 'ethiopic', activeDate: '2026-09-01', view: 'year' });
    expect([parts(calendar, 'month-name').length, ends(ownDates(calendar))]).to.eql([13, ['2025-09-11', '2026-09-10']]);
    Object.assign(calendar, { view: 'month', months: 2, selectionMode: 'single' });
    await settle(calendar);
    await click(dayPart(calendar, '2026-09-10'));
    expect([ends(ownDates(calendar)), calendar.value]).to.eql([['2026-08-07', '2026-09-10'], '2026-09-10']);
  });

  it('holds for the agenda and the timeline', async () => {
    const entries = ['2025-02-18', '2025-02-19', '2025-03-20', '2025-03-21'].map((start) => ({ start }));
    const calendar = await mount({ ...ESFAND, entries, view: 'agenda' });
    expect(ownDates(calendar)).to.eql(['2025-02-19', '2025-03-20']);
    Object.assign(calendar, { views: [{ name: 'timeline', span: { unit: 'month' } }], view: 'timeline' });
    await settle(calendar);
    expect([ends(ownDates(calendar)), textOf(calendar.shadowRoot.querySelector('.upper'))]).to.eql([
      ['2025-02-19', '2025-03-20'],
      'Esfand 1403 AP',
    ]);
  });

  it("follows the locale only when it is 'auto'", async () => {
    const calendar = await mount({ locale: 'fa' });
    expect(ownDates(calendar)[0]).to.equal('2025-06-01');
    calendar.calendarSystem = 'auto';
    await settle(calendar);
    expect(ownDates(calendar)[0]).to.equal('2025-05-22');
    calendar.locale = 'de';
    await settle(calendar);
    expect([ownDates(calendar)[0], calendar.calendarSystem]).to.eql(['2025-06-01', 'auto']);
  });

  it('warns of one that the runtime lacks, and changes nothing', async () => {
    const calendar = await mount(ESFAND);
    Object.assign(calendar, {
      calendarSystem: 'martian',
      secondCalendarSystem: 'martian',
      secondTimeZone: 'Mars/Base',
    });
    await settle(calendar);
    expect([titleOf(calendar), calendar.calendarSystem, warnings.length]).to.eql(['Esfand 1403 AP', 'persian', 3]);
  });

  it('takes its dates in the form and under the title, and repeats in it', async () => {
    const { calendar } = await mountEditable({ ...ESFAND, entries: [RENT] }, { width: 1100 });
    await openForm(calendar, 'rent');
    const choices = () => [...calendar.shadowRoot.querySelectorAll('[name=startDate]')];
    expect(choices().map(({ selectedOptions }) => textOf(selectedOptions[0]))).to.eql(['10', 'Esfand', '1403 AP']);
    for (const choice of choices().slice(0, 2)) {
      choice.focus();
      await keys(calendar, 'ArrowUp');
    }
    await type(calendar, 'repeat', 'm');
    await expectAccessible(calendar);
    await push(calendar, 'save-button');
    const rrule = 'RSCALE=PERSIAN;FREQ=MONTHLY;BYMONTHDAY=9';
    expect(calendar.entries).to.eql([{ ...RENT, start: '2025-01-28T09:00', end: '2025-01-28T10:00', rrule }]);
    await push(calendar, 'title-button');
    field(calendar, 'date').focus();
    await type(calendar, null, '9 farvardin 1404\n');
    expect([calendar.activeDate, pieces(calendar, 'rent').length > 0]).to.eql([
      { year: 2025, month: 3, day: 29 },
      true,
    ]);
    calendar.calendarSystem = 'gregory';
    await settle(calendar);
    expect(await menuOf(calendar, 'rent')).to.contain('Monthly · on day 9 · Persian Calendar');
  });
});

describe('secondCalendarSystem', () => {
  for (const view of ['month', 'week', 'year', 'agenda'])
    it(`adds its days and months to the ${view} view`, async () => {
      const calendar = await mount(
        { view, secondCalendarSystem: 'persian', activeDate: '2025-02-28', entries: [RENT] },
        { width: view === 'week' ? 390 : 1100 },
      );
      const number = calendar.shadowRoot.querySelector('.view time[datetime="2025-02-28"]');
      expect([textOf(number), textOf(number.nextElementSibling), number.nextElementSibling.part.value]).to.eql([
        '28',
        '10',
        'second-date',
      ]);
      expect(titleOf(calendar)).to.match(view === 'year' ? /Dey 1403.*Dey 1404/ : /Esfand 1403/);
      await expectAccessible(calendar);
    });
});

describe('secondTimeZone', () => {
  const BERLIN = { view: 'day', locale: 'en-GB', timeZone: 'Europe/Berlin' };
  const axisOf = (calendar, from, to) => parts(calendar, 'second-hour').slice(from, to).map(textOf);

  for (const [secondTimeZone, activeDate, from, hours] of [
    ['Asia/Kolkata', '2025-06-10', 0, ['3:30', '4:30']],
    ['Asia/Kathmandu', '2025-06-10', 20, ['23:45', '0:45']],
    ['America/New_York', '2025-03-09', 7, ['01', '03', '04']],
    ['America/New_York', '2025-03-30', 1, ['20', '', '21']],
    ['America/New_York', '2025-10-26', 2, ['20', '22']],
  ])
    it(`labels ${secondTimeZone} on ${activeDate}`, async () => {
      const calendar = await mount({ ...BERLIN, secondTimeZone, activeDate });
      expect(axisOf(calendar, from, from + hours.length)).to.eql(hours);
    });

  it('names both zones, and the hours of a day on which they are otherwise apart', async () => {
    const calendar = await mount({
      ...BERLIN,
      view: 'week',
      secondTimeZone: 'America/New_York',
      activeDate: '2025-03-05',
    });
    const shifted = parts(calendar, 'shifted-hour');
    expect([parts(calendar, 'zone-name').map(textOf), shifted.length, textOf(shifted[0])]).to.eql([
      ['GMT-5', 'CET'],
      16,
      '03',
    ]);
    expect(shifted.every((label) => dayPart(calendar, '2025-03-09').contains(label))).to.equal(true);
    await expectAccessible(calendar);
  });

  for (const [entry, text] of [
    [{ start: '2025-10-26T09:00', end: '2025-10-26T10:00' }, /13:30.14:30 GMT\+5:30/],
    [{ start: '2025-10-26T02:15+01:00', end: '2025-10-26T02:45+01:00' }, /0?6:45.0?7:15 GMT/],
    [{ start: '2025-10-19T21:00', end: '2025-10-19T22:00', rrule: 'FREQ=WEEKLY' }, /27 Oct 2025, 0?1:30/],
  ])
    it(`gives the menu the time of ${entry.start}`, async () => {
      const calendar = await mount({
        ...BERLIN,
        view: 'agenda',
        secondTimeZone: 'Asia/Kolkata',
        activeDate: '2025-10-26',
        entries: [{ id: 'a', ...entry }],
      });
      await click(pieces(calendar, 'a').at(-1));
      await settle(calendar);
      expect(textOf(part(calendar, 'menu')).replace(' – ', '–')).to.match(text);
    });
});
