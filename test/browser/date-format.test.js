import { expect } from 'chai';
import dayjs from 'dayjs';
import 'dayjs/locale/zh.js';
import { expectAccessible } from './support/axe.js';
import { dayPart, mount, part, parts, pieces, record, settle, titleOf, until, warnings } from './support/calendar.js';
import { atHour, drag, onDay, within } from './support/drag.js';
import { click } from './support/driver.js';
import { deleteByKey, push, rename } from './support/edit-panels.js';
import { blockChunks, nextDownload } from './support/feeds.js';

const GERMAN = ['DD.MM.YYYY HH:mm', 'DD.MM.YYYY'];
const TALK = { id: 'talk', heading: 'Talk', start: '10.06.2025 12:00', end: '10.06.2025 14:00' };
const SERIES = { ...TALK, rrule: 'FREQ=WEEKLY;COUNT=3', exdates: ['17.06.2025 12:00'] };

const reading = (dateFormat, entries, properties) =>
  mount({ locale: 'en-GB', timeZone: 'UTC', dateFormat, entries, ...properties });
const placesOf = (calendar) =>
  parts(calendar, 'entry').map((entry) =>
    `${entry.closest('[data-date]').dataset.date} ${entry.querySelector('.when')?.textContent ?? ''}`.trim(),
  );
const moveTo = (calendar, point) => drag(calendar, within(pieces(calendar, 'talk')[0]), point);

// Code stays loaded for the life of the page, so these come first.
describe('the code of dateFormat', () => {
  const isLoaded = () =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('/chunks/date-format-'));

  it('is not loaded without a format, and a refused date names the property', async () => {
    const calendar = await mount({ entries: [{ heading: 'Which?', start: '03/04/2026' }] });
    expect([isLoaded(), warnings.length, placesOf(calendar)]).to.eql([false, 1, []]);
    expect(warnings[0]).to.match(/03\/04\/2026.*dateFormat/);
  });

  it('refuses no entry while it is missing, and shows them when it arrives', async () => {
    await blockChunks('date-format');
    const calendar = await mount({ locale: 'en-GB' });
    const refusals = record(calendar, 'entries-rejected');
    await settle(Object.assign(calendar, { entries: [TALK, SERIES], dateFormat: GERMAN }));
    await blockChunks();
    expect([placesOf(calendar), calendar.snapshot.value.code]).to.eql([[], 'failed']);
    await push(calendar, 'retry-button');
    expect([isLoaded(), placesOf(calendar).length, refusals]).to.eql([true, 3, []]);
  });
});

describe('dateFormat', () => {
  afterEach(() => dayjs.locale('en'));

  for (const [format, start, place] of [
    [GERMAN, '11.06.2025', '2025-06-11'],
    [GERMAN, '2025-06-11T09:30', '2025-06-11 09:30'],
    [['DD/MM/YYYY', 'MM/DD/YYYY'], '07/06/2025', '2025-06-07'],
    [['DD/MM/YYYY', 'MM/DD/YYYY'], '06/20/2025', '2025-06-20'],
    ['M/D/YYYY h:mm A', '6/11/2025 12:30 AM', '2025-06-11 00:30'],
    ['M/D/YYYY h:mm A', '6/11/2025 2:30 PM', '2025-06-11 14:30'],
    ['D MMM YYYY', '11 Jun 2025', '2025-06-11'],
    ['DD.MM.YYYY HH:mm Z', '11.06.2025 03:00 +05:30', '2025-06-10 21:30'],
    ['DD.MM.YYYY HH:mm ZZ', '11.06.2025 03:00 -0400', '2025-06-11 07:00'],
  ]) {
    it(`reads ${start} by ${format}, whatever the locale of the host's dayjs`, async () => {
      dayjs.locale('zh');
      const calendar = await reading(format, [{ heading: 'A', start }]);
      expect([placesOf(calendar).map((text) => text.replace(/ (\d:)/, ' 0$1')), warnings]).to.eql([[place], []]);
    });
  }

  it('refuses a day that does not exist and text that does not match, once', async () => {
    const calendar = await reading(GERMAN, []);
    const refusals = record(calendar, 'entries-rejected');
    const bad = ['30.02.2025', '10.06.2025 25:00', '10/06/2025'].map((start) => ({ heading: 'No', start }));
    await settle(Object.assign(calendar, { entries: [TALK, ...bad] }));
    await settle(Object.assign(calendar, { dateFormat: [...GERMAN] }));
    expect(refusals.map(({ detail }) => detail.problems.map(({ index }) => index))).to.eql([[1, 2, 3]]);
    expect(placesOf(calendar)).to.eql(['2025-06-10 12:00']);
  });

  it('is an attribute, applies to a feed, and reads again when it changes', async () => {
    const calendar = await reading('DD/MM/YYYY', [], { source: () => [{ heading: 'A', start: '07/06/2025' }] });
    await until(() => placesOf(calendar).length);
    expect(placesOf(calendar)).to.eql(['2025-06-07']);
    calendar.setAttribute('date-format', '["MM/DD/YYYY"]');
    await settle(calendar);
    expect([placesOf(calendar), warnings]).to.eql([['2025-07-06'], []]);
  });

  for (const dateFormat of [[], 'dd.mm.yyyy', [1]]) {
    it(`warns of ${JSON.stringify(dateFormat)}, and keeps the format`, async () => {
      const calendar = await reading(GERMAN, [TALK]);
      await settle(Object.assign(calendar, { dateFormat }));
      expect([calendar.dateFormat, placesOf(calendar).length]).to.eql([GERMAN, 1]);
      expect(warnings.join()).to.contain('dateFormat takes');
    });
  }

  for (const [format, start, end, moved] of [
    [GERMAN, TALK.start, TALK.end, ['12.06.2025 12:00', '12.06.2025 14:00']],
    [GERMAN, '10.06.2025', '10.06.2025', ['12.06.2025', '12.06.2025']],
    [GERMAN, '2025-06-10T12:00', '2025-06-10T14:00', ['2025-06-12T12:00', '2025-06-12T14:00']],
    ['M/D/YY h:mm a', '6/10/25 11:00 am', '6/10/25 1:00 pm', ['6/12/25 11:00 am', '6/12/25 1:00 pm']],
    [
      'D.M.YYYY H:mm ZZ',
      '10.6.2025 9:00 +0530',
      '10.6.2025 9:30 +0530',
      ['12.6.2025 9:00 +0530', '12.6.2025 9:30 +0530'],
    ],
  ]) {
    it(`hands a moved ${start} back in that spelling`, async () => {
      const calendar = await reading(format, [{ ...TALK, start, end }], { editable: true });
      const changes = record(calendar, 'entry-change');
      await moveTo(calendar, onDay(calendar, '06-12'));
      const entry = { ...TALK, start: moved[0], end: moved[1] };
      expect([calendar.entries, changes.map(({ detail }) => detail.entry)]).to.eql([[entry], [entry]]);
    });
  }

  it('writes ISO 8601 where no format can say the time', async () => {
    const entries = [{ id: 'talk', heading: 'Talk', start: '10.06.2025' }];
    const calendar = await reading('DD.MM.YYYY', entries, { editable: true, view: 'week' });
    await moveTo(calendar, atHour(calendar, '06-12', 13));
    expect(calendar.entries[0].start).to.match(/^2025-06-12T1\d:/);
  });

  it('spells a new entry as the others, and keeps the dates of a renamed one', async () => {
    const calendar = await reading(GERMAN, [TALK], { editable: true });
    await rename(calendar, 'talk', 'Keynote');
    calendar.send({ type: 'edit.create', start: '2025-06-20', end: '2025-06-21' });
    calendar.send({ type: 'edit.commit', heading: 'Fair' });
    await until(() => calendar.entries.length === 2);
    expect(calendar.entries[0]).to.eql({ ...TALK, heading: 'Keynote' });
    expect(calendar.entries[1]).to.include({ start: '20.06.2025', end: '21.06.2025' });
  });

  it('reads, edits and exports a series', async () => {
    const calendar = await reading(GERMAN, [SERIES], { editable: true });
    expect(placesOf(calendar)).to.eql(['2025-06-10 12:00', '2025-06-24 12:00']);
    await expectAccessible(calendar);
    await deleteByKey(calendar, 'talk', 1);
    await push(calendar, 'scope-button', '[value=this]');
    expect(calendar.entries).to.eql([{ ...SERIES, exdates: ['17.06.2025 12:00', '24.06.2025 12:00'] }]);
    await moveTo(calendar, onDay(calendar, '06-12'));
    await push(calendar, 'scope-button', '[value=this]');
    expect(calendar.entries[0].overrides[0]).to.include({ recurrenceId: TALK.start, start: '12.06.2025 12:00' });
    await push(calendar, 'entry');
    const download = nextDownload();
    await click(part(calendar, 'menu-export'));
    expect(JSON.stringify(await download)).to.match(/DTSTART:20250610T120000.*EXDATE:20250617T120000/);
  });
});

describe('Dayjs values', () => {
  it("give a selection, and an edit's times on the calendar's clocks", async () => {
    const calendar = await mount({
      selectionMode: 'single',
      value: dayjs('2025-06-12T15:00'),
      editable: true,
      timeZone: 'Asia/Tokyo',
    });
    calendar.send({ type: 'edit.create', start: dayjs('2025-06-11T01:00Z'), end: dayjs('2025-06-11T02:30Z') });
    expect(calendar.value).to.equal('2025-06-12');
    expect(calendar.snapshot.context.draft).to.include({ start: '2025-06-11T10:00', end: '2025-06-11T11:30' });
  });

  const talk = { ...TALK, start: dayjs('2025-06-10T12:00Z'), end: dayjs('2025-06-10T14:00Z') };

  it('are days for activeDate, min, max and events, and the context stays JSON', async () => {
    const [min, activeDate, max] = ['05', '10', '20'].map((day) => dayjs(`2026-03-${day}T23:30`));
    const calendar = await mount({ min, max, activeDate, selectionMode: 'single' });
    expect([titleOf(calendar), calendar.activeDate]).to.eql(['March 2026', { year: 2026, month: 3, day: 10 }]);
    const isClosed = (day) => dayPart(calendar, `2026-03-${day}`).hasAttribute('data-disabled');
    expect(['04', '05', '20', '21'].map(isClosed)).to.eql([true, false, false, true]);
    calendar.send({ type: 'nav.goto', date: max });
    calendar.send({ type: 'selection.pick', date: min });
    expect([calendar.activeDate.day, calendar.value]).to.eql([20, '2026-03-05']);
    calendar.send({ type: 'list.open', date: min });
    calendar.openMenu({ heading: 'Note', content: '', date: max });
    expect(calendar.snapshot.context.menu.details.date).to.eql({ year: 2026, month: 3, day: 20 });
    expect(Object.values(calendar.snapshot.context).filter(dayjs.isDayjs)).to.eql([]);
    expect(warnings).to.eql([]);
  });

  it('are instants in entries, and come back from an edit', async () => {
    const calendar = await reading(undefined, [talk], { editable: true, timeZone: 'Asia/Tokyo' });
    expect(placesOf(calendar)).to.eql(['2025-06-10 21:00']);
    await moveTo(calendar, onDay(calendar, '06-12'));
    const { start, end } = calendar.entries[0];
    expect([start, end].map((value) => dayjs.isDayjs(value) && value.toISOString())).to.eql([
      '2025-06-12T12:00:00.000Z',
      '2025-06-12T14:00:00.000Z',
    ]);
  });

  it('make a series, which can be edited', async () => {
    const series = { ...talk, rrule: SERIES.rrule, exdates: [talk.start.add(7, 'day')] };
    const calendar = await reading(undefined, [series], { editable: true });
    expect(placesOf(calendar)).to.eql(['2025-06-10 12:00', '2025-06-24 12:00']);
    await deleteByKey(calendar, 'talk', 1);
    await push(calendar, 'scope-button', '[value=this]');
    expect(placesOf(calendar)).to.eql(['2025-06-10 12:00']);
    expect(calendar.entries).to.eql([{ ...series, exdates: [...series.exdates, '2025-06-24T12:00:00'] }]);
  });

  it('are refused when they are invalid', async () => {
    const calendar = await mount({ activeDate: dayjs('soon'), entries: [{ heading: 'No', start: dayjs('soon') }] });
    expect([titleOf(calendar), placesOf(calendar)]).to.eql(['June 2025', []]);
    expect(warnings.map((warning) => /Invalid Date/i.test(warning))).to.eql([true, true]);
  });
});
