// Entries as back ends write them, through the element. The unit tests have every spelling.
import { expect } from 'chai';
import { mount, parts, pieces, record, settle, until, warnings } from './support/calendar.js';
import { atHour, drag, editable, onDay, timesOf, within } from './support/drag.js';
import { click, mouse, press } from './support/driver.js';
import { feedServer, headings, reaches } from './support/feeds.js';

const KILN = {
  ID: 7,
  title: 'Kiln',
  start: '2025-06-11T00:00:00',
  allDay: true,
  description: 'Cone 6',
  backgroundColor: 'teal',
};
const ics = (...lines) => ['BEGIN:VCALENDAR', 'BEGIN:VEVENT', ...lines, 'END:VEVENT', 'END:VCALENDAR'].join('\r\n');

afterEach(() => mouse('up'));

describe('an entry with other keys', () => {
  it('is drawn, found, opened and handed back as it came', async () => {
    const calendar = await mount({ entries: { events: [KILN] } });
    calendar.send({ type: 'search.set', query: 'cone' });
    await settle(calendar);
    const opened = record(calendar, 'open-menu');
    expect(pieces(calendar, 7)[0].style.cssText).to.include('teal');
    await click(pieces(calendar, 7)[0]);
    expect(opened[0].detail).to.include({ heading: 'Kiln', content: 'Cone 6', displayTime: 'All day', entry: KILN });
    expect(warnings).to.eql([]);
  });

  it('is saved in its own shape, takes the id that a wrapped answer gives, and is undone', async () => {
    const sent = [];
    const save = async ({ entry }) => (sent.push(entry), { data: { ...entry, ID: 8 } });
    const calendar = await editable([], { calendars: [{ id: 'shop', source: () => ({ data: [KILN] }), save }] });
    await until(() => pieces(calendar, 7).length);
    await drag(calendar, within(pieces(calendar, 7)[0]), onDay(calendar, '06-19'));
    await until(() => pieces(calendar, 8).length);
    await press('Control+z');
    await until(() => sent.length === 2);
    expect(sent).to.eql([
      { ...KILN, start: '2025-06-19T00:00:00' },
      { ...KILN, ID: 8 },
    ]);
  });

  it('is protected by editable as text, and not by null', async () => {
    const calendar = await editable([
      { ...KILN, Editable: '0' },
      { ...KILN, ID: 8, editable: null },
    ]);
    expect([7, 8].map((entryId) => calendar.snapshot.can({ type: 'edit.move', entryId }))).to.eql([false, true]);
  });

  it('warns once about a date as its end, which allDayEnd settles for all but iCalendar', async () => {
    const server = feedServer();
    const fair = { title: 'Fair', start: '2025-06-10', end: '2025-06-12' };
    const calendar = await mount({ entries: [fair], src: server.url, view: 'day', activeDate: '2025-06-12' });
    await server.answer(0, { body: ics('SUMMARY:File', 'DTSTART:20250610', 'DTEND:20250613') });
    calendar.entries = [{ ...fair }];
    await reaches(calendar, 'idle');
    expect([headings(calendar), warnings.length]).to.eql([['Fair', 'File'], 1]);
    expect(warnings[0]).to.include("allDayEnd to 'exclusive'");
    calendar.setAttribute('all-day-end', 'exclusive');
    await settle(calendar);
    expect(headings(calendar)).to.eql(['File']);
  });
});

it('ends an entry without an end at the line to which it is resized', async () => {
  const calendar = await editable([{ id: 'a', heading: 'Call', start: '2025-06-11T10:00', end: null }], {
    view: 'week',
  });
  await drag(calendar, within(pieces(calendar, 'a')[0], 0.5, 0.9), atHour(calendar, '06-11', 13));
  expect(timesOf(calendar)).to.equal('06-11T10:00 06-11T13:00');
});

it('gives both offsets where the clocks go back during an entry', async () => {
  const entries = [
    { heading: 'A', start: '2026-10-25T00:30Z', end: '2026-10-25T01:15Z' },
    { heading: 'B', start: '2026-10-18T00:30Z', end: '2026-10-18T01:45Z', rrule: 'FREQ=WEEKLY' },
    { heading: 'C', start: '2026-10-24T23:00Z', end: '2026-10-25T05:00Z' },
  ];
  const calendar = await mount({
    entries,
    locale: 'en-GB',
    timeZone: 'Europe/Lisbon',
    view: 'day',
    activeDate: '2026-10-25',
  });
  const opened = record(calendar, 'open-menu');
  for (const piece of parts(calendar, 'entry')) piece.click();
  const byHeading = Object.fromEntries(opened.map(({ detail }) => [detail.heading, detail]));
  expect(byHeading.A.displayTime).to.match(/^0?1:30 GMT\+1 – 0?1:15 GMT\+0$/);
  expect(byHeading.A.time.end).to.eql({ hour: 1, minute: 15 });
  expect(byHeading.B.displayTime).to.match(/^0?1:30 GMT\+1 – 0?1:45 GMT\+0$/);
  expect(byHeading.C.displayTime).not.to.include('GMT');
});

describe('src', () => {
  const type = 'text/calendar; charset=ISO-8859-2';
  for (const body of [ics('SUMMARY:£ód¼', 'DTSTART:20250611'), '[{"title":"£ód¼","start":"2025-06-11"}]']) {
    it(`honours the server's charset for ${body.slice(0, 8)}`, async () => {
      const server = feedServer();
      const calendar = await mount({ src: server.url });
      await server.answer(0, { type, body, encoding: 'latin1' });
      await reaches(calendar, 'idle');
      expect([headings(calendar), warnings]).to.eql([['Łódź'], []]);
    });
  }

  for (const reply of [
    { status: 404 },
    { body: 'No feed for key=K3Y' },
    { body: '{"error":"K3Y has expired"}' },
    { body: '[K3Y' },
  ]) {
    it(`logs in with its user and password, and tells nobody when it gets ${JSON.stringify(reply)}`, async () => {
      const server = feedServer();
      const seen = [];
      const inspect = ({ event }) => event?.error && seen.push(event.error.message, event.error.cause);
      const calendar = await mount({ inspect, src: `http://US3R:P%40SS@${location.host}${server.url}?key=K3Y` });
      const errors = record(calendar, 'source-error');
      await server.answer(0, reply);
      await reaches(calendar, 'failed');
      expect((await server.requests())[0].login).to.equal(`Basic ${btoa('US3R:P@SS')}`);
      expect(errors).to.have.length(1);
      expect(JSON.stringify([errors, warnings, seen.map(String), calendar.snapshot.context])).not.to.match(
        /US3R|P(@|%40)SS|K3Y/,
      );
    });
  }
});

describe('one warning names', () => {
  it('a misspelt key in messages', async () => {
    const calendar = await mount({ messages: { todya: 'Now', next: 'On', de: { mroe: { other: '+{n}' } } } });
    calendar.messages = { ...calendar.messages };
    expect(warnings).to.eql(['<lms-calendar> messages has no text called "todya", "de.mroe"']);
  });

  for (const [event, cause] of [
    [{ type: 'nav.goto', date: 'tomorrow' }, 'nav.goto changed nothing: date takes'],
    [{ type: 'nav.goto', day: '2025-06-11' }, 'date takes'],
    [{ type: 'view.set', view: 'decade' }, '"decade"'],
    [{ type: 'search.set', query: 4 }, 'query takes text'],
    [{ type: 'menu.show', details: null }, 'details takes'],
    [{ type: 'settings.set', months: 99 }, 'months takes'],
    [{ type: 'state.restore', state: { version: 2 } }, 'newer release'],
    [{ type: 'edit.create', start: '2025-06-12', end: '2025-06-10' }, 'ends before it starts'],
    [{ type: 'edit.resize', entryId: 'a', edge: 'top' }, 'edge takes'],
  ]) {
    it(`what is wrong with ${JSON.stringify(event)}`, async () => {
      (await editable([])).send(event);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }

  it('nothing for an event that only comes at the wrong time', async () => {
    const calendar = await mount();
    for (const type of ['history.undo', 'menu.close', 'edit.commit', 'peek.next']) calendar.send({ type });
    calendar.send({ type: 'menu.open', entryId: 'gone' });
    expect(warnings).to.eql([]);
  });
});
