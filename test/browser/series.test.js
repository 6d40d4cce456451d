import { expect } from 'chai';
import { dayPart, focused, mount, part, pieces, record, settle, textOf, warnings } from './support/calendar.js';
import { click, press, setHostZone } from './support/driver.js';
import { nextDownload } from './support/feeds.js';

const STAND_UP = {
  id: 'stand-up',
  heading: 'Stand-up',
  start: '2020-01-07T09:00',
  end: '2020-01-07T10:00',
  timeZone: 'Europe/Berlin',
  rrule: 'FREQ=WEEKLY;BYDAY=TU',
  exdates: ['2025-06-17'],
  overrides: [{ recurrenceId: '2025-06-24T09:00', start: '2025-06-25T15:00', heading: 'Moved' }],
};
const IN_JUNE = ['2025-06-03', '2025-06-10', '2025-06-25'];

const mountSeries = (properties) =>
  mount({ entries: [STAND_UP], timeZone: 'Europe/Berlin', hourCycle: 'h23', ...properties });
const isInJune = (date) => date.startsWith('2025-06');
const dateOf = (piece) => piece.closest('[data-date]').dataset.date;
const occurrenceOn = (calendar, date) => pieces(calendar, 'stand-up').find((piece) => dateOf(piece) === date);

async function exported(calendar) {
  const download = nextDownload();
  await click(part(calendar, 'menu-export'));
  return download;
}

/** Which heavy code the page has fetched. The brackets keep this file from matching. */
async function fetchedCode() {
  const urls = performance.getEntriesByType('resource').map(({ name }) => name);
  const scripts = [...new Set(urls.filter((url) => url.includes('/test/browser/')))];
  const code = (await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))).join();
  const marks = { recurrence: /BY[S]ETPOS/, writer: /PROD[I]D:/, reader: /login [p]age/, feed: /web[c]als/ };
  return Object.keys(marks).filter((name) => marks[name].test(code));
}

// This comes first, because code that has arrived stays for the life of the page.
it('fetches heavy code only when it is used', async () => {
  const calendar = await mountSeries({ entries: [{ id: 'a', heading: 'A', start: '2025-06-10T09:00Z' }] });
  await click(pieces(calendar, 'a')[0]);
  expect(await fetchedCode()).to.eql([]);
  calendar.entries = [...calendar.entries, STAND_UP];
  await settle(calendar);
  expect(await fetchedCode()).to.eql(['recurrence']);
  await exported(calendar);
  expect(await fetchedCode()).to.eql(['recurrence', 'writer']);
});

describe('a series', () => {
  for (const [view, dates] of Object.entries({
    day: ['2025-06-10'],
    week: ['2025-06-10'],
    month: IN_JUNE,
    agenda: IN_JUNE,
  })) {
    it(`shows in the ${view} view`, async () => {
      expect(
        pieces(await mountSeries({ view }), 'stand-up')
          .map(dateOf)
          .filter(isInJune),
      ).to.eql(dates);
    });
  }

  it('is counted in the year view', async () => {
    const calendar = await mountSeries({ view: 'year', yearDensityMode: 'count' });
    const dates = Array.from({ length: 30 }, (_, index) => `2025-06-${String(index + 1).padStart(2, '0')}`);
    expect(dates.filter((date) => /1 event/.test(dayPart(calendar, date).outerHTML))).to.eql(IN_JUNE);
  });

  it('opens the menu of the occurrence that was pressed, and returns focus to it', async () => {
    const calendar = await mountSeries();
    const opened = record(calendar, 'open-menu');
    await click(occurrenceOn(calendar, '2025-06-25'));
    expect(textOf(part(calendar, 'menu'))).to.match(/Moved.*June 25, 2025.*15:00.*16:00/);
    expect(opened[0].detail.entry.recurrenceId).to.match(/^2025-06-24T09:00/);
    await press('Escape');
    expect(dateOf(focused(calendar))).to.equal('2025-06-25');
  });

  it('opens by id and date, and closes when that series goes', async () => {
    const calendar = await mountSeries();
    calendar.send({ type: 'menu.open', entryId: 'stand-up', date: '2025-06-10' });
    await settle(calendar);
    expect(textOf(part(calendar, 'menu'))).to.match(/Stand-up.*June 10, 2025.*09:00/);
    calendar.entries = [];
    await settle(calendar);
    expect(calendar.snapshot.value.menu).to.equal('closed');
  });

  it('that is refused is reported once, and the others show', async () => {
    const calendar = await mountSeries({ entries: [] });
    const reports = record(calendar, 'entries-rejected');
    const rules = ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', 'FREQ=SECONDLY', 'FREQ=SOMETIMES'];
    calendar.entries = [STAND_UP, ...rules.map((rrule) => ({ heading: 'No', start: '2025-06-02T09:00', rrule })), null];
    await settle(calendar);
    for (const change of [
      { view: 'year' },
      { activeDate: '2026-01-01' },
      { view: 'month', activeDate: '2025-06-10' },
    ]) {
      Object.assign(calendar, change);
      await settle(calendar);
    }
    expect(reports.map(({ detail }) => detail.problems.map(({ index }) => index))).to.eql([[1, 2, 3, 4]]);
    expect(warnings).to.have.length(1);
    expect(pieces(calendar, 'stand-up').map(dateOf).filter(isInJune)).to.eql(IN_JUNE);
  });
});

describe('Export as .ics', () => {
  after(() => setHostZone(''));

  /** The occurrences that a downloaded file gives between two days, in UTC. */
  async function readBack({ text }, from, to) {
    const [{ parseIcs }, { occurrences }] = await Promise.all([import('statecal/ics'), import('statecal/recurrence')]);
    const { entries, problems } = parseIcs(text);
    expect(problems).to.eql([]);
    return occurrences(entries, { from, to, timeZone: 'UTC' }).map(({ heading, date, time }) => [
      heading,
      date.start.day,
      time?.start.hour,
    ]);
  }

  it('downloads the whole series of an occurrence', async () => {
    const calendar = await mountSeries();
    await click(occurrenceOn(calendar, '2025-06-25'));
    const file = await exported(calendar);
    expect(file.name).to.equal('Stand up.ics');
    expect(await readBack(file, '2025-06-01', '2025-06-30')).to.eql([
      ['Stand-up', 3, 7],
      ['Stand-up', 10, 7],
      ['Moved', 25, 13],
    ]);
  });

  it('repeats a series that starts with a Date on the clocks on display', async () => {
    await setHostZone('Asia/Tokyo');
    const entries = [{ id: 'stand-up', heading: 'A', start: new Date('2025-01-07T08:00Z'), rrule: 'FREQ=WEEKLY' }];
    const calendar = await mountSeries({ entries });
    await click(occurrenceOn(calendar, '2025-06-10'));
    expect(textOf(part(calendar, 'menu'))).to.include('09:00');
    expect(await readBack(await exported(calendar), '2025-06-10', '2025-06-10')).to.eql([['A', 10, 7]]);
  });

  it('downloads what openMenu shows', async () => {
    const calendar = await mount();
    calendar.openMenu({ heading: 'Fête; a/b', content: '', date: { year: 2025, month: 6, day: 12 } });
    await settle(calendar);
    const file = await exported(calendar);
    expect(await readBack(file, '2025-06-01', '2025-06-30')).to.eql([['Fête; a/b', 12, undefined]]);
  });

  it('downloads the entry that was open at the click, though its code comes later', async () => {
    const calendar = await mountSeries();
    await click(occurrenceOn(calendar, '2025-06-10'));
    const download = nextDownload();
    await settle(calendar);
    part(calendar, 'menu-export').click();
    calendar.send({ type: 'menu.close' });
    expect((await download).name).to.equal('Stand up.ics');
  });
});
