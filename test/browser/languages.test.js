import { expect } from 'chai';
import {
  dayPart,
  mount,
  part,
  parts,
  pieces,
  record,
  settle,
  textOf,
  titleOf,
  visibleDates,
  warnings,
} from './support/calendar.js';
import { click } from './support/driver.js';

const entry = (id, start, end, heading = id) => ({ id, heading, start, end });
const todayText = (calendar) => textOf(part(calendar, 'today-button'));
const cellNumbers = (calendar) =>
  parts(calendar, 'day', ':not([data-outside])').map((day) => textOf(day.querySelector('time')));
const firstWeekday = (calendar) => new Date(visibleDates(calendar)[0]).getUTCDay();

async function setPageLanguage(lang, calendar) {
  document.documentElement.lang = lang;
  await Promise.resolve();
  await settle(calendar);
}

describe('language tags', () => {
  afterEach(() => document.documentElement.removeAttribute('lang'));

  for (const [locale, canonical, today, title] of [
    ['de-AT', 'de-AT', 'Heute', 'Jänner 2025'],
    ['zh-TW', 'zh-TW', '今天', '2025年1月'],
    ['no', 'no', 'I dag', 'januar 2025'],
    ['hu', 'hu', 'Today', '2025. január'],
    ['jp', 'ja', '今日', '2025年1月'],
    ...['it_IT', 'IT-it', ' it-IT '].map((tag) => [tag, 'it-IT', 'Oggi', 'gennaio 2025']),
  ]) {
    it(`reads "${locale}"`, async () => {
      const calendar = await mount({ locale, activeDate: '2025-01-15' });
      expect([calendar.locale, todayText(calendar), titleOf(calendar)]).to.eql([canonical, today, title]);
      expect(warnings).to.eql([]);
    });
  }

  it('reports what is no tag, and keeps working', async () => {
    const calendar = await mount({ locale: 'de' });
    const events = record(calendar, 'locale-error');
    calendar.locale = 'not a locale';
    await settle(calendar);
    await click(part(calendar, 'next-button'));
    expect(events.map(({ detail }) => detail.locale)).to.eql(['not a locale']);
    expect(events[0].detail.message).to.contain('BCP 47');
    expect(titleOf(calendar)).to.equal('Juli 2025');
  });

  it('follows <html lang> live, except while it has a locale of its own', async () => {
    const [follower, own] = [await mount(), await mount({ locale: 'sv' })];
    await setPageLanguage('pl', follower);
    expect([follower, own].map(todayText)).to.eql(['Dziś', 'I dag']);
    await setPageLanguage('es', follower);
    own.locale = undefined;
    await settle(own);
    expect([follower, own].map(todayText)).to.eql(['Hoy', 'Hoy']);
    await setPageLanguage('', follower);
    expect(todayText(follower)).to.equal('Today');
  });
});

describe('messages', () => {
  it('overrides one text, as text, until it is unset', async () => {
    const calendar = await mount({ locale: 'de', messages: { today: '<b>Jetzt</b>' } });
    expect(todayText(calendar)).to.equal('<b>Jetzt</b>');
    expect(textOf(part(calendar, 'view-button', '[data-view=week]'))).to.equal('Woche');
    calendar.messages = undefined;
    await settle(calendar);
    expect(todayText(calendar)).to.equal('Heute');
  });

  it('adds a language, with its own plural rules', async () => {
    const messages = { sl: { today: 'Danes', entries: { two: '{n} dogodka', other: '{n} dogodkov' } } };
    const calendar = await mount({
      locale: 'sl-SI',
      messages,
      entries: [entry('a', '2025-06-11'), entry('b', '2025-06-11')],
    });
    expect(todayText(calendar)).to.equal('Danes');
    expect(dayPart(calendar, '2025-06-11').querySelector('[role=group]').ariaLabel).to.contain('2 dogodka: a in b');
  });
});

describe('formats', () => {
  it('shows fa in Persian digits on the Gregorian grid', async () => {
    const calendar = await mount({ locale: 'fa' });
    const expected = Array.from({ length: 30 }, (_, index) =>
      String(index + 1).replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]),
    );
    expect(cellNumbers(calendar)).to.eql(expected);
    expect(titleOf(calendar)).to.equal('ژوئن ۲۰۲۵');
    expect(getComputedStyle(part(calendar, 'day')).direction).to.equal('rtl');
  });

  it('shows Chinese digits for -u-nu-hanidec', async () => {
    const numbers = cellNumbers(await mount({ locale: 'zh-Hans-CN-u-nu-hanidec' }));
    expect([numbers[0], numbers[9], numbers[24]]).to.eql(['一', '一〇', '二五']);
  });

  for (const view of ['day', 'week', 'month', 'year']) {
    const entries = Array.from({ length: 12 }, (_, index) =>
      entry(`e${index}`, '2025-06-10T09:00', '2025-06-10T10:00', 'x'),
    );
    const everything = (calendar) =>
      [
        textOf(part(calendar, 'header').parentElement),
        ...[...calendar.shadowRoot.querySelectorAll('[aria-label]')].map((node) => node.ariaLabel),
      ].join(' ');

    it(`has no Latin digit in the ${view} view of ar-EG`, async () => {
      const text = everything(
        await mount({ locale: 'ar-EG', view, entries, weekNumbers: true, yearDensityMode: 'count' }),
      );
      expect(text).to.contain('٢٠٢٥').and.not.match(/\d/);
    });

    it(`counts years one way in the ${view} view of th`, async () => {
      expect(everything(await mount({ locale: 'th', view, entries })))
        .to.contain('2025')
        .and.not.contain('2568');
    });
  }

  for (const [locale, hourCycle, midnight, range] of [
    ['en-US', undefined, '12 AM', /1:00 – 2:30 PM/],
    ['en-US', 'h23', '00', /13:00 – 14:30/],
    ['en-US', 'h11', '0 AM', /1:00 – 2:30 PM/],
    ['en-US', 'h24', '24', /13:00 – 14:30/],
    ['en-US-u-hc-h23', undefined, '00', /13:00 – 14:30/],
    ['de', undefined, '00 Uhr', /13:00–14:30/],
  ]) {
    it(`tells the time in ${locale} with hourCycle ${hourCycle}`, async () => {
      const calendar = await mount({
        locale,
        hourCycle,
        view: 'day',
        entries: [entry('a', '2025-06-10T13:00', '2025-06-10T14:30')],
      });
      expect(textOf(part(calendar, 'hour'))).to.equal(midnight);
      expect(textOf(pieces(calendar, 'a')[0])).to.match(range);
    });
  }

  for (const [locale, forms] of Object.entries({
    pl: { 1: '1 wydarzenie', 2: '2 wydarzenia', 5: '5 wydarzeń', 12: '12 wydarzeń', 22: '22 wydarzenia' },
    'ar-EG': { 1: 'حدث واحد', 2: 'حدثان', 3: '٣ أحداث', 11: '١١ حدثًا', 100: '١٠٠ حدث' },
  })) {
    it(`uses each plural form of ${locale}`, async () => {
      const days = Object.entries(forms).map(([count, text], index) => ({ date: `2025-06-1${index}`, count, text }));
      const entries = days.flatMap(({ date, count }) =>
        Array.from({ length: count }, () => ({ heading: 'x', start: date })),
      );
      const calendar = await mount({ locale, entries });
      for (const { date, text } of days)
        expect(dayPart(calendar, date).querySelector('[role=group]').ariaLabel).to.contain(`${text}:`);
    });
  }

  for (const [locale, date, phrase] of [
    ['en', '2025-06-11', 'tomorrow'],
    ['en', '2025-07-01', 'in 3 weeks'],
    ['de', '2025-06-08', 'vorgestern'],
    ['pl', '2025-07-15', 'za 5 tygodni'],
  ]) {
    it(`says "${phrase}" in the menu`, async () => {
      const calendar = await mount({ locale, activeDate: date, entries: [entry('a', date)] });
      await click(pieces(calendar, 'a')[0]);
      expect(textOf(part(calendar, 'menu'))).to.contain(phrase);
    });
  }

  it('sorts entries that start together as the locale does', async () => {
    const entries = ['Z', 'Ä', 'B 10', 'B 2'].map((id) => entry(id, '2025-06-11T09:00', '2025-06-11T10:00'));
    const calendar = await mount({ locale: 'de', entries }, { height: 1100 });
    const order = () =>
      parts(calendar, 'entry')
        .toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map(({ dataset }) => dataset.entryId);
    expect(order()).to.eql(['Ä', 'B 2', 'B 10', 'Z']);
    calendar.locale = 'sv';
    await settle(calendar);
    expect(order()).to.eql(['B 2', 'B 10', 'Z', 'Ä']);
  });
});

describe('weeks', () => {
  for (const [locale, firstDay, weekend] of [
    ['en-US', 0, [0, 6]],
    ['de', 1, [0, 6]],
    ['he', 0, [5, 6]],
    ['fa', 6, [5]],
    ['hi', 0, [0]],
    ['en-US-u-fw-wed', 3, [0, 6]],
  ]) {
    it(`takes the first day and the weekend of ${locale}`, async () => {
      const calendar = await mount({ locale, firstDayOfWeek: 'auto' });
      const weekendDays = parts(calendar, 'weekend').map(({ dataset }) => new Date(dataset.date).getUTCDay());
      expect(firstWeekday(calendar)).to.equal(firstDay);
      expect([...new Set(weekendDays)]).to.have.members(weekend);
    });
  }

  it('starts on Monday unless it is told to follow the locale', async () => {
    expect(firstWeekday(await mount({ locale: 'en-US-u-fw-wed' }))).to.equal(1);
  });

  for (const [locale, firstDayOfWeek, weeks] of [
    ['de-AT', 1, [53, 53, 1]],
    ['de-AT', 'auto', [53, 53, 1]],
    ['en-US', 'auto', [1, 2, 2]],
    ['en-US', 1, [53, 53, 1]],
  ]) {
    it(`numbers the weeks around New Year 2027 in ${locale} from day ${firstDayOfWeek}`, async () => {
      const calendar = await mount({ locale, firstDayOfWeek, weekNumbers: true, activeDate: '2027-01-15' });
      const weekOf = (date) =>
        Number(textOf(dayPart(calendar, date).closest('[role=row]').querySelector('[part~=week-number]')));
      expect(['2026-12-31', '2027-01-03', '2027-01-04'].map(weekOf)).to.eql(weeks);
    });
  }
});
