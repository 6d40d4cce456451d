import { expect } from 'chai';
import {
  clock,
  dayPart,
  mount,
  part,
  parts,
  pieces,
  record,
  settle,
  textOf,
  visibleDates,
  warnings,
} from './support/calendar.js';
import { click, setHostZone } from './support/driver.js';

// Santiago and Beirut change their clocks at midnight, and Lord Howe by half an hour.
const HOST_ZONES = [
  'UTC',
  'America/Santiago',
  'Asia/Beirut',
  'Asia/Kolkata',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
];

const timeOf = (piece) => /\d\d:\d\d/.exec(textOf(piece))?.[0] ?? 'all day';
/** The day and start of each piece in a month view. */
const startsOf = (calendar, id) =>
  pieces(calendar, id).map((piece) => `${piece.closest('[data-date]').dataset.date} ${timeOf(piece)}`);
const mountMonth = (activeDate, timeZone, entries) => mount({ activeDate, timeZone, entries, hourCycle: 'h23' });

function nowLine(calendar) {
  const line = part(calendar, 'now');
  const column = line.closest('[data-date]');
  const { top, height } = column.getBoundingClientRect();
  return { date: column.dataset.date, hour: ((line.getBoundingClientRect().top - top) / height) * 24 };
}

after(() => setHostZone(''));

for (const hostZone of HOST_ZONES) {
  describe(`with a timeZone, on a host in ${hostZone}`, () => {
    before(() => setHostZone(hostZone));

    it('moves instants, and leaves floating and all-day entries', async () => {
      const entries = [
        { id: 'zoned', start: '2025-06-10T20:00', timeZone: 'America/New_York' },
        { id: 'offset', start: '2025-06-12T09:00+05:45' },
        { id: 'date', start: new Date('2025-06-17T23:30Z') },
        { id: 'floating', start: '2025-06-20T00:30' },
        { id: 'allDay', start: '2025-06-24', timeZone: 'Pacific/Auckland' },
      ].map((entry) => ({ heading: 'Entry', ...entry }));
      const calendar = await mountMonth('2025-06-10', 'Asia/Kolkata', entries);
      const starts = () => entries.flatMap(({ id }) => startsOf(calendar, id));
      const fixed = ['2025-06-20 00:30', '2025-06-24 all day'];
      expect(starts()).to.eql(['2025-06-11 05:30', '2025-06-12 08:45', '2025-06-18 05:00', ...fixed]);
      calendar.setAttribute('time-zone', 'America/St_Johns');
      await settle(calendar);
      expect(starts()).to.eql(['2025-06-10 21:30', '2025-06-12 00:45', '2025-06-17 21:00', ...fixed]);
    });

    it('resolves skipped and repeated times as RFC 5545 says', async () => {
      const calendar = await mountMonth('2025-06-10', 'UTC', []);
      for (const [timeZone, start, expected] of [
        ['America/New_York', '2025-03-09T02:30', '2025-03-09 07:30'],
        ['America/New_York', '2025-11-02T01:30', '2025-11-02 05:30'],
        ['America/Santiago', '2025-09-07T00:30', '2025-09-07 04:30'],
        ['Australia/Lord_Howe', '2025-04-06T01:45', '2025-04-05 14:45'],
        [undefined, '2025-09-07T00:30', '2025-09-07 00:30'],
        [undefined, '2025-03-30T00:30', '2025-03-30 00:30'],
      ]) {
        Object.assign(calendar, {
          activeDate: start.slice(0, 10),
          entries: [{ id: 'a', heading: 'A', start, timeZone }],
        });
        await calendar.updateComplete;
        expect(startsOf(calendar, 'a')).to.eql([expected]);
      }
    });

    it('keeps a series on its own clocks', async () => {
      const series = {
        id: 'a',
        heading: 'A',
        start: '2025-03-03T09:00',
        timeZone: 'America/New_York',
        rrule: 'FREQ=WEEKLY;COUNT=5',
      };
      expect(startsOf(await mountMonth('2025-03-10', 'Europe/Berlin', [series]), 'a')).to.eql([
        '2025-03-03 15:00',
        '2025-03-10 14:00',
        '2025-03-17 14:00',
        '2025-03-24 14:00',
        '2025-03-31 15:00',
      ]);
    });

    it('takes today and the now line from it', async () => {
      clock.setSystemTime(new Date('2025-06-10T20:00Z'));
      const calendar = await mount({ view: 'week', timeZone: 'Asia/Kolkata' });
      expect(nowLine(calendar).date).to.equal('2025-06-11');
      expect(nowLine(calendar).hour).to.be.closeTo(1.5, 0.05);
      calendar.timeZone = 'Pacific/Honolulu';
      await settle(calendar);
      expect(parts(calendar, 'day', '[data-today]').map((day) => day.dataset.date)).to.eql(['2025-06-10']);
      expect(nowLine(calendar).hour).to.be.closeTo(10, 0.05);
      await click(part(calendar, 'today-button'));
      expect(calendar.activeDate).to.eql({ year: 2025, month: 6, day: 10 });
    });
  });
}

describe('a timeZone in which it is already tomorrow', () => {
  it('opens on its today, unless a date was given', async () => {
    await setHostZone('UTC');
    clock.setSystemTime(new Date('2025-06-10T20:00Z'));
    const zoned = { view: 'day', timeZone: 'Asia/Kolkata' };
    expect(visibleDates(await mount({ activeDate: '2025-06-10', ...zoned }))).to.eql(['2025-06-10']);
    expect(visibleDates(await mount(zoned))).to.eql(['2025-06-11']);
  });
});

describe('without a timeZone', () => {
  it('follows the host, and returns to it', async () => {
    await setHostZone('Asia/Kathmandu');
    clock.setSystemTime(new Date('2025-06-10T19:00Z'));
    const calendar = await mountMonth('2025-06-10', undefined, [{ id: 'a', heading: 'A', start: '2025-06-10T19:00Z' }]);
    for (const [timeZone, date, time] of [
      [undefined, '2025-06-11', '00:45'],
      ['UTC', '2025-06-10', '19:00'],
      [undefined, '2025-06-11', '00:45'],
    ]) {
      calendar.timeZone = timeZone;
      await settle(calendar);
      expect(startsOf(calendar, 'a')).to.eql([`${date} ${time}`]);
      expect(dayPart(calendar, date).hasAttribute('data-today')).to.equal(true);
    }
  });

  it('draws each day once where the host skips midnight', async () => {
    await setHostZone('America/Santiago');
    const calendar = await mount({ view: 'week', firstDayOfWeek: 4, activeDate: '2025-09-07' });
    expect(visibleDates(calendar)).to.eql(['04', '05', '06', '07', '08', '09', '10'].map((day) => `2025-09-${day}`));
  });
});

describe('an unknown zone', () => {
  it('on the element is named, and changes nothing', async () => {
    const calendar = await mount({ timeZone: 'Asia/Tokyo' });
    calendar.timeZone = 'Mars/Olympus';
    expect(calendar.timeZone).to.equal('Asia/Tokyo');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('timeZone').and.include('Mars/Olympus');
  });

  it('on an entry or a series is named, and the others show', async () => {
    const calendar = await mount();
    const reports = record(calendar, 'entries-rejected');
    const entry = { heading: 'A', start: '2025-06-10T10:00' };
    calendar.entries = [
      { ...entry, timeZone: 'Mars/Olympus' },
      { ...entry, timeZone: 'Mars/Gale', rrule: 'FREQ=DAILY' },
      entry,
    ];
    await settle(calendar);
    const messages = reports.flatMap(({ detail }) => detail.problems.map(({ message }) => message));
    expect(messages.map((message) => /Mars\/\w+/.exec(message)?.[0])).to.eql(['Mars/Olympus', 'Mars/Gale']);
    expect(parts(calendar, 'entry')).to.have.length(1);
  });
});
